package npc_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/npc"
)

// puzzle is a plan's patterns, with the beliefs and the trigger's arguments that they are tried on.
type puzzle struct {
	needs, unless, beliefs []npc.Fact
	event                  []npc.Value
}

var (
	puzzleValues    = []npc.Value{npc.Text("a"), npc.Text("1"), npc.Number(1), npc.Bool(true)}
	puzzleVariables = []npc.Value{npc.Var("x"), npc.Var("y"), npc.Var("z")}
)

func newPuzzle(random *rand.Rand) puzzle {
	some := func(count int, from []npc.Value) (facts []npc.Fact) {
		for range count {
			f := npc.Fact{Name: fmt.Sprint("f", random.IntN(2))}
			for range 1 + random.IntN(3) {
				f.Args = append(f.Args, from[random.IntN(len(from))])
			}
			facts = append(facts, f)
		}
		return facts
	}
	terms := slices.Concat(puzzleVariables, puzzleVariables, puzzleVariables, puzzleValues[:2], []npc.Value{npc.Any(), npc.Any(), npc.TriggerArg(0), npc.TriggerArg(2)})
	return puzzle{some(random.IntN(4), terms), some(random.IntN(2), terms), some(random.IntN(120), puzzleValues), some(1, puzzleValues)[0].Args}
}

// bruteForce tries every value for every variable.
func (p puzzle) bruteForce() (ways []string) {
	var variables []npc.Value
	for _, need := range p.needs {
		for _, arg := range need.Args {
			if slices.Contains(puzzleVariables, arg) && !slices.Contains(variables, arg) {
				variables = append(variables, arg)
			}
		}
	}
	meaning := map[npc.Value]npc.Value{npc.TriggerArg(2): {}}
	for i, arg := range p.event {
		meaning[npc.TriggerArg(i)] = arg
	}
	holds := func(pattern npc.Fact) bool {
		return slices.ContainsFunc(p.beliefs, func(b npc.Fact) bool {
			return b.Name == pattern.Name && slices.EqualFunc(pattern.Args, b.Args, func(term, arg npc.Value) bool {
				if value, given := meaning[term]; given {
					return value == arg
				}
				return term == arg || term.Kind() == npc.KindAny
			})
		})
	}
	for number := range 1 << (2 * len(variables)) {
		var way []npc.Value
		for i, variable := range variables {
			meaning[variable] = puzzleValues[number>>(2*i)&3]
			way = append(way, meaning[variable])
		}
		if !slices.ContainsFunc(p.needs, func(f npc.Fact) bool { return !holds(f) }) && !slices.ContainsFunc(p.unless, holds) {
			ways = append(ways, fmt.Sprintf("%#v", slices.Concat(p.event, way)))
		}
	}
	return ways
}

func TestVariablesAgreeWithABruteForceMatcher(t *testing.T) {
	several := 0
	for seed := range uint64(testenv.Sweep(1500, 30_000)) {
		p := newPuzzle(rand.New(rand.NewPCG(seed, 0)))
		var got []string
		note := func(me *npc.Me) { got = append(got, fmt.Sprintf("%#v", me.Args())) }
		s := stageOf(t, npc.Plan{Name: "go", Needs: p.needs, Unless: p.unless, Run: npc.Steps(note, fail("next"))})
		spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: p.beliefs, Goals: []npc.Fact{npc.NewFact("go", p.event...)}})
		s.expect(1)
		want := p.bruteForce()
		slices.Sort(got)
		slices.Sort(want)
		if !slices.Equal(got, want) {
			t.Fatalf("seed %d: %+v\ngot  %q\nwant %q", seed, p, got, want)
		}
		if len(want) > 1 {
			several++
		}
	}
	if several < 300 {
		t.Errorf("only %d puzzles had several answers", several)
	}
}

