package npc_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

// rivals runs one intention for each profile, one per tick, and returns whose turn each tick was.
func rivals(t *testing.T, who npc.Character, profiles []levels, ticks int) []int {
	t.Helper()
	var turns []int
	lib := &npc.Library{}
	for i, profile := range profiles {
		step := func(me *npc.Me) {
			turns = append(turns, i)
			me.Wait(0)
		}
		name := fmt.Sprint(i)
		lib.Plans = append(lib.Plans, npc.Plan{Name: name, Goal: name, Propensities: profile, Run: npc.Steps(slices.Repeat([]func(*npc.Me){step}, ticks)...)})
		who.Goals = append(who.Goals, npc.NewFact(name))
	}
	who.Name, who.Choose.IntentionsPerTick = "Ada", 1
	world := newWorld(t, lib, nil)
	spawn(t, world, who)
	tick(world, ticks)
	if len(turns) != ticks {
		t.Fatalf("%d turns in %d ticks, want one each", len(turns), ticks)
	}
	return turns
}

func TestNoIntentionStarves(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 3))
	for range 150 {
		profiles := make([]levels, 2+random.IntN(5))
		for i := range profiles {
			profiles[i] = randomLevels(random)
		}
		fairness := 0.02 + 0.98*random.Float64()
		who := npc.Character{Propensities: randomLevels(random), Choose: npc.Choice{Fairness: fairness}}
		// Once its age makes up for any gap in scores, each rival can beat it only once more.
		longestWait := int((1-fairness)/fairness) + len(profiles) + 1
		turns := rivals(t, who, profiles, 4*longestWait)
		for start := range 3 * longestWait {
			for i := range profiles {
				if !slices.Contains(turns[start:start+longestWait], i) {
					t.Fatalf("at fairness %.2f intention %d waited over %d ticks: %v", fairness, i, longestWait, turns)
				}
			}
		}
	}
}

func TestOnlyFairnessSavesAnUnsuitedIntention(t *testing.T) {
	profiles := []levels{{"openness": -1}, {"openness": 1}}
	for _, pick := range []npc.Pick{npc.Best, npc.Weighted} {
		for _, fairness := range []float64{npc.NoFairness, 0.1} {
			who := npc.Character{Propensities: levels{"openness": 1}, Choose: npc.Choice{Pick: pick, Fairness: fairness}}
			if ran := slices.Contains(rivals(t, who, profiles, 100), 0); ran != (fairness > 0) {
				t.Errorf("pick %s, fairness %v: the unsuited intention ran: %v", pick, fairness, ran)
			}
		}
	}
}

func TestAggregatesSumUpAStack(t *testing.T) {
	stack := []levels{{"openness": -0.6}, {"neuroticism": 1}, {"openness": 0.9}, {"openness": 0.3}}
	for aggregate, want := range map[npc.Aggregate]float64{
		npc.Mean: 0.2, npc.Max: 0.9, npc.First: -0.6, npc.WeightedMean: (-0.6 + 2*0.9 + 3*0.3) / 6, "last": 0.3,
	} {
		var seen []float64
		lib := &npc.Library{
			Plans: []npc.Plan{{Name: "rival", Goal: "rival", Run: npc.Steps(wait(time.Second))}},
			Measures: map[npc.Measure]npc.MeasureFunc{"spy": func(_, suits []float64) float64 {
				seen = slices.Clone(suits)
				return 0.5
			}},
			Aggregates: map[npc.Aggregate]npc.AggregateFunc{"last": func(suits []float64) float64 { return suits[len(suits)-1] }},
		}
		for i, profile := range stack {
			step := func(me *npc.Me) { me.Achieve(fmt.Sprint(i + 1)) }
			if i == len(stack)-1 {
				step = wait(time.Second)
			}
			lib.Plans = append(lib.Plans, npc.Plan{Name: fmt.Sprint(i), Goal: fmt.Sprint(i), Propensities: profile, Run: npc.Steps(step)})
		}
		world := newWorld(t, lib, nil)
		spawn(t, world, npc.Character{Name: "Ada", Goals: goals("0", "rival"), Choose: npc.Choice{Measure: "spy", Aggregate: aggregate}})
		tick(world, 2)
		wantClose(t, string(aggregate), seen[0], want)
	}
}
