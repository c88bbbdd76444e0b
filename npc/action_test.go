package npc_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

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
