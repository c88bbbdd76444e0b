package motion_test

import (
	"fmt"
	"log"
	"time"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
)

// meadow is a game whose entities are points, with nothing in the way.
type meadow struct{}

func (meadow) Position(who npc.NPC) (motion.Point, bool) { return *who.Entity().(*motion.Point), true }

func (meadow) Step(who npc.NPC, goal motion.Point, distance float64) error {
	at := who.Entity().(*motion.Point)
	*at = at.Towards(goal, distance)
	return nil
}

func ExampleMover_WalkTo() {
	lib := &npc.Library{Plans: []npc.Plan{{Name: "stroll", Goal: "stroll", Run: npc.Steps(
		func(me *npc.Me) { me.Do("go_to", npc.Number(30), npc.Number(40)) },
	)}}}
	walker := motion.Mover{Space: meadow{}, Speed: 10}
	world, err := npc.NewWorld(lib, &npc.Options{Actions: map[string]npc.Action{"go_to": walker.WalkTo()}})
	if err != nil {
		log.Fatal(err)
	}
	at := &motion.Point{}
	if _, err := world.Spawn(npc.Character{Name: "Ada", Entity: at, Goals: []npc.Fact{npc.NewFact("stroll")}}); err != nil {
		log.Fatal(err)
	}
	for !world.Idle() {
		world.Update(time.Second)
	}
	fmt.Println(*at, world.Now())
	// Output: {30 40} 6s
}
