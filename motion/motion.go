// Package motion has the actions that most games need: walk to, follow, flee,
// and see who is near. The game keeps its own positions, behind [Space], or has package nav keep them.
//
//	m := motion.Mover{Space: game, Speed: 60}
//	actions := map[string]npc.Action{"go_to": m.WalkTo(), "nearby": m.Nearby()}
//
// The actions keep their progress in the npc world, so they are saved with it.
package motion

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

// Point is a position in the game's own units.
type Point struct{ X, Y float64 }

// DistanceTo returns the length of the straight line to q.
func (p Point) DistanceTo(q Point) float64 {
	dx, dy := q.X-p.X, q.Y-p.Y
	return math.Sqrt(dx*dx + dy*dy)
}

// Towards returns the point that distance along the line to q, and no farther than q.
func (p Point) Towards(q Point, distance float64) Point {
	whole := p.DistanceTo(q)
	if whole <= distance || whole == 0 {
		return q
	}
	return Point{p.X + (q.X-p.X)*distance/whole, p.Y + (q.Y-p.Y)*distance/whole}
}

// Space is the game's positions.
type Space interface {
	// Position returns where an NPC is, or false if it is nowhere.
	Position(who npc.NPC) (Point, bool)
	// Step moves an NPC by up to distance on its way to goal: straight, as with
	// [Point.Towards], or round walls. An error fails the action.
	Step(who npc.NPC, goal Point, distance float64) error
}

// Mover makes the actions. Only Space and Speed must be set.
type Mover struct {
	Space Space
	// Speed is in units a simulated second. SpeedOf may give an NPC its own, or 0 for this one. A plan may end a call with
	// { speed = 90 }, or with { pace = 2 } for twice its own.
	Speed   float64
	SpeedOf func(who npc.NPC) float64
	// Reach is how near to another counts as beside them. Default: half a second's walk at Speed.
	Reach float64
	// Clear reports whether no wall is between two points. Without it, a walk to someone can end on the far side of one.
	Clear func(from, to Point) bool
	// Patience is how long to chase someone without gaining on them, or to walk without getting anywhere. Default 10 s.
	Patience time.Duration
	// Stuck, if set, is told of an NPC whose walk fails because it gets nowhere.
	Stuck func(who npc.NPC)
	// Target says where something is that is not an NPC and may move, such as the player. It is asked in every tick.
	Target func(name string) (Point, bool)
	// Place finds a target that stays where it is, from the plan's arguments. It is
	// asked once for each walk. Without it, a walk is to an NPC or to x, y.
	// An error fails the walk; an [*npc.Error] is reported too, as the script's mistake.
	Place func(who npc.NPC, args []npc.Value) (Point, error)
	// Visible lists those whom an NPC can see, nearest first. Without it, every NPC's distance is measured.
	Visible func(who npc.NPC, radius float64) []npc.NPC
}

func (m Mover) reach() float64 { return cmp.Or(m.Reach, m.Speed/2) }

func (m Mover) patience() time.Duration { return cmp.Or(m.Patience, 10*time.Second) }

// isBeside allows for walls, which distance alone does not.
func (m Mover) isBeside(here, there Point) bool {
	return here.DistanceTo(there) <= m.reach() && (m.Clear == nil || m.Clear(here, there))
}

// find looks for an NPC, and then for a target of the game's.
func (m Mover) find(a npc.Act) (at Point, placed, exists bool) {
	name := a.Arg(0).Text()
	if other, isNPC := a.NPC().World().Find(name); isNPC {
		at, placed = m.Space.Position(other)
		return at, placed, true
	}
	if m.Target != nil && name != "" {
		at, placed = m.Target(name)
	}
	return at, placed, placed
}

// positions finds the actor, and whatever its first argument names. If it cannot, it fails the action.
func (m Mover) positions(a npc.Act) (here, there Point, ok bool) {
	there, placed, exists := m.find(a)
	switch {
	case !exists:
		a.Fail(fmt.Sprintf("nobody is called %q", a.Arg(0)))
	case !placed:
		a.Fail(a.Arg(0).Text() + " is nowhere to be found")
	default:
		here, ok = m.position(a)
	}
	return here, there, ok
}

func (m Mover) position(a npc.Act) (Point, bool) {
	here, ok := m.Space.Position(a.NPC())
	if !ok {
		a.Fail(a.NPC().Name() + " has no position")
	}
	return here, ok
}

// moving makes a body action, which is rejected if the Mover could never move anyone.
func (m Mover) moving(start, update func(npc.Act)) npc.Action {
	return npc.Action{Body: true, Update: update, Start: func(a npc.Act) {
		if m.Space == nil || !(m.Speed > 0) || math.IsInf(m.Speed, 0) {
			a.Reject("its motion.Mover needs a Space, and a finite Speed above 0")
		} else if m.readSpeed(a); a.Active() {
			start(a)
		}
	}}
}

func failOn(a npc.Act, err error) {
	if err == nil {
		return
	}
	if mistake := (*npc.Error)(nil); errors.As(err, &mistake) {
		a.Reject(err.Error())
	} else {
		a.Fail(err.Error())
	}
}

// Nearby is me:nearby(radius), a query for the names of the others within radius, nearest first.
func (m Mover) Nearby() npc.Action {
	visible := m.Visible
	if visible == nil {
		visible = m.measureEveryone
	}
	return npc.Action{Query: true, Do: func(a npc.Act) {
		if radius := a.Arg(0); radius.Kind() != npc.KindNumber || !(radius.Number() >= 0) {
			a.Reject("it needs a radius of 0 or more")
			return
		}
		var names []npc.Value
		for _, other := range visible(a.NPC(), a.Arg(0).Number()) {
			names = append(names, npc.Text(other.Name()))
		}
		a.Done(npc.List(names...))
	}}
}

func (m Mover) measureEveryone(who npc.NPC, radius float64) []npc.NPC {
	here, placed := m.Space.Position(who)
	distance := func(other npc.NPC) float64 {
		if there, ok := m.Space.Position(other); ok && placed && other != who {
			return here.DistanceTo(there)
		}
		return math.NaN()
	}
	near := slices.DeleteFunc(who.World().NPCs(), func(other npc.NPC) bool { return !(distance(other) <= radius) })
	slices.SortStableFunc(near, func(a, b npc.NPC) int { return cmp.Compare(distance(a), distance(b)) })
	return near
}