func TestEachWayOfMeetingNeedsIsExplained(t *testing.T) {
	d := decide(t, npc.Character{Beliefs: []npc.Fact{fact("lives", "Cy", "inn"), fact("lives", "Dee", "mill"), fact("shut", "inn")}},
		npc.Plan{Name: "visit", Needs: []npc.Fact{fact("lives", "?who", "?where")}, Unless: []npc.Fact{fact("shut", "?where")}},
		npc.Plan{Name: "nurse", Needs: []npc.Fact{fact("lives", "?who", "?where"), fact("ill", "?who"), fact("kind")}},
		npc.Plan{Name: "reply", Needs: []npc.Fact{npc.NewFact("shut", npc.TriggerArg(0))}},
	)
	wantLog(t, strings.Split(d.String(), "\n"), "goal decide",
		`  x              "visit" for Cy, inn: unless shut(?where)`,
		`  > 0.500  100%  "visit" for Dee, mill`,
		`  x              "nurse": needs ill(?who)`,
		`  x              "reply": needs shut(ARG(1))`)
}

func TestTheFirstVariableIsTheTarget(t *testing.T) {
	s := stageOf(t, npc.Plan{
		Name: "visit", Needs: []npc.Fact{fact("lives", "?who", "?where")}, Propensities: levels{"liking": 1}, Effects: levels{"liking": 0.25},
		Run: npc.Steps(sleep(1), sayArgs),
	})
	ada := spawn(t, s.World, npc.Character{
		Name: "Ada", Beliefs: []npc.Fact{fact("lives", "Cy", "inn"), fact("lives", "Dee", "mill")},
		Relations: map[string]levels{"liking": {"Dee": 0.5}}, Goals: []npc.Fact{fact("visit", "today")},
	})
	s.expect(1)
	load(t, s.World, save(t, s.World))
	s.expect(1, "2 Ada: [today Dee mill]")
	wantClose(t, "her liking", ada.LevelTowards("liking", "Dee"), 0.75)
}

func numbered(count int) (facts []npc.Fact) {
	for i := range count {
		facts = append(facts, fact("n", fmt.Sprint(i)))
	}
	return facts
}

func TestASearchThatExplodesIsStoppedAndNamed(t *testing.T) {
	a, b := fact("n", "?a"), fact("n", "?b")
	// Too many ways, and too many partial matches that come to nothing.
	for _, needs := range [][]npc.Fact{{a, b}, {a, b, fact("never")}} {
		s := stageOf(t,
			npc.Plan{Name: "all", Goal: "go", Needs: needs},
			npc.Plan{Name: "other", Goal: "go", Run: npc.Steps(say("other"))},
		)
		spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: numbered(300), Goals: goals("go")})
		s.expect(1, "1 Ada: ERROR matching the variables in needs took more than 1000000 instructions; put the narrowest pattern first", "1 Ada: other")
	}
}

func TestASubgoalsSearchIsChargedToItsCaller(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "go", Run: npc.Steps(try("find"), try("find"), say("found"))},
		npc.Plan{Name: "find", Needs: []npc.Fact{fact("n", "?a"), fact("n", "?b"), fact("never")}},
	)
	spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: numbered(200), Goals: goals("go")})
	s.expect(1, "1 Ada: ERROR the plan ran for more than 1000000 instructions without waiting; is this an endless loop?")
}

func TestOneSearchLeavesNothingForTheNext(t *testing.T) {
	d := decide(t, npc.Character{Beliefs: []npc.Fact{fact("lives", "Cy", "inn"), fact("lives", "Cy", "mill")}},
		npc.Plan{Name: "a", Needs: []npc.Fact{npc.NewFact("lives", npc.Var("who"), npc.Any())}},
		npc.Plan{Name: "b", Needs: []npc.Fact{fact("lives", "?who", "inn")}},
	)
	if len(d.Options) != 2 || d.Options[1].Target != npc.Text("Cy") {
		t.Error(d)
	}
}

func TestAPlaceholderBelongsInNeedsAndUnlessOnly(t *testing.T) {
	wantFaults(t, library(
		npc.Plan{Name: "a", Opportunity: fact("open", "?door"), Unless: []npc.Fact{npc.NewFact("shut", npc.TriggerArg(-1))}},
		npc.Plan{Name: "b", Needs: []npc.Fact{fact("ill", "?who")}, ForEach: npc.NewFact("friend", npc.Any())},
	),
		`plan "a": in unless, ARG(0) is no argument; the first is ARG(1)`,
		`plan "a": in opportunity, argument 1 of "open" is ?door, which belongs in needs and unless only`,
		`plan "b": both for_each and the variable ?who in needs would give the target; keep one`,
	)
}
