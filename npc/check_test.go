package npc_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/npc/appraisal"
	"github.com/townsfolk/townsfolk/npc/desire"
)

// sound has one of each declaration, with values at the edges of what is allowed.
type sound struct {
	*npc.Library
	mood, aspect *npc.Propensity
	plan         *npc.Plan
	action       *npc.ActionSpec
	network      *npc.Network
	who          *npc.Character
}

func soundLibrary() sound {
	l := &npc.Library{
		Propensities: []npc.Propensity{
			{Name: "joy", Kind: npc.Mood, Baseline: -1}, {Name: "hunger", Kind: npc.Aspect, Baseline: 1, Relief: levels{"joy": 1}},
			{Name: "greed", Kind: npc.Aspect, From: levels{"hunger": 1}}, {Name: "liking", Kind: npc.Relation}, {Name: "openness"},
		},
		Plans: []npc.Plan{{
			Name: "p", Goal: "g", Run: npc.Steps(), Propensities: levels{"greed": 1}, Effects: levels{"joy": -1}, ForEach: npc.NewFact("f", npc.Any()),
			Needs: []npc.Fact{npc.NewFact("n", npc.Any())}, Opportunity: npc.NewFact("o", npc.Any()), Interrupted: npc.Resume,
			Utilities: desire.Utilities{"greed": {desire.Low: 0, desire.High: 1}}, Course: "n", At: npc.Position{File: "a.lua", Line: 2},
		}},
		Actions:  []npc.ActionSpec{{Name: "p", Query: true, Returns: npc.Bool(true)}},
		Networks: []npc.Network{{Name: "n", TrustFrom: "culture", Moods: map[string]levels{"hope": {"joy": 1}}}, {Name: "culture", TrustFrom: "liking"}},
		Characters: []npc.Character{{
			Name: "p", Beliefs: goals("a", "b"), Goals: goals("g", "g"), Relations: map[string]levels{"liking": {"Bob": -1}},
			Choose: npc.Choice{Fairness: 1, Weights: npc.Weights{Desires: 1}}, Desires: &desire.Preferences{Weights: levels{"hunger": 1}},
		}},
	}
	return sound{l, &l.Propensities[0], &l.Propensities[1], &l.Plans[0], &l.Actions[0], &l.Networks[0], &l.Characters[0]}
}

