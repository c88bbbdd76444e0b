// Package walls says whether a box can slide across a map without touching a wall. Its unit of length is the tile.
//
// A wall of whole tiles is only marked on them. Any other is cut into convex pieces, which a resolv space
// holds, and the tiles that it touches are marked as needing a closer look.
package walls

import (
	"math"

	"github.com/solarlune/resolv"

	"github.com/townsfolk/townsfolk/motion"
)

// Blocks is what a wall stops, as bits.
type Blocks = uint8

// The things that a wall can stop.
const (
	Walking Blocks = 1 << iota
	Sight
)

// inPart marks a tile that a piece touches.
func inPart(b Blocks) Blocks { return b << 2 }

// underDoor marks a tile that a door touches, if that stops walking.
const underDoor Blocks = 1 << 4

// Ground is all the walls of one map. Everything outside it is blocked. It is not safe for concurrent use.
type Ground struct {
	width, height int
	tiles         []Blocks
	space         *resolv.Space // nil until there is a piece
	uneven        bool
	pieces, work  int
	query         uint64 // numbers the queries, so that each looks at a piece once
	sum           uint32
}

// New makes open ground.
func New(width, height int) *Ground {
	return &Ground{width: width, height: height, tiles: make([]Blocks, width*height)}
}

// Fill blocks one whole tile.
func (g *Ground) Fill(x, y int, what Blocks) { g.tiles[y*g.width+x] |= what }

// Empty undoes Fill.
func (g *Ground) Empty(x, y int) { g.tiles[y*g.width+x] &^= Walking | Sight }

// Uneven reports whether anything that stops walking is other than whole tiles.
func (g *Ground) Uneven() bool { return g.uneven }

// Clear reports whether a box that reaches half from its middle can slide straight from a to b.
func (g *Ground) Clear(a, b, half motion.Point, what Blocks) bool {
	return g.clear(a, b, half, what, inPart(what))
}

// ClearOfPieces is Clear for a box that stands still, and overlooks walls of whole tiles.
func (g *Ground) ClearOfPieces(p, half motion.Point) bool {
	return g.clear(p, p, half, 0, inPart(Walking))
}

// InDoor reports whether a box that stands still touches a door that is shut.
func (g *Ground) InDoor(p, half motion.Point) bool {
	isOnMap := g.clear(p, p, half, 0, 0)
	return isOnMap && !g.clear(p, p, half, 0, underDoor)
}

func (g *Ground) clear(a, b, half motion.Point, whole, part Blocks) bool {
	if a.X > b.X {
		a, b = b, a
	}
	// This is false for NaN too.
	if !(a.X >= half.X && b.X+half.X < float64(g.width) && min(a.Y, b.Y) >= half.Y && max(a.Y, b.Y)+half.Y < float64(g.height)) {
		return false
	}
	g.query++
	slope := (b.Y - a.Y) / (b.X - a.X)
	for x := int(a.X - half.X); x <= int(b.X+half.X); x++ {
		from, to := a.Y, b.Y
		if b.X-a.X > 1e-9 {
			from = a.Y + slope*(max(float64(x)-half.X, a.X)-a.X)
			to = a.Y + slope*(min(float64(x+1)+half.X, b.X)-a.X)
		}
		if from > to {
			from, to = to, from
		}
		for y, last := max(int(from-half.Y), 0), min(int(to+half.Y), g.height-1); y <= last; y++ {
			if tile := g.tiles[y*g.width+x]; tile&whole != 0 || tile&part != 0 && g.hitsPiece(x, y, sweep{a, b, half}, part) {
				return false
			}
		}
	}
	return true
}

// hitsPiece walks resolv's cell itself, because resolv's own queries share their buffers between all spaces.
func (g *Ground) hitsPiece(x, y int, s sweep, part Blocks) bool {
	for _, shape := range g.space.Cell(x/g.space.CellWidth(), y/g.space.CellHeight()).Shapes {
		p, _ := shape.Data().(*piece)
		if p.seenBy != g.query && p.marks&part != 0 && (p.door == nil || p.door.Shut) {
			if p.seenBy = g.query; p.touches(s) {
				return true
			}
		}
	}
	return false
}

func floor(x float64) int { return int(math.Floor(x)) }
