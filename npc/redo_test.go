package npc_test

import (
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

// smithy is a day whose work is redone, and is interrupted by a fire at its third level.
func smithy(t *testing.T, day npc.Plan) (*stage, npc.NPC) {
	t.Helper()
	day.Name, day.Run, day.Cleanup = "day", npc.Steps(say("gets up"), achieve("work"), say("rests")), tidy("day")
	s := stageOf(t, day,
		npc.Plan{Name: "work", Interrupted: npc.Redo, Run: npc.Steps(achieve("forge")), Cleanup: tidy("work")},
		npc.Plan{Name: "forge", Interrupted: npc.Redo, Run: npc.Steps(say("lights it"), achieve("hammer")), Cleanup: tidy("forge")},
		npc.Plan{Name: "hammer", Run: npc.Steps(walk("anvil")), Cleanup: tidy("hammer")},
		npc.Plan{Name: "fire", Priority: 5, Run: npc.Steps(walk("well"))},
		npc.Plan{Name: "idle", Goal: "day", Run: npc.Steps(sayFailure)},
	)
	ada := spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: goals("sun"), Goals: goals("day")})
	s.expect(1, "1 Ada: gets up", "1 Ada: lights it", "1 Ada: walks(anvil)")
	ada.Post("fire")
	s.expect(1, "2 Ada: stops(anvil)", "2 Ada: hammer dropped", "2 Ada: forge dropped", "2 Ada: walks(well)")
	load(t, s.World, save(t, s.World))
	return s, ada
}

func TestTheInnermostPlanToRedoIsSelectedAfreshWhateverTheFirstAsks(t *testing.T) {
	for _, mode := range []npc.Interruption{npc.Resume, npc.Restart, npc.Drop} {
		s, _ := smithy(t, npc.Plan{Interrupted: mode})
		s.expect(3, "5 Ada: lights it", "5 Ada: walks(anvil)")
		s.expect(3, "8 Ada: hammer done", "8 Ada: forge done", "8 Ada: work done", "8 Ada: rests", "8 Ada: day done")
	}
}

func TestTheCallersOfAPlanToRedoStaySuspendedIfOneFails(t *testing.T) {
	s, ada := smithy(t, npc.Plan{Keep: sunny})
	ada.Forget("sun")
	s.expect(2, "3 Ada: work dropped", "3 Ada: day failed")
	s.expect(2, "6 Ada: keep is false")
}
