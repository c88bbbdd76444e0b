package npc_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/npc/appraisal"
	"github.com/townsfolk/townsfolk/npc/desire"
)

// larder has an appetite that is made of hunger less fear, and that eating relieves.
func larder(plans ...npc.Plan) *npc.Library {
	lib := library(append(plans, npc.Plan{
		Name: "eat", Opportunity: npc.NewFact("food"), Utilities: desire.Utilities{"appetite": {desire.High: 0.8, desire.Medium: 0.4}},
		Run: npc.Steps(func(me *npc.Me) { me.Say(fmt.Sprintf("hunger %.1f", me.Level("hunger"))) }),
	})...)
	lib.Propensities = append(lib.Propensities,
		npc.Propensity{Name: "hunger", Kind: npc.Aspect, Baseline: 1},
		npc.Propensity{Name: "appetite", Kind: npc.Aspect, From: levels{"hunger": 1, "fear": -1}, Relief: levels{"hunger": -1}},
	)
	return lib
}

func hungry(name string, goalNames ...string) npc.Character {
	return npc.Character{Name: name, Goals: goals(goalNames...), Desires: &desire.Preferences{Weights: levels{"appetite": 3, "hunger": 1}}}
}

func TestADesireIsRelievedWhenItsPlanBeginsAndNotBefore(t *testing.T) {
	s := newStage(t, larder(npc.Plan{Name: "muse", Run: npc.Steps(func(me *npc.Me) { me.Say(fmt.Sprintf("%.3f", me.Utility("eat"))) })}), npc.Options{})
	ada := spawn(t, s.World, hungry("Ada", "eat", "muse"))
	s.expect(2, "1 Ada: 0.725")
	wantClose(t, "the appetite while she waits", ada.Level("appetite"), 1)
	load(t, s.World, save(t, s.World))
	ada.Believe("food")
	s.expect(1, "3 Ada: hunger 0.2")
	s.follow(npc.GoalFailed)
	ada.Post("eat")
	ada.Post("muse")
	ada.Feel("appetite", 1)
	s.expect(1, `3 Ada: ERROR "appetite" is derived, so set what it comes from: fear, hunger`, "4 Ada: GoalFailed eat no plan", "4 Ada: 0.425")
	ada.Feel("fear", 1)
	tick(s.World, 1)
	shown := ada.Inspect().Levels
	wantClose(t, "the appetite under a fading fear", shown[len(shown)-1].Value, -0.3)
	wantClose(t, "its weight", shown[len(shown)-1].Weight, 0.75)
	wantClose(t, "the weight of a trait", shown[0].Weight, 0)
}

func TestWithoutDesiresUtilitiesHaveNoSay(t *testing.T) {
	s := newStage(t, larder(npc.Plan{Name: "muse", Run: npc.Steps(func(me *npc.Me) { me.Utility("eat") })}), npc.Options{})
	s.Listen(func(e npc.Event) {
		s.note(e.Name, fmt.Sprint(e.Explain().Options[0].Score, e.Explain().Options[0].Parts))
	}, npc.PlanChosen)
	spawn(t, s.World, npc.Character{Name: "Bob", Propensities: levels{"hunger": 0}, Goals: goals("eat", "muse")})
	s.expect(1, "1 Bob: 0.5 []", "1 Bob: 0.5 []", `1 Bob: ERROR plan "eat" has no utilities, or Bob has no desires`)
}

func TestAKeepThatReadsADerivedAspectOrAModelFollowsAFadingMood(t *testing.T) {
	for name, keep := range map[string]func(*npc.Me) bool{
		"Level":    func(me *npc.Me) bool { return me.Level("appetite") < 0.8 },
		"Utility":  func(me *npc.Me) bool { return me.Utility("eat") < 0.6 },
		"Appraise": func(me *npc.Me) bool { return me.Appraise("hopes", "").Entries()[2].Value.Number() > 0.6 },
	} {
		lib := larder(npc.Plan{Name: "tremble", Keep: keep, Run: npc.Steps(sleep(99)), Cleanup: tidy(name)})
		lib.Networks = []npc.Network{{Name: "hopes", TrustFrom: "fear"}}
		s := newStage(t, lib, npc.Options{})
		ada := spawn(t, s.World, hungry("Ada", "tremble"))
		ada.Feel("fear", 1)
		s.Update(0)
		s.expect(4, map[bool]string{true: "1", false: "3"}[name == "Utility"]+" Ada: "+name+" failed")
	}
}

func TestThePublishedAspectsMakeALibrary(t *testing.T) {
	world := newWorld(t, &npc.Library{Propensities: npc.PublishedAspects()}, nil)
	ada := spawn(t, world, npc.Character{Name: "Ada", Propensities: levels{"testosterone": 0.5, "alcohol": 0.5}})
	wantClose(t, "aggressiveness", ada.Level("aggressiveness"), 0.75)
}

