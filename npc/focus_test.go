package npc_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

// fainting adds the goal "faint", which has the focus at priority 5 for five seconds, and the action "hum", which lasts three without the body.
func fainting(t *testing.T, plans ...npc.Plan) (*stage, npc.NPC) {
	t.Helper()
	lib := library(append(plans, npc.Plan{Name: "faint", Priority: 5, Focus: true, Run: npc.Steps(say("faints"), sleep(5), say("wakes"))})...)
	lib.Beliefs = []npc.BeliefSpec{{Name: "bang", Passing: true}}
	var s *stage
	tell := func(what string) func(npc.Act) { return func(npc.Act) { s.note("Ada", what) } }
	s = newStage(t, lib, npc.Options{Actions: map[string]npc.Action{"hum": {Takes: 3 * time.Second, Start: tell("hums"), Cancel: tell("stops humming")}}})
	return s, spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: goals("sun")})
}

func TestEachIntentionUnderAFocusFollowsItsInterruption(t *testing.T) {
	for name, c := range map[string]struct {
		mode  npc.Interruption
		doing step
		want  string
	}{
		"a walk resumes":    {npc.Resume, walk("inn"), "2 stops(inn), 2 faints, 7 wakes, 7 walks(inn), 10 ends, 10 it done"},
		"a hum resumes":     {npc.Resume, do("hum"), "2 stops humming, 2 faints, 7 wakes, 7 hums, 10 ends, 10 it done"},
		"a wait runs on":    {npc.Resume, sleep(3), "2 faints, 7 wakes, 8 ends, 8 it done"},
		"a wait is dropped": {npc.Drop, sleep(3), "2 it dropped, 2 faints, 7 wakes"},
		"a wait restarts":   {npc.Restart, sleep(3), "2 it dropped, 2 faints, 7 wakes, 8 begins, 11 ends, 11 it done"},
		"a walk is redone":  {npc.Redo, walk("inn"), "2 stops(inn), 2 it dropped, 2 faints, 7 wakes, 7 begins, 7 walks(inn), 10 ends, 10 it done"},
	} {
		t.Run(name, func(t *testing.T) {
			s, ada := fainting(t, npc.Plan{Name: "errand", Priority: 5, Interrupted: c.mode, Run: npc.Steps(say("begins"), c.doing, say("ends")), Cleanup: tidy("it")})
			ada.Post("errand")
			tick(s.World, 1)
			s.log = nil
			ada.Post("faint")
			var want []string
			for line := range strings.SplitSeq(c.want, ", ") {
				want = append(want, strings.Replace(line, " ", " Ada: ", 1))
			}
			s.expectAcrossSaves(12, want...)
			s.wantIdle(true)
		})
	}
}

func TestAnIntentionThatNeverHadTheBodyDoesNotWaitForIt(t *testing.T) {
	s, ada := fainting(t, npc.Plan{Name: "walk", Run: npc.Steps(walk("inn"))}, npc.Plan{Name: "muse", Run: npc.Steps(sleep(2), say("muses"))})
	ada.Post("walk")
	ada.Post("muse")
	s.expect(1, "1 Ada: walks(inn)")
	ada.Post("faint")
	s.expect(7, "2 Ada: stops(inn)", "2 Ada: faints", "7 Ada: wakes", "7 Ada: walks(inn)", "8 Ada: muses")
}

func TestAnEventUnderAFocusIsSelectedAmongHigherPlansOrWaits(t *testing.T) {
	s, ada := fainting(t,
		npc.Plan{Name: "greet", Priority: 5, Run: npc.Steps(sayArgs)},
		npc.Plan{Name: "groan", Goal: "greet", Priority: 6, Needs: []npc.Fact{npc.NewFact("dear", npc.TriggerArg(0))}, Run: npc.Steps(say("groans"))},
		npc.Plan{Name: "give up", OnFailure: "greet", Priority: 9, Run: npc.Steps(say("gives up"))},
	)
	s.KeepDecisions(1)
	ada.Believe("dear", cot)
	ada.Post("faint")
	s.expect(1, "1 Ada: faints")
	for _, whom := range []npc.Value{gate, cot, well} {
		ada.Post("greet", whom)
	}
	s.expectAcrossSaves(2, "2 Ada: groans")
	mind := ada.Inspect()
	wantLog(t, []string{fmt.Sprint(mind.Postponed, mind.Intentions[0].HasFocus), mind.Decisions[0].Options[0].Obstacle}, "[greet(gate) greet(well)] true", `"faint" has the focus`)
	s.expectAcrossSaves(5, "6 Ada: wakes", "7 Ada: [gate]", "7 Ada: [well]")
	s.wantIdle(true)
}

