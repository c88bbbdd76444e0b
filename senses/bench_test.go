package senses_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/townsfolk/townsfolk/nav"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/senses"
)

const patrols = `
plan "patrol" {
  goal = "patrol",
  run = function(me, x, y)
    while true do
      pcall(me.go_to, me, x + me:random(-15, 15), y + me:random(-15, 15))
      me:wait(me:random())
    end
  end,
}
plan "note a colleague" { on_belief = "sees", run = function(me, who) me:set("last_met", who) end }`

// garrison has a pillar in one tile of eight, and 64 tiles for each guard.
func garrison(guards int) *level {
	random, size := rand.New(rand.NewPCG(1, 1)), int(math.Sqrt(64*float64(guards)))
	grid := must(nav.NewGrid(size, size, func(int, int) bool { return random.IntN(8) == 0 }, nil))
	l := newLevel(library(patrols), grid, senses.Cone{Range: 8, Angle: 90})
	for i := range guards {
		at, _ := grid.Nearest(pt(float64(random.IntN(size))+0.5, float64(random.IntN(size))+0.5))
		l.spawn(fmt.Sprint("guard ", i), at, npc.NewFact("patrol", npc.Number(at.X), npc.Number(at.Y)))
	}
	l.run(180)
	return l
}

// BenchmarkGuards times a frame in which every guard looks. Ten levels of 1,000 fill as much memory as one of 10,000.
func BenchmarkGuards(b *testing.B) {
	for _, c := range []struct{ levels, guards int }{{1, 100}, {1, 1000}, {1, 10_000}, {10, 1000}} {
		b.Run(fmt.Sprint(c.levels, "x", c.guards), func(b *testing.B) {
			var levels []*level
			for range c.levels {
				levels = append(levels, garrison(c.guards))
			}
			for b.Loop() {
				for _, l := range levels {
					l.run(1)
				}
			}
			l, guards := levels[0], c.guards
			walking, watching := 0, 0
			for _, who := range l.world.NPCs() {
				if l.crowd.Find(who.Name()).Walking() {
					walking++
				}
				if who.Believes("sees", npc.Any()) {
					watching++
				}
			}
			if walking < guards/2 || watching < guards/8 || len(l.world.Errors()) > 0 {
				b.Fatalf("%d walk, and %d see someone; %v", walking, watching, l.world.Errors())
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*guards*c.levels), "ns/guard")
		})
	}
}
