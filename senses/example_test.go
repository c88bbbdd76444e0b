package senses_test

import (
	"bytes"
	"fmt"
	"log"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/senses"
)

// A guard goes from one level to another. Each level has a world, a crowd and senses.
func ExampleSenses_Release() {
	lib, cone := library(reporter), senses.Cone{Range: 5}
	cellar, attic := newLevel(lib, corridor(), cone), newLevel(lib, corridor(), cone)
	guard := cellar.spawn("Ada", pt(2, 2))
	cellar.crowd.Add("rat", pt(2, 4))
	attic.crowd.Add("rat", pt(2, 4))
	cellar.run(3)

	var mind bytes.Buffer
	cellar.Release(guard)
	cellar.crowd.Remove(guard.Name())
	if err := guard.Depart(&mind); err != nil {
		log.Fatal(err)
	}
	guard, _, err := attic.world.Admit(bytes.NewReader(mind.Bytes()), nil)
	if err != nil {
		log.Fatal(err)
	}
	attic.crowd.Add(guard.Name(), pt(15, 2))

	attic.run(3)
	fmt.Println(cellar.log, guard.Believes("sees", npc.Text("rat")))
	// Output: [Ada sees rat] false
}
