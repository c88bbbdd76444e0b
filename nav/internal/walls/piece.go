package walls

import (
	"math"
	"sync"

	"github.com/solarlune/resolv"

	"github.com/townsfolk/townsfolk/motion"
)

// piece is a convex part of a wall, or one stretch of a line.
type piece struct {
	*resolv.ConvexPolygon
	bounds resolv.Bounds
	sides  []side
	marks  Blocks // that it leaves on tiles
	door   *Door
	seenBy uint64
}

// side is an axis that may separate a piece from something else, and the piece's extent along it.
type side struct {
	axis resolv.Vector
	resolv.Projection
}

// sweep is a box that slides from a to b.
type sweep struct{ a, b, half motion.Point }

// shapeMaking guards resolv's count of shapes, which all spaces share.
var shapeMaking sync.Mutex

func newPiece(points []motion.Point) *piece {
	vertices := make([]resolv.Vector, len(points))
	for i, p := range points {
		vertices[i] = resolv.Vector(p)
	}
	shapeMaking.Lock()
	p := &piece{ConvexPolygon: resolv.NewConvexPolygonVec(resolv.Vector{}, vertices)}
	shapeMaking.Unlock()
	p.SetData(p)
	p.bounds = p.Bounds()
	for _, axis := range p.SATAxes() {
		if axis.X != 0 && axis.Y != 0 { // the bounds cover the rest
			p.sides = append(p.sides, side{axis.Unit(), p.Project(axis)})
		}
	}
	return p
}

// touches looks for an axis that separates the two. resolv's Intersection would miss a shape that is wholly inside another.
func (p *piece) touches(s sweep) bool {
	misses := func(axis resolv.Vector, extent resolv.Projection) bool {
		from, to := axis.Dot(resolv.Vector(s.a)), axis.Dot(resolv.Vector(s.b))
		reach := math.Abs(axis.X)*s.half.X + math.Abs(axis.Y)*s.half.Y
		return !extent.IsOverlapping(resolv.Projection{Min: min(from, to) - reach, Max: max(from, to) + reach})
	}
	if misses(resolv.Vector{X: 1}, resolv.Projection{Min: p.bounds.Min.X, Max: p.bounds.Max.X}) ||
		misses(resolv.Vector{Y: 1}, resolv.Projection{Min: p.bounds.Min.Y, Max: p.bounds.Max.Y}) {
		return false
	}
	for _, side := range p.sides {
		if misses(side.axis, side.Projection) {
			return false
		}
	}
	if s.a == s.b {
		return true
	}
	across := resolv.Vector{X: s.a.Y - s.b.Y, Y: s.b.X - s.a.X}
	extent := resolv.Projection{Min: math.Inf(1), Max: math.Inf(-1)}
	for _, vertex := range p.Points {
		extent = resolv.Projection{Min: min(extent.Min, across.Dot(vertex)), Max: max(extent.Max, across.Dot(vertex))}
	}
	return !misses(across, extent)
}
