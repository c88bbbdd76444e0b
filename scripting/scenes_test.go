package scripting_test

import (
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

func TestCheckFindsFaultsInScenes(t *testing.T) {
	wantFindings(t, "a.lua", `mood "fear" external "go"
local function run() end
plan "a" { goal = "go", run = run,
  overrides = "bb", --! unknown plan "bb"
  weight = 0, --! it must be above 0
  timeout = 0, --! timeout is 0
  cooldown = "soon", --! cooldown:
  interrupted = "again", --! resume, restart, drop, redo
}
plan "b" { run = run,
  on_level = { "fear", above = 0.5, below = 0.1 }, --! either above or below
}
plan "c" { run = run,
  on_level = { "feer", above = 0.5 }, --! did you mean "fear"
}
plan "d" { run = run,
  on_level = "fear", --! on_level must be a table
}
plan "e" { goal = "go", run = run, needs = { "go" },
  for_each = { "go", var "who" }, --! ?who
}
belief "price" { "item", "amount: numbr" } --! did you mean "number"
belief "cost" { "item", 3 } --! an argument is a name
belief "bang" {
  passing = true, lasts = "1s" } --! never held
`)
}

func TestCheckWarnsOfWhatADeclarationRulesOut(t *testing.T) {
	wantFindings(t, "a.lua", `external "go" external "likes"
belief "price" { "item", "amount: number", external = true }
belief "bang" { passing = true, external = true }
belief "unheard" { single = true }
local function run() end
plan "a" { goal = "go", needs = { { "price", "egg" } }, run = run } --! warning: plan "a": price(egg) can never match
plan "b" { goal = "go", needs = { { "price", ANY, "3" } }, run = run } --! warning: plan "b": price(ANY, 3) can never match
plan "c" { goal = "go", unless = { "bang" }, run = run } --! warning: plan "c": "bang" is passing
plan "d" { on_forget = "bang", run = run } --! warning: plan "d": "bang" is passing
plan "e" { on_belief = "price", needs = { { "likes", ARG(3) } }, run = run } --! warning: plan "e": "price" has no argument ARG(3)
plan "f" { goal = "go", unless = { { "likes", var "x" }, { "price", var "x", 1 } }, run = run } --! warning: plan "f": needs does not bind ?x
plan "f2" { goal = "go", needs = { { "likes", var "whom" } }, unless = { { "price", var "whon", 1 } }, run = run } --! warning: plan "f2": needs does not bind ?whon
plan "g" { on_belief = "unheard", run = run } --! warning: plan "g": nothing triggers it
plan "h" { on_belief = "bang", needs = { { "price", var "x", ANY } }, unless = { { "likes", var "x" } }, opportunity = "bang", run = function(me)
  me:wait_for("bang")
  return me:believes("bang") --! warning: "bang" is passing
end }
`)
}

func TestCheckKnowsWhenALaterPlanCanWin(t *testing.T) {
	for fields, rival := range map[string]string{
		`once = true`: "", `cooldown = 1`: "", `timeout = 1`: "", `cleanup = function(me) me:claim("bed") end`: "", `cooldown_each = 1`: "", `weight = 2`: "", ``: `overrides = "first"`, `focus = true`: `priority = 1`,
	} {
		wantFindings(t, "a.lua", `character "Ada" { goals = { "go" } } local function run() end
			plan "first" { goal = "go", run = run, `+fields+` } plan "second" { goal = "go", run = run, `+rival+` }`)
	}
}

func TestAMistakeInASceneIsNamedAsThePlanRuns(t *testing.T) {
	for statement, want := range map[string]string{
		`me:believes("ill", var "who")`:         "?who belongs in needs and unless only",
		`me:wait_for({ "ill", ARG(1) })`:        "ARG(1), which belongs in needs and unless only",
		`ARG(0)`:                                "the first argument is ARG(1)",
		`var()`:                                 "var: name must be a string, not nil",
		`me:claim({ bed = true })`:              "things must be a list, not a table",
		`me:claim(me:all("price", "egg", ANY))`: "the thing is a table",
		`me:set("price", "egg", "dear")`:        `the amount of "price" must be a number, not a string`,
		`me:tell("Ada", "price", 3)`:            "price(3) does not fit the belief as it is declared, price(item, amount)",
	} {
		r := start(t, folder("a.lua", `belief "price" { "item", "amount: number" }`+inPlan(`me:believe("price", "egg", 2) `+statement)))
		r.finish()
		wantAll(t, r.reports(), "a.lua:", want)
	}
}

func TestTheNamesOfScenesGiveWay(t *testing.T) {
	const script = `var, ARG = var or 1, 2 function belief() return 3 end
		action "claim" { returns = "theirs" }`
	r := start(t, folder("a.lua", script+inPlan(`print(var, ARG, belief(), me:claim(), me:holder("bed"))`)))
	if got := r.finish(); got != "1\t2\t3\ttheirs\tnil" {
		t.Error(got, r.reports())
	}
	found := scripting.Check(onDisk(t, "a.lua", script), nil)
	for _, f := range found {
		if !f.Note {
			t.Error(f)
		}
	}
	if len(found) != 4 {
		t.Error(found)
	}
}

func TestAnAddOnOverridesABuiltInPlan(t *testing.T) {
	base := &npc.Library{Plans: []npc.Plan{{Name: "built in", Goal: "greet", Run: npc.Steps(func(me *npc.Me) { me.Say("Hello.") })}}}
	library, err := scripting.Load(folder("mod.lua", `character "Ada" { goals = { "greet" } }
		plan "mod" { goal = "greet", overrides = "built in", run = function(me) me:say("Ahoy.") end }`), &scripting.Options{Base: base})
	if err != nil {
		t.Fatal(err)
	}
	world, err := rehearse.NewWorld(library, 1)
	if err != nil {
		t.Fatal(err)
	}
	if got := watch(world).finish(); !strings.HasSuffix(got, "[Ada] Ahoy.") {
		t.Error(got)
	}
}
