package main

import (
	"cmp"
	"image"
	"image/color"
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/vector"
)

const barTop = screenHeight - 16

// camera returns the left of what is shown. It follows the thief, or keeps whoever is inspected clear of the panel.
func (g *game) camera() int {
	left := g.thief.Position().X - screenWidth/2
	if shown := g.inspector.Shown().Name(); shown != "" {
		middle := screenWidth / 4.0
		if g.inspector.Left {
			middle *= 3
		}
		left = g.whereIs(shown).X - middle
	}
	return min(max(int(math.Round(left)), 0), g.level.Width*tile-screenWidth)
}

func (g *game) onScreen(p point) image.Point {
	return image.Pt(int(math.Round(p.X))-g.camera(), int(math.Round(p.Y)))
}

func (g *game) inWorld(p image.Point) point {
	return point{X: float64(p.X + g.camera()), Y: float64(p.Y)}
}

func (g *game) headOf(name string) image.Point {
	if g.isUneasy(name) {
		return g.onScreen(g.whereIs(name)).Sub(image.Pt(0, 20)) // above their sign
	}
	return g.onScreen(g.whereIs(name)).Sub(image.Pt(0, 11))
}

func (w *window) Draw(screen *ebiten.Image) {
	var op ebiten.DrawImageOptions
	op.GeoM.Translate(-float64(w.camera()), 0)
	screen.DrawImage(w.art.rooms, &op)
	for _, name := range people[1:] {
		w.drawCone(screen, name)
	}
	w.drawThings(screen)
	for _, name := range slices.SortedFunc(slices.Values(people), func(a, b string) int { return cmp.Compare(w.whereIs(a).Y, w.whereIs(b).Y) }) {
		w.drawPerson(screen, name)
	}
	w.drawBar(screen)
	if w.drawCard(screen) {
		return
	}
	you := image.Rect(-5, -9, 5, 6).Add(w.onScreen(w.thief.Position()))
	w.menu.Within = image.Rect(80, barTop/2, screenWidth-80, barTop-4)
	w.bubbles.View, w.bubbles.Avoid = image.Rect(0, 0, screenWidth, barTop), []image.Rectangle{w.menu.Bounds(), you}
	w.bubbles.Draw(screen)
	w.menu.Draw(screen)
	w.inspector.Draw(screen)
}

func (w *window) drawCone(screen *ebiten.Image, name string) {
	suspicion, _, hunting := w.temper(name)
	shade := color.NRGBA{0xff, uint8(0xf0 - 0x70*suspicion), uint8(0xb0 - 0xb0*suspicion), uint8(0x38 + 0x30*suspicion)}
	if hunting {
		shade = color.NRGBA{0xff, 0x30, 0x40, 0x68}
	}
	var path vector.Path
	left := float64(w.camera())
	for _, p := range w.coneOf(w.crowd.Find(name)) {
		path.LineTo(float32(p.X-left), float32(p.Y))
	}
	var op vector.DrawPathOptions
	op.ColorScale.ScaleWithColor(shade)
	vector.FillPath(screen, &path, nil, &op)
}

func (w *window) drawThings(screen *ebiten.Image) {
	draw := func(cell int, name string, down int) {
		w.art.sprite(screen, cell, w.onScreen(w.place(name)).Add(image.Pt(0, down)), false)
	}
	if draw(cushionCell, key, 3); !w.has(key) {
		draw(keyCell, key, 3)
	}
	if !w.has(ruby) {
		draw(rubyCell, ruby, -1)
	}
	if w.grid.Shut(door) {
		draw(doorCell, door, -tile/2)
		draw(doorCell, door, tile/2)
	}
	if w.isHidden() {
		draw(eyesCell, w.thingAtHand(), 0)
	}
	if age := w.frames - w.whistledAt; w.whistledAt > 0 && age < 24 {
		at := w.onScreen(w.thief.Position())
		vector.StrokeCircle(screen, float32(at.X), float32(at.Y), float32(age*whistleHeard/24), 1, faint, false)
	}
}

func (w *window) drawPerson(screen *ebiten.Image, name string) {
	b := w.crowd.Find(name)
	if b.Ghost() {
		return
	}
	heading, stride := b.Heading(), w.frames/8%4
	cell, mirrored := firstPersonCell+slices.Index(people, name)*columns, stride >= 2 && b.Walking()
	if math.Abs(heading.X) > math.Abs(heading.Y)-0.1 {
		cell, mirrored = cell+4, heading.X < 0
	} else if heading.Y < 0 {
		cell += 2
	}
	if b.Walking() {
		cell += stride % 2
	}
	at := w.onScreen(b.Position()).Sub(image.Pt(0, 2))
	w.art.sprite(screen, cell, at, mirrored)
	if _, _, hunting := w.temper(name); hunting {
		w.art.sprite(screen, alarmCell, at.Sub(image.Pt(0, 13)), false)
	} else if w.isUneasy(name) {
		w.art.sprite(screen, queryCell, at.Sub(image.Pt(0, 13)), false)
	}
}

func (w *window) drawBar(screen *ebiten.Image) {
	const remarkLasts = 150 // frames
	vector.FillRect(screen, 0, barTop, screenWidth, screenHeight-barTop, ink, false)
	line, colour := w.aim(), faint
	if thing := w.thingAtHand(); w.remark != "" && w.frames-w.remarkedAt < remarkLasts {
		line, colour = w.remark, paper
	} else if !w.menu.Bounds().Empty() {
		line = "Choose, or press Esc to leave."
	} else if thing != "" {
		line, colour = "E: "+w.verbFor(thing), gold
	}
	w.art.text(screen, line, 4, barTop+1, 1, colour)
	if w.has(key) {
		w.art.sprite(screen, keyCell, image.Pt(screenWidth-26, barTop+10), false)
	}
	if w.has(ruby) {
		w.art.sprite(screen, rubyCell, image.Pt(screenWidth-10, barTop+11), false)
	}
}
