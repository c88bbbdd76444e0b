package npc_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func TestAnActionReachesItsEntityAndGivesResults(t *testing.T) {
	type walker struct{ x float64 }
	var arrivedAt float64
	world := newWorld(t, &npc.Library{Plans: []npc.Plan{{
		Name: "walk", Goal: "walk",
		Run: npc.Steps(do("walk", npc.Number(3)), func(me *npc.Me) { arrivedAt = me.Results()[0].Number() }),
	}}}, &npc.Options{Actions: map[string]npc.Action{"walk": {Update: func(a npc.Act) {
		w := a.NPC().Entity().(*walker)
		if w.x += a.Delta().Seconds(); w.x >= a.Arg(0).Number() {
			a.Done(npc.Number(w.x))
		}
	}}}})
	spawn(t, world, npc.Character{Name: "Ada", Entity: &walker{}, Goals: goals("walk")})
	tick(world, 10)
	wantClose(t, "the result", arrivedAt, 3)
	if !world.Idle() {
		t.Error("the world is still busy")
	}
}

func TestAnActionEndedAfterItWasCancelledChangesNothing(t *testing.T) {
	var acts []npc.Act
	var log []string
	note := func(me *npc.Me) { log = append(log, fmt.Sprint(me.Results())) }
	world := newWorld(t, &npc.Library{Plans: []npc.Plan{
		{Name: "stroll", Goal: "stroll", Run: npc.Steps(do("walk"), note)},
		{Name: "dash", Goal: "dash", Priority: 1, Run: npc.Steps(do("walk"), note)},
	}}, &npc.Options{Actions: map[string]npc.Action{"walk": {
		Body:   true,
		Start:  func(a npc.Act) { acts = append(acts, a) },
		Cancel: func(npc.Act) { log = append(log, "cancel") },
	}}})
	ada := spawn(t, world, npc.Character{Name: "Ada", Goals: goals("stroll")})
	tick(world, 1)
	ada.Post("dash")
	tick(world, 1)
	for _, end := range []struct {
		act    int
		result string
	}{{0, "late"}, {1, "dashed"}, {0, "later"}, {1, "twice"}, {2, "strolled"}} {
		acts[end.act].Done(npc.Text(end.result))
		tick(world, 2)
	}
	wantLog(t, log, "cancel", "[dashed]", "[strolled]")
}

func TestAPanicFailsOnlyThatActionAndIsReportedOnce(t *testing.T) {
	boom := func(npc.Act) { panic("boom") }
	for name, action := range map[string]npc.Action{"Do": {Do: boom}, "Start": {Start: boom}, "Update": {Update: boom}} {
		world := newWorld(t, &npc.Library{Plans: []npc.Plan{
			{Name: "risky", Goal: "g", Run: npc.Steps(do("explode"))},
			{Name: "safe", Goal: "g", Run: npc.Steps(func(me *npc.Me) { me.Say("safe") })},
		}}, &npc.Options{Actions: map[string]npc.Action{"explode": action}})
		faults, said := record(world, npc.Faulted), record(world, npc.Said)
		for i := range 1000 {
			spawn(t, world, npc.Character{Name: fmt.Sprint(i), Goals: goals("g")})
		}
		tick(world, 3)
		if len(*faults) != 1 || len(*said) != 1000 {
			t.Fatalf("%s: %d reports and %d retries, want 1 and 1000", name, len(*faults), len(*said))
		}
		if e := world.Errors()[0]; e.Count != 1000 || !strings.Contains(e.Message, "action_test.go:") || !strings.Contains(e.Message, "boom") {
			t.Errorf("%s: %v", name, &e)
		}
	}
}

// bedlam is a world whose actions and listeners spawn, remove, post and drop at random.
type bedlam struct {
	t                        *testing.T
	world                    *npc.World
	random                   *rand.Rand
	everyone                 []npc.NPC
	running                  map[npc.Act]npc.NPC
	actions, plans, cleanups int
}

