package npc_test

import (
	"fmt"
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

// overtaken has Ada pick "first" and then "second" in one tick. "other" is the rival of the second.
func overtaken(t *testing.T, first step, second npc.Plan, beliefs ...npc.Fact) (*stage, npc.NPC) {
	t.Helper()
	second.Name, second.Run, second.Cleanup = "second", npc.Steps(say("second")), tidy("second")
	open := true
	s := newStage(t, library(npc.Plan{Name: "first", Run: npc.Steps(first)}, second, npc.Plan{Name: "other", Goal: "second", Run: npc.Steps(say("other"))}),
		npc.Options{Actions: map[string]npc.Action{
			"shut":    {Do: func(npc.Act) { open = false }},
			"is_open": {Query: true, Do: func(a npc.Act) { a.Done(npc.Bool(open)) }},
		}})
	return s, spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: beliefs, Goals: goals("first", "second")})
}

func TestAPickThatAnotherPlanHasMadeUntrueIsVoid(t *testing.T) {
	bob, anyFriend := npc.Text("Bob"), npc.NewFact("friend", npc.Any())
	isOpen := func(me *npc.Me) bool {
		me.Do("is_open")
		return me.Results()[0].Bool()
	}
	for name, c := range map[string]struct {
		first  step
		second npc.Plan
		why    string
	}{
		"needs":           {forget("sun"), npc.Plan{Needs: goals("sun")}, "needs sun"},
		"unless":          {believe("rain"), npc.Plan{Unless: goals("rain")}, "unless rain"},
		"when":            {forget("sun"), npc.Plan{When: sunny}, "when is false"},
		"when, of a mood": {feel("fear", 1), npc.Plan{When: func(me *npc.Me) bool { return me.Level("fear") < 0.5 }}, "when is false"},
		"when, of a game": {do("shut"), npc.Plan{When: isOpen}, "when is false"},
		"for_each":        {forget("friend", bob), npc.Plan{ForEach: anyFriend}, "Bob is no longer a target"},
		"a variable":      {forget("friend", bob), npc.Plan{Needs: []npc.Fact{fact("friend", "?who")}}, "needs friend(?who)"},
		"candidates":      {forget("friend", bob), npc.Plan{Candidates: func(me *npc.Me) []npc.Value { return []npc.Value{npc.Bool(me.Believes("friend", bob))} }, When: func(me *npc.Me) bool { return me.Arg(0).Bool() }}, "true is no longer a target"},
	} {
		t.Run(name, func(t *testing.T) {
			c.second.Effects = levels{"joy": 0.5}
			s, ada := overtaken(t, c.first, c.second, fact("sun"), fact("friend", "Bob"))
			s.KeepDecisions(5)
			s.follow(npc.PlanChosen)
			s.Listen(func(e npc.Event) { s.note(e.Name, e.Text) }, npc.Noted)
			s.Listen(func(e npc.Event) {
				if e.Text == "joy" {
					t.Error("a void pick's effect was told")
				}
			}, npc.Felt)
			s.expect(1, "1 Ada: PlanChosen first first", `1 Ada: "second" for second no longer fits at its first step (`+c.why+"), so the pick is void",
				"1 Ada: PlanChosen other second", "1 Ada: other")
			if kept := ada.Inspect().Decisions; ada.Level("joy") != 0 || len(kept) != 1 || kept[0].Chosen != len(kept[0].Options)-1 {
				t.Errorf("her joy is %v, and she kept %v", ada.Level("joy"), kept)
			}
		})
	}
}

func TestAPickThatStandsIsToldJustBeforeItsFirstStep(t *testing.T) {
	s, _ := overtaken(t, say("first"), npc.Plan{Needs: goals("sun"), Effects: levels{"joy": 0.5}}, fact("sun"))
	s.follow(npc.PlanChosen, npc.Felt, npc.IntentionStarted)
	var decision *npc.Decision
	s.Listen(func(e npc.Event) { decision = e.Explain() }, npc.PlanChosen)
	s.expect(1, "1 Ada: PlanChosen first first", "1 Ada: IntentionStarted first first", "1 Ada: first",
		"1 Ada: PlanChosen second second", "1 Ada: Felt joy", "1 Ada: IntentionStarted second second", "1 Ada: second", "1 Ada: second done")
	if len(decision.Options) != 2 || decision.Chosen != 0 {
		t.Error(decision)
	}
}

