package npc_test

import (
	"fmt"
	"log"
	"math"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func TestEachPartOfAPlanMayMakeOnlyItsOwnKindOfCall(t *testing.T) {
	const reads, changes, waits = 0, 1, 2
	for name, c := range map[string]struct {
		kind int
		call step
	}{
		"Now": {reads, func(me *npc.Me) { me.Now() }}, "Get": {reads, func(me *npc.Me) { me.Get("x") }}, "a query": {reads, do("look")},
		"Print": {reads, func(me *npc.Me) { me.Print("") }}, "Level": {reads, func(me *npc.Me) { me.Level("joy") }},
		"Believe": {changes, func(me *npc.Me) { me.Believe("x") }}, "Feel": {changes, func(me *npc.Me) { me.Feel("joy", 1) }},
		"Post": {changes, func(me *npc.Me) { me.Post("x") }}, "Tell": {changes, func(me *npc.Me) { me.Tell("Ada", "x") }}, "an instant action": {changes, do("poke")},
		"Wait": {waits, sleep(1)}, "Achieve": {waits, achieve("x")}, "Ask": {waits, func(me *npc.Me) { me.Ask("Ada", "x") }},
		"a lasting action": {waits, walk("inn")}, "a body action": {waits, do("nod")},
	} {
		for allowed, plan := range []npc.Plan{
			reads:   {Name: "main", When: func(me *npc.Me) bool { c.call(me); return true }},
			changes: {Name: "main", Cleanup: func(me *npc.Me, _ npc.Ending) { c.call(me) }},
		} {
			s := newStage(t, library(plan), npc.Options{Actions: map[string]npc.Action{"look": {Query: true, Do: func(npc.Act) {}}, "poke": {Do: func(npc.Act) {}}}})
			s.add("Ada", "main")
			tick(s.World, 2)
			want := "[]"
			if c.kind > allowed {
				want = []string{"a condition may only read", "a cleanup cannot wait"}[allowed]
			}
			if got := fmt.Sprint(s.Errors()); !strings.Contains(got, want) || len(s.log) > 1 {
				t.Errorf("%s: got %s and %q, want %s", name, got, s.log, want)
			}
		}
	}
}

func TestAMistakenCallIsNamedWithAHint(t *testing.T) {
	for want, call := range map[string]step{
		`unknown action "wlak" (did you mean "walk"?)`:           do("wlak"),
		`unknown propensity "jyo" (did you mean "joy"?)`:         func(me *npc.Me) { me.Level("jyo") },
		`"liking" is a relation; say towards whom`:               func(me *npc.Me) { me.Level("liking") },
		`"joy" is a mood, which is not held towards anyone`:      func(me *npc.Me) { me.FeelTowards("joy", "Bob", 1) },
		`"openness" is a trait, which never changes`:             func(me *npc.Me) { me.Feel("openness", 1) },
		`the change to "joy" is NaN (not a number), as from 0/0`: func(me *npc.Me) { me.Feel("joy", math.NaN()) },
		`a name of 4097 bytes is over the limit of 4096`:         func(me *npc.Me) { me.FeelTowards("liking", strings.Repeat("x", 4097), 1) },
		`there is no plan "mian" (did you mean "main"?)`:         func(me *npc.Me) { me.Utility("mian") },
		`plan "main" has no utilities, or Ada has no desires`:    func(me *npc.Me) { me.Utility("main") },
		`unknown network "hopes"`:                                func(me *npc.Me) { me.Appraise("hopes", "") },
		`unknown network "fears"`:                                func(me *npc.Me) { me.DwellOn("fears", "") },
		`error`:                                                  func(me *npc.Me) { me.Abort("", nil) },
	} {
		s := stageOf(t, npc.Plan{Name: "main", Run: npc.Steps(call, say("wrong")), Cleanup: tidy("main")})
		s.add("Ada", "main")
		s.expect(2, "1 Ada: ERROR "+want, "1 Ada: main failed")
	}
}

func TestAPlanMayRecoverFromAFailedCallButNotFromItsOwnEnd(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "main", Run: npc.Steps(func(me *npc.Me) {
		for _, call := range []step{do("wlak"), func(me *npc.Me) { me.Tell("Bob", "x") }} {
			call(me)
			status, _ := me.Status()
			me.Return()
			me.Fail("ignored")
			me.Say("ignored")
			recovered := me.Recover()
			me.Say(fmt.Sprint(status, recovered))
		}
		me.Return()
		me.Fail("ignored")
		me.Recover()
		me.Say("ignored")
	}), Cleanup: tidy("main")})
	s.add("Ada", "main")
	s.expect(1, "1 Ada: Invalid true", "1 Ada: Failed true", "1 Ada: main done")
}

