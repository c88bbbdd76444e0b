package game

import (
	"cmp"
	"image"

	"github.com/townsfolk/townsfolk/inspector"
	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/internal/ui"
	choicemenu "github.com/townsfolk/townsfolk/menu"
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

func (g *game) newChoices() *choicemenu.Menu {
	m := choicemenu.New()
	m.PointerOnly = true // the digits set the speed
	m.Heading = func(offer npc.Offer) (title, subtitle string) {
		return capitalised(describeFact(offer.Fact)), "What does " + g.played.Name() + " do?"
	}
	m.Choose = func(_ npc.Offer, option int) {
		g.makeMove(replay.Move{Verb: replay.Choose, Option: option + 1})
		g.view.following = g.played
	}
	return m
}

func (g *game) choicesBounds() image.Rectangle { return ui.InPoints(g.choices.Bounds(), g.scale) }

// updateChoices reports whether the pointer is on them. They take the inspector's place, or on a narrow screen the lower part of the view.
func (g *game) updateChoices() bool {
	offer, asking := g.offer()
	if !asking || g.inspector.Shown().Alive() {
		return g.choices.Update(npc.NPC{})
	}
	within := g.inspector.Bounds
	if g.screen.Dx() < 2*inspector.Width {
		within.Min = image.Pt(g.view.View.Min.X+gutter, within.Max.Y-within.Dy()*3/5)
	}
	if g.view.following = g.played; len(offer.Fact.Args) > 0 {
		g.view.following = cmp.Or(g.town.Find(offer.Fact.Args[0].Text()), g.played)
	}
	g.choices.Scale, g.choices.Within, g.choices.BestNote = g.scale, g.inPixels(within), "(most like "+g.played.Name()+")"
	return g.choices.Update(g.played.NPC()) && g.pointer.Over(g.choicesBounds())
}
