package npc_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func targets(values ...npc.Value) func(*npc.Me) []npc.Value {
	return func(*npc.Me) []npc.Value { return values }
}

func TestEachTargetIsTriedInTurnAfterTheTriggersArguments(t *testing.T) {
	s := stageOf(t,
		npc.Plan{
			Name: "borrow", Goal: "find", ForEach: npc.NewFact("owns", npc.Text("ladder"), npc.Any()), Propensities: levels{"liking": 1},
			When: func(me *npc.Me) bool { return me.Arg(1) != npc.Text("Eve") }, Run: npc.Steps(sayArgs, fail("no")),
		},
		npc.Plan{Name: "give up", OnFailure: "find", Run: npc.Steps(sayArgs)},
	)
	ada := spawn(t, s.World, npc.Character{Name: "Ada", Relations: map[string]levels{"liking": {"Cy": 0.5, "Dee": 1, "Eve": 1}}})
	for _, owner := range [][2]string{{"ladder", "Bob"}, {"ladder", "Cy"}, {"rope", "Dee"}, {"ladder", "Eve"}} {
		ada.Believe("owns", npc.Text(owner[0]), npc.Text(owner[1]))
	}
	ada.Post("find", npc.Number(2))
	s.expect(1, "1 Ada: [2 Cy]", "1 Ada: [2 Bob]", "1 Ada: [2]")
}

func TestADecisionSpellsOutEveryOption(t *testing.T) {
	bob, cy := npc.Text("Bob"), npc.Text("Cy")
	s := stageOf(t,
		npc.Plan{Name: "first", Goal: "g", Propensities: levels{"joy": 1}, Run: npc.Steps(fail("no"))},
		npc.Plan{Name: "visit", Goal: "g", Candidates: targets(bob, cy), Propensities: levels{"liking": 1}},
		npc.Plan{Name: "stay", Goal: "g"},
		npc.Plan{Name: "nobody", Goal: "g", Candidates: targets()},
		npc.Plan{Name: "faulty", Goal: "g", Candidates: targets(bob, npc.Value{})},
		npc.Plan{Name: "needy", Goal: "g", Needs: goals("sun", "hat")},
		npc.Plan{Name: "shy", Goal: "g", Unless: goals("rain", "sun")},
		npc.Plan{Name: "ask", Run: npc.Steps(func(me *npc.Me) { me.Request("Ada", "g", bob) })},
	)
	s.KeepDecisions(2)
	ada := spawn(t, s.World, npc.Character{
		Name: "Ada", Propensities: levels{"joy": 1}, Relations: map[string]levels{"liking": {"Bob": -1}}, Beliefs: goals("sun"),
		Choose: npc.Choice{Pick: npc.Weighted, Sharpness: 100},
	})
	s.add("Dee", "ask")
	s.expect(2, `2 Ada: ERROR argument 1 of "for_each" is nil; it must be a string, a number or a boolean`)
	load(t, s.World, save(t, s.World))
	d := ada.Inspect().Decisions[0]
	if d.Time != 2*time.Second || d.Sender != "Dee" || d.Options[0].Target != bob || d.Chosen != 2 && d.Chosen != 3 {
		t.Errorf("%+v", d)
	}
	d.Chosen = 2
	wantLog(t, strings.Split(d.String(), "\n"), "goal g(Bob)",
		`  x              "first": already tried`,
		`    0.000    0%  "visit": liking -0.50`,
		`  > 0.500   33%  "visit" for Cy: liking +0.00`,
		`    0.500   67%  "stay"`,
		`  x              "nobody": for_each found nobody`,
		`  x              "faulty": for_each found nobody`,
		`  x              "needy": needs hat`,
		`  x              "shy": unless sun`)
	wantLog(t, []string{npc.Decision{Trigger: "goal", Fact: npc.NewFact("fly", npc.Text(""))}.String()}, `goal fly(""): there is no plan for it`)
}

func TestTheLeastNotableOfTheOlderDecisionsIsForgotten(t *testing.T) {
	var plans []npc.Plan
	for goal, p := range map[string]npc.Plan{"story": {Story: "told"}, "routine": {}, "nothing": {Needs: goals("x")}} {
		for _, name := range []string{" one way", " another"} {
			p.Name, p.Goal = goal+name, goal
			plans = append(plans, p)
		}
	}
	s := stageOf(t, append(plans, npc.Plan{Name: "no choice"})...)
	s.KeepDecisions(5)
	ada := s.add("Ada")
	for i, goal := range []string{"story", "routine", "routine", "nothing", "no choice", "story", "story", "nothing", "routine"} {
		ada.Post(goal, npc.Number(float64(i)))
	}
	s.expect(1)
	var kept []string
	for _, d := range ada.Inspect().Decisions {
		kept = append(kept, d.Fact.String())
	}
	wantLog(t, kept, "routine(8)", "nothing(7)", "story(6)", "story(5)", "story(0)")
}

func TestAKeptDecisionThatItsPlansCanNoLongerExplainIsNotLoaded(t *testing.T) {
	plans := func(edit func([]npc.Plan)) *stage {
		all := []npc.Plan{{Name: "a", Goal: "g", Needs: goals("sun", "hat")}, {Name: "b", Goal: "g", Unless: goals("rain", "sun")}, {Name: "c", Goal: "g", Propensities: levels{"joy": 1}}}
		edit(all)
		return stageOf(t, all...)
	}
	s := plans(func([]npc.Plan) {})
	s.KeepDecisions(1)
	spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: goals("sun"), Goals: goals("g")})
	s.expect(1)
	for i, edit := range []func([]npc.Plan){
		func([]npc.Plan) {},
		func(p []npc.Plan) { p[0].Name = "renamed" },
		func(p []npc.Plan) { p[0].Needs = p[0].Needs[:1] },
		func(p []npc.Plan) { p[1].Unless = p[1].Unless[:1] },
		func(p []npc.Plan) { p[2].Propensities["fear"] = 1 },
		func(p []npc.Plan) { p[2].Propensities = nil },
	} {
		edited := plans(edit)
		load(t, edited.World, save(t, s.World))
		if kept := edited.NPCs()[0].Inspect().Decisions; (len(kept) == 1) != (i == 0) {
			t.Errorf("after edit %d it keeps %v", i, kept)
		}
	}
}

func TestAPlanThatWasOnlyWeighedLeavesNothingInItsFrame(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "visit", Candidates: targets(npc.Text("Bob")), When: sunny, Cleanup: tidy("wrong")})
	s.Listen(func(e npc.Event) { s.note(e.Name, fmt.Sprint(e.Target, " ", e.NPC.Inspect().Intentions[0].Stack)) }, npc.NoPlanFits)
	s.add("Ada", "visit")
	s.expect(1, "1 Ada: nil [{ visit }]")
}

func TestAnIntentionThatIsDroppedDuringAConditionChoosesNothing(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "main", Effects: levels{"joy": 1}, Cleanup: tidy("wrong"), When: func(me *npc.Me) bool {
		me.Print("weighs")
		return true
	}})
	s.Listen(func(e npc.Event) { e.NPC.Drop("main") }, npc.Printed)
	ada := s.add("Ada", "main")
	s.expect(2, "1 Ada: weighs")
	wantClose(t, "joy", ada.Level("joy"), 0)
}
