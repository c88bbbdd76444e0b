package npc_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/npc/desire"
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

func TestNPCsAreFoundByNameAndIDUntilTheyAreRemoved(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "main", Run: npc.Steps(walk("inn"))})
	ada, bob := s.add("Ada"), s.add("Bob", "main")
	if _, err := s.Spawn(npc.Character{Name: "Ada"}); !strings.Contains(fmt.Sprint(err), `there is already an NPC named "Ada"`) {
		t.Error(err)
	}
	bob.SetEntity(7)
	if found, ok := s.Find("Bob"); !ok || found != bob || s.ByID(bob.ID()) != bob || bob.World() != s.World || bob.Entity() != 7 {
		t.Errorf("found %v, %v", found, ok)
	}
	s.expect(1, "1 Bob: walks(inn)")
	s.Listen(func(e npc.Event) {
		_, found := s.Find("Bob")
		s.note("game", fmt.Sprint(e.NPC.Alive(), found, s.ByID(bob.ID()) == npc.NPC{}, len(s.NPCs()), e.NPC.Entity()))
		e.NPC.Post("main")
	}, npc.IntentionEnded)
	bob.Remove()
	s.expect(1, "1 Bob: stops(inn)", "1 game: false false true 1 7")
	again := s.add("Bob")
	if again == bob || again.ID() == bob.ID() || uint32(again.ID()) != uint32(bob.ID()) || !slices.Equal(s.NPCs(), []npc.NPC{ada, again}) {
		t.Errorf("the second Bob is %x, and the first was %x", again.ID(), bob.ID())
	}
	if bob.Entity() != nil || bob.Get("x") != (npc.Value{}) || bob.Inspect().Name != "" || s.ByID(1<<20) != (npc.NPC{}) {
		t.Error("a stale handle still answers")
	}
}

func TestSomeoneRemovedDuringATickIsGoneBeforeTheNextTurn(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "talk", Run: npc.Steps(sleep(1), say("talks")), Cleanup: tidy("talk")},
		npc.Plan{Name: "shout", Run: npc.Steps(sleep(1), say("shouts"), func(me *npc.Me) { me.Broadcast("x") }, say("shouted"))},
	)
	s.add("Ada", "shout")
	s.add("Bob", "talk")
	cy := s.add("Cy", "talk")
	s.Listen(func(npc.Event) { cy.Remove() }, npc.Said)
	s.expect(2, "2 Ada: shouts", "2 Ada: shouted", "2 Cy: talk removed", "2 Bob: talks", "2 Bob: talk done")
}

func TestAWorldSharesNothingWithWhatItHandsOut(t *testing.T) {
	cast := func() []npc.Character {
		return []npc.Character{{
			Name: "Ada", Propensities: levels{"joy": 1}, Relations: map[string]levels{"liking": {"Bob": 1}},
			Beliefs: []npc.Fact{npc.NewFact("age", npc.Number(7))}, Goals: []npc.Fact{npc.NewFact("main", npc.Number(1))},
			Desires: &desire.Preferences{Weights: levels{"hunger": 1}},
		}}
	}
	lib := library(npc.Plan{Name: "main"})
	lib.Characters, lib.Propensities = cast(), append(lib.Propensities, npc.Propensity{Name: "hunger", Kind: npc.Aspect})
	world := newWorld(t, lib, nil)
	who := world.Cast()[0]
	who.Propensities["joy"], who.Relations["liking"]["Bob"], who.Desires.Weights["hunger"], who.Desires.Threshold = 0, 0, 0, 1
	who.Beliefs[0].Args[0], who.Goals[0].Args[0] = npc.Value{}, npc.Value{}
	world.Plans()[0].Name, world.Propensities()[5].Name = "changed", "changed"
	if !reflect.DeepEqual(world.Cast(), cast()) || world.Plans()[0].Name != "main" || world.Propensities()[5].Name != "fear" {
		t.Errorf("%+v", world.Cast())
	}
}
