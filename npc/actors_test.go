package npc_test

import (
	"testing"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/npc/appraisal"
)

// judging has goals to say a network's utility towards someone, and to dwell on it. A gift takes that from -50 to 100.
func judging(t *testing.T) (s *stage, ada npc.NPC, towards func(string) string) {
	t.Helper()
	lib := library(
		npc.Plan{Name: "judge", Run: npc.Steps(func(me *npc.Me) { me.Say(me.Appraise("manners", me.Arg(0).Text()).Entries()[0].Value.String()) })},
		npc.Plan{Name: "dwell", Run: npc.Steps(func(me *npc.Me) { me.DwellOn("manners", "") })},
	)
	lib.Characters = []npc.Character{{Name: "Latecomer"}}
	lib.Networks = []npc.Network{{Name: "manners", Moods: map[string]levels{"relief": {"joy": 1}}, Layer: appraisal.Layer{
		States:  map[string]appraisal.State{"respect": {Utility: 100}, "scorn": {Degree: 0.5, Utility: -100}},
		Actions: map[string]appraisal.Action{"gift": {Effects: levels{"respect": 1, "scorn": -1}}},
	}}}
	s = newStage(t, lib, npc.Options{})
	ada = s.add("Ada")
	return s, ada, func(who string) string {
		load(t, s.World, save(t, s.World))
		ada.Post("judge", npc.Text(who))
		tick(s.World, 1)
		return s.log[len(s.log)-1][len("1 Ada: "):]
	}
}

func TestADeedCountsOnlyTowardsWhoeverDidItEvenOnceTheyHaveLeft(t *testing.T) {
	s, ada, towards := judging(t)
	bob := s.add("Bob")
	ada.Believe("gift", npc.Text("Bob"), npc.Text("cake"))
	ada.Believe("gift", npc.Text("Latecomer"))
	wantLog(t, []string{towards("Bob"), towards("Cy"), towards("Latecomer"), towards("")}, "100", "-50", "100", "100")
	bob.Remove()
	wantLog(t, []string{towards("Bob"), towards("Cy")}, "100", "-50")
	ada.Believe("gift", npc.Text("cake"))
	wantLog(t, []string{towards("Cy")}, "100")
}

func TestReliefFeedsMoods(t *testing.T) {
	s, ada, _ := judging(t)
	for _, want := range []float64{0, 0.25} { // a fear of 50, with 200 at stake
		ada.Post("dwell")
		tick(s.World, 1)
		wantClose(t, "joy", ada.Level("joy"), want)
		ada.Believe("gift")
	}
}
