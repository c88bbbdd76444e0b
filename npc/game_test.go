package npc_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func TestTheGameSetsAndListsBeliefs(t *testing.T) {
	s, ada, _ := watching(t, npc.BeliefSpec{})
	given := []npc.Value{thief, {}}
	ada.Set("at", thief, gate)
	ada.Set("at", cot, gate)
	ada.Set("at", thief, well)
	ada.Believe("sun")
	wantLog(t, []string{fmt.Sprint(ada.All("at", npc.Any(), npc.Any()), ada.All("at"), len(ada.Beliefs()))}, "[at(cot, gate) at(thief, well)] [] 3")
	ada.All("at", cot, npc.Any())[0].Args[1] = bed
	ada.Set("at", given...)
	wantLog(t, []string{fmt.Sprint(ada.All("at", npc.Any(), npc.Any()), given)}, "[at(cot, gate)] [thief nil]")
	ada.Set("at")
	s.expect(0, "0 Ada: ERROR a value must follow the name")
}

func TestAGlimpseTriggersPlansAndIsHeldOnlyIfItLasts(t *testing.T) {
	s, ada, _ := watching(t, npc.BeliefSpec{})
	ada.Perceive("at", well)
	for _, place := range []npc.Value{gate, gate, well} {
		ada.Glimpse("at", place)
	}
	s.expectAcrossSaves(3, "1 Ada: gains [well]", "1 Ada: gains [gate]", "1 Ada: gains [gate]", "1 Ada: gains [well]")
	wantLog(t, []string{fmt.Sprint(ada.All("at", npc.Any()))}, "[at(well)]")

	s, ada, _ = watching(t, npc.BeliefSpec{Lasts: 2 * time.Second})
	ada.Glimpse("at", gate)
	s.expect(5, "1 Ada: gains [gate]", "3 Ada: loses [gate]")
}

func TestTheGameHearsOfSpawnsAndRemovals(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "doze", Run: npc.Steps(sleep(9)), Cleanup: tidy("doze")})
	s.Listen(func(e npc.Event) {
		s.note(e.Name, fmt.Sprint(e.Kind, " ", e.NPC.Entity(), " ", e.NPC.Alive()))
		if e.Name == "Mayfly" {
			e.NPC.Remove()
		}
	}, npc.Spawned, npc.Removed)
	ada := spawn(t, s.World, npc.Character{Name: "Ada", Entity: "her sprite", Goals: goals("doze")})
	s.add("Mayfly", "doze")
	s.expectAcrossSaves(1, "0 Ada: Spawned her sprite true", "0 Mayfly: Spawned <nil> true", "0 Mayfly: Removed <nil> false")
	ada.Remove()
	ada.Remove()
	s.expect(1, "1 Ada: doze removed", "1 Ada: Removed her sprite false")
}

func TestADelegatedGoalEndsExactlyOnce(t *testing.T) {
	nothing := func(npc.NPC) {}
	drop := func(ada npc.NPC) { ada.Drop("fetch") }
	for _, c := range []struct {
		goal  string
		ticks int
		then  func(npc.NPC)
		want  string
	}{
		{"fetch", 1, nothing, "3 Ada: fetch(cot) done [cot]"},
		{"fumble", 1, nothing, "1 Ada: fumble(cot) failed []butterfingers"},
		{"unheard of", 1, nothing, "1 Ada: unheard of(cot) failed []no plan"},
		{"fetch", 0, drop, "0 Ada: fetch(cot) dropped []dropped"},
		{"fetch", 1, drop, "1 Ada: fetch(cot) dropped []dropped"},
		{"fetch", 0, npc.NPC.Remove, "0 Ada: fetch(cot) removed []Ada is gone"},
		{"fetch", 1, npc.NPC.Remove, "1 Ada: fetch(cot) removed []Ada is gone"},
		{"fetch", 0, func(ada npc.NPC) { ada.Post("fetch") }, "1 Ada: fetch(cot) dropped []dropped"},
	} {
		s := stageOf(t,
			npc.Plan{Name: "fetch", Latest: true, Run: npc.Steps(sleep(2), func(me *npc.Me) { me.Return(me.Arg(0)) })},
			npc.Plan{Name: "fumble", Run: npc.Steps(fail("butterfingers"))},
		)
		ada := s.add("Ada", "fumble")
		ticket := ada.Delegate(c.goal, cot)
		s.Listen(func(e npc.Event) {
			s.note(e.Name, fmt.Sprintf("%v %s %v%s", e.Fact, e.Ending, e.Results, e.Text))
			if e.Ticket != ticket || ticket == 0 {
				t.Errorf("ticket %d ended, want %d", e.Ticket, ticket)
			}
		}, npc.GoalEnded)
		tick(s.World, c.ticks)
		c.then(ada)
		s.expectAcrossSaves(5, c.want)
	}
}

func TestDoingTellsOfTheForemostIntentionAndAllocatesNothing(t *testing.T) {
	s, ada := fainting(t,
		npc.Plan{Name: "muse", Run: npc.Steps(sleep(30))},
		npc.Plan{Name: "sing", Run: npc.Steps(do("hum"))},
		npc.Plan{Name: "shop", Run: npc.Steps(achieve("go"))},
		npc.Plan{Name: "go on foot", Goal: "go", Run: npc.Steps(walk("market"))},
	)
	var got []string
	for _, goal := range []string{"nothing", "muse", "sing", "shop", "faint"} {
		ada.Post(goal)
		tick(s.World, 1)
		d := ada.Doing()
		got = append(got, fmt.Sprintf("%s/%s/%s/%v", d.Goal, d.Plan, d.Action, d.Act.Arg(0)))
		if allocations := testing.AllocsPerRun(5, func() { ada.Doing() }); allocations > 0 {
			t.Errorf("it allocates %v times", allocations)
		}
	}
	wantLog(t, got, "///nil", "muse/muse//nil", "sing/sing/hum/nil", "shop/go on foot/walk/market", "faint/faint//nil")
}

func TestAStaleHandleHasNoBeliefsAndDoesNothing(t *testing.T) {
	s, ada, _ := watching(t, npc.BeliefSpec{})
	ada.Believe("at", gate)
	ada.Remove()
	for _, who := range []npc.NPC{ada, {}} {
		who.Set("at", well)
		who.Glimpse("at", well)
		if who.Beliefs() != nil || who.All("at", npc.Any()) != nil || who.Delegate("set", well) != 0 || who.Doing() != (npc.Doing{}) {
			t.Error("it gave something")
		}
	}
	s.expect(2)
}
