package npc_test

import (
	"fmt"
	"maps"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

// stage is a world with ticks of one second, and a log of what is said and of errors, as in "3 Ada: hello".
type stage struct {
	*npc.World
	t   *testing.T
	log []string
}

// library makes each plan without a trigger serve the goal of its own name, and gives one without steps none.
func library(plans ...npc.Plan) *npc.Library {
	for i := range plans {
		p := &plans[i]
		if p.Goal+p.OnBelief+p.OnForget+p.OnFailure+p.OnAsk+p.OnLevel.String() == "" {
			p.Goal = p.Name
		}
		if p.Run == nil {
			p.Run = npc.Steps()
		}
	}
	return &npc.Library{Plans: plans, Propensities: []npc.Propensity{
		{Name: "fear", Kind: npc.Mood, HalfLife: time.Second}, {Name: "joy", Kind: npc.Mood}, {Name: "liking", Kind: npc.Relation},
	}}
}

// newStage adds the actions walk, which holds the body for three seconds, and nod, which needs it for an instant.
func newStage(t *testing.T, lib *npc.Library, options npc.Options) *stage {
	t.Helper()
	s := &stage{t: t}
	tell := func(verb string) func(npc.Act) {
		return func(a npc.Act) { s.note(a.NPC().Name(), npc.Fact{Name: verb, Args: a.Args()}.String()) }
	}
	actions := map[string]npc.Action{
		"walk": {Body: true, Takes: 3 * time.Second, Start: tell("walks"), Cancel: tell("stops")},
		"nod":  {Body: true, Do: tell("nods")},
	}
	maps.Copy(actions, options.Actions)
	options.Actions = actions
	s.World = newWorld(t, lib, &options)
	s.Listen(func(e npc.Event) { s.note(e.Name, e.Text) }, npc.Said, npc.Printed)
	s.Listen(func(e npc.Event) { s.note(e.Name, "ERROR "+e.Err.Message) }, npc.Faulted)
	return s
}

func stageOf(t *testing.T, plans ...npc.Plan) *stage {
	t.Helper()
	return newStage(t, library(plans...), npc.Options{})
}

func (s *stage) note(who, what string) {
	s.log = append(s.log, fmt.Sprintf("%v %s: %s", s.Now().Seconds(), who, what))
}

// follow logs events of these kinds too.
func (s *stage) follow(kinds ...npc.EventKind) {
	s.Listen(func(e npc.Event) {
		s.note(e.Name, strings.Join(strings.Fields(fmt.Sprint(e.Kind, " ", e.Plan, " ", e.Fact, " ", e.Ending, " ", e.Text, " ", e.Other)), " "))
	}, kinds...)
}

func (s *stage) add(name string, goalNames ...string) npc.NPC {
	s.t.Helper()
	return spawn(s.t, s.World, npc.Character{Name: name, Goals: goals(goalNames...)})
}

// expect runs some ticks, and checks what has been logged since the last call.
func (s *stage) expect(ticks int, lines ...string) {
	s.t.Helper()
	tick(s.World, ticks)
	wantLog(s.t, s.log, lines...)
	s.log = nil
}

// expectAcrossSaves is expect with a save and a load before each tick.
func (s *stage) expectAcrossSaves(ticks int, lines ...string) {
	s.t.Helper()
	for range ticks {
		load(s.t, s.World, save(s.t, s.World))
		tick(s.World, 1)
	}
	s.expect(0, lines...)
}

func (s *stage) reload(lib *npc.Library) {
	s.t.Helper()
	if err := s.Reload(lib); err != nil {
		s.t.Fatal(err)
	}
}

func (s *stage) wantIdle(idle bool) {
	s.t.Helper()
	if s.Idle() != idle {
		s.t.Errorf("at %v Idle is %v", s.Now(), !idle)
	}
}

type step = func(*npc.Me)

func say(text string) step                     { return func(me *npc.Me) { me.Say(text) } }
func speak(set string, args ...npc.Value) step { return func(me *npc.Me) { me.Speak(set, args...) } }
func fail(reason string) step                  { return func(me *npc.Me) { me.Fail(reason) } }
func achieve(goal string) step                 { return func(me *npc.Me) { me.Achieve(goal) } }
func try(goal string) step                     { return func(me *npc.Me) { me.Try(goal) } }
func spend(amount int) step                    { return func(me *npc.Me) { me.Spend(amount) } }
func walk(to string) step                      { return do("walk", npc.Text(to)) }
func sleep(seconds int) step                   { return wait(time.Duration(seconds) * time.Second) }
func sayResults(me *npc.Me)                    { me.Say(fmt.Sprint(me.Results())) }
func sayArgs(me *npc.Me)                       { me.Say(fmt.Sprint(me.Args())) }

func believe(name string, args ...npc.Value) step {
	return func(me *npc.Me) { me.Believe(name, args...) }
}
func forget(name string, args ...npc.Value) step {
	return func(me *npc.Me) { me.Forget(name, args...) }
}
func feel(mood string, change float64) step { return func(me *npc.Me) { me.Feel(mood, change) } }
func post(goal string) step                 { return func(me *npc.Me) { me.Post(goal) } }

func sayFailure(me *npc.Me) { me.Say(me.Failure()) }

func sunny(me *npc.Me) bool { return me.Believes("sun") }

func tidy(name string) func(*npc.Me, npc.Ending) {
	return func(me *npc.Me, how npc.Ending) { me.Say(name + " " + string(how)) }
}
