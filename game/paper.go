package game

import (
	"image"
	"strings"

	"github.com/townsfolk/townsfolk/internal/paper"
	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/internal/ui"
)

// frontPage is the panel that shows the morning paper.
type frontPage struct {
	open   bool
	page   paper.Page
	replay string
	list   ui.List
	width  int // that the rows were made for
}

const (
	newsprint  ui.Colour = 0xf1e8d0ff
	paperRed   ui.Colour = 0x9c3030ff
	paperInset           = 18
)

func (g *game) openPaper() {
	g.closePanels()
	g.paper = frontPage{open: true, page: paper.Latest(g.town).Page(), replay: "This evening began from a quick save, so it cannot be replayed."}
	if flags := g.replayFlags(); flags != nil && g.options.Share != nil {
		g.paper.replay = g.options.Share(flags)
	} else if flags != nil {
		g.paper.replay = replay.Command(flags)
	}
}

func (g *game) paperBounds() image.Rectangle {
	return g.centred(620, g.paper.list.Height()+2*paperInset)
}

// updatePaper closes it on any click; one on a piece also goes to whom it is about.
func (g *game) updatePaper() {
	p := &g.paper
	p.list.Bounds, p.list.Highlight = g.paperBounds().Inset(paperInset), 0xe2d6b6ff
	if width := p.list.Bounds.Dx() - ui.ScrollbarRoom; width != p.width {
		p.width, p.list.Rows = width, g.setPage(width)
	}
	if p.list.Update(&g.pointer); g.pointer.Clicked {
		p.open = false
	}
}

func (g *game) setPage(width int) []ui.Row {
	page := g.paper.page
	centred := func(text string, style ui.Style) ui.Row {
		lines := g.kit.Wrap(text, style, width, 3)
		return ui.Row{Height: len(lines)*style.Height() + 4, Draw: func(c ui.Canvas, at image.Rectangle) {
			for i, line := range lines {
				c.Centred(line, ui.Rect(at.Min.X, at.Min.Y+i*style.Height(), at.Dx(), style.Height()), style)
			}
		}}
	}
	rule := func(thickness int) ui.Row {
		return ui.Row{Height: 12 + thickness, Draw: func(c ui.Canvas, at image.Rectangle) {
			c.Fill(ui.Rect(at.Min.X, at.Min.Y+5, at.Dx(), thickness), ui.Ink)
		}}
	}
	rows := []ui.Row{
		centred(page.Masthead, ui.Style{Size: 30, Bold: true, Colour: ui.Ink}), centred(page.Dateline, ui.Style{Size: 12, Colour: ui.Ink}), rule(3),
		centred(strings.ToUpper(page.Headline), ui.Style{Size: 22, Bold: true, Colour: paperRed}),
		g.kit.Paragraph(page.Lead, ui.Style{Size: 15, Colour: ui.Ink}, 0, width), rule(1),
	}
	items := page.Items()
	if g.attempt != nil {
		items = append(items, paper.Item{Label: "Your challenge", Text: g.attempt.String()})
	}
	for _, item := range items {
		rows = append(rows, g.piece(item, ui.Style{Size: 14, Colour: ui.Ink}, width))
	}
	return append(rows, rule(1), g.piece(paper.Item{Label: page.ReplayLabel, Text: g.paper.replay}, ui.Style{Size: 12, Colour: ui.Ink}, width))
}

// piece sets an item beside its label, or under it on a narrow page.
func (g *game) piece(item paper.Item, style ui.Style, width int) ui.Row {
	const labelWidth, narrow = 140, 440
	offset := image.Pt(labelWidth, 2)
	if width < narrow {
		offset = image.Pt(0, 18)
	}
	text := g.kit.Paragraph(item.Text, style, offset.X, width)
	row := ui.Row{Height: offset.Y + text.Height + 5, Draw: func(c ui.Canvas, at image.Rectangle) {
		c.Text(c.Fit(strings.ToUpper(item.Label), ui.Style{Size: 11, Bold: true}, labelWidth-4), at.Min.X, at.Min.Y+4, ui.Style{Size: 11, Bold: true, Colour: paperRed})
		text.Draw(c, at.Add(image.Pt(0, offset.Y)))
	}}
	if item.Who != "" {
		row.Click = func() {
			g.view.Zoom = max(g.view.Zoom, closeUp)
			g.visit(item.Who)
		}
	}
	return row
}

func (g *game) drawPaper(c ui.Canvas) {
	if g.paper.open && len(g.paper.list.Rows) > 0 {
		g.drawSheet(c, g.paperBounds(), newsprint)
		g.paper.list.Draw(c)
	}
}
