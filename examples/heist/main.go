// Command heist is a small stealth game: steal the ruby, and get out. All that joins it
// to Townsfolk is in minds.go, which docs/kit.md walks through.
package main

import (
	"bytes"
	"embed"
	"encoding/json"
	"flag"
	"log"
	"math/rand/v2"
	"os"

	"github.com/hajimehoshi/ebiten/v2"
)

//go:generate go run ./paint

//go:embed assets plans
var files embed.FS

const screenWidth, screenHeight = 320, 240

// must is for what is compiled in, and so can fail only by a mistake in this folder.
func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// window is the title, the present game, and the one saved game.
type window struct {
	*game
	art     *art
	begun   bool
	seed    uint64 // 0 for another night each time
	slot    string
	tracing bool
}

func (w *window) restart() {
	seed := w.seed
	if seed == 0 {
		seed = rand.Uint64()
	}
	w.game = newGame(seed)
}

func (w *window) saveGame() {
	var data bytes.Buffer
	err := w.save(&data)
	if err == nil {
		err = writeSlot(w.slot, data.Bytes())
	}
	w.report("Saved.", "The game could not be saved.", err)
}

func (w *window) loadGame() {
	data, err := readSlot(w.slot)
	if err == nil && data == nil {
		w.tell("There is no saved game.")
		return
	}
	if fresh := newGame(0); err == nil {
		if err = fresh.load(bytes.NewReader(data)); err == nil {
			w.game, w.begun = fresh, true
		}
	}
	w.report("Loaded.", "The saved game could not be read.", err)
}

func (w *window) report(success, failure string, err error) {
	if w.tell(success); err != nil {
		w.tell(failure)
		log.Printf("%s: %v", w.slot, err)
	}
}

// trace prints how things stand, for a program that plays.
func (w *window) trace() {
	var watch []point
	for _, name := range guards {
		watch = append(watch, w.whereIs(name))
	}
	state := map[string]any{
		"guards": watch, "calm": w.isCalm(), "begun": w.begun, "frame": w.frames, "camera": w.camera(), "thief": w.thief.Position(), "busy": w.errand.pending,
		"key": w.has(key), "ruby": w.has(ruby), "shut": w.grid.Shut(door), "hidden": w.isHidden(), "hunted": w.isHunted(),
		"talking": !w.menu.Bounds().Empty(), "remark": w.remark, "caught": w.caughtBy != "", "escaped": w.escaped,
	}
	if err := json.NewEncoder(os.Stdout).Encode(state); err != nil {
		w.tracing = false
	}
}

func (w *window) Layout(_, _ int) (int, int) { return screenWidth, screenHeight }

func main() {
	w := &window{}
	flag.Uint64Var(&w.seed, "seed", 0, "the night to play; 0 is another each time")
	flag.StringVar(&w.slot, "save", defaultSlot(), "the `file` of the saved game")
	flag.BoolVar(&w.tracing, "trace", false, "print the state of play as JSON, ten times a second")
	flag.Parse()
	log.SetFlags(0)
	w.restart()
	w.art = newArt(w.paintRooms())
	ebiten.SetWindowTitle("Townsfolk: The Ember")
	ebiten.SetWindowSize(3*screenWidth, 3*screenHeight)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	if err := ebiten.RunGame(w); err != nil {
		log.Fatal(err)
	}
}
