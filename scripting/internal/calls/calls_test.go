package calls_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
	"github.com/townsfolk/townsfolk/scripting/internal/calls"
)

// samples are arguments that suit the script of run.
var samples = map[bridge.Type]string{
	bridge.Text: `"Bob"`, bridge.Belief: `"rain"`, bridge.Goal: `"rest"`, bridge.Propensity: `"liking"`, bridge.Feeling: `"liking"`,
	bridge.Network: `"hopes"`, bridge.Plan: `"rest"`, bridge.Lines: `"hum"`, bridge.Words: `7`, bridge.Number: `0.5`, bridge.Duration: `"1s"`, bridge.Fact: `"sun"`,
	bridge.Argument: `1`, bridge.ArgumentOrNil: `1`, bridge.Pattern: `ANY`, bridge.Data: `{ 1 }`, bridge.Integer: `3`, bridge.Things: `{ "bed" }`,
}

func spell(m bridge.Method, wrong int) string {
	args := []string{"me"}
	for i, p := range m.Params {
		if i == wrong {
			args = append(args, "print")
		} else {
			args = append(args, samples[p.Type])
		}
	}
	return fmt.Sprintf("me.%s(%s)", m.Name, strings.Join(args, ", "))
}

// run has Ada run some statements, and returns what she printed and the errors.
func run(t *testing.T, statements string) (output string) {
	t.Helper()
	library, err := scripting.Load(fstest.MapFS{"a.lua": {Data: []byte(`relation "liking" aspect "hunger" network "hopes" {} lines "hum" { "Hm." }
		plan "rest" { goal = "rest", utilities = {}, run = function(me) me:wait(1) end }
		plan "main" { goal = "main", run = function(me) ` + statements + ` end }
		character "Ada" { goals = { "main" }, desires = { weights = { hunger = 1 } } } character "Bob" {}`)}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	world, err := rehearse.NewWorld(library, 1)
	if err != nil {
		t.Fatal(err)
	}
	world.Listen(func(e npc.Event) {
		if e.Err != nil {
			e.Text = e.Err.Message
		}
		output += e.Text
	}, npc.Printed, npc.Faulted)
	rehearse.Run(world, 100*rehearse.Tick)
	return output
}

func TestACallWaitsExactlyIfItsEntrySaysSo(t *testing.T) {
	for _, m := range calls.All() {
		got := run(t, "local before = me:now() local ok, why = pcall(function() "+spell(m, -1)+" end) print(ok or why, me:now() > before)")
		want := fmt.Sprintf("true\t%v", m.Blocks)
		switch m.Name {
		case "fail":
			want = "7\tfalse"
		case "narrate":
			want = "Bob" + want
		}
		if got != want {
			t.Errorf("%s printed %q, want %q", spell(m, -1), got, want)
		}
	}
}

func TestAWrongArgumentIsNamedAsItsEntryNamesIt(t *testing.T) {
	for _, m := range calls.All() {
		for i, p := range m.Params {
			want := fmt.Sprintf("me:%s: %s must be", m.Name, p.Name)
			switch {
			case m.Direct != nil:
				want = fmt.Sprintf("to '%s'", m.Name)
			case p.Type >= bridge.Argument && p.Type <= bridge.Things, p.Type == bridge.Duration, p.Type == bridge.Fact:
				want = fmt.Sprintf("me:%s: ", m.Name)
			}
			if got := run(t, spell(m, i)); !strings.Contains(got, want) || !strings.Contains(got, "function") {
				t.Errorf("%s gave %q, want %q", spell(m, i), got, want)
			}
		}
	}
}

func TestOnlyAnOptionalArgumentMayBeLeftOut(t *testing.T) {
	for _, m := range calls.All() {
		required := slices.ContainsFunc(m.Params, func(p bridge.Param) bool { return !p.Optional && p.Name != bridge.Rest })
		if got := run(t, "me:"+m.Name+"()"); strings.Contains(got, "nil") != required {
			t.Errorf("me:%s() gave %q", m.Name, got)
		}
	}
}

func TestEveryEntryIsWellFormed(t *testing.T) {
	seen := map[string]bool{}
	for _, m := range calls.All() {
		count := map[bridge.Type]int{}
		for i, p := range m.Params {
			count[p.Type]++
			if p.Name == bridge.Rest && (i != len(m.Params)-1 || p.Type < bridge.Argument || p.Type > bridge.Data) {
				t.Errorf("the rest of %s's parameters must come last, and be data", m.Name)
			}
		}
		if seen[m.Name] || count[bridge.Duration] > 1 || count[bridge.Fact] > 1 || !strings.HasSuffix(m.Doc, ".") || (m.Run == nil) == (m.Direct == nil) {
			t.Errorf("%s needs a name of its own, a sentence, one of Run and Direct, and at most one duration and one fact", m.Name)
		}
		seen[m.Name] = true
	}
}
