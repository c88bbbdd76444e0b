package npc_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

func TestNoIDIsGivenTwiceHoweverLoadsGoBackAndForth(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	world := newWorld(t, &npc.Library{}, nil)
	saves, given := [][]byte{save(t, world)}, map[uint64]npc.NPC{}
	for range 2000 {
		name := fmt.Sprint("guard ", random.IntN(4))
		switch who, here := world.Find(name); {
		case random.IntN(5) == 0:
			load(t, world, saves[random.IntN(len(saves))])
		case random.IntN(5) == 0:
			saves = append(saves, save(t, world))
		case here && (given[who.ID()] != who || world.ByID(who.ID()) != who):
			t.Fatalf("%s came back with another handle", name)
		case here:
			who.Remove()
		default:
			who = spawn(t, world, npc.Character{Name: name})
			if _, taken := given[who.ID()]; taken {
				t.Fatalf("%s took the ID %x", name, who.ID())
			}
			given[who.ID()] = who
		}
	}
	fresh := newWorld(t, &npc.Library{}, nil)
	load(t, fresh, save(t, world))
	for i := range 6 {
		if _, taken := given[spawn(t, fresh, npc.Character{Name: fmt.Sprint(i)}).ID()]; taken {
			t.Error("a fresh world gave out an ID from before its save")
		}
	}
}

func TestAReplayThatSpawnsHasTheSameDigestThoughItsIDsDiffer(t *testing.T) {
	world := newWorld(t, &npc.Library{Plans: []npc.Plan{
		{Name: "ask", Goal: "ask", Run: npc.Steps(func(me *npc.Me) { me.Delegate("Ada", "help") }, func(me *npc.Me) { me.Believe("helped") })},
		{Name: "help", Goal: "help", Run: npc.Steps(wait(3e9))},
	}}, nil)
	spawn(t, world, npc.Character{Name: "Ada"})
	start := save(t, world)
	play := func() (npc.NPC, string) {
		load(t, world, start)
		bob := spawn(t, world, npc.Character{Name: "Bob", Goals: goals("ask")})
		tick(world, 3)
		digest := world.Digest()
		if tick(world, 5); !bob.Believes("helped") {
			t.Error("Bob had no answer")
		}
		return bob, digest
	}
	first, before := play()
	second, after := play()
	if before != after || first.Alive() || first.ID() == second.ID() {
		t.Errorf("digests %s and %s, IDs %x and %x", before, after, first.ID(), second.ID())
	}
}