func newBedlam(t *testing.T, seed uint64) *bedlam {
	b := &bedlam{t: t, random: rand.New(rand.NewPCG(seed, 4)), running: map[npc.Act]npc.NPC{}}
	lib := &npc.Library{}
	for i, mode := range []npc.Interruption{npc.Resume, npc.Restart, npc.Drop, npc.Resume} {
		lib.Plans = append(lib.Plans, npc.Plan{
			Name: fmt.Sprint(i), Goal: fmt.Sprint(i), Priority: i, Interrupted: mode,
			Run:     npc.Steps(do("move"), func(me *npc.Me) { me.Try(fmt.Sprint(i + 1)) }, do("move")),
			Cleanup: func(*npc.Me, npc.Ending) { b.cleanups++ },
		})
	}
	b.world = newWorld(t, lib, &npc.Options{Actions: map[string]npc.Action{
		"move": {Body: true, Start: b.start, Update: b.update, Cancel: b.end},
	}})
	b.world.Listen(func(e npc.Event) {
		if e.Kind == npc.PlanChosen {
			b.plans++
		}
		b.meddle()
	})
	return b
}

func (b *bedlam) start(a npc.Act) {
	for _, who := range b.running {
		if who == a.NPC() {
			b.t.Errorf("%s has two body actions at once", who.Name())
		}
	}
	b.running[a] = a.NPC()
	b.actions++
	b.meddle()
}

func (b *bedlam) update(a npc.Act) {
	if b.meddle(); a.Active() && b.random.IntN(3) == 0 {
		b.end(a)
		a.Done()
	}
}

func (b *bedlam) end(a npc.Act) {
	if _, running := b.running[a]; !running {
		b.t.Error("an action ended twice")
	}
	delete(b.running, a)
}

func (b *bedlam) meddle() {
	if b.random == nil {
		return
	}
	goal := fmt.Sprint(b.random.IntN(4))
	switch roll := b.random.IntN(40); {
	case roll == 0 || len(b.everyone) == 0:
		b.everyone = append(b.everyone, spawn(b.t, b.world, npc.Character{Name: fmt.Sprint(len(b.everyone)), Goals: goals(goal)}))
	case roll == 1:
		b.anyone().Remove()
	case roll < 4:
		b.anyone().Drop(goal)
	case roll < 8:
		b.anyone().Post(goal)
	}
}

func (b *bedlam) anyone() npc.NPC {
	return b.everyone[len(b.everyone)-1-b.random.IntN(min(len(b.everyone), 4))]
}

func TestEachActionAndPlanEndsExactlyOnceWhateverTheGameDoes(t *testing.T) {
	for seed := range uint64(60) {
		b := newBedlam(t, seed)
		for range 150 {
			for range 5 {
				b.meddle()
			}
			tick(b.world, 1)
		}
		b.random = nil
		for _, who := range b.everyone {
			who.Remove()
		}
		if len(b.running) != 0 || b.plans != b.cleanups || b.actions == 0 || len(b.world.Errors()) > 0 {
			t.Fatalf("seed %d: %d of %d actions never ended; %d plans had %d cleanups; errors %v",
				seed, len(b.running), b.actions, b.plans, b.cleanups, b.world.Errors())
		}
	}
}

func TestAnActKnowsItsCallUntilItIsOver(t *testing.T) {
	var kept npc.Act
	describe := func() string {
		return fmt.Sprint(kept.Active(), " ", kept.NPC().Name(), kept.Args(), kept.Arg(0), kept.Arg(1), kept.Arg(-1), kept.Elapsed(), kept.Delta(), kept.Get("depth"))
	}
	s := newStage(t, library(npc.Plan{Name: "main", Run: npc.Steps(sleep(1), do("dig", npc.Text("well")), sayResults, do("dig", npc.Text("pit")), do("dig", npc.Text("pit")))}), npc.Options{
		Actions: map[string]npc.Action{"dig": {Start: func(a npc.Act) {
			if kept == (npc.Act{}) {
				kept = a
			}
			a.Set("width", npc.Number(1))
			a.Set("depth", npc.Number(a.Get("depth").Number()+1))
			a.Set("depth", npc.Number(a.Get("depth").Number()+1))
		}}},
	})
	s.add("Ada", "main")
	s.expect(4)
	s.wantIdle(false)
	kept.Args()[0] = npc.Text("changed")
	wantLog(t, []string{describe()}, "true Ada[well] well nil nil 2s 1s 2")
	kept.Done(npc.Text("water"))
	s.expect(1, "5 Ada: [water]")
	kept.Set("depth", npc.Number(9))
	kept.DoneIn(0)
	kept.Reject("stale")
	kept.Fail("stale")
	wantLog(t, []string{describe()}, "false [] nil nil nil 0s 0s nil")
	s.expect(2)
	s.wantIdle(false)
}

