package scripting_test

import (
	"fmt"
	"testing"

	"github.com/townsfolk/townsfolk/scripting"
)

func TestALuaTestFailsWhenItShouldAndSaysWhy(t *testing.T) {
	const plans = `mood "fear" action "walk" { body = true, takes = "10s" }
		plan "go" { on_belief = "wolf", propensities = { openness = 1 }, effects = { fear = 0.5 },
			run = function(me) me:walk("home", 2) me:believe("safe") me:say("Phew!") end }
		plan "stay" { on_belief = "wolf", needs = { "door" }, run = print }
		plan "crash" { goal = "crash", run = function() error("oops") end }
		relation "trust" character "Megan" { propensities = { openness = 1 }, relations = { trust = { Ada = 0.5 } } }
		plan "nap" { goal = "nap", run = function(me) me:claim("bed") me:wait(9) end }
		plan "wave" { goal = "greet", label = "Wave at {1}", run = function(me) me:say("Hi!") end }
		plan "spin" { goal = "spin", run = function(me) me:post("spin") end }`
	for statements, want := range map[string]string{
		`ada:must_choose("go") ada:must_not_choose("stay") ada:must_do("walk", ANY, 2) ada:must_not_do("walk", "inn")`:   "<nil>",
		`ada:must_say("Phew") ada:must_believe("safe") ada:must_feel("fear", 0.5, 0.5) assert(ada:level("fear") == 0.5)`: "<nil>",
		`ada:must_choose("stay")`:       `"stay": needs door`,
		`ada:must_not_choose("go")`:     `Ada was not to choose "go"`,
		`ada:must_not_choose("goo")`:    `there is no plan "goo" (did you mean "go"?)`,
		`ada:must_believe("lost")`:      "they believe [wolf safe]",
		`ada:must_not_believe("safe")`:  "was not to believe safe",
		`ada:must_say("Help")`:          `they said ["Phew!"]`,
		`ada:must_not_say("Phew")`:      "was not to say",
		`ada:must_do("walk", "inn")`:    "they did [walk(home, 2)]",
		`ada:must_not_do("wlak")`:       `did you mean "walk"`,
		`ada:must_feel("fear", 0, 0.1)`: "Ada's fear is 0.5",
		`ada:must_feel("faer", 0, 0)`:   `did you mean "fear"`,
		`ada:must_chose("go")`:          `did you mean "must_choose"`,
		`ada.must_choose("go")`:         "with a colon",
		`assert(false, "mine")`:         "a_test.lua:2: mine",
		`while true do end`:             "budget",
		`t:spawn("Bo", { goal = {} })`:  `did you mean "goals"`,
		`t:spawn("Meagn")`:              `did you mean "Megan"`,
		`ada:must_feel("trust", 0, 1)`:  "say towards whom",
		`local m = t:spawn("Megan", { propensities = { fear = 1 } }) m:must_feel("trust", 0.5, 0.5, "Ada") assert(m:level("openness") == m:level("fear"))`: "<nil>",
		`ada:post("nap") t:run(1) ada:must_hold("bed") ada:must_not_hold("cot")`:                                                                           "<nil>",
		`ada:must_hold("bed")`: `Ada was to hold "bed"; it is held by nobody`,
		`local bo = t:spawn("Bo") bo:glimpse("wolf") t:run(1) bo:must_choose("go") bo:must_not_believe("wolf")`: "<nil>",
		`local you = t:spawn("You", { played = true }) you:post("greet", "Ada") t:run(1) you:must_be_offered("wave") you:must_not_say("Hi")
		you:choose("Wave at Ada") t:run(1) you:must_say("Hi") you:must_not_be_offered("wave")`: "<nil>",
		`local you = t:spawn("You", { played = true }) you:post("greet", "Ada") t:run(1) you:choose("Wave at Bo")`:                                       `You cannot choose "Wave at Bo"; they are offered ["Wave at Ada"]`,
		`local you = t:spawn("You", { played = true }) you:post("greet", "Ada") t:run(1) you:must_be_offered("Wave at {1}") you:decline() you:decline()`: "You has nothing to decline",
		`ada:must_not_be_offered("wavee")`: `"wavee" is neither a label nor a plan that has one (did you mean "wave"?)`,
		`ada:must_be_offered("wave")`:      `Ada was to be offered "wave"; they are not played`,
		`ada:post("spin") t:run(20)`:       "<nil>",
		`ada:post("crash") t:run(1)`:       "a.lua:5: oops",
		`t:stand_in("walk", { fails = "mud" }) local bo = t:spawn("Bo") bo:perceive("wolf") t:run(20) bo:must_believe("safe")`: "Bo was to believe",
	} {
		source := `test("one", function(t) local ada = t:spawn("Ada", {}) ada:perceive("wolf") t:run("11s")` + "\n" + statements + " end)"
		results, err := scripting.Test(onDisk(t, "a.lua", plans, "a_test.lua", source), nil)
		if err != nil || len(results) != 1 {
			t.Fatal(results, err)
		}
		wantAll(t, fmt.Sprint(results[0].Failure), want)
	}
}