func TestOnlyWhatIsStillSoIsHandledAfterAFocus(t *testing.T) {
	tell := func(name string) npc.Plan { return npc.Plan{Name: name, Run: npc.Steps(say(name))} }
	plans := []npc.Plan{tell("bang"), tell("rain"), tell("snow"), tell("sun"), tell("no sun"), tell("fog"), tell("no fog"), onLevel("fear", 0.5, false), onLevel("joy", 0.5, false)}
	for i := range plans[:7] {
		if gone, is := strings.CutPrefix(plans[i].Name, "no "); is {
			plans[i].OnForget = gone
		} else {
			plans[i].OnBelief = gone
		}
	}
	s, ada := fainting(t, plans...)
	ada.Post("faint")
	s.expect(1, "1 Ada: faints")
	for _, name := range []string{"bang", "rain", "snow", "fog"} {
		ada.Believe(name)
	}
	ada.Forget("sun")
	ada.Feel("fear", 1)
	ada.Feel("joy", 1)
	s.expectAcrossSaves(1)
	for _, name := range []string{"rain", "snow", "fog"} {
		ada.Forget(name)
	}
	ada.Believe("snow")
	ada.Believe("sun")
	s.expectAcrossSaves(9, "6 Ada: wakes", "7 Ada: snow", "7 Ada: joy above 0.5")
}

func TestAFocusStopsThePicksOfItsOwnTick(t *testing.T) {
	s, ada := fainting(t,
		npc.Plan{Name: "greet", Priority: 5, Effects: levels{"joy": 0.25}, Run: npc.Steps(say("greets"))},
		npc.Plan{Name: "laugh", Interrupted: npc.Drop, Effects: levels{"joy": 0.5}, Run: npc.Steps(say("laughs")), Cleanup: tidy("laugh")},
	)
	chosen := record(s.World, npc.PlanChosen)
	for _, goal := range []string{"greet", "laugh", "faint", "faint"} {
		ada.Post(goal)
	}
	s.expectAcrossSaves(6, "1 Ada: faints", "6 Ada: wakes")
	if len(*chosen) != 1 || ada.Level("joy") != 0 {
		t.Errorf("%d plans were chosen, and her joy is %v", len(*chosen), ada.Level("joy"))
	}
	s.expectAcrossSaves(1, "7 Ada: greets", "7 Ada: faints")
}

func TestAnEventAfterAFocusInTheSameTickWaitsEvenIfItsPlanWouldBeDropped(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "nurse", Focus: true, Interrupted: npc.Drop, Run: npc.Steps(sayArgs, sleep(2))})
	ada := s.add("Ada")
	for _, patient := range []npc.Value{gate, cot, well} {
		ada.Post("nurse", patient)
	}
	s.expectAcrossSaves(9, "1 Ada: [gate]", "4 Ada: [cot]", "7 Ada: [well]")
}

func TestAnEventThatHasWaitedIsNotLostToTheNextFocus(t *testing.T) {
	for priority, want := range [][]string{{"4 Ada: greets", "4 Ada: reads"}, {"4 Ada: reads", "7 Ada: greets"}} {
		again := func(me *npc.Me) {
			if me.Now() < 4*time.Second {
				me.Post("read")
			}
		}
		s := stageOf(t,
			npc.Plan{Name: "read", Priority: priority, Focus: true, Run: npc.Steps(say("reads"), sleep(2), again)},
			npc.Plan{Name: "greet", Interrupted: npc.Drop, Run: npc.Steps(say("greets"))},
		)
		s.add("Ada", "read", "greet")
		s.expect(3, "1 Ada: reads")
		s.expectAcrossSaves(5, want...)
	}
}

func TestNothingResumesBetweenOneFocusAndTheNext(t *testing.T) {
	s, ada := fainting(t, npc.Plan{Name: "walk", Run: npc.Steps(walk("inn"))})
	ada.Post("walk")
	s.expect(1, "1 Ada: walks(inn)")
	ada.Post("faint")
	ada.Post("faint")
	s.expectAcrossSaves(13, "2 Ada: stops(inn)", "2 Ada: faints", "7 Ada: wakes", "8 Ada: faints", "13 Ada: wakes", "13 Ada: walks(inn)")
}

func TestAnIntentionStopsWhenItsPriorityFallsToTheFocus(t *testing.T) {
	s, ada := fainting(t,
		npc.Plan{Name: "day", Run: npc.Steps(achieve("gasp"), say("goes on"))},
		npc.Plan{Name: "gasp", Priority: 9, Run: npc.Steps(sleep(2), say("gasps"))},
		npc.Plan{Name: "shout", Goal: "alarm", Priority: 9, Run: npc.Steps(say("shouts"), fail("hoarse"))},
		npc.Plan{Name: "whisper", Goal: "alarm", Run: npc.Steps(sayFailure)},
	)
	ada.Post("day")
	s.expect(1)
	ada.Post("faint")
	s.expect(2, "2 Ada: faints", "3 Ada: gasps")
	ada.Post("alarm")
	s.expectAcrossSaves(2, "4 Ada: shouts")
	wantLog(t, []string{ada.Inspect().Intentions[0].Waiting}, `the focus of "faint" to end`)
	s.expectAcrossSaves(3, "7 Ada: wakes", "8 Ada: hoarse", "8 Ada: goes on")
}

