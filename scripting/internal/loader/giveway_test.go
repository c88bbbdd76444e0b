package loader_test

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
	"github.com/townsfolk/townsfolk/scripting/internal/forms"
	"github.com/townsfolk/townsfolk/scripting/internal/lint"
	"github.com/townsfolk/townsfolk/scripting/internal/loader"
	"github.com/townsfolk/townsfolk/scripting/internal/luatest"
	"github.com/townsfolk/townsfolk/scripting/internal/source"
	"github.com/townsfolk/townsfolk/scripting/internal/stubs"
)

type files map[string]string

func (f files) fs() fstest.MapFS {
	all := fstest.MapFS{}
	for name, text := range f {
		all[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return all
}

// later is a program in the language of a later release, which has a call me:vow(goal) and a declaration extra "Name".
func later(builtIn, own files) *loader.Program {
	set := source.NewSet(nil, source.FolderOf(own.fs()), source.Limits{})
	if builtIn != nil {
		set = source.NewSet(builtIn.fs(), source.FolderOf(own.fs()), source.Limits{})
	}
	p := loader.NewProgram(set, nil)
	p.Calls = append(p.Calls, bridge.Method{
		Signature: bridge.Signature{Name: "vow", Params: []bridge.Param{{Name: "goal", Type: bridge.Goal}}},
		Run:       func(me *npc.Me, c *bridge.Call) { me.Print("vowed " + c.Text(0)) },
	})
	p.Forms = append(p.Forms, forms.Form{Kind: "extra", Class: &forms.Class{Name: "Extra"}, Read: func(t *forms.Table) func(*forms.Declared) {
		return func(d *forms.Declared) { d.Characters = append(d.Characters, npc.Character{Name: t.Name}) }
	}})
	return p
}

// play returns the cast, and then all that is printed.
func play(t *testing.T, p *loader.Program, actions map[string]npc.Action) string {
	t.Helper()
	if _, err := p.Prepare(); err != nil {
		t.Fatal(err)
	}
	world, err := npc.NewWorld(p, &npc.Options{Actions: actions, StandIns: true})
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, who := range world.Cast() {
		if _, err := world.Spawn(who); err != nil {
			t.Fatal(err)
		}
		lines = append(lines, who.Name)
	}
	world.Listen(func(e npc.Event) { lines = append(lines, e.Text) }, npc.Printed)
	world.Listen(func(e npc.Event) { t.Error(e.Err) }, npc.Faulted)
	rehearse.Run(world, time.Minute)
	return strings.Join(lines, "; ")
}

func wantOneNote(t *testing.T, p *loader.Program, file string, line int, part string) {
	t.Helper()
	found := lint.Check(p, false)
	if len(found) != 1 || found[0].Severity != lint.Note || found[0].Position != (npc.Position{File: file, Line: line}) || !strings.Contains(found[0].Message, part) {
		t.Errorf("check found %+v", found)
	}
}

func stubsOf(t *testing.T, p *loader.Program) string {
	t.Helper()
	if _, err := p.Prepare(); err != nil {
		t.Fatal(err)
	}
	text, err := stubs.Write(p)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

// vowing calls only methods of me, so it would be run without a coroutine if none of them could wait.
const vowing = `character "Ada" { goals = { "main" } }
plan "main" { goal = "main", run = function(me) me:vow("silence") me:achieve("tell time") end }
plan "only vow" { goal = "tell time", run = function(me) me:vow("again") end, cleanup = function(me) print(math.floor(me:now())) end }`

func TestALaterBuiltInServesThoseWhoHaveNoSuchName(t *testing.T) {
	scripts := files{"a.lua": vowing + ` extra "Bob" local function f() local extra extra = 1 end`}
	if got := play(t, later(nil, scripts), nil); got != "Ada; Bob; vowed silence; vowed again; 0" {
		t.Error(got)
	}
	if found := lint.Check(later(nil, scripts), false); len(found) != 2 || !strings.Contains(found[0].Message, `no plan serves the goal "silence"`) {
		t.Errorf("check found %+v", found)
	}
	if text := stubsOf(t, later(nil, scripts)); !strings.Contains(text, "function me:vow(goal)") || !strings.Contains(text, "function extra(name)") {
		t.Error(text)
	}
}

func TestALaterCallGivesWayToAnAction(t *testing.T) {
	registered := map[string]npc.Action{"vow": {Takes: 2 * time.Second}}
	if got := play(t, later(nil, files{"a.lua": vowing}), registered); got != "Ada; 4" {
		t.Errorf("with the game's action: %s", got)
	}
	declared := files{"a.lua": vowing, "z.lua": "\naction 'vow' { takes = 3 }"}
	if got := play(t, later(nil, declared), nil); got != "Ada; 6" {
		t.Errorf("with a declared action: %s", got)
	}
	wantOneNote(t, later(nil, declared), "z.lua", 2, "me:vow")
	if text := stubsOf(t, later(nil, declared)); strings.Count(text, "function me:vow(") != 1 || !strings.Contains(text, "function me:vow(...)") {
		t.Error(text)
	}
}

func TestALaterFormGivesWayToAGlobalHoweverItIsMade(t *testing.T) {
	for _, assignment := range []string{
		`extra = { "mine" }`,
		`extra = extra or { "mine" }`,
		`if not extra then extra = { "mine" } end`,
		`_G.extra = _G.extra or { "mine" }`,
		`_G["extra"] = rawget(_G, "extra") or { "mine" }`,
		`local n n, extra = 1, extra or { "mine" }`,
		`function extra() return "mine" end extra = { extra() }`,
	} {
		scripts := files{"a.lua": `print(extra)`, "b.lua": "\n" + assignment, "c.lua": `print(extra[1])`}
		if got := play(t, later(nil, scripts), nil); got != "nil; mine" {
			t.Errorf("%s: %s", assignment, got)
		}
		wantOneNote(t, later(nil, scripts), "b.lua", 2, "'extra'")
		if strings.Contains(stubsOf(t, later(nil, scripts)), "function extra(") {
			t.Errorf("%s: the stubs still have the built-in", assignment)
		}
	}
}

func TestAGamesScriptsKeepAFormThatAModDisplaces(t *testing.T) {
	if got := play(t, later(files{"game.lua": `extra "Bob"`}, files{"mod.lua": `extra = extra or "mine" print(extra)`}), nil); got != "Bob; mine" {
		t.Error(got)
	}
	if got := play(t, later(files{"game.lua": `rawset(_G, "extra", "the game's")`}, files{"mod.lua": `extra = extra or "mine" print(extra)`}), nil); got != "the game's" {
		t.Error(got)
	}
}

func TestATestsGlobalDisplacesNothingInThePlans(t *testing.T) {
	results, err := luatest.Run(later(nil, files{
		"a.lua":      `extra "Bob"`,
		"a_test.lua": `extra = extra or 5 test("t", function(t) print(extra, t:spawn("Bob").name) end)`,
	}))
	if err != nil || len(results) != 1 || results[0].Failure != nil || !slices.Equal(results[0].Printed, []string{"5\tBob"}) {
		t.Errorf("%+v, %v", results, err)
	}
}

func TestTheNamesOfTheFirstReleaseStayReserved(t *testing.T) {
	for _, name := range []string{"name", "wait", "dwell_on"} {
		p := later(nil, files{"a.lua": ""})
		if _, err := p.Prepare(); err != nil {
			t.Fatal(err)
		}
		_, registered := npc.NewWorld(p, &npc.Options{Actions: map[string]npc.Action{name: {Takes: time.Second}}})
		_, declared := later(nil, files{"a.lua": "action '" + name + "'"}).Prepare()
		if registered == nil || declared == nil || !strings.Contains(registered.Error(), "me:"+name) || !strings.Contains(declared.Error(), "a.lua:1") {
			t.Errorf("%s: registering gave %v, and declaring %v", name, registered, declared)
		}
	}
	// Overwriting one of these has always been allowed, and finds the built-in there.
	if got := play(t, later(nil, files{"a.lua": `local old = character character = function(name) old(name .. "!") end character "Ada"`}), nil); got != "Ada!" {
		t.Error(got)
	}
}
