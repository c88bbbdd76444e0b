package game

import (
	"image"
	"testing"

	"github.com/townsfolk/townsfolk/bubbles"
	"github.com/townsfolk/townsfolk/game/internal/scene"
	"github.com/townsfolk/townsfolk/npc"
)

func TestAFaceKeepsOffTheBubblesOfOthersButNotItsOwn(t *testing.T) {
	g := afterACollapse(t)
	musician := g.town.Residents()[1]
	for _, zoom := range []float64{leastZoom, 1, 2, mostZoom} {
		camera := &scene.Camera{Centre: scene.Pixel(musician.Position()), Zoom: zoom, View: image.Rect(0, 0, 1280, 720)}
		face := faceOf(musician, camera)
		fits := func(crown image.Point) bool {
			speech := bubbles.New(g.town.Minds(), func(npc.NPC) (image.Point, bool) { return crown, true })
			speech.Spare = []image.Rectangle{face}
			speech.Add(npc.Event{NPC: musician.NPC(), Text: "One, two, three, four!"})
			return len(speech.Arrange(camera.View)) == 1
		}
		crown := camera.Above(musician, scene.FigureHeight)
		if own, heckler := fits(crown), fits(crown.Add(image.Pt(0, face.Dy()+10))); !own || heckler {
			t.Errorf("at zoom %v, their own bubble fits: %v; one from just below fits: %v", zoom, own, heckler)
		}
	}
}
