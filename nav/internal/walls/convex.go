package walls

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/townsfolk/townsfolk/motion"
)

// piecesOf cuts a line into its stretches, and a polygon that is not convex into level strips.
func piecesOf(points []motion.Point, open bool) iter.Seq[[]motion.Point] {
	return func(yield func([]motion.Point) bool) {
		switch {
		case open:
			for i := 1; i < len(points) && yield(points[i-1:i+1]); {
				i++
			}
		case isConvex(points):
			yield(points)
		default:
			strips(edgesOf(points), yield)
		}
	}
}

// isConvex holds if the outline always turns one way, and goes round once.
func isConvex(points []motion.Point) bool {
	points = slices.CompactFunc(slices.Clone(points), func(a, b motion.Point) bool { return a.DistanceTo(b) < tolerance })
	if last := len(points) - 1; last > 0 && points[0].DistanceTo(points[last]) < tolerance {
		points = points[:last]
	}
	turned := 0.0
	for i, a := range points {
		b, c := points[(i+1)%len(points)], points[(i+2)%len(points)]
		turned += math.Abs(math.Atan2((b.X-a.X)*(c.Y-b.Y)-(b.Y-a.Y)*(c.X-b.X), (b.X-a.X)*(c.X-b.X)+(b.Y-a.Y)*(c.Y-b.Y)))
	}
	return turned < 2*math.Pi+1e-6
}

type edge struct{ top, bottom motion.Point }

func (e edge) at(y float64) motion.Point {
	return motion.Point{X: e.top.X + (y-e.top.Y)/(e.bottom.Y-e.top.Y)*(e.bottom.X-e.top.X), Y: y}
}

// edgesOf leaves out those that are level.
func edgesOf(points []motion.Point) (edges []edge) {
	for i, a := range points {
		if b := points[(i+1)%len(points)]; a.Y < b.Y {
			edges = append(edges, edge{a, b})
		} else if a.Y > b.Y {
			edges = append(edges, edge{b, a})
		}
	}
	return edges
}

// strips cuts wherever an edge ends or crosses another. Between two cuts, every other gap between edges is inside.
func strips(edges []edge, yield func([]motion.Point) bool) {
	cuts := cutsOf(edges)
	var crossing []edge
	for i := 1; i < len(cuts); i++ {
		top, bottom := cuts[i-1], cuts[i]
		middle := (top + bottom) / 2
		crossing = crossing[:0]
		for _, e := range edges {
			if e.top.Y <= middle && middle < e.bottom.Y {
				crossing = append(crossing, e)
			}
		}
		slices.SortFunc(crossing, func(a, b edge) int { return cmp.Compare(a.at(middle).X, b.at(middle).X) })
		for pair := range slices.Chunk(crossing, 2) {
			if left, right := pair[0], pair[1]; !yield([]motion.Point{left.at(top), right.at(top), right.at(bottom), left.at(bottom)}) {
				return
			}
		}
	}
}

func cutsOf(edges []edge) (cuts []float64) {
	for i, a := range edges {
		cuts = append(cuts, a.top.Y, a.bottom.Y)
		for _, b := range edges[:i] {
			if top, bottom := max(a.top.Y, b.top.Y), min(a.bottom.Y, b.bottom.Y); top < bottom {
				if above, below := a.at(top).X-b.at(top).X, a.at(bottom).X-b.at(bottom).X; above*below < 0 {
					cuts = append(cuts, top+(bottom-top)*above/(above-below))
				}
			}
		}
	}
	slices.Sort(cuts)
	return slices.Compact(cuts)
}
