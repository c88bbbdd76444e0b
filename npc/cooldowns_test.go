package npc_test

import (
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func chatter(first npc.Plan) *npc.Library {
	first.Name, first.Goal, first.Run = "joke", "chat", npc.Steps(say("jokes"), sleep(1))
	return library(first, npc.Plan{Name: "nod", Goal: "chat", Run: npc.Steps(say("nods"))})
}

// chat has someone chat with each of some others, one in each tick, with a save and a load before each.
func (s *stage) chat(who npc.NPC, others ...string) {
	for _, other := range others {
		load(s.t, s.World, save(s.t, s.World))
		who.Post("chat", npc.Text(other))
		tick(s.World, 1)
	}
}

func TestACooldownCountsFromWhenThePlanBegan(t *testing.T) {
	s := newStage(t, chatter(npc.Plan{Cooldown: 3 * time.Second}), npc.Options{})
	s.chat(s.add("Ada"), "Bob", "Cy", "Dee", "Bob")
	s.chat(s.add("Eli"), "Bob")
	s.expect(0, "1 Ada: jokes", "2 Ada: nods", "3 Ada: nods", "4 Ada: jokes", "5 Eli: jokes")
}

func TestACooldownForEachTarget(t *testing.T) {
	s := newStage(t, chatter(npc.Plan{CooldownEach: 5 * time.Second, Cooldown: 2 * time.Second}), npc.Options{})
	s.chat(s.add("Ada"), "Bob", "Cy", "Bob", "Cy", "Dee", "Bob")
	s.expect(0, "1 Ada: jokes", "2 Ada: nods", "3 Ada: nods", "4 Ada: jokes", "5 Ada: nods", "6 Ada: jokes")
}

func TestOnceOutlastsAReloadUnlessThePlanHasLostIt(t *testing.T) {
	s := newStage(t, chatter(npc.Plan{Once: true}), npc.Options{})
	ada := s.add("Ada")
	for _, next := range []npc.Plan{{Once: true}, {Cooldown: 3 * time.Second}, {Cooldown: 3 * time.Second}, {}, {}} {
		s.chat(ada, "Bob")
		s.reload(chatter(next))
	}
	s.expect(0, "1 Ada: jokes", "2 Ada: nods", "3 Ada: nods", "4 Ada: jokes", "5 Ada: jokes")
}

func TestACooldownIsExplained(t *testing.T) {
	for want, plan := range map[string]npc.Plan{
		"it may be used only once, and has been": {Once: true},
		"its cooldown has 59s to run":            {CooldownEach: time.Minute},
	} {
		s := newStage(t, chatter(plan), npc.Options{})
		s.KeepDecisions(1)
		ada := s.add("Ada")
		s.chat(ada, "Bob", "Bob")
		load(t, s.World, save(t, s.World))
		wantLog(t, []string{ada.Inspect().Decisions[0].Options[0].Obstacle}, want)
	}
}