// loan is worth 100 if it is repaid, which an oath promises. Trust comes from a culture whose satisfaction is the NPC's joy.
func loan(plans ...npc.Plan) *npc.Library {
	lib := library(plans...)
	lib.Networks = []npc.Network{
		{Name: "loan", TrustFrom: "culture", Moods: map[string]levels{"hope": {"liking": 1}, "fear": {"fear": 1}}, Layer: appraisal.Layer{
			States:  map[string]appraisal.State{"repaid": {Degree: 0.2, Utility: 100}, "shamed": {Degree: 0.5, Utility: -100}},
			Actions: map[string]appraisal.Action{"oath": {Promises: levels{"repaid": 0.8}}},
		}},
		{
			Name: "culture", Moods: map[string]levels{"hope": {"joy": -1}},
			Layer:  appraisal.Layer{States: map[string]appraisal.State{"respect": {Utility: 10}}},
			Layers: map[string]appraisal.Layer{"joy": {States: map[string]appraisal.State{"respect": {Degree: 1}}}},
		},
		{Name: "by relation", TrustFrom: "liking"}, {Name: "fixed", Distrust: 0.25, Moods: map[string]levels{"hope": {"joy": 1}}},
	}
	return lib
}

func TestAppraisalTakesOffersFromBeliefsAndTrustFromWhereItIsTold(t *testing.T) {
	appraise := func(network string) step {
		return func(me *npc.Me) { me.Say(me.Appraise(network, "Bob").String()) }
	}
	trust := func(network string) step {
		return func(me *npc.Me) { me.Say(me.Appraise(network, "Bob").Entries()[2].Value.String()) }
	}
	s := newStage(t, loan(npc.Plan{Name: "main", Run: npc.Steps(
		appraise("loan"), func(me *npc.Me) { me.Believe("oath", npc.Text("Bob")) }, appraise("loan"), trust("by relation"), trust("fixed"),
	)}), npc.Options{})
	spawn(t, s.World, npc.Character{Name: "Ada", Propensities: levels{"joy": 0.25}, Relations: map[string]levels{"liking": {"Bob": 0.6}}, Goals: goals("main")})
	s.expect(1,
		"1 Ada: {utility = -30, satisfaction = 0.35, trust = 0.15625, feeling = -30, degrees = {repaid = 0.2, shamed = 0.5}, hope = 20, joy = 0, fear = 50, distress = 0, relief = 0, disappointment = 0}",
		"1 Ada: {utility = -17.5, satisfaction = 0.4125, trust = 0.15625, feeling = -17.5, degrees = {repaid = 0.325, shamed = 0.5}, hope = 32.5, joy = 0, fear = 50, distress = 0, relief = 0, disappointment = 0}",
		"1 Ada: 0.8", "1 Ada: 0.75")
}

func TestChoosingACourseOrDwellingOnItFeedsMoodsAndThenThoseBehindItsTrust(t *testing.T) {
	for _, plan := range []npc.Plan{
		{Name: "main", Course: "loan"},
		{Name: "main", Run: npc.Steps(func(me *npc.Me) { me.DwellOn("fixed", "") }, func(me *npc.Me) { me.DwellOn("loan", "Bob") })},
	} {
		s := newStage(t, loan(plan), npc.Options{})
		s.Listen(func(e npc.Event) { s.note(e.Name, fmt.Sprintf("%s(%s) %+.2f", e.Text, e.Other, e.Change)) }, npc.Felt)
		spawn(t, s.World, npc.Character{Name: "Ada", Propensities: levels{"joy": 0.5}}).Post("main", npc.Text("Bob"))
		s.expect(1, "1 Ada: fear() +0.25", "1 Ada: liking(Bob) +0.10", "1 Ada: joy() -0.50")
	}
}

func TestAppraisingIsChargedByTheNetworksSize(t *testing.T) {
	// A call costs 8, and each state and offer of a network and of those behind it 10, or 1,000 if it repeats.
	for repeats, want := range map[bool]int{false: 10_000 / 48, true: 10_000 / 3018} {
		done := 0
		lib := loan(npc.Plan{Name: "main", Run: repeat(&done, func(me *npc.Me, _ npc.Value) { me.Appraise("loan", "") })})
		lib.Networks[0].Repeat = repeats
		s := newStage(t, lib, npc.Options{Limits: npc.Limits{Instructions: 10_000}})
		s.add("Ada", "main")
		tick(s.World, 1)
		if done != want {
			t.Errorf("repeating %v: %d calls, want %d", repeats, done, want)
		}
	}
}

func TestABlendedDecisionIsExplainedTheSameAfterALoad(t *testing.T) {
	lib := larder(npc.Plan{Name: "borrow", Goal: "eat", Course: "loan", Propensities: levels{"joy": 1}, Utilities: desire.Utilities{"hunger": {desire.High: 1}}})
	lib.Networks = loan().Networks
	s := newStage(t, lib, npc.Options{})
	s.KeepDecisions(1)
	who := hungry("Ada", "eat")
	who.Propensities = levels{"joy": 0.6}
	ada := spawn(t, s.World, who)
	s.expect(1)
	before := ada.Inspect().Decisions
	wantLog(t, strings.Split(before[0].String(), "\n"), "goal eat",
		`    0.592    0%  "borrow": propensities 0.80, desires 0.62, appraisal 0.35 (trust 0.65, hope 20, fear 50), joy +0.10, hunger +0.04`,
		`  > 0.725  100%  "eat": desires 0.73, appetite +0.23`)
	load(t, s.World, save(t, s.World))
	if after := ada.Inspect().Decisions; !reflect.DeepEqual(after, before) {
		t.Errorf("got  %+v\nwant %+v", after, before)
	}
}