func TestACallAfterABlockingOneIsReportedAndAKeptMeDoesNothing(t *testing.T) {
	var kept *npc.Me
	s := stageOf(t, npc.Plan{Name: "main", Run: npc.Steps(func(me *npc.Me) {
		kept = me
		me.Wait(time.Second)
		me.Say("too soon")
	}, say("goes on"))})
	s.add("Ada", "main")
	s.expect(2, "1 Ada: ERROR a call after a blocking one did nothing; move it to the next step", "2 Ada: goes on")
	kept.Say("too late")
	s.expect(1)
}

func TestAPanicInAPlanOrAListenerIsAnErrorWithItsPlace(t *testing.T) {
	boom := func(*npc.Me) { panic("boom") }
	s := stageOf(t,
		npc.Plan{Name: "when", Goal: "main", When: func(me *npc.Me) bool { boom(me); return true }},
		npc.Plan{Name: "run", Goal: "main", Run: npc.Steps(boom)},
		npc.Plan{Name: "cleanup", Goal: "main", Run: npc.Steps(say("survives")), Cleanup: func(me *npc.Me, _ npc.Ending) { boom(me) }},
	)
	s.Listen(func(npc.Event) { boom(nil) }, npc.Said)
	s.add("Ada", "main")
	tick(s.World, 1)
	var got []string
	for _, e := range s.Errors() {
		got = append(got, regexp.MustCompile(`:\d+`).ReplaceAllString(e.Error(), ""))
	}
	wantLog(t, got, `the plan panicked at errors_test.go: boom [Ada, plan "when", 2 times]`, `the plan panicked at errors_test.go: boom [Ada, plan "run"]`,
		"a listener panicked at errors_test.go: boom", `the plan panicked at errors_test.go: boom [Ada, plan "cleanup"]`)
	if len(s.log) != 5 {
		t.Errorf("%q", s.log)
	}
}

func TestAnErrorHasATracebackThroughItsCallers(t *testing.T) {
	lib := library(npc.Plan{Name: "0", At: npc.Position{File: "a.lua", Line: 1, Column: 2}, Run: npc.Steps(func(me *npc.Me) {
		me.Abort("stuck", []npc.Position{{File: "helper.lua", Line: 7}, {File: "a.lua"}})
	})})
	for i := 1; i <= 12; i++ {
		lib.Plans = append(lib.Plans, npc.Plan{Name: fmt.Sprint(i), Goal: fmt.Sprint(i), Run: npc.Steps(achieve(fmt.Sprint(i - 1)))})
	}
	lib.Plans[1].At = npc.Position{File: "b.lua", Line: 3, Column: 4}
	s := newStage(t, lib, npc.Options{})
	s.follow(npc.GoalFailed)
	s.add("Ada", "12")
	s.expect(1, "1 Ada: ERROR stuck", "1 Ada: GoalFailed 12 helper.lua:7: stuck")
	wantLog(t, strings.Split(s.Errors()[0].Report(), "\n\t"), `helper.lua:7: stuck [Ada, plan "0"]`,
		`helper.lua:7: in plan "0"`, `a.lua: in plan "0"`, `b.lua:3:4: in plan "1"`, `Go: in plan "2"`, `Go: in plan "3"`, `Go: in plan "4"`, "... 2 more",
		`Go: in plan "7"`, `Go: in plan "8"`, `Go: in plan "9"`, `Go: in plan "10"`, `Go: in plan "11"`, `Go: in plan "12"`)
}

func TestErrorsFromOnePlaceAreCountedUnderThreeWordings(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "main", Run: npc.Steps(func(me *npc.Me) { me.Abort(me.Name()[:1], nil) })})
	for _, name := range []string{"Ada", "Al", "Bob", "Cy", "Dee", "Eve"} {
		s.add(name, "main")
	}
	s.expect(1, "1 Ada: ERROR A", "1 Bob: ERROR B", "1 Cy: ERROR C")
	s.Errors()[0].Count = 99
	wantLog(t, []string{fmt.Sprint(s.Errors())}, `[A [Ada, plan "main", 2 times] B [Bob, plan "main"] C [Cy, plan "main", 3 times]]`)
	for i := range 200 {
		s.NPCs()[0].Feel(fmt.Sprint("mood", i), 1)
	}
	if len(s.Errors()) != 103 {
		t.Errorf("%d errors", len(s.Errors()))
	}
}

func TestWithNoListenerAnErrorIsLoggedOnce(t *testing.T) {
	var logged strings.Builder
	defer log.SetOutput(log.Writer())
	log.SetOutput(&logged)
	world := newWorld(t, library(npc.Plan{Name: "main", Run: npc.Steps(do("fly"))}), nil)
	world.Listen(func(npc.Event) { panic("boom") }, npc.PlanChosen)
	spawn(t, world, npc.Character{Name: "Ada", Goals: goals("main", "main")})
	tick(world, 1)
	world.Listen(func(npc.Event) { panic("boom again") }, npc.Faulted)
	world.NPCs()[0].Feel("x", 1)
	if text := logged.String(); strings.Count(text, `npc: unknown action "fly"`) != 1 || strings.Count(text, "npc: a listener panicked") != 2 {
		t.Error(logged.String())
	}
}
