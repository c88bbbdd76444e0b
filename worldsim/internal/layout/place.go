package layout

import (
	"image"
	"math"

	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/motion"
)

// Place is a named area.
type Place struct {
	Index    int
	Kind     string
	Bounds   image.Rectangle
	District *District
	// Floor is where one can stand, other than on a spot. The square's is sorted from the stage outwards.
	Floor []image.Point
	Spots map[string][]*Spot
	line  int
	shape maps.Shape // in tiles; empty if the place is all of Bounds
}

// CellOf returns the tile that holds p.
func CellOf(p motion.Point) image.Point { return image.Pt(int(math.Floor(p.X)), int(math.Floor(p.Y))) }

// Centre returns the middle of a tile.
func Centre(c image.Point) motion.Point {
	return motion.Point{X: float64(c.X) + 0.5, Y: float64(c.Y) + 0.5}
}

// Centre returns the middle of the place's bounds.
func (p *Place) Centre() motion.Point { return centreOf(p.Bounds) }

func centreOf(r image.Rectangle) motion.Point {
	return motion.Point{X: float64(r.Min.X+r.Max.X) / 2, Y: float64(r.Min.Y+r.Max.Y) / 2}
}

// Holds reports whether a point is on one of the place's tiles, or within margin tiles of them.
func (p *Place) Holds(at motion.Point, margin int) bool {
	if !CellOf(at).In(p.Bounds.Inset(-margin)) {
		return false
	} else if len(p.shape.Points) == 0 {
		return true
	}
	reach, centre := float64(margin), Centre(CellOf(at))
	if p.shape.Open {
		reach += math.Sqrt2 / 2 // a line takes the tiles that it crosses
	}
	return centre.DistanceTo(p.NearestTo(centre)) <= reach
}

// NearestTo returns the point of the place that is nearest to another.
func (p *Place) NearestTo(at motion.Point) (best motion.Point) {
	points, b := p.shape.Points, p.Bounds
	if len(points) == 0 {
		return motion.Point{X: min(max(at.X, float64(b.Min.X)), float64(b.Max.X)), Y: min(max(at.Y, float64(b.Min.Y)), float64(b.Max.Y))}
	} else if p.shape.Contains(maps.Point(at)) {
		return at
	}
	best = motion.Point(points[0])
	for i, from := range points {
		to := points[(i+1)%len(points)]
		if dx, dy := to.X-from.X, to.Y-from.Y; from != to && (i+1 < len(points) || !p.shape.Open) {
			along := min(max(((at.X-from.X)*dx+(at.Y-from.Y)*dy)/(dx*dx+dy*dy), 0), 1)
			if on := (motion.Point{X: from.X + along*dx, Y: from.Y + along*dy}); at.DistanceTo(on) < at.DistanceTo(best) {
				best = on
			}
		}
	}
	return best
}

func (p *Place) eachCell(visit func(image.Point)) {
	eachCell(p.Bounds, func(c image.Point) {
		if p.Holds(Centre(c), 0) {
			visit(c)
		}
	})
}

// takeShape leaves a place that is too small to hold the middle of any tile with its bounds.
func (p *Place) takeShape(m *maps.Map, s maps.Shape) {
	if isBox(s) {
		return
	}
	for i, corner := range s.Points {
		s.Points[i] = maps.Point{X: corner.X / float64(m.TileWidth), Y: corner.Y / float64(m.TileHeight)}
	}
	p.shape = s
	for i := 0; s.Open && i < len(s.Points); i++ {
		corner := CellOf(motion.Point(s.Points[i]))
		p.Bounds = p.Bounds.Union(image.Rectangle{corner, corner.Add(image.Pt(1, 1))}.Intersect(image.Rect(0, 0, m.Width, m.Height)))
	}
	tiles := 0
	if p.eachCell(func(image.Point) { tiles++ }); tiles == 0 {
		p.shape = maps.Shape{}
	}
}

// isBox holds for an upright rectangle.
func isBox(s maps.Shape) bool {
	for i, a := range s.Points {
		if b := s.Points[(i+1)%len(s.Points)]; math.Abs(a.X-b.X) > 1e-6 && math.Abs(a.Y-b.Y) > 1e-6 {
			return false
		}
	}
	return len(s.Points) == 4 && !s.Open
}
