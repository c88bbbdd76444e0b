package game

import (
	"image"
	"slices"

	"github.com/townsfolk/townsfolk/game/internal/scene"
	"github.com/townsfolk/townsfolk/internal/challenge"
	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/worldsim"
)

// hint teaches what a player can do, one thing at a time.
type hint struct {
	patient                                      string
	collapsed, inspected, wondered, readThePaper bool
	suggested                                    *worldsim.Resident
}

const hintHeight = 34

func (g *game) hintText() string {
	switch h := &g.hint; {
	case g.attempt != nil:
		return g.attempt.String()
	case g.played != nil:
		return "You are " + g.played.Name() + ", and make the choices"
	case g.isPaperDue():
		return "Press “Next morning” for the paper"
	case h.patient == "" && !h.collapsed:
		return "Click someone to make them ill"
	case !h.collapsed && !g.inPlainView(g.town.Find(h.patient)):
		return "Click someone twice, and they collapse"
	case !h.collapsed:
		return "Click " + h.patient + " again, and they collapse"
	case !h.inspected && g.pointer.Touched:
		return "Press and hold anyone to see why"
	case !h.inspected:
		return "Right-click anyone to see why"
	}
	if !g.hint.wondered && g.town.Concert() != worldsim.Paused {
		return "Drag the timeline, or ask “What if?”"
	}
	if g.hint.readThePaper && !g.menu.seen {
		return "“Play…” has challenges, and other temperaments"
	}
	return ""
}

func (g *game) isPaperDue() bool {
	return !g.hint.readThePaper && g.town.Concert() >= worldsim.Cancelled && len(g.town.Chronicle()) > 0
}

func hintStyle() ui.Style { return ui.Style{Size: 16, Bold: true, Colour: ui.Ink} }

func (g *game) hintBounds() image.Rectangle {
	lines, free := g.hintLines(), g.view.clear
	if lines == nil {
		return image.Rectangle{}
	}
	width := g.kit.Widest(lines, hintStyle()) + 28
	return ui.Rect(free.Min.X+(free.Dx()-width)/2, free.Min.Y+gutter, width, hintHeight+(len(lines)-1)*hintStyle().Height())
}

func (g *game) hintLines() []string {
	const narrowest, mostLines = 200, 2
	if width := g.view.clear.Dx() - 28 - 2*gutter; width >= narrowest {
		return g.kit.Wrap(g.hintText(), hintStyle(), width, mostLines)
	}
	return nil
}

func (g *game) hintColour() ui.Colour {
	if g.attempt == nil || g.attempt.Verdict == challenge.Open {
		return ui.Accent
	}
	return map[challenge.Verdict]ui.Colour{challenge.Won: ui.Good, challenge.Lost: ui.Bad}[g.attempt.Verdict]
}

func (g *game) drawHint(c ui.Canvas) {
	bounds := g.hintBounds()
	if bounds.Empty() {
		return
	}
	c.Framed(bounds, g.hintColour())
	for i, line := range g.hintLines() {
		c.Centred(line, ui.Rect(bounds.Min.X, bounds.Min.Y+i*hintStyle().Height(), bounds.Dx(), hintHeight), hintStyle())
	}
	if r := g.suggest(); r != nil {
		tip := g.headOf(r, 14).Sub(image.Pt(0, max(g.frames%40-20, 20-g.frames%40)/3))
		for row := range 6 {
			c.Fill(ui.Rect(tip.X-2*row-2, tip.Y-2*row-2, 4*row+4, 4), ui.Ink)
		}
		for row := range 5 {
			c.Fill(ui.Rect(tip.X-2*row-1, tip.Y-2*row-2, 4*row+2, 2), ui.Accent)
		}
	}
}

func (g *game) inPlainView(r *worldsim.Resident) bool {
	return r != nil && r.Pose() != "away" && g.headOf(r, 14).In(g.view.clear.Inset(24))
}

// suggest returns someone in plain view to point at, or nil.
func (g *game) suggest() *worldsim.Resident {
	if g.hint.collapsed || g.attempt != nil || g.played != nil || g.isPaperDue() {
		return nil
	}
	inView := func(r *worldsim.Resident) bool {
		return g.inPlainView(r) && !slices.ContainsFunc(g.covered(), g.headOf(r, 14).In)
	}
	if patient := g.town.Find(g.hint.patient); inView(patient) {
		return patient
	}
	if g.hint.suggested == nil || !inView(g.hint.suggested) {
		g.hint.suggested = nil
		for _, r := range g.scene.Visible() {
			if r.Role() != worldsim.Visitor && inView(r) {
				g.hint.suggested = r
				break
			}
		}
	}
	return g.hint.suggested
}

// headOf returns the point of the screen that is some town pixels above a resident's head.
func (g *game) headOf(r *worldsim.Resident, above int) image.Point {
	if g.town.Coming(r) == worldsim.Well {
		above = 2
	}
	return g.view.Above(r, scene.FigureHeight+above)
}
