package scripting_test

import (
	"strings"
	"testing"
)

func TestFaultsInTheModelsAreNamedWithTheirLines(t *testing.T) {
	wantFindings(t, "a.lua", `aspect "hunger"
aspect "greed" { from = {
  hungre = 1 } } --! unknown aspect "hungre" in from (did you mean "hunger"?)
network "deal" {
  states = { paid = { degree = 0.5, utility = 1 },
    fed = { degree = 2 } }, --! from 0 to 1
  actions = {
    offer = { promises = { piad = 1 } }, --! unknown state "piad"
  },
  layers = { devotoin = {} }, --! unknown propensity "devotoin"
  trust = "nobody", --! neither a network nor a propensity
  settle = "twice", --! once or repeated
}
network "loop" {
  states = { a = {}, b = {} },
  actions = {
    first = { own = true, needs = { "a" }, effects = { b = 1 } }, --! the preconditions form a cycle: first needs what is affected by second needs
    second = { own = true, needs = { "b" }, effects = { a = 1 } },
  },
}
network "vain" { trust = "vain" } --! its trust comes from itself
plan "p" { goal = "g",
  utilities = {
    thirst = { high = 1 }, --! unknown aspect "thirst"
    hunger = { hihg = 1 } }, --! did you mean "high"
  effects = { greed = 1 }, --! "greed" is derived
  course = "dael", --! did you mean "deal"
  run = function(me) me:appraise("lop") end } --! did you mean "loop"
character "Ada" { goals = { "g" },
  desires = { weights = { hunger = 0 } }, --! the weights are all zero
}
character "Bob" { choose = { weights = { propensities = 0, desires = 0, appraisal = 0 } } } --! all zero`)
	wantFindings(t, "a.lua", `aspect "a" { from = { b = 1 } } --! in a circle: a from b from a
aspect "b" { from = { a = 1 } }`)
}

func TestAScripterWhoUsesNeitherModelSeesNeither(t *testing.T) {
	r := start(t, folder("a.lua", inPlan(`print(pcall(me.level, me, "adrenalin"))`)))
	if got := r.finish(); !strings.Contains(got, "unknown propensity") || len(r.Propensities()) != 5 {
		t.Errorf("%s, with %v", got, r.Propensities())
	}
}
