package npc_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

func limited(t *testing.T, limits npc.Limits, plans ...npc.Plan) *stage {
	t.Helper()
	return newStage(t, library(plans...), npc.Options{Limits: limits})
}

const overspent = "ERROR the plan ran for more than 1000 instructions without waiting; is this an endless loop?"

// repeat calls a step with 0, 1, 2 and so on until the plan stops, and notes how many went through.
func repeat(done *int, call func(*npc.Me, npc.Value)) npc.Code {
	return npc.Steps(func(me *npc.Me) {
		for *done = 0; *done < 5000; *done++ {
			call(me, npc.Number(float64(*done)))
			if status, _ := me.Status(); status != npc.Running {
				return
			}
		}
	})
}

func TestEachLimitStopsAPlanAtItsNumber(t *testing.T) {
	for name, c := range map[string]struct {
		limits npc.Limits
		call   func(*npc.Me, npc.Value)
		done   int
		want   string
	}{
		"own beliefs":     {npc.Limits{Beliefs: 4}, func(me *npc.Me, i npc.Value) { me.Believe("x", i) }, 4, "Ada already has the limit of 4 beliefs"},
		"set beliefs":     {npc.Limits{Beliefs: 4}, func(me *npc.Me, i npc.Value) { me.Set("x", i, i) }, 4, "Ada already has the limit of 4 beliefs"},
		"told beliefs":    {npc.Limits{Beliefs: 4}, func(me *npc.Me, i npc.Value) { me.Tell("Bob", "x", i) }, 4, "Bob already has the limit of 4 beliefs from Ada"},
		"broadcasts":      {npc.Limits{Beliefs: 4}, func(me *npc.Me, i npc.Value) { me.Broadcast("x", i) }, 4, "Bob already has the limit of 4 beliefs from Ada"},
		"relationships":   {npc.Limits{Beliefs: 4}, func(me *npc.Me, i npc.Value) { me.FeelTowards("liking", i.String(), 1) }, 4, "Ada already has the limit of 4 relationships"},
		"messages":        {npc.Limits{Mail: 4}, func(me *npc.Me, _ npc.Value) { me.Untell("Bob", "x") }, 4, "Ada has sent the limit of 4 messages in one tick"},
		"belief events":   {npc.Limits{Mail: 4}, func(me *npc.Me, i npc.Value) { me.Believe("noticed", i) }, 4, "Ada has raised the limit of 4 belief events in one tick"},
		"events from Set": {npc.Limits{Mail: 4}, func(me *npc.Me, i npc.Value) { me.Set("noticed", i) }, 4, "Ada has raised the limit of 4 belief events in one tick"},
		"posts":           {npc.Limits{Intentions: 5}, func(me *npc.Me, _ npc.Value) { me.Post("x") }, 4, "Ada already has the limit of 5 intentions"},
		"requests":        {npc.Limits{Intentions: 5}, func(me *npc.Me, _ npc.Value) { me.Request("Bob", "x") }, 3, "Bob already has the limit of 3 intentions"},
		"calls":           {npc.Limits{Instructions: 1000}, func(me *npc.Me, _ npc.Value) { me.Random() }, 125, overspent[len("ERROR "):]},
		"instructions":    {npc.Limits{Instructions: 1000}, func(me *npc.Me, _ npc.Value) { me.Spend(100) }, 10, overspent[len("ERROR "):]},

		"default beliefs":    {npc.Limits{}, func(me *npc.Me, i npc.Value) { me.Believe("x", i) }, 2000, "Ada already has the limit of 2000 beliefs"},
		"default messages":   {npc.Limits{Mail: -1}, func(me *npc.Me, _ npc.Value) { me.Untell("Bob", "x") }, 2000, "Ada has sent the limit of 2000 messages in one tick"},
		"default intentions": {npc.Limits{}, func(me *npc.Me, _ npc.Value) { me.Post("x") }, 999, "Ada already has the limit of 1000 intentions"},
	} {
		t.Run(name, func(t *testing.T) {
			done := 0
			s := limited(t, c.limits, npc.Plan{Name: "main", Run: repeat(&done, c.call)}, npc.Plan{Name: "notice", OnBelief: "noticed"})
			s.add("Ada", "main")
			s.add("Bob")
			s.expect(1, "1 Ada: ERROR "+c.want)
			if done != c.done {
				t.Errorf("%d calls went through, want %d", done, c.done)
			}
		})
	}
}

