package game

import (
	"image"

	"github.com/townsfolk/townsfolk/bubbles"
	"github.com/townsfolk/townsfolk/game/internal/scene"
	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim"
)

// speech is the town's bubbles, with what decides who is heard.
type speech struct {
	*bubbles.Layer
	// notable holds each resident's latest plan with a story, whose words come first.
	notable   map[string]string
	emergency bool // someone in view has collapsed
}

func (g *game) listenToSpeech() {
	g.speech = speech{Layer: bubbles.New(g.town.Minds(), g.speakersHead), notable: map[string]string{}}
	g.speech.Priority = g.priorityOf
	g.town.Minds().Listen(func(e npc.Event) {
		if e.Story != "" {
			g.speech.notable[e.Name] = e.Plan
		}
	}, npc.PlanChosen)
}

func (g *game) speakersHead(who npc.NPC) (image.Point, bool) {
	const signHeight = 12
	r, height := g.town.Find(who.Name()), scene.FigureHeight
	if r.Health() == worldsim.Ill {
		height += signHeight
	}
	head := g.view.Above(r, height)
	return g.inPixels(image.Rectangle{head, head}).Min, r.Pose() != "away"
}

// priorityOf puts first whoever is ill, and then those who tend them. Small talk has no place in an emergency.
func (g *game) priorityOf(said npc.Event) int {
	r, notable := g.town.Find(said.Name), g.speech.notable[said.Name] == said.Plan && said.Plan != ""
	switch {
	case r.Health() != worldsim.Well:
		return bubbles.Urgent + 1
	case g.speech.emergency && (r.Pose() == "kneel" || notable && r.Role() == worldsim.Doctor):
		return bubbles.Urgent
	case r == g.scene.Selected:
		return 2
	case notable:
		return 1
	case g.speech.emergency:
		return -1
	}
	return 0
}

// fitSpeech keeps bubbles off the panels, and if it can off the sights: a patient, the band's faces and the hint's arrow.
func (g *game) fitSpeech() {
	var sights []image.Rectangle
	if r := g.suggest(); r != nil {
		tip := g.headOf(r, 14)
		sights = append(sights, ui.Rect(tip.X-12, tip.Y-20, 24, 20))
	}
	g.speech.emergency = false
	for _, r := range g.scene.Visible() {
		if r.Health() == worldsim.Collapsed {
			top, reach := g.headOf(r, 2), int(scene.TileSize*g.view.Zoom)
			sights, g.speech.emergency = append(sights, ui.Rect(top.X-reach, top.Y, 2*reach, 3*reach/2)), true
		} else if scene.Sounding(g.town, r) {
			sights = append(sights, faceOf(r, &g.view.Camera))
		}
	}
	inPixels := func(all []image.Rectangle) []image.Rectangle {
		for i := range all {
			all[i] = g.inPixels(all[i])
		}
		return all
	}
	g.speech.Scale, g.speech.View = g.scale, g.inPixels(g.view.View)
	g.speech.Avoid, g.speech.Spare = inPixels(g.covered()), inPixels(sights)
}

func faceOf(r *worldsim.Resident, camera *scene.Camera) image.Rectangle {
	crown, size := camera.Above(r, scene.FigureHeight), int(scene.FigureHeight*camera.Zoom*2/3)
	return ui.Rect(crown.X-size/2, crown.Y, size, size)
}
