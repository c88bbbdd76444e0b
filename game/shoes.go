package game

import (
	"cmp"

	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim"
)

// shoesButton stands under the inspector, to become whoever it shows, and stays there to let them go. Otherwise it is empty.
func (g *game) shoesButton() button {
	r := cmp.Or(g.town.Find(g.inspector.Shown().Name()), g.played)
	if r == nil || g.past.seeking || g.pace.skipTo > 0 {
		return button{}
	}
	b := button{label: "Step into " + r.Name() + "'s shoes", do: func() { g.stepInto(r) }}
	if r == g.played {
		b = button{label: "Let " + r.Name() + " go", do: func() { g.stepInto(nil) }}
	}
	free := g.view.View.Inset(gutter)
	width := min(g.kit.Width(b.label, ui.Strong(0))+24, free.Dx())
	b.bounds = ui.Rect(free.Max.X-width, free.Max.Y-buttonHeight, width, buttonHeight)
	return b
}

func (g *game) drawShoes(c ui.Canvas) {
	if b := g.shoesButton(); b.do != nil {
		g.drawButtons(c, []button{b})
	}
}

// stepInto has the player make a resident's choices, or with nil nobody's.
func (g *game) stepInto(r *worldsim.Resident) {
	m := replay.Move{Verb: replay.Be, Who: replay.Nobody}
	if r != nil {
		m.Who = r.Name()
		g.inspector.Show(npc.NPC{})
	}
	g.makeMove(m)
	g.played, g.view.following = r, r
}