func TestAPlansOwnEffectsNeverVoidIt(t *testing.T) {
	calm := func(me *npc.Me) bool { return me.Level("joy") < 0.5 }
	s, ada := overtaken(t, feel("joy", 0.25), npc.Plan{When: calm, Effects: levels{"joy": 0.5}})
	s.expect(1, "1 Ada: second", "1 Ada: second done")
	wantClose(t, "her joy", ada.Level("joy"), 0.75)
}

func TestAVoidPickLeavesALevelAsIfItHadNeverBeenClamped(t *testing.T) {
	s, ada := overtaken(t, feel("joy", 0.75), npc.Plan{When: func(me *npc.Me) bool { return me.Level("joy") < 0.5 }, Effects: levels{"joy": 0.875}})
	s.expect(1, "1 Ada: other")
	wantClose(t, "her joy", ada.Level("joy"), 0.75)
}

func TestAWhenIsRunAgainOnlyIfWhatItReadHasChanged(t *testing.T) {
	for want, firsts := range map[int][]step{1: {believe("rain"), feel("fear", 1), say("hello")}, 2: {believe("sun", npc.Number(2)), feel("joy", 0.1)}} {
		for i, first := range firsts {
			runs := 0
			s, _ := overtaken(t, first, npc.Plan{When: func(me *npc.Me) bool {
				runs++
				return sunny(me) && me.Level("joy") < 1 && me.Random() < 1 && me.Now() > 0
			}}, fact("sun"))
			tick(s.World, 1)
			if runs != want {
				t.Errorf("case %d ran it %d times, want %d", i, runs, want)
			}
		}
	}
}

func TestALaterPickSeesTheEffectsOfAPendingOne(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "jump", Goal: "startle", When: func(me *npc.Me) bool { return me.Level("joy") > -0.5 }, Effects: levels{"joy": -0.3}, Run: npc.Steps(say("jumps"))},
		npc.Plan{Name: "flee", Goal: "startle", Run: npc.Steps(say("flees"))},
	)
	s.add("Ada", "startle", "startle", "startle")
	s.expect(1, "1 Ada: jumps", "1 Ada: jumps", "1 Ada: flees")
}

func TestTwoEventsInOneTickCannotShareACooldown(t *testing.T) {
	s := newStage(t, chatter(npc.Plan{Once: true}), npc.Options{})
	s.add("Ada", "chat", "chat")
	s.expect(1, "1 Ada: jokes", "1 Ada: nods")
}

func TestAPickThatGetsNoStepInItsTurnIsStillTested(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "lend", Goal: "borrow", Needs: goals("free"), Effects: levels{"joy": 0.25}, Run: npc.Steps(forget("free"), say("yours"))},
		npc.Plan{Name: "refuse", Goal: "borrow", Run: npc.Steps(say("taken"))},
	)
	ada := spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: goals("free"), Goals: goals("borrow", "borrow", "borrow"), Choose: npc.Choice{IntentionsPerTick: 1}})
	s.expect(3, "1 Ada: yours", "2 Ada: taken", "3 Ada: taken")
	wantClose(t, "her joy", ada.Level("joy"), 0.25)
}

func TestAPlanThatNoLongerFitsWhenItsOpportunityComesIsDropped(t *testing.T) {
	for _, plan := range []npc.Plan{{Needs: goals("sun")}, {When: sunny}} {
		plan.Name, plan.Goal, plan.Opportunity, plan.Run, plan.Cleanup = "picnic", "eat", fact("noon"), npc.Steps(say("picnics")), tidy("picnic")
		s := stageOf(t, plan, npc.Plan{Name: "cook", Goal: "eat", Run: npc.Steps(say("cooks"))})
		ada := spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: goals("sun"), Goals: goals("eat")})
		s.expect(1)
		ada.Forget("sun")
		load(t, s.World, save(t, s.World))
		ada.Believe("noon")
		s.expect(1, "2 Ada: picnic dropped", "2 Ada: cooks")
	}
}

func TestItsOwnEffectsDoNotVoidAPlanThatHasWaited(t *testing.T) {
	s := stageOf(t, npc.Plan{
		Name: "gloat", Opportunity: fact("noon"), When: func(me *npc.Me) bool { return me.Level("joy") < 0.5 }, Effects: levels{"joy": 0.5}, Run: npc.Steps(say("gloats")),
	})
	ada := s.add("Ada", "gloat")
	s.expect(1)
	ada.Feel("joy", 0.1)
	ada.Believe("noon")
	s.expect(1, "2 Ada: gloats")
}

