package game

import (
	"image"
	"math"

	"github.com/townsfolk/townsfolk/game/internal/scene"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/worldsim"
)

// view is the camera and whom it follows.
type view struct {
	scene.Camera
	following *worldsim.Resident
	atHome    bool            // the player has not moved it, so it keeps the stage framed
	clear     image.Rectangle // the part of the view that no panel covers
}

const (
	leastZoom = 0.5
	mostZoom  = 6
)

// home frames the stage and the square before it.
func (v *view) home(town *worldsim.Town) {
	const tilesDown, tilesAcross = 20, 24
	fit := min(float64(v.View.Dy())/tilesDown, float64(v.View.Dx())/tilesAcross) / scene.TileSize
	v.Zoom, v.following = min(max(math.Round(2*fit)/2, 1), mostZoom), nil
	v.Centre, v.atHome = scene.Pixel(town.Stage()), true
	v.Centre.Y += float64(v.View.Dy())/2/v.Zoom - 4.5*scene.TileSize
}

// showAll frames the whole town between the panels if it fits there, and otherwise as much as can be drawn.
func (v *view) showAll(size image.Point, feed image.Rectangle) {
	zoomFor := func(area image.Rectangle) float64 {
		return min(float64(area.Dx())/float64(size.X), float64(area.Dy())/float64(size.Y))
	}
	area := v.clear
	if area.Min.X = max(area.Min.X, feed.Max.X); zoomFor(area) < leastZoom {
		area = v.View
	}
	v.Zoom = min(max(zoomFor(area), leastZoom), mostZoom)
	v.Centre, v.following, v.atHome = motion.Point{X: float64(size.X) / 2, Y: float64(size.Y) / 2}, nil, false
	v.Pan(area.Min.Add(area.Max).Div(2).Sub(v.ToScreen(v.Centre)))
}

func (v *view) pan(by image.Point) {
	if by != (image.Point{}) {
		v.following, v.atHome = nil, false
		v.Pan(by)
	}
}

func (v *view) zoomBy(factor float64, at image.Point) {
	if factor != 1 {
		v.atHome = false
		v.ZoomAt(at, min(max(v.Zoom*factor, leastZoom), mostZoom))
	}
}

// update glides after whoever is followed, once they leave the middle of the clear part.
func (v *view) update(size image.Point) {
	const glide = 0.12
	if v.following != nil {
		v.atHome = false
		at := v.ToScreen(scene.Pixel(v.following.Position()))
		middle := v.clear.Inset(min(v.clear.Dx(), v.clear.Dy()) * 2 / 5)
		beyond := at.Sub(image.Pt(min(max(at.X, middle.Min.X), middle.Max.X), min(max(at.Y, middle.Min.Y), middle.Max.Y)))
		v.Centre.X += glide * float64(beyond.X) / v.Zoom
		v.Centre.Y += glide * float64(beyond.Y) / v.Zoom
	}
	v.Confine(size)
}
