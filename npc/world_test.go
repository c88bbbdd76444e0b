package npc_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func TestAStaleHandleIsHarmless(t *testing.T) {
	world := newWorld(t, &npc.Library{}, nil)
	ada := spawn(t, world, npc.Character{Name: "Ada"})
	ada.Remove()
	bob := spawn(t, world, npc.Character{Name: "Bob"}) // takes Ada's slot
	for _, stale := range []npc.NPC{ada, {}} {
		stale.Believe("haunted")
		stale.Perceive("haunted")
		stale.Remove()
		if stale.Alive() || stale.Name() != "" || stale == bob {
			t.Errorf("a stale handle answers as %q", stale.Name())
		}
	}
	tick(world, 1)
	if !bob.Alive() || bob.Believes("haunted") {
		t.Error("a stale handle reached Bob")
	}
}

func TestAFactHoldsWhileAnySourceSupportsIt(t *testing.T) {
	world := newWorld(t, &npc.Library{Plans: []npc.Plan{
		{Name: "tell", Goal: "tell", Run: npc.Steps(func(me *npc.Me) { me.Tell("Ada", "rain") })},
		{Name: "untell", Goal: "untell", Run: npc.Steps(func(me *npc.Me) { me.Untell("Ada", "rain") })},
	}}, nil)
	ada, bob := spawn(t, world, npc.Character{Name: "Ada"}), spawn(t, world, npc.Character{Name: "Bob"})
	changes := record(world, npc.Believed, npc.Forgot)
	for i, step := range []struct {
		do      func()
		holds   bool
		changes int
	}{
		{func() { ada.Perceive("rain") }, true, 1},
		{func() { bob.Post("tell") }, true, 1},
		{func() { ada.Unperceive("rain") }, true, 1},
		{func() { bob.Post("untell") }, false, 2},
	} {
		step.do()
		tick(world, 2)
		if ada.Believes("rain") != step.holds || len(*changes) != step.changes {
			t.Errorf("step %d: holds %v after %d changes", i, ada.Believes("rain"), len(*changes))
		}
	}
}

// dice runs NPCs that roll once a tick, and returns Ada's rolls and the digest.
func dice(t *testing.T, seed uint64, listen bool, names ...string) (rolls, digest string) {
	world := newWorld(t, &npc.Library{Plans: []npc.Plan{{Name: "roll", Goal: "roll", Run: npc.Steps(func(me *npc.Me) {
		if roll := me.Random(); me.Name() == "Ada" {
			rolls += fmt.Sprint(roll, " ")
		}
		me.Post("roll")
	})}}}, &npc.Options{Seed: seed})
	if listen {
		world.Listen(func(e npc.Event) { e.Explain() })
	}
	for _, name := range names {
		spawn(t, world, npc.Character{Name: name, Goals: goals("roll")})
	}
	tick(world, 5)
	return rolls, world.Digest()
}

func TestRunsRepeatAndEachNPCHasItsOwnLuck(t *testing.T) {
	rolls, digest := dice(t, 1, false, "Ada")
	if _, again := dice(t, 1, true, "Ada"); again != digest {
		t.Error("listening changed the digest")
	}
	if other, otherDigest := dice(t, 2, false, "Ada"); other == rolls || otherDigest == digest {
		t.Error("another seed gave the same run")
	}
	if inCompany, _ := dice(t, 1, false, "Bob", "Ada"); inCompany != rolls {
		t.Error("adding Bob changed Ada's rolls")
	}
}

func TestASteadyTickAllocatesNothing(t *testing.T) {
	world := newWorld(t, &npc.Library{Plans: []npc.Plan{
		{Name: "count", Goal: "count", Propensities: levels{"openness": 1}, Run: npc.Steps(
			func(me *npc.Me) { me.Achieve("rest") },
			func(me *npc.Me) {
				me.Set("n", npc.Number(me.Get("n").Number()+1))
				me.Post("count")
			},
		)},
		{Name: "rest", Goal: "rest", Run: npc.Steps(wait(time.Second))},
	}}, nil)
	ada := spawn(t, world, npc.Character{Name: "Ada", Goals: goals("count")})
	tick(world, 10)
	if allocations := testing.AllocsPerRun(49, func() { tick(world, 2) }); allocations != 0 {
		t.Errorf("%v allocations", allocations)
	}
	if !ada.Believes("n", npc.Number(55)) {
		t.Errorf("Ada believes %v, want n(55)", ada.Inspect().Beliefs)
	}
}
