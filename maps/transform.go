package maps

import (
	"image"
	"math"
)

// transform is an affine map, row by row.
type transform [6]float64

func translation(x, y float64) transform { return transform{1, 0, x, 0, 1, y} }
func scaling(x, y float64) transform     { return transform{x, 0, 0, 0, y, 0} }

// rotation turns clockwise.
func rotation(degrees float64) transform {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return transform{cos, -sin, 0, sin, cos, 0}
}

// flips maps the unit square onto itself as a tile's flags say. The diagonal flip comes first.
func flips(t Tile) transform {
	flip := scaling(1, 1)
	if t&flippedDiagonally != 0 {
		flip = transform{0, 1, 0, 1, 0, 0}
	}
	if t&flippedAcross != 0 {
		flip = flip.then(transform{-1, 0, 1, 0, 1, 0})
	}
	if t&flippedDown != 0 {
		flip = flip.then(transform{1, 0, 0, 0, -1, 1})
	}
	return flip
}

func (a transform) then(b transform) transform {
	return transform{
		b[0]*a[0] + b[1]*a[3], b[0]*a[1] + b[1]*a[4], b[0]*a[2] + b[1]*a[5] + b[2],
		b[3]*a[0] + b[4]*a[3], b[3]*a[1] + b[4]*a[4], b[3]*a[2] + b[4]*a[5] + b[5],
	}
}

func (a transform) apply(p Point) Point {
	return Point{a[0]*p.X + a[1]*p.Y + a[2], a[3]*p.X + a[4]*p.Y + a[5]}
}

func unitSquare() []Point { return []Point{{0, 0}, {1, 0}, {1, 1}, {0, 1}} }

func (a transform) boundsOf(points []Point) (left, top, right, bottom float64) {
	left, top, right, bottom = math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)
	for _, p := range points {
		p = a.apply(p)
		left, top, right, bottom = min(left, p.X), min(top, p.Y), max(right, p.X), max(bottom, p.Y)
	}
	return left, top, right, bottom
}

func enclosing(left, top, right, bottom float64) image.Rectangle {
	return image.Rect(int(math.Floor(left)), int(math.Floor(top)), int(math.Ceil(right)), int(math.Ceil(bottom)))
}
