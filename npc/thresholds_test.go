package npc_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func onLevel(propensity string, level float64, below bool) npc.Plan {
	t := npc.Threshold{Propensity: propensity, Level: level, Below: below}
	return npc.Plan{Name: t.String(), OnLevel: t, Run: npc.Steps(func(me *npc.Me) { me.Say(npc.NewFact(t.String(), me.Args()...).String()) })}
}

func TestEachCrossingTriggersOnce(t *testing.T) {
	s := stageOf(t, onLevel("joy", 0.3, false), onLevel("joy", 0, true), onLevel("liking", 0.5, false))
	ada := spawn(t, s.World, npc.Character{Name: "Ada", Propensities: levels{"joy": -0.5}, Relations: map[string]levels{"liking": {"Cy": 0.9}}})
	s.expect(1)
	for _, change := range []float64{0.5, 0.1, 0.2} {
		ada.Feel("joy", change)
	}
	ada.FeelTowards("liking", "Cy", 0.1)
	s.expect(1)
	for _, change := range []float64{0.1, 0.1, -0.9, 0.9} {
		ada.Feel("joy", change)
	}
	ada.FeelTowards("liking", "Bob", 0.6)
	load(t, s.World, save(t, s.World))
	s.expect(2, "3 Ada: joy above 0.3", "3 Ada: joy below 0", "3 Ada: joy above 0.3", "3 Ada: liking above 0.5(Bob)")
	s.wantIdle(true)
}

// fading has a mood, a relation, and an aspect that is derived from two which fade at different rates, so that it turns back.
func fading(plans ...npc.Plan) *npc.Library {
	lib := library(plans...)
	lib.Propensities = []npc.Propensity{
		{Name: "fear", Kind: npc.Mood, HalfLife: 7 * time.Second}, {Name: "liking", Kind: npc.Relation, HalfLife: 11 * time.Second, Baseline: 0.2},
		{Name: "thirst", Kind: npc.Aspect, HalfLife: 30 * time.Second, Baseline: 1}, {Name: "unrest", Kind: npc.Aspect, From: levels{"fear": 1.5, "thirst": 0.7}},
	}
	return lib
}

func TestFadingTriggersInTheTickOfTheCrossing(t *testing.T) {
	crossings := 0
	for seed := range uint64(40) {
		random := rand.New(rand.NewPCG(seed, 0))
		var plans []npc.Plan
		for _, name := range []string{"fear", "liking", "thirst", "unrest", "unrest"} {
			plans = append(plans, onLevel(name, 1.2*random.Float64()-0.4, random.IntN(2) == 0))
		}
		s := newStage(t, fading(plans...), npc.Options{})
		ada := spawn(t, s.World, npc.Character{Name: "Ada", Propensities: levels{"fear": 1, "thirst": -1}, Relations: map[string]levels{"liking": {"Bob": 2*random.Float64() - 1}}})
		beyond := func() (sides []bool) {
			for _, p := range plans {
				sides = append(sides, ada.LevelTowards(p.OnLevel.Propensity, "Bob") < p.OnLevel.Level == p.OnLevel.Below)
			}
			return sides
		}
		var got, want []string
		s.Listen(func(e npc.Event) { got = append(got, fmt.Sprint(e.Time, e.Plan)) }, npc.PlanChosen)
		for range 300 {
			if random.IntN(20) == 0 {
				load(t, s.World, save(t, s.World))
			}
			before, idle := beyond(), s.Idle()
			s.Update(time.Duration(random.IntN(2000)) * time.Millisecond)
			for i, is := range beyond() {
				if is && !before[i] {
					want = append(want, fmt.Sprint(s.Now(), plans[i].Name))
					if idle {
						t.Errorf("seed %d: the world was idle before %s", seed, plans[i].Name)
					}
				}
			}
		}
		s.wantIdle(true)
		if crossings += len(want); !slices.Equal(got, want) {
			t.Errorf("seed %d:\ngot  %q\nwant %q", seed, got, want)
		}
	}
	if crossings < 80 {
		t.Errorf("there were only %d crossings", crossings)
	}
}

func TestAThresholdThatAReloadBringsIsWatchedFromThen(t *testing.T) {
	s := newStage(t, fading(), npc.Options{})
	spawn(t, s.World, npc.Character{Name: "Ada", Propensities: levels{"fear": 1}})
	bob := spawn(t, s.World, npc.Character{Name: "Bob", Propensities: levels{"fear": 1}})
	s.expect(8)
	s.reload(fading(onLevel("fear", 0.5, true), onLevel("fear", 0.2, true)))
	bob.Remove()
	s.expect(20, "17 Ada: fear below 0.2")
}

func TestTheEffectsOfAVoidPickCrossNothing(t *testing.T) {
	for want, second := range map[string]float64{"": 0.9, "2 Ada: joy above 0.5": -0.9} {
		s := stageOf(t, onLevel("joy", 0.5, false), onLevel("joy", -0.5, true),
			npc.Plan{Name: "first", Run: npc.Steps(forget("sun"), feel("joy", 0.3-second/3))},
			npc.Plan{Name: "second", Needs: goals("sun"), Effects: levels{"joy": second}},
		)
		spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: goals("sun"), Goals: goals("first", "second")})
		s.expect(3, slices.DeleteFunc([]string{want}, func(line string) bool { return line == "" })...)
	}
}

func TestAPlanCannotCrossALevelWithoutEnd(t *testing.T) {
	s := newStage(t, library(onLevel("joy", 0.5, false), npc.Plan{Name: "swing", Run: npc.Steps(feel("joy", 1), feel("joy", -1), feel("joy", 1))}), npc.Options{Limits: npc.Limits{Mail: 1}})
	s.add("Ada", "swing")
	s.expect(2, "1 Ada: ERROR Ada has raised the limit of 1 level events in one tick", "2 Ada: joy above 0.5")
}

func TestAThresholdThatCannotBeCrossedIsRefused(t *testing.T) {
	wantFaults(t, library(onLevel("openness", 0, false), onLevel("joy", 1, false), onLevel("feer", 0, true), onLevel("joy", 2, true), onLevel("joy", 1, true)),
		`plan "openness above 0": "openness" is a trait, which never changes, so it crosses no level`,
		`plan "joy above 1": joy above 1 never happens, since a level stays from -1 to 1`,
		`plan "feer below 0": unknown propensity "feer" in on_level (did you mean "fear"?)`,
		`plan "joy below 2": on_level.joy is 2; it must be from -1 to 1`)
}

func TestPlansWithOneThresholdAreRivalsForOneEvent(t *testing.T) {
	keen := onLevel("joy", -1, false)
	keen.Name, keen.Propensities, keen.Run = "keen", levels{"joy": -1}, npc.Steps(say("keen"))
	s := stageOf(t, onLevel("joy", -1, false), keen)
	spawn(t, s.World, npc.Character{Name: "Ada", Propensities: levels{"joy": -1}}).Feel("joy", 0.5)
	s.expect(2, "1 Ada: keen")
}
