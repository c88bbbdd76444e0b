package ui

import (
	"cmp"
	"image"
)

// Row is one item of a [List].
type Row struct {
	Height int
	Draw   func(c Canvas, at image.Rectangle)
	Click  func() // may be nil
}

// List is a column of rows that scrolls by wheel or by dragging.
type List struct {
	Rows   []Row
	Bounds image.Rectangle
	// Tail keeps the list at its end as it grows, until it is scrolled away from there.
	Tail bool
	// Highlight is the ground of a row that can be clicked, under the pointer. The default is Raised.
	Highlight Colour

	offset   int
	scrolled bool
	hovered  int
}

// ScrollbarRoom is how much narrower than the list its rows are.
const ScrollbarRoom = 8

// Height is that of all the rows.
func (l *List) Height() int {
	height := 0
	for _, row := range l.Rows {
		height += row.Height
	}
	return height
}

// ScrollToTop shows the first row.
func (l *List) ScrollToTop() { l.offset = 0 }

// Reveal scrolls until a row is in view.
func (l *List) Reveal(row int) {
	top := (&List{Rows: l.Rows[:row]}).Height()
	l.offset = min(max(l.offset, top+l.Rows[row].Height-l.Bounds.Dy()), top)
}

// Update scrolls, and passes a click to its row.
func (l *List) Update(p *Pointer) {
	const notch = 40
	end := max(l.Height()-l.Bounds.Dy(), 0)
	if l.Tail && !l.scrolled {
		l.offset = end
	}
	over := p.Over(l.Bounds)
	if over {
		l.offset -= int(p.Wheel*notch) + p.Drag.Y
	}
	l.offset = min(max(l.offset, 0), end)
	l.scrolled, l.hovered = l.offset < end, -1
	l.eachVisible(func(i int, at image.Rectangle) {
		if over && p.At.In(at) && l.Rows[i].Click != nil {
			l.hovered = i
		}
	})
	if l.hovered >= 0 && p.Clicked {
		l.Rows[l.hovered].Click()
	}
}

func (l *List) eachVisible(visit func(i int, at image.Rectangle)) {
	y := l.Bounds.Min.Y - l.offset
	for i, row := range l.Rows {
		if at := Rect(l.Bounds.Min.X, y, l.Bounds.Dx()-ScrollbarRoom, row.Height); at.Overlaps(l.Bounds) {
			visit(i, at)
		}
		y += row.Height
	}
}

// Draw draws the rows in view, and a scrollbar if there are more.
func (l *List) Draw(c Canvas) {
	if l.Bounds.Empty() {
		return
	}
	clipped := c.Clip(l.Bounds)
	l.eachVisible(func(i int, at image.Rectangle) {
		if i == l.hovered {
			clipped.Box(at, cmp.Or(l.Highlight, Raised))
		}
		if draw := l.Rows[i].Draw; draw != nil {
			draw(clipped, at)
		}
	})
	if height, view := l.Height(), l.Bounds.Dy(); height > view {
		thumb := max(view*view/height, 16)
		c.Fill(Rect(l.Bounds.Max.X-4, l.Bounds.Min.Y+min(l.offset, height-view)*(view-thumb)/(height-view), 4, thumb), Hover)
	}
}

// Paragraph makes a row of wrapped text, indented from the left.
func (k *Kit) Paragraph(text string, style Style, indent, width int) Row {
	const mostLines = 12
	lines := k.Wrap(text, style, width-indent, mostLines)
	return Row{Height: len(lines)*style.Height() + 2, Draw: func(c Canvas, at image.Rectangle) {
		c.Lines(lines, at.Min.X+indent, at.Min.Y, style)
	}}
}

// Button draws a button's face, lit if it is on or under the pointer, and returns the colour for its label.
func (c Canvas) Button(r image.Rectangle, on bool, p *Pointer) Colour {
	switch {
	case on:
		c.Box(r, Accent)
		return Ink
	case p.Over(r) && !p.Touched:
		c.Box(r, Hover)
	default:
		c.Box(r, Raised)
	}
	return Paper
}
