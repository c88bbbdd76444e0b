package game

import (
	"bytes"
	"fmt"
	"image"

	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/internal/whatif"
	"github.com/townsfolk/townsfolk/worldsim"
)

// whatIf is the panel that compares the evening with one in which the player did nothing.
type whatIf struct {
	open       bool
	comparison *whatif.Comparison // while it runs
	progress   float64
	prose      []whatif.Paragraph
	list       ui.List
	width      int // that the rows were made for
}

func (g *game) toggleWhatIf() {
	open := !g.whatIf.open
	g.stopReading()
	g.whatIf.open, g.hint.wondered = open, true
	if !open {
		return
	}
	var err error
	if len(g.past.Moves()) == 0 {
		start, _ := g.past.Span()
		g.whatIf.prose = []whatif.Paragraph{{Text: "No difference: you have not clicked anyone since the timeline began, at " + start.String() + "."}}
	} else if g.whatIf.comparison, err = g.compare(g.past.Moves()); err != nil {
		g.whatIf.open = false
		g.notice.report(err)
	}
}

// compare runs from before the first move to the end of the last one's evening, or to the present if that is later.
func (g *game) compare(moves []replay.Move) (*whatif.Comparison, error) {
	var towns [2]*worldsim.Town
	for i := range towns {
		var err error
		if towns[i], _, err = worldsim.Load(bytes.NewReader(g.past.Before(moves[0].At-worldsim.Hour)), &g.options.Town); err != nil {
			return nil, err
		}
	}
	end := max(moves[len(moves)-1].At.Next(23*worldsim.Hour), g.town.Now())
	if end > g.town.Now() {
		g.whatIf.prose = []whatif.Paragraph{{Text: fmt.Sprintf("Looking back from %v, if you click no more.", end), Detail: true}}
	}
	return whatif.Start(towns[0], towns[1], end, moves...), nil
}

func (w *whatIf) work(more func() bool) {
	if w.comparison == nil {
		return
	}
	if w.progress = w.comparison.Run(more); w.progress == 1 {
		w.prose, w.comparison, w.width = append(w.prose, w.comparison.Report().Prose()...), nil, 0
	}
}

const whatIfHeading = 44

func (g *game) whatIfBounds() image.Rectangle {
	return g.centred(640, whatIfHeading+max(g.whatIf.list.Height(), 24)+12)
}

// updateWhatIf closes the panel on any click; one on a line also goes to that person.
func (g *game) updateWhatIf() {
	w, bounds := &g.whatIf, g.whatIfBounds()
	w.list.Bounds = image.Rect(bounds.Min.X+14, bounds.Min.Y+whatIfHeading, bounds.Max.X-6, bounds.Max.Y-8)
	if width := w.list.Bounds.Dx() - ui.ScrollbarRoom; width != w.width {
		w.width, w.list.Rows = width, nil
		for _, p := range w.prose {
			style, indent := ui.Body(ui.Paper), 14
			if !p.Detail {
				style, indent = ui.Strong(ui.Accent), 0
				w.list.Rows = append(w.list.Rows, ui.Row{Height: 6})
			}
			row := g.kit.Paragraph(p.Text, style, indent, width)
			if p.Who != "" {
				row.Click = func() { g.visit(p.Who) }
			}
			w.list.Rows = append(w.list.Rows, row)
		}
	}
	if w.list.Update(&g.pointer); g.pointer.Clicked {
		g.toggleWhatIf()
	}
}

func (g *game) drawWhatIf(c ui.Canvas) {
	w := &g.whatIf
	if !w.open {
		return
	}
	bounds := g.whatIfBounds()
	g.drawSheet(c, bounds, ui.Panel)
	c.Text("What if you had not clicked?", bounds.Min.X+14, bounds.Min.Y+12, ui.Style{Size: 18, Bold: true, Colour: ui.Paper})
	if w.list.Draw(c); w.comparison != nil {
		bar := ui.Rect(bounds.Min.X+14, bounds.Max.Y-16, bounds.Dx()-28, 8)
		c.Fill(bar, ui.Raised)
		c.Fill(ui.Rect(bar.Min.X, bar.Min.Y, int(w.progress*float64(bar.Dx())), 8), ui.Accent)
	}
}
