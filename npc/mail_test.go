package npc_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

func delegateToBob(goal string) step {
	return func(me *npc.Me) { me.Delegate("Bob", goal, npc.Number(7)) }
}

func TestMailTakesOneTickWhoeverHasTheEarlierTurn(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "shout", Run: npc.Steps(func(me *npc.Me) {
			me.Broadcast("fire", npc.Text("barn"))
			me.Request("Cy", "help", npc.Text("now"))
			me.Say("carries on")
		})},
		npc.Plan{Name: "hear", OnBelief: "fire", Run: npc.Steps(func(me *npc.Me) { me.Say(fmt.Sprint(me.Args(), " from ", me.Sender())) })},
		npc.Plan{Name: "help", Run: npc.Steps(func(me *npc.Me) { me.Say(fmt.Sprint("helps ", me.Sender(), me.Args())) })},
	)
	s.add("Ada")
	s.add("Bob", "shout")
	s.add("Cy", "nothing")
	s.expect(3, "1 Bob: carries on", "2 Ada: [barn] from Bob", "2 Cy: [barn] from Bob", "2 Cy: helps Bob[now]")
}

func TestADelegateSharesItsResultsOrItsEnd(t *testing.T) {
	for goal, want := range map[string]string{
		"answer": "4 Ada: [7 Ada]", "refuse": "3 Ada: GoalFailed main busy", "fly": "3 Ada: GoalFailed main no plan",
		"quit": "3 Ada: GoalFailed main dropped", "leave": "3 Ada: GoalFailed main Bob is gone",
	} {
		s := stageOf(t,
			npc.Plan{Name: "main", Run: npc.Steps(delegateToBob(goal), sayResults)},
			npc.Plan{Name: "answer", Run: npc.Steps(sleep(1), func(me *npc.Me) { me.Return(me.Arg(0), npc.Text(me.Sender())) })},
			npc.Plan{Name: "refuse", Run: npc.Steps(fail("busy"))},
			npc.Plan{Name: "quit", Run: npc.Steps(func(me *npc.Me) { me.Drop("quit") })},
			npc.Plan{Name: "leave"},
		)
		s.Listen(func(e npc.Event) {
			if e.Plan == "leave" {
				e.NPC.Remove()
			}
		}, npc.PlanChosen)
		s.follow(npc.GoalFailed)
		ada := s.add("Ada", "main")
		s.add("Bob")
		tick(s.World, 1)
		wantLog(t, []string{ada.Inspect().Intentions[0].Waiting}, "an answer about "+goal+"(7)")
		for range 4 {
			load(t, s.World, save(t, s.World))
			tick(s.World, 1)
		}
		wantLog(t, slices.DeleteFunc(s.log, func(line string) bool { return strings.Contains(line, " Bob: ") && strings.HasSuffix(line, " Ada") }), want)
	}
}

func TestARequestThatIsNeverTakenUpFailsTheAsker(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "main", Run: npc.Steps(delegateToBob("work"))}, npc.Plan{Name: "rest"}, npc.Plan{Name: "work", Run: npc.Steps(say("wrong"))})
	s.follow(npc.GoalFailed)
	ada, bob := s.add("Ada", "main"), s.add("Bob")
	tick(s.World, 1)
	bob.Post("rest")
	s.Listen(func(e npc.Event) { e.NPC.Drop("work") }, npc.PlanChosen)
	s.expect(2, "3 Ada: GoalFailed main dropped")
	ada.Post("main")
	tick(s.World, 1)
	bob.Remove()
	ada.Post("main")
	s.expect(1, "5 Ada: GoalFailed main Bob is gone", `5 Ada: GoalFailed main nobody is called "Bob"`)
}

func TestAskingGivesTheOldestMatchOrAll(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "main", Run: npc.Steps(
		func(me *npc.Me) { me.Ask("Bob", "friend", npc.Any()) }, sayResults,
		func(me *npc.Me) { me.AskAll("Bob", "friend", npc.Any()) }, sayResults,
		func(me *npc.Me) { me.Ask("Bob", "enemy", npc.Any()) }, sayResults,
	)})
	s.add("Ada", "main")
	spawn(t, s.World, npc.Character{Name: "Bob", Beliefs: []npc.Fact{npc.NewFact("friend", npc.Text("Cy")), npc.NewFact("friend", npc.Text("Dee"))}})
	s.expect(7, "3 Ada: [{Cy}]", "5 Ada: [{{Cy}, {Dee}}]", "7 Ada: [nil]")
}

func TestAnAnswerReachesOnlyTheCallThatAsked(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "impatient", Goal: "main", Keep: func(me *npc.Me) bool { return !me.Believes("bored") }, Run: npc.Steps(delegateToBob("soon"))},
		npc.Plan{Name: "patient", Goal: "main", Run: npc.Steps(delegateToBob("late"), sayResults)},
		npc.Plan{Name: "sleepy", Keep: func(me *npc.Me) bool { return !me.Believes("bored") }, Run: npc.Steps(delegateToBob("soon"))},
		npc.Plan{Name: "nap", Goal: "sleepy", Run: npc.Steps(sleep(9), say("wakes"))},
		npc.Plan{Name: "soon", Run: npc.Steps(sleep(2), func(me *npc.Me) { me.Return(npc.Text("soon")) })},
		npc.Plan{Name: "late", Run: npc.Steps(sleep(5), func(me *npc.Me) { me.Return(npc.Text("late")) })},
	)
	ada := s.add("Ada", "main", "sleepy")
	s.add("Bob")
	tick(s.World, 1)
	ada.Believe("bored")
	s.expect(12, "9 Ada: [late]", "11 Ada: wakes")
}

func TestAnAnswerForSomeoneWhoIsGoneReachesNobody(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "main", Run: npc.Steps(delegateToBob("work"), sayResults)},
		npc.Plan{Name: "work", Run: npc.Steps(sleep(2), func(me *npc.Me) { me.Return(npc.Text("for " + me.Sender())) })},
	)
	s.add("Bob")
	ada := s.add("Ada", "main")
	tick(s.World, 2)
	ada.Remove()
	s.add("Cy", "main") // in Ada's slot, with a question of the same number
	s.expect(9, "7 Cy: [for Cy]")
}
