package inspector

import (
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

func TestTheFeaturedDecisionIsTheOneBeingActedOn(t *testing.T) {
	told := func(plan string) npc.Decision {
		shares := []npc.Share{{Propensity: npc.BuiltInTraits()[0], Level: 1, Gain: 0.1}}
		return npc.Decision{Options: []npc.Option{{Plan: plan, Story: "{who} did", Shares: shares}, {Plan: "rival"}}}
	}
	g := &page{mind: npc.Mind{Decisions: []npc.Decision{{Chosen: -1}, told("rebuke"), told("help")}}}
	idle := g.featured()
	g.mind.Intentions = []npc.Intention{{HasBody: true, Stack: []npc.Frame{{Plan: "help"}}}}
	if idle != 1 || g.featured() != 2 {
		t.Errorf("featured %d when idle, and %d while helping", idle, g.featured())
	}
}

func TestAnObstacleIsExplainedWithoutTheNamesOfFields(t *testing.T) {
	event := npc.NewFact("collapsed", npc.Text("Zoë"))
	worded := &Options{Describe: func(f npc.Fact) string { return "<" + f.String() + ">" }}
	for obstacle, want := range map[string]string{
		"for_each found nobody": "there is nobody and nothing to do it with",
		"unless ill":            "not when: <ill>",
		"needs " + npc.NewFact("owes", npc.TriggerArg(0), npc.Any(), npc.Var("what"), npc.TriggerArg(1), npc.Text("")).String(): `only if: <owes(Zoë, ANY, ANY, ANY, "")>`,
	} {
		if got := worded.explain(obstacle, event); got != want {
			t.Errorf("%q became %q, want %q", obstacle, got, want)
		}
	}
	if got := new(Options).explain("needs hungry", event); got != "needs hungry" {
		t.Errorf("without Describe: %q", got)
	}
}

func TestAChoiceAgainstTheScoresIsPutDownToLuckOrToWeights(t *testing.T) {
	for want, chances := range map[string][2]float64{"luck beat the favourite": {0.2, 0.8}, "weights made it likelier": {0.8, 0.2}} {
		d := npc.Decision{Options: []npc.Option{{Score: 0.5, Chance: chances[0]}, {Score: 0.6, Chance: chances[1]}}}
		if got := remarkOn(d); got != want {
			t.Errorf("with chances %v: %q", chances, got)
		}
	}
}