func TestTheWaysInWhichAnActionEnds(t *testing.T) {
	const rejected = `action "it": no such door`
	reject, shut := func(a npc.Act) { a.Reject("no such door") }, func(a npc.Act) { a.Fail("shut") }
	for name, c := range map[string]struct {
		action npc.Action
		want   []string
	}{
		"at once":              {npc.Action{Do: func(a npc.Act) { a.DoneIn(time.Hour) }}, []string{"1 Ada: []"}},
		"by the first word":    {npc.Action{Do: func(a npc.Act) { a.Done(); shut(a); reject(a) }}, []string{"1 Ada: []"}},
		"failed at once":       {npc.Action{Do: shut}, []string{"1 Ada: GoalFailed main shut"}},
		"rejected at once":     {npc.Action{Do: reject}, []string{"1 Ada: ERROR " + rejected, "1 Ada: GoalFailed main " + rejected}},
		"rejected by the body": {npc.Action{Do: reject, Body: true}, []string{"1 Ada: ERROR " + rejected, "1 Ada: GoalFailed main " + rejected}},
		"as it starts":         {npc.Action{Start: func(a npc.Act) { a.Done(npc.Bool(true)) }}, []string{"1 Ada: [true]"}},
		"failed as it starts":  {npc.Action{Start: shut, Takes: time.Second}, []string{"1 Ada: GoalFailed main shut"}},
		"in its time":          {npc.Action{Takes: 2 * time.Second}, []string{"3 Ada: []"}},
		"in a time of its own": {npc.Action{Takes: time.Second, Start: func(a npc.Act) { a.DoneIn(3 * time.Second) }}, []string{"4 Ada: []"}},
		"rejected later":       {npc.Action{Update: reject}, []string{"2 Ada: ERROR " + rejected, "2 Ada: GoalFailed main " + rejected}},
	} {
		t.Run(name, func(t *testing.T) {
			s := newStage(t, library(npc.Plan{Name: "main", Run: npc.Steps(do("it"), sayResults)}), npc.Options{Actions: map[string]npc.Action{"it": c.action}})
			s.follow(npc.GoalFailed)
			s.add("Ada", "main")
			s.expect(5, c.want...)
			s.wantIdle(true)
		})
	}
}

func TestAQueryThatRejectsACallRulesItsPlanOut(t *testing.T) {
	s := newStage(t, library(npc.Plan{Name: "main", Run: npc.Steps(say("wrong")), When: func(me *npc.Me) bool {
		me.Do("look")
		return true
	}}), npc.Options{Actions: map[string]npc.Action{"look": {Query: true, Do: func(a npc.Act) { a.Reject("at what?") }}}})
	s.add("Ada", "main")
	s.expect(1, `1 Ada: ERROR action "look": at what?`)
}

func TestADeclarationAddsTheBodyOrAStandIn(t *testing.T) {
	lib := library(
		npc.Plan{Name: "first", Run: npc.Steps(do("look"), sayResults, do("hum"), say("hummed"))},
		npc.Plan{Name: "second", Run: npc.Steps(do("peek"), say("peeked"), do("dig"), say("dug"))},
	)
	lib.Actions = []npc.ActionSpec{
		{Name: "look", Query: true, Returns: npc.Text("gull")}, {Name: "hum", Body: true, Takes: time.Hour}, {Name: "peek", Body: true}, {Name: "dig", Body: true, Takes: time.Second},
	}
	options := npc.Options{Actions: map[string]npc.Action{"hum": {Takes: 2 * time.Second}, "peek": {Query: true, Do: func(npc.Act) {}}, "lok": {Takes: 1}}}
	if _, err := npc.NewWorld(lib, &options); !strings.Contains(fmt.Sprint(err), `action "look" is declared, but the game does not provide it (did you mean "lok"?)`) {
		t.Error(err)
	}
	options.StandIns = true
	s := newStage(t, lib, options)
	s.add("Ada", "first", "second")
	s.expect(5, "1 Ada: [gull]", "1 Ada: peeked", "3 Ada: hummed", "4 Ada: dug")
}

