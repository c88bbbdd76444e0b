package npc_test

import (
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

func alarm() npc.Plan {
	return npc.Plan{Name: "alarm", Priority: 5, Run: npc.Steps(walk("gate"), say("at the gate"))}
}

func TestEqualsQueueForTheBodyAndItIsKeptBetweenActions(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "first", Run: npc.Steps(walk("inn"), sleep(1), do("nod"), (*npc.Me).Release, sleep(9))},
		npc.Plan{Name: "second", Run: npc.Steps(do("nod"), say("nodded"), walk("mill"))},
	)
	ada := s.add("Ada", "first", "second")
	s.expect(2, "1 Ada: walks(inn)")
	if in := ada.Inspect().Intentions; !in[0].HasBody || in[1].HasBody || in[1].Suspended || in[1].Waiting != "its turn to nod" {
		t.Errorf("%+v", in)
	}
	s.expect(4, "5 Ada: nods", "5 Ada: nods", "6 Ada: nodded", "6 Ada: walks(mill)")
}

func TestAFreedBodyGoesToThoseWhoWaitedBeforeANewcomer(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "first", Run: npc.Steps(walk("inn"), (*npc.Me).Release, walk("inn again"))},
		npc.Plan{Name: "second", Propensities: levels{"joy": 1}, Run: npc.Steps(sleep(1), walk("mill"))},
	)
	spawn(t, s.World, npc.Character{Name: "Ada", Propensities: levels{"joy": 1}, Goals: goals("first", "second")})
	s.expect(7, "1 Ada: walks(inn)", "4 Ada: walks(mill)", "7 Ada: walks(inn again)")
}

func TestWhatBecomesOfAnIntentionThatLosesTheBody(t *testing.T) {
	for mode, want := range map[npc.Interruption][]string{
		npc.Resume: {
			"2 Ada: IntentionSuspended day day", "2 Ada: stops(mill)", "2 Ada: walks(gate)", "5 Ada: at the gate",
			"5 Ada: IntentionResumed day day", "5 Ada: walks(mill)", "8 Ada: errand done", "8 Ada: day done",
		},
		npc.Restart: {
			"2 Ada: IntentionSuspended day day", "2 Ada: stops(mill)", "2 Ada: errand dropped", "2 Ada: day dropped", "2 Ada: walks(gate)", "5 Ada: at the gate",
			"5 Ada: IntentionResumed day day", "5 Ada: gets up", "5 Ada: walks(mill)", "8 Ada: errand done", "8 Ada: day done",
		},
		npc.Drop: {"2 Ada: stops(mill)", "2 Ada: errand dropped", "2 Ada: day dropped", "2 Ada: walks(gate)", "5 Ada: at the gate"},
	} {
		s := stageOf(t, alarm(),
			npc.Plan{Name: "day", Interrupted: mode, Run: npc.Steps(say("gets up"), achieve("errand")), Cleanup: tidy("day")},
			npc.Plan{Name: "errand", Interrupted: npc.Drop, Run: npc.Steps(walk("mill")), Cleanup: tidy("errand")},
		)
		s.follow(npc.IntentionSuspended, npc.IntentionResumed)
		ada := s.add("Ada", "day")
		s.expect(1, "1 Ada: gets up", "1 Ada: walks(mill)")
		ada.Post("alarm")
		tick(s.World, 1)
		waiting := map[npc.Interruption]string{npc.Resume: "its turn to walk(mill)", npc.Restart: "its turn to start afresh", npc.Drop: "walk(gate)"}[mode]
		if in := ada.Inspect().Intentions[0]; in.Suspended != (mode != npc.Drop) || in.Waiting != waiting {
			t.Errorf("%s: %+v", mode, in)
		}
		load(t, s.World, save(t, s.World))
		s.expect(9, want...)
		s.wantIdle(true)
	}
}

func TestASuspendedIntentionStaysStillThoughItsWaitEnds(t *testing.T) {
	for seconds, want := range map[int]string{2: "6 Ada: woke", 9: "10 Ada: woke"} {
		s := stageOf(t, alarm(), npc.Plan{Name: "doze", Run: npc.Steps(do("nod"), sleep(seconds), say("woke"))})
		ada := s.add("Ada", "doze")
		s.expect(1, "1 Ada: nods")
		ada.Post("alarm")
		tick(s.World, 2)
		load(t, s.World, save(t, s.World))
		s.expect(9, "2 Ada: walks(gate)", "5 Ada: at the gate", want)
	}
}

