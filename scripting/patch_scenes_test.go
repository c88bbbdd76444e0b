package scripting_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

// court has the King forging in a subgoal from the start, and another intention that begins at two seconds.
const court = `
plan "main" { goal = "main", cleanup = function(me, why) me:say("main " .. why) end,
  run = function(me) me:pay(1) --[[patch]] me:achieve("work") me:say(me:holder("throne") or "nobody") end }
plan "work" { goal = "work", run = function(me) me:forge("sword") end }
plan "later" { goal = "later", run = function(me) me:wait(2) me:post("other") end }
plan "other" { goal = "other", %s }
character "King" { goals = { "main", "later" } }`

func TestANewCallRespectsWhatElseIsGoingOn(t *testing.T) {
	const idle = `run = function() end`
	for name, c := range map[string]struct{ other, added, want string }{
		"it waits while its intention is suspended": {`priority = 1, run = function(me) me:forge("shield") end`, `me:give("new")`,
			"forge shield, give new, forge sword, say nobody, say main done"},
		"it waits for a focus": {`priority = 1, focus = true, run = function(me) me:wait(9) me:say("focus over") end`, `me:give("new")`,
			"say focus over, give new, forge sword, say nobody, say main done"},
		"a claim belongs to the plan that makes it": {idle, `me:claim("throne")`, "forge sword, say King, say main done"},
		"it cannot let go of the body in use": {`run = function(me) me:forge("shield") end`, `me:release()`,
			"forge sword, say nobody, say main done, forge shield"},
		"it may drop its own intention": {idle, `me:drop("main") me:give("never")`, "say main dropped"},
		"it may fail its plan":          {idle, `me:give("new") me:fail("no")`, "give new, say main failed"},
		"it may end its plan":           {idle, `me:give("new") do return end`, "give new, say main done"},
	} {
		t.Run(name, func(t *testing.T) {
			source := fmt.Sprintf(court, c.other)
			edited := strings.Replace(source, "--[[patch]]", c.added, 1)
			loaded, _ := openShop(t, source).runFor(5*time.Second).patched(t, edited)
			if got := strings.Join(runWithSaves(t, loaded, edited, time.Minute).log[1:], ", "); got != c.want || !loaded.Idle() {
				t.Errorf("got  %s\nwant %s", got, c.want)
			}
		})
	}
}

func TestARunningPlanFollowsItsRenamedGoalAndLosesARemovedTimeout(t *testing.T) {
	const source = `
		plan "first" { goal = "old", timeout = 6, run = function(me) me:wait(8) me:fail("in its own time") end }
		plan "second" { goal = "old", run = function(me) me:say(me:failure()) end }
		character "King" { goals = { "old" } }`
	loaded, changes := openShop(t, source).runFor(5*time.Second).patched(t, strings.NewReplacer(`"old"`, `"new"`, "timeout = 6,", "").Replace(source))
	if got := fmt.Sprint(changes, loaded.runFor(time.Minute).log); got != "[] [say in its own time]" {
		t.Error(got)
	}
}

func TestASecondPatchFindsAPlanAtAnyStageOfCatchingUp(t *testing.T) {
	first := inPlan(`me:pay(1) me:forge("a") me:pay(2) me:forge("b") me:pay(3) me:wait(30)`)
	second := strings.Replace(first, `me:pay(1)`, `me:give("x") me:forge("new") me:give("y") me:pay(1)`, 1)
	third := strings.Replace(second, `me:give("x")`, `me:give("w") me:give("x")`, 1)
	for _, between := range []time.Duration{0, time.Second, 8 * time.Second, 20 * time.Second} {
		s, _ := openShop(t, first).runFor(15*time.Second).patched(t, second)
		s, _ = s.runFor(between).patched(t, third)
		log := runWithSaves(t, s, third, time.Minute).log
		if got := strings.Join(slices.Sorted(slices.Values(log)), ", "); got != "forge a, forge b, forge new, give w, give x, give y, pay 1, pay 2, pay 3" {
			t.Errorf("with %v between them: %q", between, log)
		}
	}
}

// BenchmarkGuards is a thousand guards who poll in a loop.
func BenchmarkGuards(b *testing.B) {
	source := `plan "guard" { goal = "g", run = function(me) me:pay(1) local looks = 0
		while true do looks = looks + 1 if me:believes("thief") then me:say(looks) end me:wait(0) end end }
		for i = 1, 1000 do character("g" .. i) { goals = { "g" } } end`
	s := openShop(b, source).runFor(time.Second)
	b.Run("tick", func(b *testing.B) {
		for b.Loop() {
			s.Update(time.Second / 60)
		}
	})
	save := s.save(b)
	for name, scripts := range map[string]string{
		"load": source, "load with a step added": strings.Replace(source, "me:wait(0)", "me:give(looks) me:wait(0)", 1),
	} {
		other := newShop(b, scripts, npc.Limits{})
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := other.Load(bytes.NewReader(save)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
