package npc_test

import (
	"bytes"
	"fmt"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/npc/desire"
)

// raider has Ada wait to raid the larder while she craves, which comes of hunger alone.
func raider(t *testing.T, hunger npc.Propensity) (*stage, npc.NPC) {
	t.Helper()
	lib := library(
		npc.Plan{Name: "raid", Goal: "snack", Opportunity: fact("cook_away"), Utilities: desire.Utilities{"craving": {desire.Low: 0, desire.Medium: 0, desire.High: 0.9}},
			Run: npc.Steps(say("raids"), feel("hunger", -2), sleep(1), say("is done"))},
		npc.Plan{Name: "never mind", OnFailure: "snack", Run: npc.Steps(sayFailure)},
	)
	hunger.Name, hunger.Kind = "hunger", npc.Aspect
	lib.Propensities = append(lib.Propensities, hunger, npc.Propensity{Name: "craving", Kind: npc.Aspect, From: levels{"hunger": 1}})
	s := newStage(t, lib, npc.Options{})
	return s, spawn(t, s.World, npc.Character{
		Name: "Ada", Propensities: levels{"hunger": 1}, Desires: &desire.Preferences{Weights: levels{"craving": 1}}, Goals: goals("snack"),
	})
}

func TestAWaitEndsWhenTheGameTakesAwayTheDesire(t *testing.T) {
	s, ada := raider(t, npc.Propensity{})
	ada.Feel("hunger", -0.5)
	s.expect(3)
	s.wantIdle(true)
	ada.Feel("hunger", -0.5)
	ada.Perceive("cook_away")
	s.expect(1, "4 Ada: no longer desired")
}

func TestAWaitEndsInTheTickInWhichTheDesireHasFaded(t *testing.T) {
	for _, run := range []func(*stage, int, ...string){(*stage).expect, (*stage).expectAcrossSaves} {
		s, _ := raider(t, npc.Propensity{HalfLife: 10 * time.Second})
		run(s, 15)
		s.wantIdle(false)
		run(s, 1, "16 Ada: no longer desired") // 2^-1.6 is under a third
		s.wantIdle(true)
	}
}

func TestADesireThatFadesNoFurtherThanItsLevelCostsNothing(t *testing.T) {
	s, ada := raider(t, npc.Propensity{Baseline: 0.9, HalfLife: time.Second})
	s.expect(2)
	s.wantIdle(true)
	ada.Perceive("cook_away")
	s.expect(1, "3 Ada: raids")
	unbroken := s.Digest()
	if load(t, s.World, save(t, s.World)); s.Digest() != unbroken {
		t.Error("a load takes a plan that has begun for one that waits")
	}
	s.expect(1, "4 Ada: is done") // its own relief does not stop it
}

func TestAWaitFollowsAPatchOfItsOpportunity(t *testing.T) {
	raiding := func(opportunity npc.Fact) *stage {
		return stageOf(t, npc.Plan{Name: "raid", Opportunity: opportunity, Run: npc.Steps(say("raids"))})
	}
	for want, opportunity := range map[string]npc.Fact{"2 Ada: raids": {}, "3 Ada: raids": fact("away", "maid")} {
		before, after := raiding(fact("away", "cook")), raiding(opportunity)
		ada := before.add("Ada", "raid")
		before.expect(1)
		changes, err := after.Load(bytes.NewReader(save(t, before.World)))
		wantLog(t, []string{fmt.Sprint(changes, err)}, `[Ada's plan "raid" no longer waits for away(cook)] <nil>`)
		tick(after.World, 1)
		after.ByID(ada.ID()).Perceive("away", npc.Text("maid"))
		after.expect(1, want)
	}
}
