package bubbles

import (
	"image"
	"slices"

	"github.com/townsfolk/townsfolk/internal/ui"
)

// layout is a bubble's shape, in points.
type layout struct {
	lines  []string
	size   image.Point
	scale  float64
	widest int // of a line, when they were broken

	head  image.Point
	box   image.Rectangle
	place int // which of the places round the speaker it last took
}

const (
	padding    = 8
	tailLength = 8
	tailInset  = 14 // from a corner
)

func (l *layout) measure(kit *ui.Kit, text string, scale float64, view image.Rectangle) {
	const usualWidest, mostLines = 170, 5
	widest, style := min(usualWidest, view.Dx()-2*padding), ui.Body(ui.Ink)
	if scale < 1 {
		widest = min(usualWidest*5/4, view.Dx()-2*padding) // the pixel font's letters are wider for their height
	}
	if l.scale != scale || l.widest != widest {
		l.lines, l.scale, l.widest = kit.Wrap(text, style, widest, mostLines), scale, widest
		l.size = image.Pt(max(kit.Widest(l.lines, style)+2*padding, 2*tailInset), len(l.lines)*style.Height()+10)
	}
}

// findPlace tries above the head. It tries below the feet only if the edge of the view or a panel leaves no room there.
func (l *layout) findPlace(view image.Rectangle, panels, others []image.Rectangle) bool {
	const tallness = 44 // of a person
	top := l.head.Y - tailLength - l.size.Y
	if place := l.place; l.fitsAt(top, view, panels) {
		l.place = place
	} else {
		top = l.head.Y + tallness + tailLength
	}
	return l.fitsAt(top, view, slices.Concat(panels, others))
}

func (l *layout) fitsAt(top int, view image.Rectangle, taken []image.Rectangle) bool {
	lefts := [...]int{l.head.X - l.size.X/2, l.head.X - tailInset, l.head.X - l.size.X + tailInset}
	for try := range lefts {
		place := (l.place + try) % len(lefts)
		l.box = ui.Rect(min(max(lefts[place], view.Min.X), view.Max.X-l.size.X), top, l.size.X, l.size.Y)
		if l.box.In(view) && !slices.ContainsFunc(taken, l.withTail().Overlaps) {
			l.place = place
			return true
		}
	}
	return false
}

func (l *layout) isBelow() bool { return l.box.Min.Y > l.head.Y }

func (l *layout) withTail() image.Rectangle {
	r := l.box
	if l.isBelow() {
		r.Min.Y -= tailLength
	} else {
		r.Max.Y += tailLength
	}
	return r
}

// room is what other bubbles keep out of.
func (l *layout) room() image.Rectangle {
	return l.box.Inset(-3).Union(ui.Rect(l.head.X-4, l.head.Y, 8, 8))
}

func (l *layout) draw(c ui.Canvas) {
	c.Box(l.box, ui.Ink)
	c.Box(l.box.Inset(2), ui.Paper)
	x := min(max(l.head.X, l.box.Min.X+padding), l.box.Max.X-padding)
	for row := range tailLength / 2 {
		half, y := 6-2*row, l.box.Max.Y-2+2*row
		if l.isBelow() {
			y = l.box.Min.Y - 2*row
		}
		c.Fill(ui.Rect(x-half-1, y, 2*half+2, 2), ui.Ink)
		c.Fill(ui.Rect(x-half+1, y, 2*half-2, 2), ui.Paper)
	}
	c.Lines(l.lines, l.box.Min.X+padding, l.box.Min.Y+4, ui.Body(ui.Ink))
}
