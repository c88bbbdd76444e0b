package motion

import (
	"math"

	"github.com/townsfolk/townsfolk/npc"
)

// Flee is me:flee(who, distance): move until that far from an NPC or a [Mover.Target]. It heads
// straight away from them, turns aside where it cannot, and fails when cornered.
func (m Mover) Flee() npc.Action {
	return m.moving(
		func(a npc.Act) {
			if distance := a.Arg(1).Number(); !(distance > 0) || math.IsInf(distance, 0) || a.Arg(0).Text() == a.NPC().Name() {
				a.Reject("it needs another's name, and a distance above 0")
			}
		},
		m.flee,
	)
}

// Each try turns further, to alternate sides, until it has gone right round.
const fleeTries = 16

func (m Mover) flee(a npc.Act) {
	here, threat, ok := m.positions(a)
	if !ok {
		return
	}
	safe := a.Arg(1).Number()
	if here.DistanceTo(threat) >= safe {
		a.Done()
		return
	}
	goal, tries := Point{a.Get("x").Number(), a.Get("y").Number()}, int(a.Get("tries").Number())
	speed := m.speed(a)
	if a.Get("x").Kind() != npc.KindNil && m.isStuck(a, here, goal, speed) {
		tries++ // and, until it moves, the next way at each glance
	} else if a.Get("x").Kind() != npc.KindNil && goal.DistanceTo(threat) > safe && m.step(a, here, goal, speed) == nil {
		return
	}
	away := math.Atan2(here.Y-threat.Y, here.X-threat.X)
	for ; tries < fleeTries; tries++ {
		turn := float64((tries+1)/2*(1-tries%2*2)) * 2 * math.Pi / fleeTries
		sin, cos := math.Sincos(away + turn)
		goal = Point{threat.X + cos*(safe+m.reach()), threat.Y + sin*(safe+m.reach())}
		if m.step(a, here, goal, speed) == nil {
			a.Set("x", npc.Number(goal.X))
			a.Set("y", npc.Number(goal.Y))
			a.Set("tries", npc.Number(float64(tries)))
			return
		}
	}
	a.Fail("there is nowhere to flee to")
}
