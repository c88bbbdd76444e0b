package main

import (
	"image"
	"image/color"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/vector"
)

var instructions = [][2]string{
	{"Arrows, WASD", "walk, or click a spot"},
	{"Shift", "run, which is noisy"},
	{"E", "use, or click a thing"},
	{"Q", "whistle"},
	{"K, L, R", "save, load, restart"},
	{"Tab", "read their minds"},
}

// drawCard draws the title or the ending, and reports whether there is one.
func (w *window) drawCard(screen *ebiten.Image) bool {
	switch {
	case !w.begun:
		w.drawTitle(screen)
	case w.escaped:
		w.drawEnding(screen, "YOU GOT AWAY", gold, "The Ember is yours.")
	case w.caughtBy != "":
		w.drawEnding(screen, "CAUGHT", red, w.caughtBy+" has you by the collar.")
	}
	return !w.begun || w.isOver()
}

func shade(screen *ebiten.Image, top, bottom float32) {
	vector.FillRect(screen, 0, top, screenWidth, bottom-top, color.NRGBA{ink.R, ink.G, ink.B, 0xe8}, false)
}

func (w *window) drawTitle(screen *ebiten.Image) {
	shade(screen, 0, barTop)
	w.art.sprite(screen, rubyCell, image.Pt(screenWidth/2, 26), false)
	w.art.centred(screen, "THE EMBER", 30, 3, red)
	w.art.centred(screen, "Steal the ruby. Keep out of sight.", 72, 1, paper)
	for i, line := range instructions {
		w.art.text(screen, line[0], 120-len(line[0])*letterWidth, 98+15*i, 1, gold)
		w.art.text(screen, line[1], 134, 98+15*i, 1, faint)
	}
	w.art.centred(screen, "Click, or press Enter", 200, 1, paper)
}

// drawEnding keeps off the thief, so that the player sees how it ended.
func (w *window) drawEnding(screen *ebiten.Image, title string, colour color.Color, detail string) {
	top := 14
	if w.thief.Position().Y < barTop/2 {
		top = 134
	}
	shade(screen, float32(top), float32(top+76))
	w.art.centred(screen, title, top+6, 2, colour)
	w.art.centred(screen, detail, top+36, 1, paper)
	w.art.centred(screen, "Enter: play again   L: load", top+55, 1, faint)
}
