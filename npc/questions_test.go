package npc_test

import (
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

func gives(values ...npc.Value) npc.Code { return npc.Steps(func(me *npc.Me) { me.Return(values...) }) }

// interrogation has the Judge ask Ada, who was at the vault and the inn, once for one answer and once for all.
func interrogation(t *testing.T, pattern []npc.Value, replies ...npc.Plan) (s *stage, ada npc.NPC) {
	t.Helper()
	for i := range replies {
		if replies[i].Goal == "" {
			replies[i].OnAsk = "was_at"
		}
	}
	s = stageOf(t, append(replies,
		npc.Plan{Name: "ask", Run: npc.Steps(func(me *npc.Me) { me.Ask("Ada", "was_at", pattern...) }, sayResults)},
		npc.Plan{Name: "ask all", Run: npc.Steps(func(me *npc.Me) { me.AskAll("Ada", "was_at", pattern...) }, sayResults)},
		npc.Plan{Name: "give up", OnFailure: "ask", Run: npc.Steps(sayFailure)},
	)...)
	s.add("Judge", "ask", "ask all")
	return s, spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: []npc.Fact{fact("was_at", "vault"), fact("was_at", "inn")}})
}

func anywhere() []npc.Value { return []npc.Value{npc.Any()} }

func TestWhatAPlanReturnsIsTheAnswer(t *testing.T) {
	home, mill := npc.Text("home"), npc.Text("mill")
	for name, c := range map[string]struct {
		pattern  []npc.Value
		reply    npc.Plan
		one, all string
	}{
		"a lie":             {anywhere(), npc.Plan{Run: gives(home)}, "{home}", "{{home}}"},
		"a list":            {anywhere(), npc.Plan{Run: gives(npc.List(home))}, "{home}", "{{home}}"},
		"several":           {anywhere(), npc.Plan{Run: gives(npc.List(npc.List(home), npc.List(mill)))}, "{home}", "{{home}, {mill}}"},
		"an empty list":     {anywhere(), npc.Plan{Run: gives(npc.List())}, "nil", "{}"},
		"nothing":           {anywhere(), npc.Plan{}, "nil", "{}"},
		"nil":               {anywhere(), npc.Plan{Run: gives(npc.Value{})}, "nil", "{}"},
		"false as a value":  {anywhere(), npc.Plan{Run: gives(npc.Bool(false))}, "{false}", "{{false}}"},
		"a failure":         {anywhere(), npc.Plan{Run: npc.Steps(fail("no plan"))}, "nil", "{}"},
		"no plan that fits": {anywhere(), npc.Plan{Needs: goals("guilty"), Run: gives(home)}, "{vault}", "{{vault}, {inn}}"},
		"its arguments":     {[]npc.Value{mill, npc.Any()}, npc.Plan{Run: npc.Steps(func(me *npc.Me) { me.Return(me.Arg(0), npc.Text(me.Arg(1).String())) })}, "{mill, nil}", "{{mill, nil}}"},
		"yes":               {nil, npc.Plan{Run: gives(npc.Bool(true))}, "{}", "{{}}"},
		"no":                {nil, npc.Plan{Run: gives(npc.Bool(false))}, "nil", "{}"},
	} {
		t.Run(name, func(t *testing.T) {
			c.reply.Name = "reply"
			s, _ := interrogation(t, c.pattern, c.reply)
			s.follow(npc.GoalFailed)
			s.expectAcrossSaves(3, "3 Judge: ["+c.one+"]", "3 Judge: ["+c.all+"]")
		})
	}
}

func TestAnAnswerMayTakeTimeAndDependOnTheAsker(t *testing.T) {
	s, ada := interrogation(t, anywhere(),
		npc.Plan{Name: "confide", Propensities: levels{"liking": 1}, Run: gives(npc.Text("vault"))},
		npc.Plan{Name: "stall", Propensities: levels{"liking": -1}, Effects: levels{"liking": -0.1}, Run: npc.Steps(sleep(2), returns("home"))},
	)
	ada.FeelTowards("liking", "Judge", -0.5)
	s.expectAcrossSaves(5, "5 Judge: [{home}]", "5 Judge: [{{home}}]")
	wantClose(t, "liking", ada.LevelTowards("liking", "Judge"), -0.7)
}

func TestAQuestionWaitsForAFocusAndLetsNoSecretOut(t *testing.T) {
	s, ada := interrogation(t, anywhere(), npc.Plan{Name: "lie", Run: gives(npc.Text("home"))}, npc.Plan{Name: "pray", Goal: "pray", Focus: true, Run: npc.Steps(sleep(3))})
	ada.Post("pray")
	s.expectAcrossSaves(6, "6 Judge: [{home}]", "6 Judge: [{{home}}]")
}

func TestAQuestionThatNoPlanFitsDoesNotWaitForAFocus(t *testing.T) {
	s, ada := interrogation(t, anywhere(), npc.Plan{Name: "lie", Needs: goals("guilty")}, npc.Plan{Name: "pray", Goal: "pray", Focus: true, Run: npc.Steps(sleep(9))})
	ada.Post("pray")
	s.expect(3, "3 Judge: [{vault}]", "3 Judge: [{{vault}, {inn}}]")
}

func TestAnAnswerOfTheWrongLengthIsGivenWithAWarning(t *testing.T) {
	s, _ := interrogation(t, []npc.Value{npc.Text("Cy"), npc.Any()}, npc.Plan{Name: "lie", Run: gives(npc.Text("home"))})
	s.expect(3, "2 Ada: ERROR the question has 2 arguments and the answer 1; return all of them, and not only those that were ANY", "3 Judge: [{home}]", "3 Judge: [{{home}}]")
}

func TestAnAskerIsNeverLeftWaiting(t *testing.T) {
	slow := npc.Plan{Name: "stall", Interrupted: npc.Drop, Run: npc.Steps(sleep(9))}
	s, ada := interrogation(t, anywhere(), slow, npc.Plan{Name: "pray", Goal: "pray", Focus: true, Priority: 1})
	s.expect(2)
	ada.Post("pray")
	s.expect(2, "4 Judge: [nil]", "4 Judge: [{}]")
	s, ada = interrogation(t, anywhere(), slow)
	s.expect(2)
	ada.Remove()
	s.expect(1, "3 Judge: Ada is gone")
}

func TestThePlayerChoosesWhetherToLie(t *testing.T) {
	s, ada := interrogation(t, anywhere(), npc.Plan{Name: "lie", Label: "Lie to {target} about {1}", Run: gives(npc.Text("home"))})
	ada.SetPlayed(true)
	s.expectAcrossSaves(2)
	offers := ada.Offers()
	ada.Decline(offers[0].ID)
	ada.Choose(wantOffer(t, ada, "Lie to Judge about ?"), 0)
	s.expectAcrossSaves(2, "4 Judge: [nil]", "4 Judge: [{{home}}]")

	s, ada = interrogation(t, anywhere(), npc.Plan{Name: "lie", Run: gives(npc.Text("home"))})
	ada.SetPlayed(true)
	s.expect(3, "3 Judge: [{vault}]", "3 Judge: [{{vault}, {inn}}]")
}
