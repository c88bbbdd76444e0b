package main

import (
	"fmt"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

// newQuarry has what only a game in Go puts in a save: steps, an action's progress, and a queue for turns.
func newQuarry(seed uint64) *npc.World {
	library := &npc.Library{Plans: []npc.Plan{{
		Name: "work", Goal: "work", Needs: []npc.Fact{npc.NewFact("daylight")},
		Run: npc.Steps(
			func(me *npc.Me) { me.Do("dig", npc.Number(5+float64(int(20*me.Random())))) },
			func(me *npc.Me) {
				me.Say(fmt.Sprint("dug ", me.Results()[0]))
				me.Do("haul")
			},
			func(me *npc.Me) { me.Say(fmt.Sprintf("hauled %.4f", me.Random())) },
		),
	}}}
	for _, name := range []string{"Ada", "Bob", "Cy", "Dee", "Eli", "Fay"} {
		library.Characters = append(library.Characters, npc.Character{Name: name, Goals: []npc.Fact{npc.NewFact("work")}})
	}
	return must(npc.NewWorld(library, &npc.Options{Seed: seed, TurnsPerTick: 1, Actions: map[string]npc.Action{
		"haul": {Body: true, Takes: 2 * time.Second},
		"dig": {Body: true, Update: func(act npc.Act) {
			depth := act.Get("depth").Number() + 1
			if act.Set("depth", npc.Number(depth)); depth >= act.Arg(0).Number() {
				act.Done(npc.List(npc.Number(depth), npc.Text(act.Elapsed().String())))
			}
		}},
	}}))
}

// unsettleQuarry adds percepts, a think rate, and handles that have been freed and used again.
func unsettleQuarry(world *npc.World) {
	everyone := world.NPCs()
	everyone[0].Remove()
	everyone[1].Remove()
	everyone[2].ThinkEvery(3 * time.Second)
	must(world.Spawn(npc.Character{Name: "Gus", Goals: []npc.Fact{npc.NewFact("work")}}))
	for _, who := range world.NPCs() {
		who.Perceive("daylight")
	}
}
