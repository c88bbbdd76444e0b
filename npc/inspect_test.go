package npc_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func TestInspectShowsAMindAsItWasAndChangesNothing(t *testing.T) {
	world := newWorld(t, &npc.Library{
		Propensities: []npc.Propensity{{Name: "fear", Kind: npc.Mood}},
		Plans: []npc.Plan{
			{Name: "hide", OnBelief: "wolf", Story: "{who} hid", Propensities: levels{"fear": 1}, Effects: levels{"fear": -1}, Run: npc.Steps(func(me *npc.Me) { me.Achieve("rest") })},
			{Name: "fight", OnBelief: "wolf", Needs: goals("sword"), Run: npc.Steps()},
			{Name: "rest", Goal: "rest", Run: npc.Steps(wait(time.Minute))},
			{Name: "hum", Goal: "idle", Run: npc.Steps()}, {Name: "whistle", Goal: "idle", Run: npc.Steps()},
		},
	}, nil)
	world.KeepDecisions(4)
	ada := spawn(t, world, npc.Character{Name: "Ada", Propensities: levels{"fear": 0.5}})
	ada.Perceive("wolf")
	for range 20 {
		ada.Post("idle")
		tick(world, 1)
	}
	digest, mind := world.Digest(), ada.Inspect()
	if world.Digest() != digest || len(mind.Decisions) != 4 || !mind.Beliefs[0].Perceived {
		t.Fatalf("%+v", mind)
	}
	// The decision with a story has outlasted the routine ones, and keeps the level it was made with.
	hiding, in := mind.Decisions[3], mind.Intentions[0]
	wantClose(t, "fear at the time", hiding.Options[0].Shares[0].Level, 0.5)
	wantLog(t, []string{hiding.Options[hiding.Chosen].Plan, hiding.Options[1].Obstacle, fmt.Sprint(in.Stack[0].Plan, ">", in.Stack[1].Plan), in.Waiting},
		"hide", "needs sword", "hide>rest", "wait, 41s more")
}
