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

// BenchmarkGuards times a frame in which every guard looks, on a level with a pillar in one tile of eight, and 64 tiles for each guard.
func BenchmarkGuards(b *testing.B) {
	for _, guards := range []int{100, 1000, 10_000} {
		b.Run(fmt.Sprint(guards), func(b *testing.B) {
			random, size := rand.New(rand.NewPCG(1, 1)), int(math.Sqrt(64*float64(guards)))
			grid := must(nav.NewGrid(size, size, func(int, int) bool { return random.IntN(8) == 0 }, nil))
			l := newLevel(library(patrols), grid, senses.Cone{Range: 8, Angle: 90})
			for i := range guards {
				at, _ := grid.Nearest(pt(float64(random.IntN(size))+0.5, float64(random.IntN(size))+0.5))
				l.spawn(fmt.Sprint("guard ", i), at, npc.NewFact("patrol", npc.Number(at.X), npc.Number(at.Y)))
			}
			l.run(180)
			for b.Loop() {
				l.run(1)
			}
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
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*guards), "ns/guard")
		})
	}
}
