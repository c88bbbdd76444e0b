package worldsim

import (
	"errors"
	"math"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
	"github.com/townsfolk/townsfolk/worldsim/internal/routes"
)

// Speeds are in tiles a game second: they look right at a game minute each real second.
const (
	walkSpeed = 0.05
	runSpeed  = 0.095
	illPace   = 0.75

	stuckAfter = 10 * Minute
)

// gait is the state of a walk.
type gait struct {
	stepped Time           // the tick of the last step
	turns   []motion.Point // what is left of the route
	goal    motion.Point   // what the route was made for
	lean    float64        // sideways for each unit forwards, as of the last glance ahead
	nearest float64        // the least that has been left to walk
	gained  Time           // when that last shrank

	claimed   bool
	claim     motion.Point
	unsettled int // ticks left in which to step off anyone they stand on
}

// ground is the town as package motion sees it.
type ground struct{ *Town }

func (ground) Position(who npc.NPC) (motion.Point, bool) {
	r := residentOf(who)
	if r == nil || r.pose == away {
		return motion.Point{}, false
	}
	return r.at, true
}

func (g ground) Step(who npc.NPC, goal motion.Point, distance float64) error {
	r := residentOf(who)
	switch r.health {
	case Collapsed:
		return errors.New(r.name + " cannot stand")
	case Ill:
		distance *= illPace
	}
	if r.stepped < g.now-1 || len(r.turns) == 0 || goal != r.goal && (len(r.turns) == 1 || goal.DistanceTo(r.goal) > 2) {
		if err := g.findRoute(r, goal); err != nil {
			return err
		}
	}
	r.stepped, r.pose = g.now, walking
	g.advance(r, distance)
	if r.at == goal {
		g.arrive(r)
	}
	return g.watchProgress(r)
}

func (t *Town) findRoute(r *Resident, goal motion.Point) error {
	const plainSight = 12
	walk := t.layout.Walk
	if !walk.Fits(goal, layout.BodyFit) || !t.layout.Finder.Connected(routes.CellOf(r.at), routes.CellOf(goal)) {
		return errors.New("there is no way there")
	}
	if r.at.DistanceTo(goal) < plainSight && walk.Clear(r.at, goal, layout.BodyRadius) {
		r.turns = append(r.turns[:0], goal)
	} else {
		r.turns = walk.Smooth(r.turns[:0], r.at, goal, t.layout.Route(r.at, goal), layout.BodyRadius)
	}
	r.goal, r.lean, r.nearest, r.gained = goal, 0, math.Inf(1), t.now
	if r.claimed && r.claim != goal {
		t.unclaim(r)
	}
	return nil
}

func (t *Town) advance(r *Resident, distance float64) {
	const cornering = 1.0
	walk := t.layout.Walk
	for len(r.turns) > 1 && (r.at == r.turns[0] || r.at.DistanceTo(r.turns[0]) < cornering && walk.Clear(r.at, r.turns[1], layout.BodyRadius)) {
		r.turns = r.turns[:copy(r.turns, r.turns[1:])]
	}
	turn := r.turns[0]
	next := r.at.Towards(turn, distance)
	// A swerve is taken only if the way on stays clear, so nobody is ever steered into a trap.
	if swerved, needed := t.swerve(r, turn, distance); needed && walk.Fits(swerved, layout.BodyRadius) && walk.Clear(swerved, turn, layout.BodyRadius) {
		next = swerved
	}
	r.face(turn)
	t.crowd.move(r, next)
}

// finalSteps is the last stretch before a turn, which is walked straight.
const finalSteps = 0.25

// swerve bends a step round the people ahead. It always gains ground, so a crowd slows a walker but cannot jam.
func (t *Town) swerve(r *Resident, turn motion.Point, distance float64) (motion.Point, bool) {
	const (
		hardest     = 2.5
		glanceEvery = 4 // ticks, in which a walker covers a fifth of a tile
	)
	left := r.at.DistanceTo(turn)
	if left < finalSteps {
		return r.at, false
	}
	forward := motion.Point{X: (turn.X - r.at.X) / left, Y: (turn.Y - r.at.Y) / left}
	if (t.now+Time(r.index))%glanceEvery == 0 {
		r.lean = t.leanFor(r, forward, left)
	}
	if r.lean == 0 {
		return r.at, false
	}
	// Near the turn a hard swerve would circle it.
	limit := min(hardest, 2*left)
	lean := min(max(r.lean, -limit), limit)
	scale := distance / math.Sqrt(1+lean*lean)
	return motion.Point{X: r.at.X + (forward.X-forward.Y*lean)*scale, Y: r.at.Y + (forward.Y+forward.X*lean)*scale}, true
}

// leanFor sums how hard the people ahead push a walker aside.
func (t *Town) leanFor(r *Resident, forward motion.Point, left float64) (lean float64) {
	const lookAhead, elbowRoom = 1.4, 0.7
	for _, other := range t.crowd.around(r, lookAhead) {
		dx, dy := other.at.X-r.at.X, other.at.Y-r.at.Y
		ahead, aside := dx*forward.X+dy*forward.Y, dy*forward.X-dx*forward.Y
		if ahead < -0.2 || ahead > left-finalSteps || math.Abs(aside) >= elbowRoom {
			continue
		}
		urgency := 6 * (1 - math.Abs(aside)/elbowRoom) * (1.15 - other.distance/lookAhead)
		if other.pose == walking {
			urgency /= 3 // they do their share
		}
		if aside > 0 || aside == 0 && ahead == 0 && r.index < other.index {
			urgency = -urgency
		}
		lean += urgency
	}
	return lean
}

func (t *Town) watchProgress(r *Resident) error {
	const every = 30
	if (t.now-r.gained)%every != 0 {
		return nil
	}
	left, from := 0.0, r.at
	for _, turn := range r.turns {
		left, from = left+from.DistanceTo(turn), turn
	}
	if left < r.nearest-layout.BodyRadius {
		r.nearest, r.gained = left, t.now
	} else if t.now-r.gained >= stuckAfter {
		r.turns = r.turns[:0]
		t.emit(Event{Kind: Stuck, Who: r.name})
		return errors.New(r.name + " is stuck")
	}
	return nil
}
