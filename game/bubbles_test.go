package game

import (
	"image"
	"testing"

	"github.com/townsfolk/townsfolk/game/internal/scene"
)

func TestAFaceKeepsOffTheBubblesOfOthersButNotItsOwn(t *testing.T) {
	g := afterACollapse(t)
	musician := g.town.Residents()[1]
	for _, zoom := range []float64{leastZoom, 1, 2, mostZoom} {
		camera := &scene.Camera{Centre: scene.Pixel(musician.Position()), Zoom: zoom, View: image.Rect(0, 0, 1280, 720)}
		face := faceOf(musician, camera)
		fits := func(crown image.Point) bool {
			_, found := (&bubble{text: "One, two, three, four!"}).findPlace(g.kit, crown, camera.View, []image.Rectangle{face})
			return found
		}
		crown := camera.Above(musician, scene.FigureHeight)
		if own, heckler := fits(crown), fits(crown.Add(image.Pt(0, face.Dy()+10))); !own || heckler {
			t.Errorf("at zoom %v, their own bubble fits: %v; one from just below fits: %v", zoom, own, heckler)
		}
	}
}
