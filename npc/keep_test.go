package npc_test

import (
	"fmt"
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

// keeper runs a plan that sleeps under a keep, and counts how often that is tested.
func keeper(t *testing.T, keep func(*npc.Me) bool) (s *stage, ada npc.NPC, tests *int) {
	t.Helper()
	tests = new(int)
	counted := func(me *npc.Me) bool {
		*tests++
		return keep(me)
	}
	s = newStage(t, library(
		npc.Plan{Name: "watch", Keep: counted, Run: npc.Steps(achieve("doze")), Cleanup: tidy("watch")},
		npc.Plan{Name: "doze", Run: npc.Steps(sleep(99))},
		npc.Plan{Name: "warn", Run: npc.Steps(func(me *npc.Me) { me.Tell("Ada", "wolf") })},
		npc.Plan{Name: "worry", Run: npc.Steps(func(me *npc.Me) { me.Believe("wolf") })},
	), npc.Options{Actions: map[string]npc.Action{"look": {Query: true, Do: func(npc.Act) {}}}})
	ada = spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: goals("sun"), Goals: goals("watch")})
	s.expect(2)
	return s, ada, tests
}

func TestEveryWayOfChangingWhatAKeepReadWakesIt(t *testing.T) {
	noWolf := func(me *npc.Me) bool { return !me.Believes("wolf") }
	for name, c := range map[string]struct {
		keep   func(*npc.Me) bool
		change func(*stage, npc.NPC)
		tick   int
	}{
		"Believe":  {noWolf, func(_ *stage, n npc.NPC) { n.Believe("wolf") }, 3},
		"Perceive": {noWolf, func(_ *stage, n npc.NPC) { n.Perceive("wolf") }, 3},
		"Forget":   {sunny, func(_ *stage, n npc.NPC) { n.Forget("sun") }, 3},
		"a teller": {noWolf, func(s *stage, _ npc.NPC) { s.add("Bob", "warn") }, 4},
		"a plan":   {noWolf, func(_ *stage, n npc.NPC) { n.Post("worry") }, 4},
		"Get":      {func(me *npc.Me) bool { return !me.Get("wolves").Bool() }, func(_ *stage, n npc.NPC) { n.Believe("wolves", npc.Number(2)) }, 3},
		"All":      {func(me *npc.Me) bool { return me.All("wolf").Entries() == nil }, func(_ *stage, n npc.NPC) { n.Believe("wolf") }, 3},
		"Feel":     {func(me *npc.Me) bool { return me.Level("joy") >= 0 }, func(_ *stage, n npc.NPC) { n.Feel("joy", -0.1) }, 3},
		"a relation": {
			func(me *npc.Me) bool { return me.LevelTowards("liking", "Bob") >= 0 },
			func(_ *stage, n npc.NPC) { n.FeelTowards("liking", "Bob", -0.1) }, 3,
		},
	} {
		t.Run(name, func(t *testing.T) {
			s, ada, _ := keeper(t, c.keep)
			load(t, s.World, save(t, s.World))
			c.change(s, ada)
			s.expect(3, fmt.Sprint(c.tick, " Ada: watch failed"))
			s.wantIdle(true)
		})
	}
}

func TestAKeepIsTestedInEveryTickOnlyIfItReadsWhatChangesUnannounced(t *testing.T) {
	for name, c := range map[string]struct {
		read step
		want int
	}{
		"a belief":               {func(me *npc.Me) { me.Believes("sun") }, 0},
		"a mood that stays":      {func(me *npc.Me) { me.Level("joy") }, 1},
		"a mood that is fading":  {func(me *npc.Me) { me.Level("fear") }, 5},
		"the clock":              {func(me *npc.Me) { me.Now() }, 5},
		"a random number":        {func(me *npc.Me) { me.Random() }, 5},
		"a question to the game": {do("look"), 5},
	} {
		s, ada, tests := keeper(t, func(me *npc.Me) bool {
			c.read(me)
			return true
		})
		*tests = 0
		ada.Believe("moon")
		ada.Feel("fear", 1)
		ada.Feel("joy", 1)
		s.expect(5)
		if *tests != c.want {
			t.Errorf("reading %s, it was tested %d times, want %d", name, *tests, c.want)
		}
	}
}

func TestAMoodAtItsBaselineCostsAKeepNothing(t *testing.T) {
	s, ada, tests := keeper(t, func(me *npc.Me) bool { return me.Level("fear") < 1 })
	*tests = 0
	ada.Feel("joy", 0)
	s.expect(5)
	if *tests != 0 {
		t.Errorf("it was tested %d times", *tests)
	}
}

func TestTheOutermostFalseKeepFailsAndAnotherPlanFollows(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "picnic", Keep: sunny, Run: npc.Steps(achieve("stroll")), Cleanup: tidy("picnic")},
		npc.Plan{Name: "stroll", Keep: sunny, Run: npc.Steps(walk("park")), Cleanup: tidy("stroll")},
		npc.Plan{Name: "read", Goal: "picnic", Run: npc.Steps(func(me *npc.Me) { me.Say("reads: " + me.Failure()) })},
	)
	ada := s.add("Ada", "picnic")
	s.expect(1, "1 Ada: reads: ")
	ada.Believe("sun")
	ada.Post("picnic")
	s.expect(1, "2 Ada: walks(park)")
	ada.Forget("sun")
	s.expect(1, "3 Ada: stops(park)", "3 Ada: stroll dropped", "3 Ada: picnic failed", "3 Ada: reads: keep is false")
}

func TestAKeepThatAnEarlierIntentionBreaksStopsThePlanInTheSameTurn(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "cloud", Priority: 1, Run: npc.Steps(sleep(1), func(me *npc.Me) { me.Forget("sun") })},
		npc.Plan{Name: "bask", Keep: sunny, Run: npc.Steps(sleep(1), say("wrong")), Cleanup: tidy("bask")},
	)
	spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: goals("sun"), Goals: goals("bask", "cloud")})
	s.expect(3, "2 Ada: bask failed")
}

func TestAKeepWithAnErrorDoesNotHoldAndSaysWhy(t *testing.T) {
	s, ada, _ := keeper(t, func(me *npc.Me) bool {
		if me.Believes("wolf") {
			me.Say("help")
		}
		return true
	})
	s.follow(npc.GoalFailed)
	ada.Believe("wolf")
	const cause = "a condition may only read; do this in run"
	s.expect(1, "3 Ada: ERROR "+cause, "3 Ada: watch failed", "3 Ada: GoalFailed watch "+cause)
}
