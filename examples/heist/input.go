package main

import (
	"image"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"
)

func held(keys ...ebiten.Key) float64 {
	if slices.ContainsFunc(keys, ebiten.IsKeyPressed) {
		return 1
	}
	return 0
}

func pressed(keys ...ebiten.Key) bool { return slices.ContainsFunc(keys, inpututil.IsKeyJustPressed) }

// click returns where the mouse or a finger has just come down.
func click() (image.Point, bool) {
	if touches := inpututil.AppendJustPressedTouchIDs(nil); len(touches) > 0 {
		return image.Pt(ebiten.TouchPosition(touches[0])), true
	}
	return image.Pt(ebiten.CursorPosition()), inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonLeft)
}

func (w *window) Update() error {
	if w.tracing && ebiten.Tick()%6 == 0 {
		w.trace()
	}
	_, clicked := click()
	goOn := clicked || pressed(ebiten.KeyEnter)
	switch {
	case pressed(ebiten.KeyL):
		w.loadGame()
	case !w.begun:
		w.begun = goOn || pressed(ebiten.KeySpace)
	case pressed(ebiten.KeyR) || w.isOver() && goOn && w.framesOver > 30:
		w.restart()
	case w.isOver():
		w.play(controls{})
	case pressed(ebiten.KeyK):
		w.saveGame()
	case !w.inspect():
		w.play(w.readControls())
	}
	return nil
}

// inspect reports whether a mind is being read, for which the game waits.
func (g *game) inspect() bool {
	shown := g.inspector.Shown().Name()
	switch {
	case pressed(ebiten.KeyTab):
		shown = append(people[1:len(people):len(people)], "")[max(slices.Index(people, shown), 0)]
	case pressed(ebiten.KeyEscape):
		shown = ""
	case inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonRight):
		shown = g.nearest(people[1:], g.inWorld(image.Pt(ebiten.CursorPosition())), 16)
	}
	if shown != g.inspector.Shown().Name() {
		g.inspector.Show(g.mind(shown))
		g.inspector.Left = g.whereIs(shown).X > g.place(door).X
	}
	g.inspector.Update()
	return shown != ""
}

func (g *game) readControls() controls {
	if g.menu.Update(g.mind(thief)) {
		return controls{}
	}
	if at, clicked := click(); clicked && at.Y < barTop {
		g.sendTo(g.inWorld(at))
	}
	return controls{
		x:       held(ebiten.KeyArrowRight, ebiten.KeyD) - held(ebiten.KeyArrowLeft, ebiten.KeyA),
		y:       held(ebiten.KeyArrowDown, ebiten.KeyS) - held(ebiten.KeyArrowUp, ebiten.KeyW),
		run:     held(ebiten.KeyShift) > 0,
		use:     pressed(ebiten.KeyE, ebiten.KeySpace),
		whistle: pressed(ebiten.KeyQ),
	}
}
