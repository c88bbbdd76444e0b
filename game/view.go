package game

import (
	"cmp"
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
	finding   *worldsim.Resident // a patient, until they are framed
	atHome    bool               // the player has not moved it, so it keeps the stage framed
	clear     image.Rectangle    // the part of the view that no panel covers
}

const (
	leastZoom = 0.5
	mostZoom  = 6
)

// home frames the stage and the square before it.
func (v *view) home(town *worldsim.Town) {
	const tilesDown, tilesAcross, aboveTheStage = 20, 24, 4.5
	width, height := float64(v.View.Dx()), float64(v.View.Dy())
	size := scene.Pixel(motion.Point{X: float64(town.Map().Width), Y: float64(town.Map().Height)})
	fit, cover := min(height/tilesDown, width/tilesAcross)/scene.TileSize, max(width/size.X, height/size.Y)
	room := 0.0
	if height > width {
		// A tall screen gives up the sides of the square, and has room to keep the hint off the stage.
		fit, room = 1.4*fit, 2*hintHeight
	}
	v.Zoom = min(max(math.Round(2*fit)/2, math.Ceil(2*cover)/2, 1), mostZoom)
	v.following, v.finding, v.atHome = nil, nil, true
	half, stage := motion.Point{X: width / 2 / v.Zoom, Y: height / 2 / v.Zoom}, scene.Pixel(town.Stage())
	stage.Y += half.Y - aboveTheStage*scene.TileSize - room/v.Zoom
	v.Centre = motion.Point{X: max(min(stage.X, size.X-half.X), half.X), Y: max(min(stage.Y, size.Y-half.Y), half.Y)}
}

// closeUp is the least zoom at which a collapse can be made out.
const closeUp = 1.5

// find brings a patient into view, unless they are plain to see already.
func (v *view) find(r *worldsim.Resident) {
	const margin = 3 * scene.TileSize
	if v.Zoom > 0 && (v.Zoom < closeUp || !v.Above(r, 0).In(v.clear.Inset(int(margin*v.Zoom)))) {
		v.following, v.finding = nil, r
	}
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
	v.Centre, v.following, v.finding, v.atHome = motion.Point{X: float64(size.X) / 2, Y: float64(size.Y) / 2}, nil, nil, false
	v.Pan(area.Min.Add(area.Max).Div(2).Sub(v.ToScreen(v.Centre)))
}

func (v *view) pan(by image.Point) {
	if by != (image.Point{}) {
		v.following, v.finding, v.atHome = nil, nil, false
		v.Pan(by)
	}
}

func (v *view) zoomBy(factor float64, at image.Point) {
	if factor != 1 {
		v.finding, v.atHome = nil, false
		v.ZoomAt(at, min(max(v.Zoom*factor, leastZoom), mostZoom))
	}
}

// update glides after whoever is followed, once they leave the middle of the clear part.
func (v *view) update(size image.Point) {
	const glide = 0.12
	if v.finding != nil && v.Zoom < closeUp {
		v.Zoom = min(v.Zoom*(1+glide/2), closeUp)
	}
	if r := cmp.Or(v.following, v.finding); r != nil {
		v.atHome = false
		before, at := v.Centre, v.ToScreen(scene.Pixel(r.Position()))
		middle := v.clear.Inset(min(v.clear.Dx(), v.clear.Dy()) * 2 / 5)
		if v.following == nil {
			centre := v.clear.Min.Add(v.clear.Max).Div(2)
			middle = image.Rectangle{centre, centre}
		}
		beyond := at.Sub(image.Pt(min(max(at.X, middle.Min.X), middle.Max.X), min(max(at.Y, middle.Min.Y), middle.Max.Y)))
		v.Centre.X += glide * float64(beyond.X) / v.Zoom
		v.Centre.Y += glide * float64(beyond.Y) / v.Zoom
		v.keepClearPartOn(size)
		if v.following != nil || v.Centre.DistanceTo(before) < 0.1 && v.Zoom >= closeUp {
			v.finding = nil
		}
	}
	v.Confine(size)
}

// keepClearPartOn stops at the edge of a town of that size, where the town is big enough to fill the clear part.
func (v *view) keepClearPartOn(size image.Point) {
	from, to := v.ToTown(v.clear.Min), v.ToTown(v.clear.Max)
	if to.X-from.X <= float64(size.X) {
		v.Centre.X += max(-from.X, 0) - max(to.X-float64(size.X), 0)
	}
	if to.Y-from.Y <= float64(size.Y) {
		v.Centre.Y += max(-from.Y, 0) - max(to.Y-float64(size.Y), 0)
	}
}
