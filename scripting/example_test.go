package scripting_test

import (
	"fmt"
	"log"
	"testing/fstest"
	"time"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

func ExampleLoad() {
	plans := fstest.MapFS{"greet.lua": {Data: []byte(`
		plan "greet" { on_belief = "sees", run = function(me, who) me:wave(who) end }
		character "Ada" {}`)}}
	lib, err := scripting.Load(plans, nil) // an embed.FS or os.DirFS will do
	if err != nil {
		log.Fatal(err)
	}
	world, err := npc.NewWorld(lib, &npc.Options{Actions: map[string]npc.Action{
		"wave": {Do: func(a npc.Act) { fmt.Println(a.NPC().Name(), "waves at", a.Arg(0)) }},
	}})
	if err != nil {
		log.Fatal(err)
	}
	ada, err := world.Spawn(world.Cast()[0])
	if err != nil {
		log.Fatal(err)
	}
	ada.Perceive("sees", npc.Text("Bob"))
	world.Update(time.Second / 60)
	// Output: Ada waves at Bob
}

func ExampleLoad_fault() {
	_, err := scripting.Load(fstest.MapFS{"greet.lua": {Data: []byte(`plan "greet" { goal = "g", run = print, prority = 1 }`)}}, nil)
	fmt.Println(err)
	// Output: greet.lua:1: plan "greet": unknown field "prority" (did you mean "priority"?)
}
