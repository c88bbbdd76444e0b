package main

import (
	"fmt"
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

// crowd is a world of like NPCs, with the default limits.
type crowd struct {
	*npc.World
	size, ticks int
	steps       int // calls of the action step
}

func nameOf(i int) string { return fmt.Sprint("a", i) }

func emptyCrowd(t testing.TB, plans npc.Source, options npc.Options) *crowd {
	c := &crowd{}
	options.Actions = map[string]npc.Action{"step": {Do: func(npc.Act) { c.steps++ }}}
	var err error
	if c.World, err = npc.NewWorld(plans, &options); err != nil {
		t.Fatal(err)
	}
	c.Listen(func(e npc.Event) { t.Fatal(e.Err) }, npc.Faulted)
	return c
}

func (c *crowd) fill(t testing.TB, size int, equip func(who *npc.Character, i, n int)) *crowd {
	for c.size = 0; c.size < size; c.size++ {
		who := npc.Character{Name: nameOf(c.size), Propensities: traitsOf(c.size)}
		equip(&who, c.size, size)
		if _, err := c.Spawn(who); err != nil {
			t.Fatal(err)
		}
	}
	return c
}

// start runs a few ticks, which fill the pools.
func (w workload) start(t testing.TB, size int) *crowd {
	c := emptyCrowd(t, w.plans(t), npc.Options{}).fill(t, size, w.equip)
	for range 3 {
		c.tick()
	}
	return c
}

func (c *crowd) tick() {
	c.Update(frame)
	c.ticks++
}

// tally runs a tick, and counts the choices made in it by their labels.
func (c *crowd) tally(label func(npc.Event) string) map[string]int {
	counts := map[string]int{}
	defer c.Listen(func(e npc.Event) { counts[label(e)]++ }, npc.PlanChosen)()
	c.tick()
	return counts
}
