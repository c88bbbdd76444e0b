package walls

import (
	"fmt"
	"hash/crc32"
	"image"
	"math"
	"slices"

	"github.com/solarlune/resolv"

	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/motion"
)

// The limits are stated in docs/maps.md.
const (
	mostCorners = 1000
	mostPieces  = 250_000
	mostStacked = 2000     // in one cell of the space
	mostWork    = 64 << 20 // tiles under the boxes round all walls
)

// Door is a wall that can be opened.
type Door struct {
	Shut  bool
	Tiles image.Rectangle // that it touches
}

// Add adds a polygon, or a line if it is open. door may be nil.
func (g *Ground) Add(points []motion.Point, open bool, what Blocks, door *Door) error {
	if len(points) > mostCorners && !open {
		return fmt.Errorf("a wall has more than the limit of %d corners", mostCorners)
	}
	isTiles := !open && isWholeTiles(points)
	if isTiles && door == nil {
		return g.eachTileUnder(points, -tolerance, 1, func(x, y int) { g.Fill(x, y, what) })
	}
	g.uneven = g.uneven || !isTiles && what&Walking != 0
	for convex := range piecesOf(points, open) {
		if err := g.addPiece(convex, what, door); err != nil {
			return err
		}
	}
	return nil
}

// tolerance allows for the rounding of a rotation by a right angle.
const tolerance = 1e-9

func isWholeTiles(points []motion.Point) bool {
	if len(points) != 4 {
		return false
	}
	var corners [4]image.Point
	for i, p := range points {
		if math.Abs(p.X-math.Round(p.X))+math.Abs(p.Y-math.Round(p.Y)) > tolerance {
			return false
		}
		corners[i] = image.Pt(int(math.Round(p.X)), int(math.Round(p.Y)))
	}
	a, c := corners[0], corners[2]
	return a.X != c.X && a.Y != c.Y && slices.Contains(corners[:], image.Pt(a.X, c.Y)) && slices.Contains(corners[:], image.Pt(c.X, a.Y))
}

func (g *Ground) addPiece(points []motion.Point, what Blocks, door *Door) error {
	if g.pieces++; g.pieces > mostPieces {
		return fmt.Errorf("the walls that are not whole tiles have more than the limit of %d convex pieces", mostPieces)
	}
	if g.space == nil {
		const mostCellsAcross = 512
		cell := max(2, max(g.width, g.height)/mostCellsAcross)
		g.space = resolv.NewSpace(g.width, g.height, cell, cell)
	}
	if points = g.clipped(points); len(points) < 2 {
		return nil
	}
	p, stacked := newPiece(points), 0
	if p.marks, p.door = inPart(what), door; door != nil && what&Walking != 0 {
		p.marks |= underDoor
	}
	err := g.eachTileUnder(points, tolerance, 2+len(p.sides)/2, func(x, y int) {
		centre := motion.Point{X: float64(x) + 0.5, Y: float64(y) + 0.5}
		if p.touches(sweep{centre, centre, motion.Point{X: 0.5 + tolerance, Y: 0.5 + tolerance}}) {
			g.Fill(x, y, p.marks)
			if door != nil {
				door.Tiles = door.Tiles.Union(image.Rect(x, y, x+1, y+1))
			}
		}
		stacked = max(stacked, len(g.space.Cell(x/g.space.CellWidth(), y/g.space.CellHeight()).Shapes))
	})
	if err != nil {
		return err
	}
	if stacked >= mostStacked {
		return fmt.Errorf("more than the limit of %d pieces of wall lie over one spot", mostStacked)
	}
	g.space.Add(p.ConvexPolygon)
	var bytes wire.Writer
	for _, corner := range points {
		bytes.Float(corner.X)
		bytes.Float(corner.Y)
	}
	g.sum = crc32.Update(g.sum, crc32.IEEETable, bytes)
	return nil
}

// eachTileUnder visits those in the box round some points, widened by margin.
func (g *Ground) eachTileUnder(points []motion.Point, margin float64, cost int, visit func(x, y int)) error {
	var box image.Rectangle
	box.Min, box.Max = image.Pt(math.MaxInt, math.MaxInt), image.Pt(math.MinInt, math.MinInt)
	for _, p := range points {
		box.Min = image.Pt(min(box.Min.X, floor(p.X-margin)), min(box.Min.Y, floor(p.Y-margin)))
		box.Max = image.Pt(max(box.Max.X, floor(p.X+margin)+1), max(box.Max.Y, floor(p.Y+margin)+1))
	}
	box = box.Intersect(image.Rect(0, 0, g.width, g.height))
	if g.work += max(box.Dx()*box.Dy(), 1) * cost; g.work > mostWork {
		return fmt.Errorf("the walls cover too much ground; the limit is %d tiles in all, and fewer under slanted or curved walls", mostWork)
	}
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			visit(x, y)
		}
	}
	return nil
}

// clipped cuts a convex piece to a little more than the map, since resolv visits every cell under a shape, on the map or off it.
func (g *Ground) clipped(points []motion.Point) []motion.Point {
	for _, inside := range []func(motion.Point) float64{
		func(p motion.Point) float64 { return p.X + 1 }, func(p motion.Point) float64 { return float64(g.width) + 1 - p.X },
		func(p motion.Point) float64 { return p.Y + 1 }, func(p motion.Point) float64 { return float64(g.height) + 1 - p.Y },
	} {
		var kept []motion.Point
		for i, a := range points {
			b := points[(i+1)%len(points)]
			if inside(a) >= 0 {
				kept = append(kept, a)
			}
			if (inside(a) >= 0) != (inside(b) >= 0) {
				along := inside(a) / (inside(a) - inside(b))
				kept = append(kept, motion.Point{X: a.X + along*(b.X-a.X), Y: a.Y + along*(b.Y-a.Y)})
			}
		}
		points = kept
	}
	return points
}

// Fingerprint tells this ground from one with other walls.
func (g *Ground) Fingerprint() uint32 { return crc32.Update(g.sum, crc32.IEEETable, g.tiles) }