func TestEachFaultInADeclarationIsNamedWithItsField(t *testing.T) {
	limits := npc.Limits{Beliefs: 2, Intentions: 2}
	if err := soundLibrary().Check(limits); err != nil {
		t.Fatal(err)
	}
	wild, hollow := []npc.Fact{npc.NewFact("x", npc.Any())}, []npc.Fact{npc.NewFact("x", npc.Value{})}
	for _, c := range []struct {
		field, want string
		spoil       func(sound)
	}{
		{"", `mood "": the name is empty`, func(s sound) { s.Propensities = append(s.Propensities, npc.Propensity{Kind: npc.Mood}) }},
		{"", `mood "joy": the name is already declared`, func(s sound) { s.Propensities = append(s.Propensities, *s.mood) }},
		{"", "the name of a built-in trait", func(s sound) { s.Propensities[4].Kind = npc.Mood }},
		{"", "the name of a built-in trait", func(s sound) { s.Propensities[4].Baseline = 0.5 }},
		{"", "kind 4 is not", func(s sound) { s.mood.Kind = 4 }},
		{"baseline", "baseline is -1.1; it must be from -1 to 1", func(s sound) { s.mood.Baseline = -1.1 }},
		{"half_life", "is negative", func(s sound) { s.mood.HalfLife = -1 }},
		{"half_life", "a trait never changes", func(s sound) { s.Propensities[4].HalfLife = 1 }},
		{"from", `relation "liking": only an aspect`, func(s sound) { s.Propensities[3].From = levels{"hunger": 1} }},
		{"from", `mood "joy": only an aspect`, func(s sound) { s.mood.Relief = levels{"hunger": 1} }},
		{"from.hnger", `aspect "greed": `, func(s sound) { s.Propensities[2].From = levels{"hnger": 1} }},
		{"relief.openness", "is a trait", func(s sound) { s.aspect.Relief = levels{"openness": 1} }},

		{"takes", "negative time", func(s sound) { *s.action = npc.ActionSpec{Name: "a", Takes: -1} }},
		{"query", "a query takes no time", func(s sound) { s.action.Body = true }},
		{"query", "a query takes no time", func(s sound) { s.action.Takes, s.action.Returns = 1, npc.Value{} }},
		{"returns", "only an action that takes no time", func(s sound) { s.action.Takes, s.action.Query = 1, false }},
		{"", `action "p": the name is already declared`, func(s sound) { s.Actions = append(s.Actions, *s.action) }},

		{"", `a.lua:2: plan "p": the name is already declared at a.lua:2`, func(s sound) { s.Plans = append(s.Plans, *s.plan) }},
		{"", "and has 0", func(s sound) { s.plan.Goal = "" }},
		{"", "and has 2", func(s sound) { s.plan.OnForget = "x" }},
		{"", "no run function", func(s sound) { s.plan.Run = nil }},
		{"needs", "is nil", func(s sound) { s.plan.Needs = hollow }},
		{"unless", "is nil", func(s sound) { s.plan.Unless = hollow }},
		{"opportunity", "is nil", func(s sound) { s.plan.Opportunity = hollow[0] }},
		{"for_each", "is nil", func(s sound) { s.plan.ForEach = hollow[0] }},
		{"for_each", "exactly one ANY", func(s sound) { s.plan.ForEach.Args = nil }},
		{"for_each", "exactly one ANY", func(s sound) { s.plan.ForEach.Args = []npc.Value{npc.Any(), npc.Any()} }},
		{"for_each", "both", func(s sound) { s.plan.Candidates = func(*npc.Me) []npc.Value { return nil } }},
		{"propensities.agreableness", `did you mean "agreeableness"`, func(s sound) { s.plan.Propensities["agreableness"] = 1 }},
		{"propensities.joy", "from -1 to 1", func(s sound) { s.plan.Propensities["joy"] = math.NaN() }},
		{"effects.openness", "is a trait", func(s sound) { s.plan.Effects["openness"] = 1 }},
		{"effects.greed", "is derived, so set what it comes from: hunger", func(s sound) { s.plan.Effects["greed"] = 1 }},
		{"utilities.joy", `unknown aspect "joy"`, func(s sound) { s.plan.Utilities["joy"] = nil }},
		{"utilities.gred", `did you mean "greed"`, func(s sound) { s.plan.Utilities["gred"] = nil }},
		{"utilities.greed", "one of low, medium, high", func(s sound) { s.plan.Utilities["greed"]["huge"] = 1 }},
		{"utilities.greed.low", "from 0 to 1", func(s sound) { s.plan.Utilities["greed"][desire.Low] = -0.1 }},
		{"course", `did you mean "culture"`, func(s sound) { s.plan.Course = "cultur" }},
		{"interrupted", `did you mean "restart"`, func(s sound) { s.plan.Interrupted = "restar" }},

		{"", `network "n": the name is already declared`, func(s sound) { s.Networks = append(s.Networks, *s.network) }},
		{"trust", `network "n": trust is "likng", which is neither`, func(s sound) { s.network.TrustFrom = "likng" }},
		{"trust", "comes from itself", func(s sound) { s.Networks[1].TrustFrom = "n" }},
		{"trust", "trust is -0.5", func(s sound) { s.network.Distrust = 1.5 }},
		{"states.x.degree", `network "n": `, func(s sound) { s.network.States = map[string]appraisal.State{"x": {Degree: math.NaN()}} }},
		{"layers.faith", "unknown propensity", func(s sound) { s.network.Layers = map[string]appraisal.Layer{"faith": {}} }},
		{"emotions.hope", "a finite number", func(s sound) { s.network.Emotions = []appraisal.Emotion{{Name: "hope", Weight: math.Inf(1)}} }},
		{"emotions.hope", "a finite number", func(s sound) { s.network.Emotions = []appraisal.Emotion{{Name: "hope", Weight: math.Inf(-1)}} }},
		{"moods", `moods is "awe"`, func(s sound) { s.network.Moods["awe"] = nil }},
		{"moods.hope.openness", "is a trait", func(s sound) { s.network.Moods["hope"]["openness"] = 1 }},

		{"", `character "p": the name is already declared`, func(s sound) { s.Characters = append(s.Characters, *s.who) }},
		{"propensities.liking", "is a relation", func(s sound) { s.who.Propensities = levels{"liking": 1} }},
		{"propensities.greed", "is derived", func(s sound) { s.who.Propensities = levels{"greed": 1} }},
		{"relations.joy", "is a mood, not a relation", func(s sound) { s.who.Relations["joy"] = nil }},
		{"relations.liking.Bob", "from -1 to 1", func(s sound) { s.who.Relations["liking"]["Bob"] = 1.1 }},
		{"beliefs", "is ANY", func(s sound) { s.who.Beliefs = wild }},
		{"goals", "is ANY", func(s sound) { s.who.Goals = wild }},
		{"beliefs", "3 beliefs are over the limit of 2", func(s sound) { s.who.Beliefs = goals("a", "b", "c") }},
		{"goals", "3 goals are over the limit of 2", func(s sound) { s.who.Goals = goals("a", "b", "c") }},
		{"desires.weights.joy", "unknown aspect", func(s sound) { s.who.Desires.Weights["joy"] = 1 }},
		{"desires.weights", "in desires, ", func(s sound) { s.who.Desires.Weights["hunger"] = -1 }},
		{"choose.measure", "one of cosine, dot, l1", func(s sound) { s.who.Choose.Measure = "x" }},
		{"choose.aggregate", "one of first, max, mean, weighted", func(s sound) { s.who.Choose.Aggregate = "x" }},
		{"choose.pick", "one of best, weighted", func(s sound) { s.who.Choose.Pick = "x" }},
		{"choose.sharpness", "above 0", func(s sound) { s.who.Choose.Sharpness = -1 }},
		{"choose.sharpness", "above 0", func(s sound) { s.who.Choose.Sharpness = math.Inf(1) }},
		{"choose.fairness", "from 0 to 1", func(s sound) { s.who.Choose.Fairness = -0.5 }},
		{"choose.weights", "not negative", func(s sound) { s.who.Choose.Weights.Appraisal = -1 }},
		{"choose.weights", "not negative", func(s sound) { s.who.Choose.Weights.Propensities = math.Inf(1) }},
		{"choose.intentions_per_tick", "negative", func(s sound) { s.who.Choose.IntentionsPerTick = -1 }},
	} {
		s := soundLibrary()
		c.spoil(s)
		if e := (*npc.Error)(nil); !errors.As(s.Check(limits), &e) || e.Field != c.field || !strings.Contains(e.Error(), c.want) {
			t.Errorf("want %q in field %q, got %#v", c.want, c.field, e)
		}
	}
}

func TestAllFaultsAreGivenAtOnceAndSpawnChecksToo(t *testing.T) {
	s := soundLibrary()
	s.plan.Run, s.mood.HalfLife, s.who.Choose.Pick = nil, -1, "x"
	if _, err := npc.NewWorld(s.Library, nil); strings.Count(fmt.Sprint(err), "\n") != 2 {
		t.Error(err)
	}
	world := newWorld(t, &npc.Library{}, nil)
	if who, err := world.Spawn(npc.Character{Name: "Ada", Propensities: levels{"joy": 1}}); err == nil || who.Alive() || len(world.NPCs()) > 0 {
		t.Error(err)
	}
}
