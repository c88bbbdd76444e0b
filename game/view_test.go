package game

import (
	"image"
	"testing"

	"github.com/townsfolk/townsfolk/game/internal/scene"
	"github.com/townsfolk/townsfolk/motion"
)

func TestTheWholeTownIsShownBetweenThePanelsWhereItFits(t *testing.T) {
	size, screen, feed := image.Pt(1000, 800), image.Rect(0, 40, 1280, 690), image.Rect(8, 300, 308, 682)
	for name, c := range map[string]struct{ clear, feed, want image.Rectangle }{
		"no panel":         {screen, image.Rectangle{}, screen},
		"the feed":         {screen, feed, image.Rect(308, 40, 1280, 690)},
		"both":             {image.Rect(0, 40, 900, 690), feed, image.Rect(308, 40, 900, 690)},
		"too little space": {image.Rect(0, 40, 500, 690), feed, screen},
	} {
		v := view{Camera: scene.Camera{View: screen}, clear: c.clear}
		v.showAll(size, c.feed)
		shown := image.Rectangle{Min: v.ToScreen(motion.Point{}), Max: v.ToScreen(motion.Point{X: 1000, Y: 800})}
		if !shown.In(c.want) || shown.Dx() < c.want.Dx() && shown.Dy() < c.want.Dy() {
			t.Errorf("%s: the town is at %v, which does not fill %v", name, shown, c.want)
		}
	}
}
