package main

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/worldsim"
)

// evening runs the town from 19:15 to 21:00 with a collapse at 20:30, and returns how long each tick took.
func evening(t testing.TB, residents int) (ticks []time.Duration) {
	const collapse, end = worldsim.Day + 20*worldsim.Hour + 30*worldsim.Minute, worldsim.Day + 21*worldsim.Hour
	town, err := worldsim.New(&worldsim.Options{Seed: 1, Residents: residents})
	if err == nil {
		err = town.Schedule(worldsim.Illness{Who: "spectator", At: collapse, Critical: true})
	}
	if err != nil {
		t.Fatal(err)
	}
	seen := map[worldsim.Kind]int{}
	town.Listen(func(e worldsim.Event) { seen[e.Kind]++ })
	for town.Now() < end {
		start := time.Now()
		town.Tick()
		ticks = append(ticks, time.Since(start))
	}
	if seen[worldsim.ConcertPaused] == 0 || seen[worldsim.Helped] == 0 || seen[worldsim.Faulted]+seen[worldsim.Stuck] > 0 {
		t.Fatalf("the evening went wrong: %v", seen)
	}
	return ticks
}

func BenchmarkTown(b *testing.B) {
	for _, residents := range []int{50, 1000, 10_000} {
		b.Run(fmt.Sprint(residents), func(b *testing.B) {
			var ticks []time.Duration
			for b.Loop() {
				ticks = append(ticks, evening(b, residents)...)
			}
			var total time.Duration
			for _, tick := range ticks {
				total += tick
			}
			slices.Sort(ticks)
			b.ReportMetric(float64(total)/float64(len(ticks)), "ns/mean")
			b.ReportMetric(float64(ticks[len(ticks)*99/100]), "ns/p99")
			b.ReportMetric(float64(ticks[len(ticks)-1]), "ns/worst")
		})
	}
}
