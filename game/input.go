package game

import (
	"image"
	"math"

	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim"
)

func (g *game) closePanel() {
	if g.helping {
		g.helping = false
	} else if g.isReading() {
		g.stopReading()
	} else {
		g.notice = notice{}
		g.inspector.Show(npc.NPC{})
		g.view.following = nil
	}
}

// pointAtTown handles the pointer when no panel has it.
func (g *game) pointAtTown() {
	p := &g.pointer
	g.view.pan(p.Drag)
	g.view.zoomBy(p.Pinch*math.Pow(zoomStep, p.Wheel), p.At)
	slack := 6.0 // points
	if p.Touched {
		slack = 16
	}
	// People walk on while the button is down, so a press keeps whom it began on.
	if !p.Held && !p.Clicked || p.Pressed {
		g.scene.Hovered = g.scene.Pick(g.view.ToTown(p.At), slack/g.view.Zoom)
	}
	switch r := g.scene.Hovered; {
	case r == nil:
	case p.Clicked && !g.past.seeking && g.pace.skipTo == 0:
		g.click(r)
	case p.Asked:
		if g.inspect(r); !p.At.In(g.inspector.Bounds) {
			g.view.following = nil
		} else {
			g.view.following = r
		}
	}
	if p.Touched && !p.Held || p.Drag != (image.Point{}) {
		g.scene.Hovered = nil
	}
}

func (g *game) click(r *worldsim.Resident) {
	g.makeMove(replay.Move{Verb: replay.Click, Who: r.Name()})
	g.speech.Hush(r.NPC())
	g.hint.patient, g.hint.collapsed = r.Name(), g.hint.collapsed || g.town.Coming(r) == worldsim.Collapsed
}

func (g *game) makeMove(m replay.Move) {
	g.feed.branch(g.town.Now())
	g.past.Make(m)
}
