package npc_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

type levels = map[string]float64

func newWorld(t testing.TB, lib *npc.Library, options *npc.Options) *npc.World {
	t.Helper()
	world, err := npc.NewWorld(lib, options)
	if err != nil {
		t.Fatal(err)
	}
	return world
}

func spawn(t testing.TB, world *npc.World, who npc.Character) npc.NPC {
	t.Helper()
	n, err := world.Spawn(who)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

func goals(names ...string) []npc.Fact {
	facts := make([]npc.Fact, len(names))
	for i, name := range names {
		facts[i].Name = name
	}
	return facts
}

func tick(world *npc.World, times int) {
	for range times {
		world.Update(time.Second)
	}
}

// record collects the events of these kinds from now on.
func record(world *npc.World, kinds ...npc.EventKind) *[]npc.Event {
	var events []npc.Event
	world.Listen(func(e npc.Event) { events = append(events, e) }, kinds...)
	return &events
}

// decide returns the decision that who makes among plans, all of which serve one goal.
func decide(t *testing.T, who npc.Character, plans ...npc.Plan) *npc.Decision {
	t.Helper()
	for i := range plans {
		plans[i].Goal, plans[i].Run = "decide", npc.Steps()
	}
	world := newWorld(t, &npc.Library{Plans: plans}, nil)
	var decision *npc.Decision
	world.Listen(func(e npc.Event) { decision = e.Explain() }, npc.PlanChosen, npc.NoPlanFits)
	who.Name, who.Goals = "Ada", goals("decide")
	spawn(t, world, who)
	tick(world, 1)
	return decision
}

func wantClose(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-9) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func wantLog(t *testing.T, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func do(action string, args ...npc.Value) func(*npc.Me) {
	return func(me *npc.Me) { me.Do(action, args...) }
}

func wait(d time.Duration) func(*npc.Me) { return func(me *npc.Me) { me.Wait(d) } }

func wantFaults(t *testing.T, lib *npc.Library, want ...string) {
	t.Helper()
	wantLog(t, strings.Split(fmt.Sprint(lib.Check(npc.Limits{})), "\n"), want...)
}

// fact has text for its arguments, and a variable for each that begins with a question mark.
func fact(name string, args ...string) npc.Fact {
	f := npc.Fact{Name: name}
	for _, arg := range args {
		if variable, is := strings.CutPrefix(arg, "?"); is {
			f.Args = append(f.Args, npc.Var(variable))
		} else {
			f.Args = append(f.Args, npc.Text(arg))
		}
	}
	return f
}