func TestAnIntentionCanBeDroppedWhileItWaitsForTheBody(t *testing.T) {
	for _, mode := range []npc.Interruption{npc.Resume, npc.Restart} {
		for _, when := range []npc.EventKind{npc.IntentionSuspended, npc.Said, npc.IntentionResumed} {
			s := stageOf(t, alarm(), npc.Plan{Name: "day", Interrupted: mode, Run: npc.Steps(walk("mill"))})
			ada := s.add("Ada", "day")
			s.expect(1, "1 Ada: walks(mill)")
			s.Listen(func(npc.Event) { ada.Drop("day") }, when)
			ada.Post("alarm")
			s.expect(9, "2 Ada: stops(mill)", "2 Ada: walks(gate)", "5 Ada: at the gate")
			s.wantIdle(true)
		}
	}
}

func TestAStackHasItsHighestPriorityAndLosesTheBodyWhenThatFalls(t *testing.T) {
	s := stageOf(t, alarm(),
		npc.Plan{Name: "day", Run: npc.Steps(achieve("rescue"), walk("home"))},
		npc.Plan{Name: "rescue", Priority: 9, Run: npc.Steps(achieve("carry"))},
		npc.Plan{Name: "carry", Priority: 1, Run: npc.Steps(walk("clinic"))},
	)
	ada := s.add("Ada", "day")
	s.expect(1, "1 Ada: walks(clinic)")
	ada.Post("alarm")
	s.expect(6, "4 Ada: walks(home)", "4 Ada: stops(home)", "4 Ada: walks(gate)", "7 Ada: at the gate", "7 Ada: walks(home)")
}

func TestARestartedIntentionKeepsTheBodyOnlyIfItUsesIt(t *testing.T) {
	for _, usesIt := range []bool{true, false} {
		s := stageOf(t, alarm(),
			npc.Plan{Name: "go out", Goal: "day", Interrupted: npc.Restart, Unless: goals("tired"), Run: npc.Steps(walk("mill"))},
			npc.Plan{Name: "stay in", Goal: "day", Run: npc.Steps(func(me *npc.Me) {
				if usesIt {
					me.Do("nod")
				}
			}, sleep(9))},
		)
		ada := s.add("Ada", "day")
		tick(s.World, 1)
		ada.Believe("tired")
		ada.Post("alarm")
		tick(s.World, 5)
		if in := ada.Inspect().Intentions; len(in) != 1 || in[0].Stack[0].Plan != "stay in" || in[0].HasBody != usesIt {
			t.Errorf("%+v", in)
		}
	}
}

func TestDroppingTheHolderBetweenTicksPassesTheBodyOn(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "first", Run: npc.Steps(walk("inn"))}, npc.Plan{Name: "second", Run: npc.Steps(walk("mill"))})
	ada := s.add("Ada", "first", "second")
	s.expect(1, "1 Ada: walks(inn)")
	ada.Drop("first")
	if in := ada.Inspect().Intentions; len(in) != 1 {
		t.Errorf("%+v", in)
	}
	load(t, s.World, save(t, s.World))
	s.expect(1, "1 Ada: stops(inn)", "2 Ada: walks(mill)")
}

func TestAHigherPriorityTakesTheBodyWithoutBlocking(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "day", Run: npc.Steps(walk("mill"))},
		npc.Plan{Name: "greet", Priority: 1, Run: npc.Steps(sleep(1), do("nod"), say("nodded"))},
	)
	s.add("Ada", "day", "greet")
	s.expect(2, "1 Ada: walks(mill)", "2 Ada: stops(mill)", "2 Ada: nods", "2 Ada: nodded", "2 Ada: walks(mill)")
}

func TestSomeoneWhoIsRemovedResumesNothing(t *testing.T) {
	s := stageOf(t, alarm(), npc.Plan{Name: "day", Run: npc.Steps(walk("mill"))})
	s.follow(npc.IntentionResumed)
	ada := s.add("Ada", "day")
	tick(s.World, 1)
	ada.Post("alarm")
	s.Listen(func(npc.Event) { ada.Remove() }, npc.IntentionEnded)
	s.expect(9, "1 Ada: walks(mill)", "2 Ada: stops(mill)", "2 Ada: walks(gate)", "5 Ada: at the gate")
}
