package nav

import (
	"errors"
	"fmt"
	"math"

	"github.com/townsfolk/townsfolk/motion"
)

// gait is the state of a walk.
type gait struct {
	idle      uint8          // calls of Crowd.Update since the last step, up to atRest
	glance    uint8          // steps until the next look at who is ahead
	unsettled uint8          // ticks left in which to step off anyone that it stands on
	pushed    bool           // the game moved it last
	lean      float64        // sideways for each unit forwards
	turns     []motion.Point // what is left of the route
	goal      motion.Point   // what the route was made for
	version   int            // of the grid, then
}

const atRest = 2

func (b *Body) whyNoWay(goal motion.Point) error {
	if _, canStart := b.crowd.grid.Nearest(b.at); !canStart {
		return fmt.Errorf("there is no way there: %s, at %.6g, %.6g, is off the grid or deep in a wall", b.name, b.at.X, b.at.Y)
	}
	if !b.crowd.grid.Fits(goal) {
		return fmt.Errorf("there is no way there: a body does not fit at %.6g, %.6g", goal.X, goal.Y)
	}
	return errors.New("there is no way there")
}

// Step moves it by up to distance on the shortest way to goal, round walls and people. Call it in each tick until
// it is there. It keeps its route, and follows a goal that moves. The error says that there is no way.
func (b *Body) Step(goal motion.Point, distance float64) error {
	if b.crowd == nil {
		return errors.New(b.name + " has been removed from its crowd")
	}
	hasMoved := goal != b.goal && (len(b.turns) == 1 || !(goal.DistanceTo(b.goal) <= 2*b.crowd.stride))
	if (hasMoved || !b.hasRoute()) && !b.findRoute(goal) {
		return b.whyNoWay(goal)
	}
	b.idle, b.pushed = 0, false
	if distance > 0 {
		b.advance(distance)
	}
	if b.at == goal {
		b.stop()
	}
	return nil
}

func (b *Body) hasRoute() bool { return len(b.turns) > 0 && b.version == b.crowd.grid.version }

// findRoute first leads a body out of any wall that it is in.
func (b *Body) findRoute(goal motion.Point) bool {
	g := b.crowd.grid
	start, _ := g.Nearest(b.at)
	if b.turns = b.room[:0]; start != b.at {
		b.turns = append(b.turns, start)
	}
	before := len(b.turns)
	if b.turns = g.appendRoute(b.turns, start, goal); len(b.turns) == before {
		b.turns = b.turns[:0]
	}
	b.goal, b.version = goal, g.version
	return len(b.turns) > 0
}

func (b *Body) advance(distance float64) {
	g := b.crowd.grid
	for len(b.turns) > 1 {
		left := b.at.DistanceTo(b.turns[0])
		if left <= distance {
			b.move(b.turns[0])
			distance -= left
		} else if left >= b.crowd.stride || !g.roomy(b.at, b.turns[1]) {
			break
		}
		b.turns = b.turns[:copy(b.turns, b.turns[1:])]
	}
	turn := b.turns[0]
	next := b.at.Towards(turn, distance)
	// A swerve is taken only if the way on stays clear, so nobody is ever steered into a trap.
	if swerved, needed := b.swerve(turn, distance); needed && g.roomy(b.at, swerved) && g.roomy(swerved, turn) {
		next = swerved
	}
	b.Face(turn)
	b.move(next)
}

// finalSteps is the last stretch before a turn, in strides, which is walked straight.
const finalSteps = 0.25

// swerve bends a step round the people ahead. It always gains ground, so a crowd slows a walker but cannot jam.
func (b *Body) swerve(turn motion.Point, distance float64) (motion.Point, bool) {
	const hardest, glanceEvery = 2.5, 4
	whole := b.at.DistanceTo(turn)
	left := whole / b.crowd.stride
	if left < finalSteps || whole < 2*distance || b.ghost {
		return b.at, false
	}
	forward := motion.Point{X: (turn.X - b.at.X) / whole, Y: (turn.Y - b.at.Y) / whole}
	if b.glance == 0 {
		b.lean, b.glance = b.leanFor(forward, left), glanceEvery
	}
	if b.glance--; b.lean == 0 {
		return b.at, false
	}
	// Near the turn a hard swerve would circle it.
	limit := min(hardest, 2*left, whole/distance-1)
	lean := min(max(b.lean, -limit), limit)
	scale := distance / math.Sqrt(1+lean*lean)
	return motion.Point{X: b.at.X + (forward.X-forward.Y*lean)*scale, Y: b.at.Y + (forward.Y+forward.X*lean)*scale}, true
}

// leanFor sums how hard the people ahead push a walker aside. Lengths are in strides.
func (b *Body) leanFor(forward motion.Point, left float64) (lean float64) {
	const lookAhead, elbowRoom = 1.4, 0.7
	stride := b.crowd.stride
	for _, other := range b.crowd.Near(b.at, lookAhead*stride) {
		dx, dy := (other.At.X-b.at.X)/stride, (other.At.Y-b.at.Y)/stride
		ahead, aside := dx*forward.X+dy*forward.Y, dy*forward.X-dx*forward.Y
		if other.Body == b || ahead < -0.2 || ahead > left-finalSteps || math.Abs(aside) >= elbowRoom {
			continue
		}
		urgency := 6 * (1 - math.Abs(aside)/elbowRoom) * (1.15 - other.Distance/stride/lookAhead)
		if other.Walking() {
			urgency /= 3 // they do their share
		}
		if aside > 0 || aside == 0 && ahead == 0 && b.name < other.name {
			urgency = -urgency
		}
		lean += urgency
	}
	return lean
}
