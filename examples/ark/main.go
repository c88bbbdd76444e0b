// Command ark shows an NPC as a component in the ark ECS: moving, despawning and saving.
package main

import (
	"bytes"
	"embed"
	"fmt"
	"log"
	"time"

	"github.com/townsfolk/townsfolk/motion"
)

//go:embed *.lua
var plans embed.FS

func main() {
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() error {
	g, err := newGame()
	if err != nil {
		return err
	}
	for _, who := range g.minds.Cast() {
		mind, err := g.minds.Spawn(who)
		if err != nil {
			return err
		}
		g.addGuard(mind, motion.Point{})
	}
	for range 15 {
		g.minds.Update(time.Second)
	}
	bob, _ := g.minds.Find("Bob")
	g.despawn(bob)

	var file bytes.Buffer
	if err := g.save(&file); err != nil {
		return err
	}
	if g, err = newGame(); err != nil {
		return err
	}
	if err := g.load(&file); err != nil {
		return err
	}
	fmt.Printf("saved at %v, and loaded into a new game with %d guard\n", g.minds.Now(), len(g.guards()))
	for !g.minds.Idle() {
		g.minds.Update(time.Second)
	}
	return nil
}