func TestAPendingPickThatIsDroppedIsToldAndCleanedUp(t *testing.T) {
	for how, first := range map[npc.Ending]step{npc.EndDropped: func(me *npc.Me) { me.Drop("second") }, npc.EndRemoved: say("bye")} {
		s, ada := overtaken(t, first, npc.Plan{Needs: goals("sun")}, fact("sun"))
		chosen := record(s.World, npc.PlanChosen, npc.PlanEnded)
		s.Listen(func(npc.Event) { ada.Remove() }, npc.Said)
		tick(s.World, 1)
		if got := s.log[len(s.log)-1]; got != fmt.Sprint("1 Ada: second ", how) || len(*chosen) != 4 {
			t.Errorf("%q, with %d events", s.log, len(*chosen))
		}
	}
}

func TestWhatAListenerDoesOnHearingOfAPickNeverVoidsIt(t *testing.T) {
	for _, kind := range []npc.EventKind{npc.PlanChosen, npc.Felt, npc.IntentionStarted} {
		s := stageOf(t, npc.Plan{Name: "obey", Needs: goals("order"), Effects: levels{"joy": 0.5}, Run: npc.Steps(say("obeys"))})
		s.Listen(func(e npc.Event) { e.NPC.Forget("order") }, kind)
		spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: goals("order"), Goals: goals("obey")})
		s.expect(1, "1 Ada: obeys")
	}
}

func TestAPickThatReplacesAVoidOneLeavesNoTraceIfItIsVoidToo(t *testing.T) {
	sell := func(me *npc.Me) { me.Set("stock", npc.Number(me.Arg(0).Number()-1)) }
	s := stageOf(t, npc.Plan{Name: "sell", Needs: []npc.Fact{fact("stock", "?n")}, Effects: levels{"joy": 0.125}, Run: npc.Steps(sayArgs, sell), Cleanup: tidy("sell")})
	ada := spawn(t, s.World, npc.Character{
		Name: "Ada", Beliefs: []npc.Fact{npc.NewFact("stock", npc.Number(5))}, Goals: goals("sell", "sell", "sell"),
	})
	s.expect(1, "1 Ada: [5]", "1 Ada: sell done", "1 Ada: [4]", "1 Ada: sell done", "1 Ada: [3]", "1 Ada: sell done")
	wantClose(t, "her joy", ada.Level("joy"), 0.375)
}

func TestAPickThatReplacesAVoidOneWaitsForHigherPriorities(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "shut", Priority: 9, Run: npc.Steps(forget("open"))},
		npc.Plan{Name: "dash", Goal: "leave", Priority: 8, Needs: goals("open")},
		npc.Plan{Name: "sulk", Goal: "leave", Unless: goals("cheered"), Effects: levels{"joy": -0.5}, Cleanup: tidy("sulk")},
		npc.Plan{Name: "stay", Goal: "leave", Run: npc.Steps(say("stays"))},
		npc.Plan{Name: "cheer", Priority: 4, Run: npc.Steps(believe("cheered"), say("cheers"))},
	)
	ada := spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: goals("open"), Goals: goals("shut", "leave", "cheer")})
	s.expect(1, "1 Ada: cheers", "1 Ada: stays")
	wantClose(t, "her joy", ada.Level("joy"), 0)
}

func TestCandidatesAreFoundAgainFromTheTriggersArgumentsAlone(t *testing.T) {
	s, _ := overtaken(t, believe("sun", gate), npc.Plan{Candidates: func(me *npc.Me) []npc.Value {
		return []npc.Value{npc.Bool(sunny(me) && len(me.Args()) == 0)}
	}}, fact("sun"))
	s.expect(1, "1 Ada: second", "1 Ada: second done")
}

func TestCandidatesAreNotFoundAgainForAChangeThatTheyDidNotRead(t *testing.T) {
	runs := 0
	s, _ := overtaken(t, believe("sun", gate), npc.Plan{Needs: goals("sun"), Candidates: func(*npc.Me) []npc.Value {
		runs++
		return []npc.Value{gate}
	}}, fact("sun"))
	if tick(s.World, 1); runs != 1 {
		t.Errorf("they were found %d times", runs)
	}
}
