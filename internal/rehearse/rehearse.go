// Package rehearse runs a library's own characters without a game.
package rehearse

import (
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

// Tick is the step at which rehearsals run.
const Tick = time.Second / 10

// NewWorld spawns the cast in a world where every action is a stand-in.
func NewWorld(source npc.Source, seed uint64) (*npc.World, error) {
	world, err := npc.NewWorld(source, &npc.Options{Seed: seed, StandIns: true})
	if err != nil {
		return nil, err
	}
	for _, who := range world.Cast() {
		if _, err := world.Spawn(who); err != nil {
			return nil, err
		}
	}
	return world, nil
}

// Run ticks until nothing is left to do or the clock reaches limit, and reports whether all was done.
func Run(world *npc.World, limit time.Duration) bool {
	for !world.Idle() && world.Now() < limit {
		world.Update(Tick)
	}
	return world.Idle()
}

// Line is how a Said or Printed event is shown.
func Line(e npc.Event) string {
	if e.Kind == npc.Said {
		return "[" + e.Name + "] " + e.Text
	}
	return e.Text
}
