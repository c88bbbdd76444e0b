package npc_test

import (
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func woodcutting(t *testing.T, timeout time.Duration) (*stage, npc.NPC) {
	t.Helper()
	s := stageOf(t,
		npc.Plan{Name: "work", Timeout: timeout, Run: npc.Steps(func(me *npc.Me) { me.Insist("get_wood", npc.Text("oak")) }, sayResults), Cleanup: tidy("work")},
		npc.Plan{Name: "beg", Goal: "get_wood", Run: npc.Steps(believe("begging"), say("begs"), fail("refused")), Cleanup: func(me *npc.Me, _ npc.Ending) { me.Forget("begging") }},
		npc.Plan{Name: "chop", Goal: "get_wood", Needs: goals("axe"), Run: npc.Steps(func(me *npc.Me) { me.Return(me.Arg(0)) })},
	)
	return s, s.add("Ada", "work")
}

func TestAGoalThatIsInsistedOnIsTriedEachSecondAndWhenBeliefsChange(t *testing.T) {
	s, ada := woodcutting(t, 0)
	for i := range 8 {
		if i == 6 {
			ada.Believe("axe")
		}
		load(t, s.World, save(t, s.World))
		s.Update(time.Second / 4)
	}
	s.expect(0, "0.25 Ada: begs", "1.25 Ada: begs", "1.75 Ada: begs", "1.75 Ada: [oak]", "1.75 Ada: work done")
	s.wantIdle(true)
}

func TestATimeoutBoundsInsisting(t *testing.T) {
	s, ada := woodcutting(t, 2*time.Second)
	s.follow(npc.Noted)
	s.expect(1, "1 Ada: begs", "1 Ada: Noted get_wood(oak) get_wood(oak) failed (refused), and is to be tried again")
	wantLog(t, []string{ada.Inspect().Intentions[0].Waiting}, "a change, to try get_wood(oak) again")
	tick(s.World, 1)
	s.log = nil
	s.expect(9, `3 Ada: Noted get_wood(oak) "work" has run out of time`, "3 Ada: work failed")
	s.wantIdle(true)
}
