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
