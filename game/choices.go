package game

import (
	"cmp"
	"image"

	"github.com/townsfolk/townsfolk/inspector"
	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/npc"
)

// offer returns the choice that the clock is waiting for.
func (g *game) offer() (npc.Offer, bool) {
	if g.played == nil || g.past.seeking || g.pace.skipTo > 0 || g.past.IsScripted() {
		return npc.Offer{}, false
	}
	if offers := g.played.NPC().Offers(); len(offers) > 0 {
		return offers[0], true
	}
	return npc.Offer{}, false
}

func (g *game) isAsking() bool {
	_, asking := g.offer()
	return asking
}

const choicesHeading = 52

// choicesBounds takes the inspector's place, or on a narrow screen the lower half of the view.
func (g *game) choicesBounds() image.Rectangle {
	if !g.isAsking() || g.inspector.Shown().Alive() {
		return image.Rectangle{}
	}
	bounds := g.inspector.Bounds
	tallest := bounds.Dy()
	if free := g.view.View.Inset(gutter); g.screen.Dx() < 2*inspector.Width {
		bounds.Min.X, tallest = free.Min.X, tallest*3/5
	}
	bounds.Min.Y = bounds.Max.Y - min(tallest, choicesHeading+g.choices.Height()+gutter)
	return bounds
}

// updateChoices reports whether the pointer is on them.
func (g *game) updateChoices() bool {
	const padding = 5
	offer, _ := g.offer()
	bounds := g.choicesBounds()
	if bounds.Empty() {
		g.choices = ui.List{}
		return false
	}
	if g.view.following = g.played; len(offer.Fact.Args) > 0 {
		g.view.following = cmp.Or(g.town.Find(offer.Fact.Args[0].Text()), g.played)
	}
	g.choices.Rows = g.choices.Rows[:0]
	g.choices.Bounds = image.Rect(bounds.Min.X+gutter, bounds.Min.Y+choicesHeading, bounds.Max.X-gutter/2, bounds.Max.Y-gutter)
	for i, option := range offer.Options {
		label, style := option.Label, ui.Body(ui.Paper)
		if i == 0 && len(offer.Options) > 1 {
			label, style = label+"  (most like "+g.played.Name()+")", ui.Strong(ui.Good)
		}
		text := g.kit.Paragraph("► "+label, style, padding, g.choices.Bounds.Dx()-ui.ScrollbarRoom)
		g.choices.Rows = append(g.choices.Rows, ui.Row{
			Height: text.Height + 2*padding,
			Draw:   func(c ui.Canvas, at image.Rectangle) { text.Draw(c, at.Add(image.Pt(0, padding))) },
			Click: func() {
				g.makeMove(replay.Move{Verb: replay.Choose, Option: i + 1})
				g.choices.ScrollToTop()
				g.view.following = g.played
			},
		})
	}
	g.choices.Update(&g.pointer)
	return g.pointer.Over(bounds)
}

func (g *game) drawChoices(c ui.Canvas) {
	bounds := g.choicesBounds()
	if bounds.Empty() {
		return
	}
	offer, _ := g.offer()
	title, left, room := ui.Style{Size: 16, Bold: true, Colour: ui.Accent}, bounds.Min.X+12, bounds.Dx()-24
	c.Framed(bounds, ui.Panel|0xff)
	c.Text(c.Fit(capitalised(describeFact(offer.Fact)), title, room), left, bounds.Min.Y+8, title)
	c.Text(c.Fit("What does "+g.played.Name()+" do?", ui.Body(0), room), left, bounds.Min.Y+30, ui.Body(ui.Faint))
	g.choices.Draw(c)
}
