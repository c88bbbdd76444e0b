package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

const (
	tick    = time.Second / 10
	longest = time.Hour
	inGo    = "quarry"
)

func libraries() []string {
	return append(must(filepath.Glob("cases/*.lua")), "examples/office", "examples/robbery", "examples/negotiation", inGo)
}

func saveOf(library string) string {
	return filepath.Join("saves", "worlds", strings.TrimSuffix(filepath.Base(library), ".lua")+".save")
}

func newWorld(library string, seed uint64) *npc.World {
	if library == inGo {
		return newQuarry(seed)
	}
	return must(npc.NewWorld(must(scripting.LoadPath(library, nil)), &npc.Options{Seed: seed, StandIns: true}))
}

// writeWorlds puts up to four saves of each library in one file, from ticks in which something happened.
func writeWorlds() {
	for _, library := range libraries() {
		world := newWorld(library, 7)
		world.KeepDecisions(2)
		for _, who := range world.Cast() {
			must(world.Spawn(who))
		}
		if library == inGo {
			unsettleQuarry(world)
		}
		var saves [][]byte
		happened := true
		world.Listen(func(npc.Event) { happened = true })
		for ; !world.Idle() && world.Now() < longest; world.Update(tick) {
			if happened {
				var save bytes.Buffer
				check(world.Save(&save))
				saves, happened = append(saves, save.Bytes()), false
			}
		}
		var kept []byte
		for i, count := 0, min(4, len(saves)); i < count; i++ {
			kept = append(kept, saves[(2*i+1)*len(saves)/(2*count)]...)
		}
		check(os.WriteFile(saveOf(library), kept, 0o644))
	}
}

// readWorlds shows each save as it opens, and what is said from there to the end.
func readWorlds() {
	for _, library := range libraries() {
		for saves := bytes.NewReader(must(os.ReadFile(saveOf(library)))); saves.Len() > 0; {
			world := newWorld(library, 99)
			changes := must(world.Load(saves))
			fmt.Printf("== %s at %v, changes %v\n", filepath.ToSlash(library), world.Now(), changes)
			for _, who := range world.NPCs() {
				fmt.Print(describe(who))
			}
			world.Listen(func(e npc.Event) { fmt.Printf("%v [%s] %s\n", e.Time, e.Name, e.Text) }, npc.Said, npc.Printed)
			for !world.Idle() && world.Now() < longest {
				world.Update(tick)
			}
			fmt.Printf("%d errors\n", len(world.Errors()))
		}
	}
}
