package game

import (
	"image"

	"github.com/townsfolk/townsfolk/internal/ui"
)

// notice is one message over the town. Good news fades; a fault stays until it is replaced or dismissed.
type notice struct {
	text   string
	fault  bool
	left   int // frames
	bounds image.Rectangle
}

func (n *notice) tell(text string) { *n = notice{text: text, left: 150} }

func (n *notice) warn(text string) { *n = notice{text: text + "  (Esc hides this)", fault: true} }

func (n *notice) report(err error) {
	if err != nil {
		n.warn(err.Error())
	}
}

func (n *notice) age() {
	if n.left--; n.left <= 0 && !n.fault {
		*n = notice{}
	}
}

func (g *game) drawNotice(c ui.Canvas) {
	const widest, mostLines, padding = 640, 8, 12
	n, view := &g.notice, g.view.View
	if n.text == "" {
		return
	}
	style := ui.Strong(ui.Ink)
	lines := c.Wrap(n.text, style, min(widest, view.Dx()-4*padding), mostLines)
	width, colour := c.Widest(lines, style)+2*padding, ui.Good
	if n.fault {
		colour = ui.Bad
	}
	n.bounds = ui.Rect(view.Min.X+(view.Dx()-width)/2, max(view.Min.Y, g.hintBounds().Max.Y)+gutter, width, len(lines)*style.Height()+padding+2)
	c.Framed(n.bounds, colour)
	c.Lines(lines, n.bounds.Min.X+padding, n.bounds.Min.Y+padding/2, style)
}
