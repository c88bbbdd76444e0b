package main

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func memory() (stats runtime.MemStats) {
	runtime.ReadMemStats(&stats)
	return stats
}

func BenchmarkWork(b *testing.B) {
	for _, w := range workloads() {
		for _, size := range []int{50, 1000, 10_000} {
			b.Run(fmt.Sprint(w.name, "/", size), func(b *testing.B) {
				c := w.start(b, size)
				before := memory().TotalAlloc
				for b.Loop() {
					c.tick()
				}
				units := float64(b.N * size)
				b.ReportMetric(float64(memory().TotalAlloc-before)/units, "B/unit")
				b.ReportMetric(float64(b.Elapsed())/units, "ns/unit")
				w.verify(b, c)
			})
		}
	}
}

func TestTheWorkloadsDoTheirWork(t *testing.T) {
	for _, w := range workloads() {
		t.Run(w.name, func(t *testing.T) { w.verify(t, w.start(t, 1000)) })
	}
}

func TestASteadyTickOfGoPlansAllocatesNothing(t *testing.T) {
	c := workload{plans: decideInGo, equip: equipDecider}.start(t, 100)
	if allocations := testing.AllocsPerRun(20, c.tick); allocations != 0 {
		t.Errorf("%v allocations in a tick", allocations)
	}
}

// sleepers have 100 plans and ten beliefs. Given the goal, each blocks in one plan.
func sleepers(t testing.TB, options npc.Options) *crowd {
	var script strings.Builder
	script.WriteString(`plan "start" { on_belief = "scream", run = function(me) me:step() end }`)
	for p := range 99 {
		fmt.Fprintf(&script, "plan '%d' { goal = 'g%[1]d', run = function(me) local nap = me:get('b0') me:step() me:wait(1e8 + nap) end }\n", p)
	}
	return emptyCrowd(t, lua(script.String())(t), options)
}

func equipIdle(who *npc.Character, i, _ int) {
	for k := range 10 {
		who.Beliefs = append(who.Beliefs, npc.NewFact(fmt.Sprint("b", k), npc.Number(float64(i))))
	}
}

func (c *crowd) fallAsleep(t testing.TB) {
	for i, who := range c.NPCs() {
		who.Post(fmt.Sprint("g", i%99))
	}
	for c.tick(); c.steps < c.size; c.tick() {
		if c.ticks > c.size {
			t.Fatalf("%d of %d fell asleep", c.steps, c.size)
		}
	}
}

func liveHeap() float64 {
	runtime.GC()
	runtime.GC() // the first only retires what sync.Pool holds
	return float64(memory().HeapAlloc)
}

func BenchmarkFootprint(b *testing.B) {
	const size = 10_000
	for b.Loop() {
		c := sleepers(b, npc.Options{})
		empty := liveHeap()
		c.fill(b, size, equipIdle).tick()
		b.ReportMetric((liveHeap()-empty)/size, "B/idle")
		c.fallAsleep(b)
		b.ReportMetric((liveHeap()-empty)/size, "B/blocked")
		if c.Idle() {
			b.Fatal("nobody is blocked")
		}
	}
}

// BenchmarkBurst gives the longest tick after 10,000 NPCs hear one scream.
func BenchmarkBurst(b *testing.B) {
	const size = 10_000
	for _, limit := range []int{0, 1000} {
		b.Run(fmt.Sprint(limit), func(b *testing.B) {
			c := sleepers(b, npc.Options{TurnsPerTick: limit}).fill(b, size, equipIdle)
			var longest []time.Duration
			for b.Loop() {
				for _, who := range c.NPCs() {
					who.Unperceive("scream")
					who.Perceive("scream")
				}
				var slowest time.Duration
				for c.steps = 0; !c.Idle(); {
					start := time.Now()
					c.tick()
					slowest = max(slowest, time.Since(start))
				}
				if longest = append(longest, slowest); c.steps != size {
					b.Fatalf("%d of %d reacted", c.steps, size)
				}
			}
			slices.Sort(longest)
			b.ReportMetric(float64(longest[len(longest)/2]), "ns/worst")
		})
	}
}

func BenchmarkAsleep(b *testing.B) {
	for _, size := range []int{1000, 100_000} {
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			c := sleepers(b, npc.Options{}).fill(b, size, equipIdle)
			c.fallAsleep(b)
			for b.Loop() {
				c.Update(1)
			}
			if c.Idle() || c.steps != size {
				b.Fatal("they woke")
			}
		})
	}
}
