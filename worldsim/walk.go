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

	// Routes keep a little more room than a body needs, so that rounding never puts one in a wall.
	bodyFit    = layout.BodyRadius - 0.01
	stuckAfter = 10 * Minute
)

// gait is the state of a walk.
type gait struct {
	stepped Time           // the tick of the last step
	turns   []motion.Point // what is left of the route
	goal    motion.Point   // what the route was made for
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
	if !walk.Fits(goal, bodyFit) || !t.layout.Finder.Connected(routes.CellOf(r.at), routes.CellOf(goal)) {
		return errors.New("there is no way there")
	}
	if r.at.DistanceTo(goal) < plainSight && walk.Clear(r.at, goal, layout.BodyRadius) {
		r.turns = append(r.turns[:0], goal)
	} else {
		cells := t.layout.Finder.Find(routes.CellOf(r.at), routes.CellOf(goal))
		r.turns = walk.Smooth(r.turns[:0], r.at, goal, cells, layout.BodyRadius)
	}
	r.goal, r.nearest, r.gained = goal, math.Inf(1), t.now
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

// swerve bends a step round the people ahead. It always gains ground, so a crowd slows a walker but cannot jam.
func (t *Town) swerve(r *Resident, turn motion.Point, distance float64) (motion.Point, bool) {
	const (
		lookAhead  = 1.4
		elbowRoom  = 0.7
		hardest    = 2.5 // sideways for each unit forwards
		finalSteps = 0.25
	)
	left := r.at.DistanceTo(turn)
	if left < finalSteps {
		return r.at, false
	}
	forwardX, forwardY := (turn.X-r.at.X)/left, (turn.Y-r.at.Y)/left
	push := 0.0
	for _, other := range t.crowd.around(r, lookAhead) {
		dx, dy := other.at.X-r.at.X, other.at.Y-r.at.Y
		ahead, aside := dx*forwardX+dy*forwardY, dy*forwardX-dx*forwardY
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
		push += urgency
	}
	if push == 0 {
		return r.at, false
	}
	// Near the turn a hard swerve would circle it.
	limit := min(hardest, 2*left)
	push = min(max(push, -limit), limit)
	scale := distance / math.Sqrt(1+push*push)
	return motion.Point{X: r.at.X + (forwardX-forwardY*push)*scale, Y: r.at.Y + (forwardY+forwardX*push)*scale}, true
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

// settle ends the walk of whoever took no step, and parts people who stand on one spot.
func (t *Town) settle(r *Resident) {
	if r.stepped == t.now-1 {
		if t.jostle(r); r.pose == walking {
			r.pose = standing
		}
	}
	if r.unsettled > 0 && r.pose != walking {
		r.unsettled--
		t.makeRoom(r)
	}
}

const personalSpace = 2.2 * layout.BodyRadius

// jostle has r, and whoever is too close, look for room.
func (t *Town) jostle(r *Resident) {
	const patience = 60
	for _, other := range t.crowd.around(r, personalSpace) {
		r.unsettled, other.unsettled = patience, patience
	}
}

func (t *Town) makeRoom(r *Resident) {
	const shuffle = walkSpeed / 2
	var apart motion.Point
	crowded := false
	for _, other := range t.crowd.around(r, personalSpace) {
		if other.pose == walking {
			continue
		}
		crowded = true
		other.unsettled = max(other.unsettled, r.unsettled-1)
		dy, dx := math.Sincos(float64(r.index) * 2.4) // on the very same spot, each has a way of their own
		if other.distance > 0 {
			dx, dy = (r.at.X-other.at.X)/other.distance+dx/4, (r.at.Y-other.at.Y)/other.distance+dy/4
		}
		apart = motion.Point{X: apart.X + dx, Y: apart.Y + dy}
	}
	if !crowded || !r.awake() || r.claimed && r.at == r.claim && t.layout.SpotAt(r.at) != nil {
		r.unsettled = 0
		return
	}
	to := r.at.Towards(motion.Point{X: r.at.X + apart.X, Y: r.at.Y + apart.Y}, shuffle)
	for _, try := range []motion.Point{to, {X: to.X, Y: r.at.Y}, {X: r.at.X, Y: to.Y}} {
		if t.layout.Walk.Fits(try, layout.BodyRadius) {
			t.crowd.move(r, try)
			return
		}
	}
}