func TestWhatAddsNothingIsAllowedAtALimit(t *testing.T) {
	fill := func(me *npc.Me) {
		for i := range 2 {
			me.Believe("x", npc.Number(float64(i)))
			me.Tell("Bob", "y", npc.Number(float64(i)))
			me.FeelTowards("liking", fmt.Sprint(i), 0.5)
		}
	}
	s := limited(t, npc.Limits{Beliefs: 2, Mail: 2}, npc.Plan{Name: "main", Run: npc.Steps(fill, sleep(1), fill, func(me *npc.Me) {
		me.Set("x", npc.Number(9))
		me.Say("all allowed")
	})})
	s.add("Bob")
	s.add("Ada", "main").Perceive("percepts are not its own")
	s.expect(2, "2 Ada: all allowed")
}

func TestOneTellersFloodFailsNobodyElse(t *testing.T) {
	s := limited(t, npc.Limits{Beliefs: 1}, npc.Plan{Name: "tell", Run: npc.Steps(func(me *npc.Me) { me.Tell("Cy", "x", npc.Number(me.Random())) })})
	ada := s.add("Ada", "tell")
	s.add("Bob", "tell")
	cy := s.add("Cy")
	s.expect(2)
	if len(held(cy)) != 2 {
		t.Error(held(cy))
	}
	ada.Post("tell")
	s.expect(1, "3 Ada: ERROR Cy already has the limit of 1 beliefs from Ada")
}

func TestAGoalPastTheLimitOfIntentionsIsRefusedByName(t *testing.T) {
	s := limited(t, npc.Limits{Intentions: 2}, npc.Plan{Name: "nap", At: npc.Position{File: "a.lua", Line: 3}, Run: npc.Steps(sleep(9))})
	ada := s.add("Ada", "nap", "nap")
	ada.Post("nap")
	s.expect(1, `1 Ada: ERROR "nap" was not taken up: Ada already has the limit of 2 intentions`)
	if e := s.Errors()[0]; e.Line != 3 || e.Plan != "nap" || len(ada.Inspect().Intentions) != 2 {
		t.Errorf("%+v", e)
	}
}

func TestASubgoalsInstructionsAreChargedToItsCaller(t *testing.T) {
	s := limited(t, npc.Limits{Instructions: 1000},
		npc.Plan{Name: "toil", Run: npc.Steps(spend(400))},
		npc.Plan{Name: "slog", Run: npc.Steps(achieve("toil"), say("one"), achieve("toil"), say("two"), achieve("toil"), say("three"))},
		npc.Plan{Name: "pace", Run: npc.Steps(achieve("toil"), achieve("toil"), sleep(1), achieve("toil"), achieve("toil"), say("rested"))},
	)
	s.add("Ada", "slog")
	s.add("Bob", "pace")
	s.expect(2, "1 Ada: one", "1 Ada: two", "1 Ada: "+overspent, "2 Bob: rested")
}

func TestChoosingAndConditionsAreChargedToo(t *testing.T) {
	costly := func(me *npc.Me) bool { return me.Spend(500) < 0 }
	for name, c := range map[string]struct {
		subgoal npc.Plan
		tries   int
	}{
		"an empty plan": {npc.Plan{Name: "sub"}, 24},
		"a condition":   {npc.Plan{Name: "sub", When: costly}, 1},
		"each target":   {npc.Plan{Name: "sub", When: func(*npc.Me) bool { return false }, Candidates: targets(slices.Repeat([]npc.Value{npc.Bool(true)}, 400)...)}, 2},
		"a cleanup":     {npc.Plan{Name: "sub", Cleanup: func(me *npc.Me, _ npc.Ending) { costly(me) }}, 1},
	} {
		done := 0
		steps := slices.Repeat([]step{try("sub"), spend(0), func(*npc.Me) { done++ }}, 100)
		s := limited(t, npc.Limits{Instructions: 1000}, c.subgoal, npc.Plan{Name: "main", Run: npc.Steps(steps...)})
		s.add("Ada", "main")
		s.expect(1, "1 Ada: "+overspent)
		if done != c.tries {
			t.Errorf("%s was afforded %d times, want %d", name, done, c.tries)
		}
	}
}

