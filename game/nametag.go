package game

import (
	"slices"

	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/npc"
)

// drawNameTag says who is under the pointer, and which plan they are following.
func (g *game) drawNameTag(c ui.Canvas) {
	const widest = 240
	r := g.scene.Hovered
	if r == nil {
		return
	}
	name := c.Fit(r.Name()+" · "+describe(g.town, r), ui.Strong(0), widest)
	plan := c.Fit(presentPlan(r.NPC()), ui.Body(0), widest)
	width, height := max(c.Width(name, ui.Strong(0)), c.Width(plan, ui.Body(0)))+16, 28
	if plan != "" {
		height += ui.Body(0).Height()
	}
	at, view := g.view.Above(r, -4), g.view.View
	if at.Y+height > view.Max.Y {
		at.Y = g.headOf(r, 14).Y - height
	}
	box := ui.Rect(max(min(at.X-width/2, view.Max.X-width), view.Min.X), at.Y, width, height)
	c.Framed(box, ui.Panel)
	c.Text(name, box.Min.X+8, box.Min.Y+5, ui.Strong(ui.Accent))
	c.Text(plan, box.Min.X+8, box.Min.Y+5+ui.Body(0).Height(), ui.Body(ui.Paper))
}

func presentPlan(mind npc.NPC) string {
	intentions := mind.Inspect().Intentions
	i := slices.IndexFunc(intentions, func(in npc.Intention) bool { return in.HasBody })
	if i < 0 {
		return ""
	}
	// A plan with a story says more than the routine subgoal that it is in.
	stack, plans := intentions[i].Stack, mind.World().Plans()
	for _, step := range slices.Backward(stack) {
		if slices.ContainsFunc(plans, func(p npc.Plan) bool { return p.Name == step.Plan && p.Story != "" }) {
			return step.Plan
		}
	}
	return stack[len(stack)-1].Plan
}
