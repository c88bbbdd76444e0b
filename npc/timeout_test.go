package npc_test

import (
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func knocking(t *testing.T, inner npc.Plan) *stage {
	t.Helper()
	inner.Name, inner.Cleanup = "inner", tidy("inner")
	return stageOf(t, inner,
		npc.Plan{Name: "knock", Goal: "enter", Timeout: 5 * time.Second, Run: npc.Steps(sleep(1), achieve("inner")), Cleanup: tidy("knock")},
		npc.Plan{Name: "leave", Goal: "enter", Run: npc.Steps(sayFailure)},
	)
}

func TestATimeoutFailsAPlanWhateverItIsBlockedIn(t *testing.T) {
	waitForEver := func(me *npc.Me) { me.WaitFor(npc.Forever, "door") }
	for _, inner := range []npc.Plan{{Run: npc.Steps(sleep(99))}, {Run: npc.Steps(waitForEver), Timeout: time.Hour}, {Opportunity: fact("door")}} {
		s := knocking(t, inner)
		ada := s.add("Ada", "enter")
		ada.ThinkEvery(time.Hour)
		s.expect(3)
		load(t, s.World, save(t, s.World))
		if left := ada.Inspect().Intentions[0].TimeLeft; left != 3*time.Second {
			t.Errorf("%v is left", left)
		}
		s.wantIdle(false)
		s.expect(3, "6 Ada: inner dropped", "6 Ada: knock failed", "6 Ada: timeout")
		s.wantIdle(true)
	}
}

func TestATimeoutEndsWithItsPlan(t *testing.T) {
	s := knocking(t, npc.Plan{Run: npc.Steps(sleep(1))})
	s.add("Ada", "enter")
	bob, cy := s.add("Bob", "enter"), s.add("Cy", "enter")
	s.expect(1)
	bob.Drop("enter")
	cy.Remove()
	s.expect(2, "1 Bob: knock dropped", "1 Cy: knock removed", "3 Ada: inner done", "3 Ada: knock done")
	s.wantIdle(true)
}

func TestATimeoutCountsFromTheOpportunity(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "pounce", Opportunity: fact("mouse"), Timeout: 2 * time.Second, Run: npc.Steps(walk("hole")), Cleanup: tidy("pounce")})
	ada := s.add("Ada", "pounce")
	s.expect(9)
	ada.Believe("mouse")
	s.expect(5, "10 Ada: walks(hole)", "12 Ada: stops(hole)", "12 Ada: pounce failed")
}
