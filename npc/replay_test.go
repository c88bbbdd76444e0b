package npc_test

import (
	"bytes"
	"fmt"
	"iter"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

// script is plan code with locals that live across waits, as a scripting language's has. Its body calls pause after each call that may block.
type script struct {
	version string
	body    func(me func() *npc.Me, pause func())
	open    *int // routines that have yet to be closed
}

func (s script) Version() string { return s.version }

func (s script) Begin() npc.Routine {
	r := &scriptRun{script: s}
	*s.open++
	r.next, r.stop = iter.Pull(func(yield func(bool) bool) {
		s.body(func() *npc.Me { return r.me }, func() {
			if status, _ := r.me.Status(); status != npc.Running && !yield(true) {
				r.me = &npc.Me{}
				r.me.Fail("closed") // so that the rest of the body does nothing
			}
		})
	})
	return r
}

type scriptRun struct {
	script
	me   *npc.Me
	next func() (bool, bool)
	stop func()
}

func (r *scriptRun) Resume(me *npc.Me) {
	r.me = me
	r.next()
}

func (r *scriptRun) Trace() []npc.Position {
	return []npc.Position{{File: "helper", Line: 1}, {File: "script", Line: 2}}
}

func (r *scriptRun) Close() {
	*r.open--
	r.stop()
}

// errand learns something from each kind of answer before its walk, and tells it all afterwards.
func errand(first step) func(func() *npc.Me, func()) {
	return func(me func() *npc.Me, pause func()) {
		first(me())
		me().Say("sets off")
		learnt := []string{me().Get("coins").String(), me().Now().String(), fmt.Sprintf("%.6f", me().Random())}
		me().Set("coins", npc.Number(0))
		for _, call := range []step{do("wlak"), achieve("fly"), achieve("price")} {
			call(me())
			if status, _ := me().Status(); status == npc.Blocked {
				pause()
			}
			status, reason := me().Status()
			learnt = append(learnt, fmt.Sprint(status, len(reason), me().Results()))
			me().Recover()
		}
		me().Do("walk")
		pause()
		me().Say(strings.Join(learnt, ", "))
	}
}

type errandWorld struct {
	version string
	first   step
	limits  npc.Limits
	edit    func(*npc.Library)
}

func (e errandWorld) stage(t *testing.T) (s *stage, open *int) {
	t.Helper()
	open = new(int)
	if e.first == nil {
		e.first = func(me *npc.Me) { me.Believes("x") }
	}
	lib := library(
		npc.Plan{Name: "day", Run: npc.Steps(say("gets up"), achieve("errand"), say("home")), Cleanup: tidy("day")},
		npc.Plan{Name: "errand", Run: script{e.version, errand(e.first), open}, Cleanup: tidy("errand")},
		npc.Plan{Name: "price", Run: npc.Steps(func(me *npc.Me) { me.Return(npc.List(npc.Number(4))) })},
	)
	if e.edit != nil {
		e.edit(lib)
	}
	return newStage(t, lib, npc.Options{Limits: e.limits}), open
}

// midErrand saves Ada on her walk, and returns what she goes on to say.
func (e errandWorld) midErrand(t *testing.T) (data []byte, rest []string) {
	t.Helper()
	s, _ := e.stage(t)
	spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: []npc.Fact{npc.NewFact("coins", npc.Number(9))}, Goals: goals("day")})
	s.expect(2, "1 Ada: gets up", "1 Ada: sets off", "1 Ada: walks")
	data = save(t, s.World)
	tick(s.World, 2)
	return data, s.log
}

func TestALoadedPlanHasItsLocalsBackAndRepeatsNothing(t *testing.T) {
	data, rest := errandWorld{}.midErrand(t)
	if !regexp.MustCompile(`^4 Ada: 9, 1s, 0\.\d+, Invalid \d+ \[\], Failed 7 \[\], Running 0 \[\{4\}\]$`).MatchString(rest[0]) {
		t.Fatal(rest)
	}
	s, open := errandWorld{}.stage(t)
	load(t, s.World, data)
	load(t, s.World, data)
	if at := s.NPCs()[0].Inspect().Intentions[0].Stack[1].At; !bytes.Equal(save(t, s.World), data) || *open != 1 || at.File != "script" {
		t.Errorf("the save changed, or %d routines are open, or it is at %v", *open, at)
	}
	s.expect(2, rest...)
	if *open != 0 {
		t.Errorf("%d routines were never closed", *open)
	}
}

