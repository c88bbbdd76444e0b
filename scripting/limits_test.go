package scripting_test

import (
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/npc"
)

// runaways are mistakes that would freeze or exhaust a game, with what each is told.
func runaways() map[string]string {
	return map[string]string{
		`while true do end`: "endless loop",
		`while true do pcall(function() while true do end end) end`:                                "endless loop",
		`while true do coroutine.wrap(function() while true do end end)() end`:                     "endless loop",
		`xpcall(function() while true do end end, function() while true do end end)`:               "endless loop",
		`local function f() return f() end f()`:                                                    "endless loop",
		`while true do me:try("nothing") end`:                                                      "endless loop",
		`while true do me:say("again") end`:                                                        "endless loop",
		`print(("a"):rep(60):find("a*a*a*a*a*a*a*b"))`:                                             "endless loop",
		`local function f() return 1 + f() end f()`:                                                "stack overflow",
		`local t = setmetatable({}, { __index = function(t, k) return t[k + 1] end }) print(t[1])`: "stack overflow",
		`me:achieve("main")`:                             "nested deeper than the limit",
		`local s = "x" while true do s = s .. s end`:     "longer than the limit",
		`print(("x"):rep(5e8))`:                          "longer than the limit",
		`local s = ("x"):rep(1e5) print(s:gsub(".", s))`: "longer than the limit",
		`local s, t = ("x"):rep(1e6), {} for i = 1, 1e4 do t[i] = s end print(table.concat(t))`: "longer than the limit",
		`local t = {} t[6e7] = 1`:                                                    "limit",
		`local t = {} for i = 1, 1e9 do t[i] = { x = i } end`:                        "limit",
		`local t = {} while true do t[#t + 1] = ("x"):rep(1e5) .. #t me:wait(0) end`: "limit",
		`for i = 1, 1e9 do me:believe("n", i) end`:                                   "limit of 2000 beliefs",
		`for i = 1, 1e9 do me:believe("n", i) me:wait(0) end`:                        "limit of 2000 beliefs",
		`for i = 1, 1e9 do me:tell("Bob", "n", i) end`:                               "limit of 2000",
		`for i = 1, 1e9 do me:broadcast("n", i) me:wait(0) end`:                      "limit of 2000 beliefs from Ada",
		`while true do me:request("Bob", "nap") end`:                                 "limit of 500 intentions",
		`while true do me:post("nap") end`:                                           "limit of 1000 intentions",
		`me:believe("n", ("x"):rep(1e5))`:                                            "over the limit",
		`me:feel("fear", 0 / 0)`:                                                     "NaN",
		`me:wait(0 / 0)`:                                                             "NaN",
		`me:set("n", 0 / 0)`:                                                         "NaN",
	}
}

const bystander = `
mood "fear"
plan "nap" { goal = "nap", run = function(me) me:wait(5) end }
plan "work" { goal = "work", run = function(me) me:wait(250) me:believe("done") me:achieve("nap") print("Bob is fine") end }
character "Bob" { goals = { "work" } }`

func TestARunawayFailsOnlyItsOwnPlan(t *testing.T) {
	const mostAllocated = 256 << 20 // in all, garbage included
	scripts := map[string]string{}
	for statement, want := range runaways() {
		if scripts[inPlan(statement)] = want; !strings.Contains(statement, "me:") {
			scripts[inCondition(statement)] = want
		}
	}
	for script, want := range scripts {
		t.Run(script, func(t *testing.T) {
			r := start(t, folder("a.lua", script+bystander))
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			got := r.finish()
			runtime.ReadMemStats(&after)
			wantAll(t, r.reports(), "a.lua:2: ", want, "[Ada, ")
			if !strings.HasSuffix(got, "Bob is fine") || len(r.Errors()) != 1 || !r.Idle() {
				t.Errorf("%d errors; the output ends %q", len(r.Errors()), got[max(len(got)-40, 0):])
			}
			if allocated := after.TotalAlloc - before.TotalAlloc; allocated > mostAllocated {
				t.Errorf("%d MB were allocated", allocated>>20)
			}
		})
	}
}

// BenchmarkRunaway measures how long each takes to be stopped.
func BenchmarkRunaway(b *testing.B) {
	for statement := range runaways() {
		b.Run(statement, func(b *testing.B) {
			for b.Loop() {
				for r := start(b, folder("a.lua", inPlan(statement)+bystander)); len(r.Errors()) == 0; {
					if r.Update(rehearse.Tick); r.Now() > time.Hour {
						b.Fatal("it was never stopped")
					}
				}
			}
		})
	}
}

func TestSparseTablesFromTheGameTakeBoundedRoom(t *testing.T) {
	sparse := npc.Table(npc.Entry{Key: npc.Number(150_000), Value: npc.Text("far")})
	give := npc.Action{Do: func(a npc.Act) { a.Done(npc.List(slices.Repeat([]npc.Value{sparse}, 500)...)) }}
	r := startWith(t, map[string]npc.Action{"give": give}, inPlan(`local all = me:give() print(all[1][150000], all[500]["150000"])`))
	if got := r.finish(); got != "far\tfar" {
		t.Errorf("got %q\n%s", got, r.reports())
	}
}
