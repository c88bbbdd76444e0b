package nav

import (
	"image"
	"math"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/nav/internal/routes"
)

// layCells uses cells smaller than tiles wherever a tile's middle says too little of it, as far as memory allows.
func (g *Grid) layCells() {
	const finest, mostCells = 4, 16 << 20
	if g.perTile = 1; g.ground.Uneven() || max(g.keeps.X, g.keeps.Y) > 0.5 {
		g.perTile = finest
	}
	for g.perTile > 1 && g.size.X*g.size.Y*g.perTile*g.perTile > mostCells {
		g.perTile /= 2
	}
	size := g.size.Mul(g.perTile)
	g.cells = routes.NewGrid(size.X, size.Y)
	g.cells.Survey(image.Rectangle{Max: size}, g.isOpen)
	g.finder = routes.NewFinder(g.cells)
	g.relabel()
}

// isOpen holds only if a body can also slide to any open cell beside it, so no thin wall may lie between the two.
func (g *Grid) isOpen(cell image.Point) bool {
	centre, half := g.centreOf(cell), 0.5/float64(g.perTile)+1e-6
	return g.roomy(centre, centre) && (!g.ground.Uneven() || min(g.keeps.X, g.keeps.Y) > half ||
		g.ground.ClearOfPieces(g.inTiles(centre), motion.Point{X: max(half, g.keeps.X), Y: max(half, g.keeps.Y)}))
}

func (g *Grid) centreOf(cell image.Point) motion.Point {
	return motion.Point{X: (float64(cell.X) + 0.5) / float64(g.perTile) * g.tile.X, Y: (float64(cell.Y) + 0.5) / float64(g.perTile) * g.tile.Y}
}

func (g *Grid) cellOf(p motion.Point) image.Point {
	whole := func(tiles float64) int {
		return int(math.Floor(min(max(tiles, -longestSide), 2*longestSide) * float64(g.perTile)))
	}
	p = g.inTiles(p)
	return image.Pt(whole(p.X), whole(p.Y))
}

// entry finds the cell by which a body at p joins a route.
func (g *Grid) entry(p motion.Point) (image.Point, bool) {
	if !g.Fits(p) {
		return image.Point{}, false
	}
	inReach := func(centre motion.Point) bool { return g.Clear(p, centre) }
	if own := g.cellOf(p); g.cells.Open(own) && inReach(g.centreOf(own)) {
		return own, true
	}
	return g.nearestCell(p, inReach)
}

// nearestCell looks a little further than a body is wide.
func (g *Grid) nearestCell(p motion.Point, suits func(centre motion.Point) bool) (best image.Point, found bool) {
	own, reach, least := g.cellOf(p), (2+int(max(g.keeps.X, g.keeps.Y)))*g.perTile, math.Inf(1)
	for y := own.Y - reach; y <= own.Y+reach; y++ {
		for x := own.X - reach; x <= own.X+reach; x++ {
			cell := image.Pt(x, y)
			if centre := g.centreOf(cell); g.cells.Open(cell) && centre.DistanceTo(p) < least && suits(centre) {
				best, least, found = cell, centre.DistanceTo(p), true
			}
		}
	}
	return best, found
}

// Nearest returns p if a body fits there, or else the nearest point where one does, within about two tiles.
func (g *Grid) Nearest(p motion.Point) (motion.Point, bool) {
	if g.Fits(p) {
		return p, true
	}
	if cell, found := g.nearestCell(p, func(motion.Point) bool { return true }); found {
		return g.centreOf(cell), true
	}
	return p, false
}
