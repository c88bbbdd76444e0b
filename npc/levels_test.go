package npc_test

import (
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func TestEffectsApplyOncePerSelectionAndClip(t *testing.T) {
	world := newWorld(t, &npc.Library{
		Propensities: []npc.Propensity{{Name: "cheer", Kind: npc.Mood}},
		Plans: []npc.Plan{{
			Name: "brood", Goal: "brood", Effects: levels{"cheer": -0.4},
			Run: npc.Steps(wait(time.Second), wait(time.Second), wait(time.Second)),
		}},
	}, nil)
	ada, bob := spawn(t, world, npc.Character{Name: "Ada"}), spawn(t, world, npc.Character{Name: "Bob"})
	for _, want := range []float64{-0.4, -0.8, -1, -1} {
		ada.Post("brood")
		tick(world, 10)
		wantClose(t, "Ada's cheer", ada.Level("cheer"), want)
	}
	wantClose(t, "Bob's cheer", bob.Level("cheer"), 0)
}

func TestMoodsDecayAlikeAtAnyTickLength(t *testing.T) {
	lib := &npc.Library{Propensities: []npc.Propensity{{Name: "fear", Kind: npc.Mood, Baseline: -0.2, HalfLife: time.Minute}}}
	for _, step := range []time.Duration{time.Second / 50, time.Second, 2 * time.Minute} {
		world := newWorld(t, lib, nil)
		ada := spawn(t, world, npc.Character{Name: "Ada", Propensities: levels{"fear": 0.6}})
		for world.Now() < 2*time.Minute {
			world.Update(step)
		}
		wantClose(t, "fear after two half-lives", ada.Level("fear"), 0)
	}
}

func TestMoodsAndRelationsStayInBounds(t *testing.T) {
	world := newWorld(t, &npc.Library{Propensities: []npc.Propensity{
		{Name: "fear", Kind: npc.Mood, Baseline: 1, HalfLife: time.Second},
		{Name: "liking", Kind: npc.Relation, Baseline: -1, HalfLife: time.Minute},
	}}, nil)
	ada := spawn(t, world, npc.Character{Name: "Ada"})
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		ada.Feel("fear", 3*random.NormFloat64())
		ada.FeelTowards("liking", "Bob", random.NormFloat64())
		world.Update(time.Duration(random.IntN(3)) * time.Second)
		for _, level := range []float64{ada.Level("fear"), ada.LevelTowards("liking", "Bob")} {
			if !(level >= -1 && level <= 1) {
				t.Fatalf("a level is %v", level)
			}
		}
	}
}

func TestPlanAndTargetAreChosenTogether(t *testing.T) {
	known := npc.NewFact("knows", npc.Any())
	world := newWorld(t, &npc.Library{
		Propensities: []npc.Propensity{{Name: "liking", Kind: npc.Relation}},
		Plans: []npc.Plan{
			{Name: "hug", Goal: "mingle", ForEach: known, Propensities: levels{"liking": 1}, Run: npc.Steps()},
			{Name: "snub", Goal: "mingle", ForEach: known, Propensities: levels{"liking": -1}, Effects: levels{"liking": 0.5}, Run: npc.Steps()},
		},
	}, nil)
	var log []string
	world.Listen(func(e npc.Event) { log = append(log, e.Plan+" "+e.Target.Text()) }, npc.PlanChosen)
	bob := spawn(t, world, npc.Character{Name: "Bob"})
	ada := spawn(t, world, npc.Character{
		Name: "Ada", Goals: goals("mingle", "mingle"),
		Beliefs:   []npc.Fact{npc.NewFact("knows", npc.Text("Bob")), npc.NewFact("knows", npc.Text("Cy"))},
		Relations: map[string]levels{"liking": {"Bob": 0.6, "Cy": -0.9}},
	})
	tick(world, 1)
	wantLog(t, log, "hug Bob", "snub Cy") // each is told as it comes to its first step, and the snub has by then come to suit her less
	wantClose(t, "Ada's liking for Cy", ada.LevelTowards("liking", "Cy"), -0.4)
	wantClose(t, "Bob's liking for Ada", bob.LevelTowards("liking", "Ada"), 0)
}

func TestFeelingTellsOfTheChangeThatWasMade(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "greet", Effects: levels{"joy": 0.75, "liking": 0.25}},
		npc.Plan{Name: "brood", Run: npc.Steps(func(me *npc.Me) { me.FeelTowards("liking", "Cy", -0.5) })},
	)
	s.Listen(func(e npc.Event) { s.note(e.Name, fmt.Sprint(e.Text, "(", e.Other, ") ", e.Level, e.Change)) }, npc.Felt)
	ada := spawn(t, s.World, npc.Character{Name: "Ada", Relations: map[string]levels{"liking": {"Bob": 0.5}}})
	ada.Post("greet", npc.Text("Bob"))
	ada.Post("greet")
	ada.Post("greet")
	ada.Post("brood")
	s.expect(1, "1 Ada: joy() 0.75 0.75", "1 Ada: liking(Bob) 0.75 0.25", "1 Ada: joy() 1 0.25", "1 Ada: liking(Cy) -0.5 -0.5")
	var shown []string
	for _, l := range ada.Inspect().Levels[len(npc.BuiltInTraits()):] {
		shown = append(shown, fmt.Sprint(l.Propensity.Name, "(", l.Other, ") ", l.Value))
	}
	wantLog(t, shown, "fear() 0", "joy() 1", "liking(Bob) 0.75", "liking(Cy) -0.5")
	wantClose(t, "a level that the library lacks", ada.Level("pride"), 0)
}

func TestAnEffectMakesNoRelationPastTheLimit(t *testing.T) {
	s := limited(t, npc.Limits{Beliefs: 1}, npc.Plan{Name: "greet", Effects: levels{"liking": 0.5}})
	ada := s.add("Ada")
	for _, other := range []string{"Bob", "Cy", "Bob"} {
		ada.Post("greet", npc.Text(other))
	}
	s.expect(1)
	wantClose(t, "the liking for Bob", ada.LevelTowards("liking", "Bob"), 1)
	wantClose(t, "the liking for Cy", ada.LevelTowards("liking", "Cy"), 0)
}

func TestAPlanIsScoredOnAMoodAsItHasFaded(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "main", Propensities: levels{"fear": 1}})
	events := record(s.World, npc.PlanChosen)
	s.Listen(func(e npc.Event) { wantClose(t, "the score", e.Explain().Options[0].Score, 0.75) }, npc.PlanChosen)
	spawn(t, s.World, npc.Character{Name: "Ada", Propensities: levels{"fear": 1}, Goals: goals("main")})
	s.expect(1)
	if len(*events) != 1 || (*events)[0].Explain() != nil {
		t.Errorf("%+v can be explained after its listener has returned", *events)
	}
}
