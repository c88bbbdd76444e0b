package motion

import (
	"github.com/townsfolk/townsfolk/npc"
)

// glances is how often a walker's progress is looked at within its patience.
const glances = 8

// isStuck holds once a walker has stayed about one spot for all of its patience, and has come no nearer to its goal.
// Distance to the goal alone would not do, since a long detour gains none.
func (m Mover) isStuck(a npc.Act, here, goal Point, speed float64) bool {
	every, now := max(m.patience()/glances, 1), a.Elapsed()
	if now/every == (now-a.Delta())/every {
		return false
	}
	anchor := Point{a.Get("still x").Number(), a.Get("still y").Number()}
	// One who bounces off a wall still covers a step or two.
	spot := speed * max(2.5*a.Delta().Seconds(), 0.25)
	if a.Get("still").Kind() == npc.KindNil || here.DistanceTo(anchor) > spot || here.DistanceTo(goal) < anchor.DistanceTo(goal)-speed/100 {
		a.Set("still x", npc.Number(here.X))
		a.Set("still y", npc.Number(here.Y))
		a.Set("still", npc.Number(now.Seconds()))
	}
	return now.Seconds()-a.Get("still").Number() >= m.patience().Seconds()
}

func (m Mover) failIfStuck(a npc.Act, here, goal Point, speed float64) {
	if who := a.NPC(); a.Active() && m.isStuck(a, here, goal, speed) {
		if a.Fail(who.Name() + " is stuck"); m.Stuck != nil {
			m.Stuck(who)
		}
	}
}
