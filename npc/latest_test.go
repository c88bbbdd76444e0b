package npc_test

import (
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

func searching(t *testing.T, plans ...npc.Plan) (*stage, npc.NPC) {
	t.Helper()
	s := stageOf(t, append(plans, npc.Plan{
		Name: "search", Latest: true, Unless: goals("deaf"), Effects: levels{"joy": 0.125}, Cleanup: tidy("search"),
		Run: npc.Steps(func(me *npc.Me) { me.Do("walk", me.Arg(0)) }, say("searches")),
	})...)
	return s, s.add("Ada")
}

func TestPickingTheLatestDropsOlderOnesOfTheSamePlan(t *testing.T) {
	s, ada := searching(t, npc.Plan{Name: "muse", Run: npc.Steps(sleep(2), say("muses"))})
	ada.Post("muse")
	ada.Post("search", gate)
	s.expect(1, "1 Ada: walks(gate)")
	ada.Post("search", well)
	s.expectAcrossSaves(4, "2 Ada: stops(gate)", "2 Ada: search dropped", "2 Ada: walks(well)", "3 Ada: muses", "5 Ada: searches", "5 Ada: search done")
}

func TestOfSeveralInOneTickOnlyTheLatestIsHeardOf(t *testing.T) {
	s, ada := searching(t)
	s.follow(npc.PlanChosen)
	for _, place := range []npc.Value{gate, cot, well} {
		ada.Post("search", place)
	}
	s.expect(1, "1 Ada: PlanChosen search search(well)", "1 Ada: walks(well)")
	wantClose(t, "her joy", ada.Level("joy"), 0.125)
}

func TestAVoidPickReplacesNothing(t *testing.T) {
	s, ada := searching(t, npc.Plan{Name: "plug ears", Priority: 1, Run: npc.Steps(believe("deaf"))})
	ada.Post("search", gate)
	s.expect(1, "1 Ada: walks(gate)")
	ada.Post("search", well)
	ada.Post("plug ears")
	s.expect(3, "4 Ada: searches", "4 Ada: search done")
}