func TestAFocusInASubgoalLastsAsLongAsThatAndGivesWayToAHigherOne(t *testing.T) {
	s, ada := fainting(t,
		npc.Plan{Name: "day", Run: npc.Steps(achieve("read"), sleep(9))},
		npc.Plan{Name: "read", Focus: true, Run: npc.Steps(sleep(2), sleep(2), say("has read"))},
		npc.Plan{Name: "greet", Run: npc.Steps(say("greets"))},
		npc.Plan{Name: "duck", Priority: 3, Run: npc.Steps(say("ducks"))},
	)
	ada.Post("day")
	s.expect(1)
	for _, goal := range []string{"greet", "faint", "duck"} {
		ada.Post(goal)
	}
	s.expectAcrossSaves(11, "2 Ada: faints", "7 Ada: wakes", "8 Ada: ducks", "10 Ada: has read", "11 Ada: greets")
}

func TestKeepsAndTimeoutsWaitForAFocusToEnd(t *testing.T) {
	s, ada := fainting(t,
		npc.Plan{Name: "bask", Keep: sunny, Run: npc.Steps(walk("beach")), Cleanup: tidy("bask")},
		npc.Plan{Name: "knock", Timeout: 2 * time.Second, Run: npc.Steps(sleep(3), say("enters")), Cleanup: tidy("knock")},
		npc.Plan{Name: "muse", Run: npc.Steps(sleep(3)), Cleanup: func(me *npc.Me, _ npc.Ending) {
			me.Say("mutters")
			me.Print("tidies")
		}},
	)
	for _, goal := range []string{"bask", "knock", "muse"} {
		ada.Post(goal)
	}
	s.expect(1, "1 Ada: walks(beach)")
	ada.Post("faint")
	s.expect(1, "2 Ada: stops(beach)", "2 Ada: faints")
	ada.Forget("sun")
	ada.Drop("muse")
	s.expectAcrossSaves(7, "2 Ada: tidies", "7 Ada: wakes", "7 Ada: bask failed", "7 Ada: knock failed")
	s.wantIdle(true)
}

func TestWhoeverWaitsOnAPostponedGoalGetsAnAnswer(t *testing.T) {
	for want, end := range map[string]func(npc.NPC){
		"4 Bob: [false dropped]":     func(ada npc.NPC) { ada.Drop("greet") },
		"4 Bob: [false Ada is gone]": npc.NPC.Remove,
		"5 Bob: [true]":              func(ada npc.NPC) { ada.Drop("faint") },
	} {
		s, ada := fainting(t, npc.Plan{Name: "greet"}, npc.Plan{Name: "visit", Run: npc.Steps(try("ask"), sayResults)},
			npc.Plan{Name: "ask", Run: npc.Steps(func(me *npc.Me) { me.Delegate("Ada", "greet") })})
		ada.Post("faint")
		s.add("Bob", "visit")
		s.expectAcrossSaves(3, "1 Ada: faints")
		end(ada)
		s.expectAcrossSaves(2, want)
	}
}

func TestNoMoreEventsWaitThanThereMayBeIntentions(t *testing.T) {
	s := newStage(t, library(
		npc.Plan{Name: "sleep", Focus: true, Run: npc.Steps(sleep(99))}, npc.Plan{Name: "greet"}, npc.Plan{Name: "look", OnBelief: "sees"},
	), npc.Options{Limits: npc.Limits{Intentions: 3}})
	ada := s.add("Ada", "sleep")
	for i := range 20 {
		tick(s.World, 1)
		ada.Forget("sees", npc.Any())
		ada.Believe("sees", npc.Number(float64(i)))
	}
	for range 3 {
		s.expect(1)
		ada.Post("greet")
	}
	s.expect(1, `24 Ada: ERROR "greet" was not taken up: Ada already has the limit of 3 intentions`)
}

func TestAFocusThatAPatchAddsOrRemovesTakesEffectOnLoading(t *testing.T) {
	stages := map[bool]*stage{}
	for _, focus := range []bool{false, true} {
		stages[focus] = stageOf(t, npc.Plan{Name: "walk", Run: npc.Steps(walk("inn"))}, npc.Plan{Name: "doze", Focus: focus, Run: npc.Steps(sleep(99))})
	}
	stages[false].add("Ada", "walk", "doze")
	stages[false].expect(1, "1 Ada: walks(inn)")
	load(t, stages[true].World, save(t, stages[false].World))
	stages[true].expect(3, "2 Ada: stops(inn)")
	load(t, stages[false].World, save(t, stages[true].World))
	stages[false].expect(1, "5 Ada: walks(inn)")
}

func TestOfTwoEqualFocusesInOneTickTheEarlierGoesFirstHoweverTheySuit(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "chore", Focus: true, Propensities: levels{"openness": -1}, Run: npc.Steps(say("chore"), sleep(1))},
		npc.Plan{Name: "treat", Focus: true, Propensities: levels{"openness": 1}, Run: npc.Steps(say("treat"))},
	)
	spawn(t, s.World, npc.Character{Name: "Ada", Propensities: levels{"openness": 1}, Goals: goals("chore", "treat")})
	s.expect(3, "1 Ada: chore", "3 Ada: treat")
}
