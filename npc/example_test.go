package npc_test

import (
	"bytes"
	"fmt"
	"log"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

// village makes a world with Ada in it, and two ways of answering a knock.
func village(actions map[string]npc.Action) (*npc.World, npc.NPC) {
	world, err := npc.NewWorld(&npc.Library{
		Propensities: []npc.Propensity{{Name: "fear", Kind: npc.Mood, HalfLife: time.Minute}},
		Actions:      []npc.ActionSpec{{Name: "open_door", Body: true, Takes: 3 * time.Second}},
		Plans: []npc.Plan{
			{
				Name: "answer", OnBelief: "knock", Propensities: map[string]float64{"extraversion": 0.8},
				Run: npc.Steps(
					func(me *npc.Me) { me.Do("open_door") },
					func(me *npc.Me) { me.Say("Come in, " + me.Arg(0).Text() + "!") },
				),
			},
			{
				Name: "hide", OnBelief: "knock", Propensities: map[string]float64{"fear": 1},
				Run: npc.Steps(func(me *npc.Me) { me.Say("Nobody's home.") }),
			},
		},
	}, &npc.Options{Actions: actions, StandIns: true})
	if err != nil {
		log.Fatal(err)
	}
	ada, err := world.Spawn(npc.Character{Name: "Ada", Propensities: map[string]float64{"extraversion": 0.5}})
	if err != nil {
		log.Fatal(err)
	}
	world.Listen(func(e npc.Event) { fmt.Println(e.Time, e.Name+":", e.Text) }, npc.Said)
	return world, ada
}

func finish(world *npc.World) {
	for !world.Idle() {
		world.Update(time.Second)
	}
}

func ExampleNewWorld() {
	lib := &npc.Library{Plans: []npc.Plan{
		{Name: "greet", Goal: "greet", Run: npc.Steps(func(me *npc.Me) { fmt.Println("Hello from", me.Name()) })},
	}}
	world, err := npc.NewWorld(lib, &npc.Options{Seed: 1})
	if err != nil {
		log.Fatal(err)
	}
	if _, err := world.Spawn(npc.Character{Name: "Ada", Goals: []npc.Fact{npc.NewFact("greet")}}); err != nil {
		log.Fatal(err)
	}
	world.Update(time.Second / 60)
	// Output: Hello from Ada
}

func ExampleNPC_Perceive() {
	world, ada := village(nil)
	ada.Perceive("knock", npc.Text("Bob"))
	finish(world)
	// Output: 4s Ada: Come in, Bob!
}

func ExampleNPC_Feel() {
	world, ada := village(nil)
	ada.Feel("fear", 0.9)
	ada.Perceive("knock", npc.Text("Bob"))
	finish(world)
	// Output: 1s Ada: Nobody's home.
}

func ExampleAction() {
	world, ada := village(map[string]npc.Action{"open_door": {
		Body: true,
		Update: func(a npc.Act) {
			// Progress kept in the Act is saved with the world.
			angle := a.Get("angle").Number() + 45*a.Delta().Seconds()
			a.Set("angle", npc.Number(angle))
			if fmt.Println("the door is at", angle); angle >= 90 {
				a.Done()
			}
		},
	}})
	ada.Perceive("knock", npc.Text("Bob"))
	finish(world)
	// Output:
	// the door is at 45
	// the door is at 90
	// 3s Ada: Come in, Bob!
}

func ExampleNPC_Remove() {
	world, ada := village(map[string]npc.Action{"open_door": {Cancel: func(npc.Act) { fmt.Println("the door swings shut") }}})
	ada.Perceive("knock", npc.Text("Bob"))
	world.Update(time.Second)
	ada.Remove()
	fmt.Println(ada.Alive())
	// Output:
	// the door swings shut
	// false
}

func ExampleEvent_Explain() {
	world, ada := village(nil)
	world.Listen(func(e npc.Event) { fmt.Println(e.Explain()) }, npc.PlanChosen)
	ada.Perceive("knock", npc.Text("Bob"))
	world.Update(time.Second)
	// Output:
	// on_belief knock(Bob)
	//   > 0.700  100%  "answer": extraversion +0.20
	//     0.500    0%  "hide": fear +0.00
}

func ExampleNPC_Inspect() {
	world, ada := village(nil)
	ada.Perceive("knock", npc.Text("Bob"))
	world.Update(time.Second)
	mind := ada.Inspect()
	fmt.Println(mind.Beliefs[0], mind.Intentions[0].Stack[0].Plan, mind.Intentions[0].Waiting)
	// Output: knock(Bob) answer open_door
}

func ExampleWorld_Save() {
	world, ada := village(nil)
	ada.Perceive("knock", npc.Text("Bob"))
	world.Update(time.Second)
	var file bytes.Buffer
	if err := world.Save(&file); err != nil {
		log.Fatal(err)
	}

	later, _ := village(nil)
	if _, err := later.Load(&file); err != nil {
		log.Fatal(err)
	}
	fmt.Println(later.ByID(ada.ID()).Name(), "is at the door")
	finish(later)
	// Output:
	// Ada is at the door
	// 4s Ada: Come in, Bob!
}