func TestAPlanInAnyLanguageContinuesAfterAnEdit(t *testing.T) {
	for name, c := range map[string]struct {
		loaded errandWorld
		told   string
		first  []string
	}{
		"another version": {loaded: errandWorld{version: "2"}},
		"a target added":  {loaded: errandWorld{edit: func(l *npc.Library) { l.Plans[1].ForEach = npc.NewFact("coins", npc.Any()) }}},
		"another read":    {loaded: errandWorld{first: func(me *npc.Me) { me.Get("x") }}, told: `(new: get "x"; gone: believes "x")`},
		"a deed":          {loaded: errandWorld{first: say("yawns")}, told: `(new: say; gone: believes "x")`, first: []string{"3 Ada: yawns"}},
	} {
		t.Run(name, func(t *testing.T) {
			data, rest := errandWorld{}.midErrand(t)
			s, open := c.loaded.stage(t)
			changes, err := s.Load(bytes.NewReader(data))
			if c.told != "" {
				c.told = `Ada's plan "errand" continues, but its calls differ ` + c.told
			}
			wantLog(t, []string{fmt.Sprint(changes, err)}, "["+c.told+"] <nil>")
			load(t, s.World, save(t, s.World)) // it is told of once
			if s.expect(2, append(c.first, rest...)...); *open != 0 {
				t.Errorf("%d routines were never closed", *open)
			}
		})
	}
}

func TestAPlanThatCannotBeRebuiltIsPursuedAfreshUnderItsCaller(t *testing.T) {
	inSteps := func(l *npc.Library) { l.Plans[1].Run = npc.Steps(say("sets off"), do("walk")) }
	for reason, loaded := range map[string]errandWorld{
		"it is no longer in the library":            {edit: func(l *npc.Library) { l.Plans[1].Name = "chore" }},
		"it has been rewritten in another language": {edit: inSteps},
	} {
		t.Run(reason, func(t *testing.T) {
			data, _ := errandWorld{}.midErrand(t)
			s, _ := loaded.stage(t)
			changes, err := s.Load(bytes.NewReader(data))
			wantLog(t, []string{fmt.Sprint(changes, err)}, `[Ada's plan "errand" is pursued afresh: `+reason+"] <nil>")
			load(t, s.World, save(t, s.World)) // it is told of once, and is still owed
			s.wantIdle(false)
			tick(s.World, 9)
			got := strings.Join(s.log, "\n")
			if !strings.HasPrefix(got, "2 Ada: stops\n") || strings.Contains(got, "gets up") || !strings.HasSuffix(got, "Ada: day done") ||
				!strings.Contains(got, "3 Ada: sets off\n3 Ada: walks") {
				t.Error(got)
			}
		})
	}
}

func TestGoStepsGoOnWithoutAnActionThatIsGoneOrInstant(t *testing.T) {
	plans := func(more ...step) *npc.Library {
		return library(npc.Plan{Name: "dig", Run: npc.Steps(append([]step{say("spits"), do("dig"), sayResults}, more...)...)})
	}
	lasting := map[string]npc.Action{"dig": {Body: true, Takes: 2 * time.Second}}
	s := newStage(t, plans(), npc.Options{Actions: lasting})
	s.add("Ada", "dig")
	tick(s.World, 1)
	const lacks = "continues, but its action dig is gone, or no longer lasts"
	for _, c := range []struct {
		actions map[string]npc.Action
		more    []step
		told    string
		want    []string
	}{
		{nil, nil, lacks, []string{"2 Ada: []"}},
		{map[string]npc.Action{"dig": {Do: func(a npc.Act) { a.Done(npc.Text("gold")) }}}, nil, lacks, []string{"2 Ada: [gold]"}},
		{lasting, []step{say("rests")}, "continues at the same step, but the number of its steps has changed", []string{"3 Ada: []", "3 Ada: rests"}},
	} {
		loaded := newStage(t, plans(c.more...), npc.Options{Actions: c.actions})
		changes, err := loaded.Load(bytes.NewReader(save(t, s.World)))
		wantLog(t, []string{fmt.Sprint(changes, err)}, `[Ada's plan "dig" `+c.told+"] <nil>")
		loaded.expect(5, c.want...)
	}
}

func TestADigestLeavesOutVersionsAndKeptDecisions(t *testing.T) {
	digests := map[string]bool{}
	for i, version := range []string{"1", "2"} {
		s, _ := errandWorld{version: version, edit: func(l *npc.Library) {
			l.Plans = append(l.Plans, npc.Plan{Name: "rival", Goal: "day", Run: npc.Steps()})
		}}.stage(t)
		s.KeepDecisions(i)
		s.add("Ada", "day")
		tick(s.World, 2)
		digests[s.Digest()] = true
	}
	if len(digests) != 1 {
		t.Error(digests)
	}
}

func TestARoutineIsNotAskedWhereItIsWhileItRuns(t *testing.T) {
	s, _ := errandWorld{}.stage(t)
	var places []string
	s.Listen(func(e npc.Event) { places = append(places, fmt.Sprint(e.NPC.Inspect().Intentions[0].Stack)) }, npc.Said)
	s.add("Ada", "day")
	tick(s.World, 1)
	wantLog(t, places, "[{day day }]", "[{day day } {errand errand }]")
}
