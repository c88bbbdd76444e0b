package main

import (
	"fmt"
	"maps"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

// The Lua that the workloads share with their floors.
const (
	decideBody  = `function(me) me:set("count", me:get("count") + 1) me:post("decide") end`
	flagTest    = `function(me) return me:believes("flag", %d) end`
	topBody     = `function(me) me:achieve("s1") me:step() me:post("top") end`
	firstBody   = `function(me) me:achieve("s2") end`
	secondBody  = `function(me) me:achieve("s3") end`
	thirdBody   = `function(me) end`
	passingBody = `function(me, hops) me:request(me:get("next"), "pass", hops + 1) end`
)

const (
	decidePlans = 8
	frame       = time.Second / 60
)

// workload has each NPC complete one unit of work in each tick.
type workload struct {
	name  string
	plans func(testing.TB) npc.Source
	// equip gives the ith of n NPCs its beliefs and its goal.
	equip func(who *npc.Character, i, n int)
	// verify runs after some ticks, and may run more.
	verify func(testing.TB, *crowd)
	// floor is the Lua functions that one unit calls.
	floor []string
}

func workloads() []workload {
	conditions := []string{decideBody}
	for p := range decidePlans {
		conditions = append(conditions, fmt.Sprintf(flagTest, p))
	}
	return []workload{
		{"decide", lua(decideScript(`needs = { { "flag", %d } }`)), equipDecider, verifyDecisions, []string{decideBody}},
		{"decide_when", lua(decideScript("when = " + flagTest)), equipDecider, verifyDecisions, conditions},
		{"decide_go", decideInGo, equipDecider, verifyDecisions, nil},
		{"subgoals", lua(subgoalScript), equipWith("top"), verifySubgoals, []string{topBody, firstBody, secondBody, thirdBody}},
		{"messages", lua(messageScript), equipRing, verifyMessages, []string{passingBody}},
	}
}

func lua(script string) func(testing.TB) npc.Source {
	return func(t testing.TB) npc.Source {
		library, err := scripting.Load(fstest.MapFS{"plans.lua": {Data: []byte(script)}}, nil)
		if err != nil {
			t.Fatal(err)
		}
		return library
	}
}

func profile(level func(trait int) int) map[string]float64 {
	levels := map[string]float64{}
	for t, name := range []string{"openness", "conscientiousness", "extraversion", "agreeableness", "neuroticism"} {
		levels[name] = float64(level(t)%17-8) / 8
	}
	return levels
}

func traitsOf(i int) map[string]float64 { return profile(func(t int) int { return i*(t+2) + 3*t }) }
func suitsOf(p int) map[string]float64  { return profile(func(t int) int { return 5*p + t*(p+3) }) }

func decideScript(condition string) string {
	var script strings.Builder
	for p := range decidePlans {
		suits := ""
		for trait, level := range suitsOf(p) {
			suits += fmt.Sprintf("%s = %g, ", trait, level)
		}
		fmt.Fprintf(&script, "plan '%d' { goal = 'decide', %s, propensities = { %s }, run = %s }\n", p, fmt.Sprintf(condition, p), suits, decideBody)
	}
	return script.String()
}

func flagged(p int) npc.Fact { return npc.NewFact("flag", npc.Number(float64(p))) }

func decideInGo(testing.TB) npc.Source {
	library := &npc.Library{}
	for p := range decidePlans {
		library.Plans = append(library.Plans, npc.Plan{
			Name: fmt.Sprint(p), Goal: "decide", Needs: []npc.Fact{flagged(p)}, Propensities: suitsOf(p),
			Run: npc.Steps(func(me *npc.Me) {
				me.Set("count", npc.Number(me.Get("count").Number()+1))
				me.Post("decide")
			}),
		})
	}
	return library
}

func equipDecider(who *npc.Character, _, _ int) {
	who.Beliefs = []npc.Fact{flagged(1), flagged(3), flagged(5), flagged(7), npc.NewFact("count", npc.Number(0))}
	who.Goals = []npc.Fact{{Name: "decide"}}
}

func verifyDecisions(t testing.TB, c *crowd) {
	for _, who := range c.NPCs() {
		if !who.Believes("count", npc.Number(float64(c.ticks))) {
			t.Fatalf("%s did not decide in each of %d ticks", who.Name(), c.ticks)
		}
	}
	want := map[string]int{"1": 295, "3": 352, "5": 176, "7": 177}
	if chosen := c.tally(func(e npc.Event) string { return e.Plan }); c.size == 1000 && !maps.Equal(chosen, want) {
		t.Fatalf("the plans chosen in a tick are %v, want %v", chosen, want)
	}
}

const subgoalScript = `
plan "top" { goal = "top", run = ` + topBody + ` }
plan "s1" { goal = "s1", run = ` + firstBody + ` }
plan "s2" { goal = "s2", run = ` + secondBody + ` }
plan "s3" { goal = "s3", run = ` + thirdBody + ` }`

func equipWith(goal string) func(*npc.Character, int, int) {
	return func(who *npc.Character, _, _ int) { who.Goals = []npc.Fact{{Name: goal}} }
}

func verifySubgoals(t testing.TB, c *crowd) {
	if c.steps != c.size*c.ticks {
		t.Fatalf("%d NPCs acted %d times in %d ticks", c.size, c.steps, c.ticks)
	}
	want := map[string]int{"top": c.size, "s1": c.size, "s2": c.size, "s3": c.size}
	if chosen := c.tally(func(e npc.Event) string { return e.Plan }); !maps.Equal(chosen, want) {
		t.Fatalf("the plans chosen in a tick are %v, want %v", chosen, want)
	}
}

const messageScript = `plan "pass" { goal = "pass", needs = { { "next", ANY } }, run = ` + passingBody + ` }`

func equipRing(who *npc.Character, i, n int) {
	who.Beliefs = []npc.Fact{npc.NewFact("next", npc.Text(nameOf((i+1)%n)))}
	who.Goals = []npc.Fact{npc.NewFact("pass", npc.Number(0))}
}

func verifyMessages(t testing.TB, c *crowd) {
	want := map[string]int{fmt.Sprintf("pass(%d)", c.ticks): c.size}
	if passed := c.tally(func(e npc.Event) string { return e.Fact.String() }); !maps.Equal(passed, want) {
		t.Fatalf("the messages of the next tick are %v, want %v", passed, want)
	}
}
