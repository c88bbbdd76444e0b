package game

import (
	"image"
	"slices"

	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/story"
	"github.com/townsfolk/townsfolk/worldsim"
)

// feed is the story so far. A click on a line goes to whom it is about.
type feed struct {
	hidden bool
	// entries reach as far as the timeline does. Those after the present are not shown.
	entries []entry
	// told is how far the entries are complete, so that living a moment again adds nothing.
	told   worldsim.Time
	bounds image.Rectangle
	list   ui.List
}

type entry struct {
	story.Line
	at    worldsim.Time
	row   ui.Row
	width int // that the row was made for
}

func (f *feed) add(at worldsim.Time, line story.Line) {
	const mostEntries = 1000
	if at <= f.told {
		return
	}
	if f.entries = append(f.entries, entry{Line: line, at: at}); len(f.entries) > mostEntries {
		f.entries = slices.Delete(f.entries, 0, 1)
	}
}

// branch forgets the lines after a moment from which another evening is to be lived.
func (f *feed) branch(now worldsim.Time) {
	if f.told > now {
		f.entries, f.told = slices.DeleteFunc(f.entries, func(e entry) bool { return e.at > now }), now
	}
}

// arrange puts the feed at the bottom left, no taller than its lines need.
func (f *feed) arrange(free image.Rectangle, screenWidth int, now worldsim.Time) {
	const width, narrowest, padding = 300, 200, 8
	tallest := free.Dy() * 3 / 5
	if screenWidth < 3*width {
		tallest = free.Dy() / 3
	}
	if f.bounds = (image.Rectangle{}); !f.hidden && len(f.entries) > 0 && f.entries[0].at <= now && free.Dx() >= narrowest {
		height := min(tallest, f.list.Height()+2*padding)
		f.bounds = ui.Rect(free.Min.X, free.Max.Y-height, min(width, free.Dx()), height)
	}
	f.list.Tail, f.list.Bounds = true, f.bounds.Inset(padding)
}

func (f *feed) update(kit *ui.Kit, pointer *ui.Pointer, now worldsim.Time, visit func(name string)) {
	if f.bounds.Empty() {
		return
	}
	width := f.list.Bounds.Dx() - ui.ScrollbarRoom
	f.list.Rows = f.list.Rows[:0]
	for i := range f.entries {
		e := &f.entries[i]
		if e.at > now {
			continue
		}
		if e.width != width {
			e.row, e.width = e.makeRow(kit, width, visit), width
		}
		f.list.Rows = append(f.list.Rows, e.row)
	}
	f.list.Update(pointer)
}

func (e *entry) makeRow(kit *ui.Kit, width int, visit func(name string)) ui.Row {
	const clockWidth = 38
	style, clock := ui.Body(ui.Paper), e.at.String()
	if e.Major {
		style = ui.Strong(ui.Accent)
	}
	text := kit.Paragraph(e.Text, style, clockWidth, width)
	row := ui.Row{Height: text.Height + 3, Draw: func(c ui.Canvas, at image.Rectangle) {
		c.Text(clock, at.Min.X+2, at.Min.Y+2, ui.Style{Size: 11, Colour: ui.Faint})
		text.Draw(c, at)
	}}
	if who := e.Who; len(who) > 0 {
		row.Click = func() { visit(who[0]) }
	}
	return row
}

func (f *feed) draw(c ui.Canvas) {
	if !f.bounds.Empty() {
		c.Framed(f.bounds, ui.Panel&^0xff|0xd8)
		f.list.Draw(c)
	}
}
