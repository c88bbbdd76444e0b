// Command goplans runs plans written in Go alone, with no Lua.
package main

import (
	"fmt"
	"log"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func say(text string) func(*npc.Me) { return func(me *npc.Me) { me.Say(text) } }

func library() *npc.Library {
	return &npc.Library{
		Propensities: []npc.Propensity{{Name: "fear", Kind: npc.Mood, HalfLife: time.Minute}},
		Plans: []npc.Plan{
			{
				Name: "fight the fire", OnBelief: "fire",
				Propensities: map[string]float64{"conscientiousness": 0.8, "fear": -0.5},
				// A call that can block ends its step.
				Run: npc.Steps(
					say("Fetch water!"),
					func(me *npc.Me) { me.Do("douse", me.Arg(0)) },
					func(me *npc.Me) { me.Say("The " + me.Arg(0).Text() + " is safe.") },
				),
			},
			{
				Name: "run away", OnBelief: "fire",
				Propensities: map[string]float64{"neuroticism": 0.8},
				Effects:      map[string]float64{"fear": 0.7},
				Run:          npc.Steps(say("Run for your lives!")),
			},
		},
	}
}

func main() {
	world, err := npc.NewWorld(library(), &npc.Options{Actions: map[string]npc.Action{"douse": {Body: true, Takes: 3 * time.Second}}})
	if err != nil {
		log.Fatal(err)
	}
	world.Listen(func(e npc.Event) { fmt.Printf("%v %s: %s\n", e.Time, e.Name, e.Text) }, npc.Said)
	for _, who := range []npc.Character{
		{Name: "Ada", Propensities: map[string]float64{"conscientiousness": 0.9}},
		{Name: "Bob", Propensities: map[string]float64{"neuroticism": 0.9}},
	} {
		villager, err := world.Spawn(who)
		if err != nil {
			log.Fatal(err)
		}
		villager.Perceive("fire", npc.Text("barn"))
	}
	for !world.Idle() {
		world.Update(time.Second)
	}
}
