package npc_test

import (
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

func TestAnOptionRulesOutThePlansThatItOverrides(t *testing.T) {
	plans := []npc.Plan{
		{Name: "citizen", Propensities: levels{"openness": 1}},
		{Name: "captain", Needs: goals("captain"), Overrides: []string{"guard"}, Propensities: levels{"openness": -1}},
		{Name: "guard", Needs: goals("guard"), Overrides: []string{"citizen"}},
		{Name: "mute", Propensities: levels{"openness": -0.5}, Unless: goals("guard")},
	}
	for want, roles := range map[string][]npc.Fact{
		"citizen: |captain: needs captain|guard: needs guard|mute: |":                               nil,
		`citizen: "guard" overrides it|captain: needs captain|guard: |mute: unless guard|`:          goals("guard"),
		`citizen: "guard" overrides it|captain: |guard: "captain" overrides it|mute: unless guard|`: goals("guard", "captain"),
	} {
		d, got := decide(t, npc.Character{Propensities: levels{"openness": 1}, Beliefs: roles}, plans...), ""
		for _, o := range d.Options {
			got += o.Plan + ": " + o.Obstacle + "|"
		}
		if chosen := d.Options[d.Chosen]; got != want || chosen.Obstacle != "" || chosen.Chance != 1 {
			t.Errorf("got  %s\nwant %s\nand %+v was chosen", got, want, chosen)
		}
	}
}

func TestAnOverriddenPlanIsTriedWhenItsOverriderFails(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "old", Goal: "greet", Run: npc.Steps(say("old"))},
		npc.Plan{Name: "new", Goal: "greet", Overrides: []string{"old"}, Run: npc.Steps(say("new"), fail("no"))},
	)
	s.add("Ada", "greet")
	s.expect(1, "1 Ada: new", "1 Ada: old")
}

func TestAPlanMayOverrideOnlyItsRivals(t *testing.T) {
	wantFaults(t, library(
		npc.Plan{Name: "wave", Goal: "greet", Overrides: []string{"bow", "wave", "nodd", "leave"}},
		npc.Plan{Name: "bow", Goal: "greet", Overrides: []string{"nod"}},
		npc.Plan{Name: "nod", Goal: "greet", Overrides: []string{"wave"}},
		npc.Plan{Name: "leave"},
	),
		`plan "nod": it overrides "wave", which in turn overrides it`,
		`plan "wave": it overrides itself`,
		`plan "wave": in overrides, unknown plan "nodd" (did you mean "nod"?)`,
		`plan "wave": it overrides "leave", which responds to another event`,
	)
}
