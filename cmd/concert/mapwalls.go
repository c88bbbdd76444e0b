package main

import (
	"fmt"
	"image"
	"image/color"
	"math"

	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/nav"
)

func countWalls(m *maps.Map) string {
	var both, solid, opaque, doors int
	for wall := range m.Walls() {
		switch {
		case wall.Door != "":
			doors++
		case wall.Solid && wall.Opaque:
			both++
		case wall.Solid:
			solid++
		default:
			opaque++
		}
	}
	return fmt.Sprintf("%d solid and opaque, %d only solid, %d only opaque. Doors: %d", both, solid, opaque, doors)
}

// drawWalls tints the ground that the grid itself finds blocked, so the picture cannot disagree with the game.
// A line has no ground, so it is traced.
func drawWalls(picture *image.RGBA, m *maps.Map, grid *nav.Grid) {
	for wall := range m.Walls() {
		grid.SetShut(wall.Door, false)
	}
	for y := range m.Height * m.TileHeight {
		for x := range m.Width * m.TileWidth {
			at := motion.Point{X: float64(x) + 0.5, Y: float64(y) + 0.5}
			if w := (maps.Wall{Solid: grid.Blocked(at), Opaque: !grid.Sees(at, at)}); w.Solid || w.Opaque {
				tint, under := colourOf(w), picture.RGBAAt(x, y)
				picture.SetRGBA(x, y, color.RGBA{tint.R/2 + under.R/2, tint.G/2 + under.G/2, tint.B/2 + under.B/2, 128 + under.A/2})
			}
		}
	}
	for wall := range m.Walls() {
		if wall.Open || wall.Door != "" {
			trace(picture, wall)
		}
	}
}

func colourOf(w maps.Wall) color.RGBA {
	switch {
	case w.Door != "":
		return color.RGBA{0, 220, 90, 255}
	case w.Solid && w.Opaque:
		return color.RGBA{255, 40, 40, 255}
	case w.Solid:
		return color.RGBA{255, 200, 0, 255}
	}
	return color.RGBA{40, 110, 255, 255}
}

func trace(picture *image.RGBA, w maps.Wall) {
	corners := w.Points
	if !w.Open {
		corners = append(corners, corners[0])
	}
	for i := 1; i < len(corners); i++ {
		from, to := motion.Point(corners[i-1]), motion.Point(corners[i])
		dots := min(2*from.DistanceTo(to), float64(4*(picture.Rect.Dx()+picture.Rect.Dy()))) // it may run far off the map
		for dot := range int(dots) + 1 {
			at := from.Towards(to, from.DistanceTo(to)*float64(dot)/max(dots, 1))
			picture.SetRGBA(int(math.Floor(at.X)), int(math.Floor(at.Y)), colourOf(w))
		}
	}
}