func TestAfterALimitTheRetryWaitsATick(t *testing.T) {
	s := limited(t, npc.Limits{Instructions: 1000},
		npc.Plan{Name: "runaway", Goal: "main", Run: npc.Steps(spend(1001), func(me *npc.Me) { me.Recover() }, say("wrong"))},
		npc.Plan{Name: "fallback", Goal: "main", Run: npc.Steps(say("falls back"))},
	)
	s.add("Ada", "main")
	s.expect(2, "1 Ada: "+overspent, "2 Ada: falls back")
}

func TestARunawayConditionIsNotRunForEveryTarget(t *testing.T) {
	tests := 0
	s := limited(t, npc.Limits{Instructions: 1000}, npc.Plan{
		Name: "main", Candidates: func(*npc.Me) []npc.Value { return []npc.Value{npc.Number(1), npc.Number(2)} },
		When: func(me *npc.Me) bool {
			tests++
			return me.Spend(1001) < 0
		},
	})
	s.add("Ada", "main")
	s.expect(2, "1 Ada: "+overspent)
	if tests != 1 {
		t.Errorf("it ran %d times", tests)
	}
}

func TestEndlessSubgoalsFailTheOutermostGoalThatRecurs(t *testing.T) {
	var endings npc.Ending
	s := limited(t, npc.Limits{SubgoalDepth: 6},
		npc.Plan{Name: "main", Run: npc.Steps(try("dig"), sayResults)},
		npc.Plan{Name: "dig", Run: npc.Steps(achieve("dig")), Cleanup: func(_ *npc.Me, how npc.Ending) { endings += how + " " }},
		npc.Plan{Name: "give up", Goal: "dig", Run: npc.Steps(say("gives up"))},
	)
	s.add("Ada", "main")
	s.expect(2, "1 Ada: ERROR subgoals are nested deeper than the limit of 6", "2 Ada: gives up", "2 Ada: [true]")
	wantLog(t, []string{string(endings)}, "dropped dropped dropped dropped failed ")
}

func TestSubgoalsThatAreOnlyDeepFailTheInnermostPlan(t *testing.T) {
	s := limited(t, npc.Limits{SubgoalDepth: 2},
		npc.Plan{Name: "main", Run: npc.Steps(try("inner"), sayResults)},
		npc.Plan{Name: "inner", Run: npc.Steps(achieve("innermost"))},
	)
	s.add("Ada", "main")
	const cause = "subgoals are nested deeper than the limit of 2"
	s.expect(2, "1 Ada: ERROR "+cause, "2 Ada: [false "+cause+"]")
}

func TestACallCostsMoreInAFullerMindAndABroadcastInAGreaterCrowd(t *testing.T) {
	for name, c := range map[string]struct {
		beliefs, crowd, cost int
		call                 step
	}{
		"a call":            {0, 0, 8, func(me *npc.Me) { me.Random() }},
		"among 31 beliefs":  {31, 0, 10, func(me *npc.Me) { me.Random() }},
		"listing two facts": {2, 0, 8 + 58/2, func(me *npc.Me) { me.All("x", npc.Any()) }},
		"to a crowd of 10":  {0, 9, 8 + 80, func(me *npc.Me) { me.Broadcast("x") }},
		"to a crowd of 100": {0, 99, 8 + 250, func(me *npc.Me) { me.Broadcast("x") }},
	} {
		cost := 0
		s := limited(t, npc.Limits{Instructions: 1000}, npc.Plan{Name: "main", Run: npc.Steps(func(me *npc.Me) {
			before := me.Spend(-5)
			c.call(me)
			cost = before - me.Spend(0)
		})})
		ada := s.add("Ada", "main")
		for i := range c.beliefs {
			ada.Believe("x", npc.Number(float64(i)))
		}
		spawnMany(t, s.World, c.crowd)
		s.expect(1)
		if cost != c.cost {
			t.Errorf("%s cost %d, want %d", name, cost, c.cost)
		}
	}
}

func TestADelegateWhoHasNoRoomLeftFailsTheAsker(t *testing.T) {
	s := limited(t, npc.Limits{Intentions: 1}, npc.Plan{Name: "main", Run: npc.Steps(delegateToBob("nap"))}, npc.Plan{Name: "nap", Run: npc.Steps(sleep(9))})
	s.follow(npc.GoalFailed)
	s.add("Ada", "main")
	bob := s.add("Bob")
	s.expect(1)
	bob.Post("nap")
	const cause = `"nap" was not taken up: Bob already has the limit of 1 intentions`
	s.expect(2, "2 Bob: ERROR "+cause, "3 Ada: GoalFailed main "+cause)
}
