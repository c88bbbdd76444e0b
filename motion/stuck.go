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
	// One who bounces off a wall still covers a step or two.
	spot := speed * max(2.5*a.Delta().Seconds(), 0.25)
	if kept := a.Get("still").Entries(); len(kept) == 3 {
		anchor, since := Point{kept[0].Value.Number(), kept[1].Value.Number()}, kept[2].Value.Number()
		if here.DistanceTo(anchor) <= spot && here.DistanceTo(goal) >= anchor.DistanceTo(goal)-speed/100 {
			return now.Seconds()-since >= m.patience().Seconds()
		}
	}
	a.Set("still", npc.List(npc.Number(here.X), npc.Number(here.Y), npc.Number(now.Seconds())))
	return false
}

func (m Mover) failIfStuck(a npc.Act, here, goal Point, speed float64) {
	if who := a.NPC(); a.Active() && m.isStuck(a, here, goal, speed) {
		if a.Fail(who.Name() + " is stuck"); m.Stuck != nil {
			m.Stuck(who)
		}
	}
}
