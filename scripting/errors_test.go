package scripting_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/scripting"
)

func TestAMistakeInAPlanIsNamedWithItsLine(t *testing.T) {
	const prelude = " mood 'fear' action 'go_to' { takes = 1 } local shared, count = { list = {} }, 0 function helper() end "
	for statement, want := range map[string]string{
		`me.say("hi")`:                               "write me:say(...) with a colon",
		`me:sya("hi")`:                               `did you mean "say"`,
		`me:goto_("home")`:                           `did you mean "go_to"`,
		`helpr()`:                                    `did you mean "helper"`,
		`string.fromat("")`:                          `did you mean "format"`,
		`me:feel("faer", 1)`:                         `did you mean "fear"`,
		`me:feel("openness", 1)`:                     "a trait, which never changes",
		`me:say(nil)`:                                "me:say: text must be a string, not nil",
		`me:wait("soon")`:                            "is not a duration",
		`me:wait(-1)`:                                "negative",
		`me:believe("x", {})`:                        "is a table",
		`me:believe("x", ANY)`:                       "patterns only",
		`me:tell(me, "x")`:                           "who must be a string, not me",
		`local t = {} print(t.a.b)`:                  "field 'a'",
		`local name print("a" .. name)`:              "local 'name'",
		`error("mine")`:                              "mine",
		`total = 1`:                                  "me:set",
		`count = count + 1`:                          "me:set",
		`shared.x = 1`:                               "me:set",
		`table.insert(shared.list, 1)`:               "me:set",
		`rawset(shared, "x", 1)`:                     "me:set",
		`setmetatable(shared, {})`:                   "me:set",
		`string.upper = nil`:                         "me:set",
		`me.mood = 1`:                                "me:set",
		`io.write("x")`:                              "io",
		`os.exit()`:                                  "os",
		`debug.traceback()`:                          "debug",
		`loadstring("return 1")`:                     "loadstring",
		`dofile("a.lua")`:                            "dofile",
		`plan "late" {}`:                             "cannot be declared from a running plan",
		`for _ in me.wait, me, 1 do end`:             "cannot wait inside",
		`("a"):gsub(".", function() me:wait(1) end)`: "cannot wait inside",
		`table.sort({ 2, 1 }, function() me:wait(1) end)`:   "cannot wait inside",
		`coroutine.wrap(function() me:go_to("home") end)()`: "cannot wait inside",
	} {
		t.Run(statement, func(t *testing.T) {
			r := start(t, folder("a.lua", prelude+inPlan("do "+statement+" end print('went on')")))
			if got := r.finish(); got != "" {
				t.Errorf("printed %q", got)
			}
			wantAll(t, r.reports(), "a.lua:2: ", want, `[Ada, plan "main"]`)
		})
	}
}

func TestConditionsOnlyReadAndCleanupsDoNotBlock(t *testing.T) {
	r := start(t, folder("a.lua", `plan "a" { goal = "g", when = function(me) me:believe("x") return true end, run = print }
		plan "b" { goal = "g", run = function() print("b") end, cleanup = function(me) me:wait(1) end }
		character "Ada" { goals = { "g" } }`))
	if got := r.finish(); got != "b" {
		t.Errorf("printed %q", got)
	}
	wantAll(t, r.reports(), "a.lua:1: me:believe: a condition may only read", "a.lua:2: me:wait: a cleanup cannot wait")
}

func TestATracebackRunsThroughHelpersAndSubgoals(t *testing.T) {
	r := start(t, folder("lib.lua", "local lib = {}\nfunction lib.price(item)\n  return item.cost * 2\nend\nreturn lib", "shop.lua", `local lib = require "lib"
plan "buy" { goal = "buy", run = function(me)
  print(lib.price({}))
end }`+"\n"+inPlan(`me:achieve("buy")`)))
	r.finish()
	want := `lib.lua:3: attempt to perform arithmetic on field 'cost' (a nil value) [Ada, plan "buy"]
	lib.lua:3: in plan "buy"
	shop.lua:3: in plan "buy"
	shop.lua:6: in plan "main"`
	if got := r.reports(); got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestOneErrorFromManyIsReportedOnceWithACount(t *testing.T) {
	r := start(t, folder("a.lua", `plan "p" { goal = "g", run = function(me, n) if n < 5 then me:post("g", n + 1) end error("oops") end }
		for i = 1, 1000 do character("n" .. i) { goals = { { "g", 1 } } } end`))
	if r.finish(); len(r.Errors()) != 1 {
		t.Fatalf("%d errors", len(r.Errors()))
	}
	wantAll(t, r.reports(), "5000 times")
}

func TestAFaultyScriptIsRefusedWithItsPosition(t *testing.T) {
	const body = `goal = "g", run = print`
	for source, want := range map[string]string{
		"\nif a != b then end":                     "a.lua:2:6: ",
		"\nif a != b then end ":                    "~=",
		"local a = 1\na += 1":                      "write x = x + 1",
		"\n// note":                                "--",
		"plan 'p' {\n" + body + ",\nprority = 1 }": `a.lua:3: plan "p": unknown field "prority" (did you mean "priority"`,
		"plan 'p' {\npropensities = {\nopeness = 1 }," + body + "}": `a.lua:3: plan "p": unknown propensity "openess"`,
		"plan 'p' { effects = { openness = 1 }, " + body + " }":     "a trait, which never changes",
		"plan 'p' { interrupted = 'resum', " + body + " }":          `did you mean "resume"`,
		"plan 'p' { " + body + " }\nplan 'p' { " + body + " }":      "a.lua:2: plan \"p\": the name is already declared at a.lua:1",
		"plan 'p'":                                          "a table must follow",
		"mood 'm' { half_life = '20 minutes' }":             "is not a duration",
		"character 'A' { choose = { pick = 'bset' } }":      `did you mean "best"`,
		"character 'A' { propensities = { openness = 2 } }": "from -1 to 1",
		"action 'say'":                                      "me:say is built in",
		"require 'missing'":                                 `no file "missing"`,
		"require '../outside'":                              "no file",
		"require 'a'":                                       "circle",
		"\nwhile true do end":                               "a.lua:2: the file ran for more than",
		"local s = 'x' while true do s = s .. s end":        "longer than the limit",
		"x = " + strings.Repeat("(", 5000) + "1" + strings.Repeat(")+1", 5000): "limit",
		strings.Repeat("-", 1<<20+1): "larger than the limit",
		"-- ok\nprint('caf\xe9')":    "a.lua:2:11: byte 0xE9 is not UTF-8",
	} {
		t.Run(fmt.Sprintf("%.30s", source), func(t *testing.T) {
			_, err := scripting.Load(folder("a.lua", source), nil)
			wantAll(t, fmt.Sprint(err), want)
		})
	}
}