func TestAfterALoadActionsGoOnInTheOrderStartedAndOldActsAreStale(t *testing.T) {
	var s *stage
	var before npc.Act
	tell := func(what string) func(npc.Act) {
		return func(a npc.Act) {
			before = a
			s.note(a.NPC().Name(), what+" "+a.Elapsed().String())
		}
	}
	s = newStage(t, library(npc.Plan{Name: "main", Run: npc.Steps(
		func(me *npc.Me) { me.Wait(time.Duration(me.Arg(1).Number())) }, func(me *npc.Me) { me.Do(me.Arg(0).Text()) }, say("wrong"),
	)}), npc.Options{Actions: map[string]npc.Action{
		"polled": {Update: tell("polled")}, "kept": {Start: tell("started")}, "restored": {Start: tell("started"), Restore: tell("restored")},
		"timed": {Start: tell("timed"), Takes: time.Hour},
	}})
	for i, action := range []string{"polled", "polled", "kept", "restored", "timed"} {
		s.add(string(rune('A'+i))).Post("main", npc.Text(action), npc.Number(float64(max(1-i, 0))*2e9))
	}
	s.expect(3, "2 C: started 0s", "2 D: started 0s", "2 E: timed 0s", "3 B: polled 1s")
	load(t, s.World, save(t, s.World))
	before.Done()
	if before.Active() || before.NPC().Alive() {
		t.Error("an act from before the load is still active")
	}
	s.expect(1, "3 C: started 1s", "3 D: restored 1s", "4 B: polled 2s", "4 A: polled 1s")
	for _, who := range s.NPCs() {
		who.Remove()
	}
	s.expect(1)
	s.wantIdle(true)
}

func TestACancelledActionCannotBeEndedAgain(t *testing.T) {
	var s *stage
	s = newStage(t, library(npc.Plan{Name: "main", Run: npc.Steps(do("dig", npc.Text("well")))}), npc.Options{Actions: map[string]npc.Action{
		"dig": {Cancel: func(a npc.Act) {
			s.note(a.NPC().Name(), fmt.Sprint(a.Active(), a.Args()))
			a.Reject("too late")
		}},
	}})
	ada := s.add("Ada", "main")
	s.expect(1)
	ada.Drop("main")
	s.expect(1, "1 Ada: false [well]")
}

func TestSomeoneWhomAnActionRemovesIsGoneBeforeAnyTurnAndIsNotUpdated(t *testing.T) {
	var s *stage
	s = newStage(t, library(
		npc.Plan{Name: "talk", Run: npc.Steps(sleep(1), say("talks"))},
		npc.Plan{Name: "fight", Run: npc.Steps(do("strike")), Cleanup: tidy("fight")},
	), npc.Options{Actions: map[string]npc.Action{"strike": {Update: func(a npc.Act) {
		s.note(a.NPC().Name(), "strikes")
		s.NPCs()[2].Remove()
	}}}})
	s.add("Ada", "talk")
	s.add("Bob", "fight")
	s.add("Cy", "fight")
	s.expect(2, "2 Bob: strikes", "2 Cy: fight removed", "2 Ada: talks")
}

func TestAnActionsFaultIsPlacedWhereItsPlanIsBlocked(t *testing.T) {
	dig := script{open: new(int), body: func(me func() *npc.Me, pause func()) {
		me().Do("dig")
		pause()
	}}
	s := newStage(t, library(npc.Plan{Name: "main", Run: dig}), npc.Options{Actions: map[string]npc.Action{"dig": {Update: func(a npc.Act) { a.Reject("rock") }}}})
	s.add("Ada", "main")
	tick(s.World, 2)
	wantLog(t, []string{fmt.Sprint(s.Errors())}, `[helper:1: action "dig": rock [Ada, plan "main"]]`)
}
