package worldsim

import (
	"cmp"
	"slices"
	"sync"

	"github.com/solarlune/resolv"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

// crowd keeps the residents' bodies in a resolv space, to find who is near.
// A shape stands in the middle of its resident's cell, so that it is listed once and seldom moves.
// It walks the cells itself: resolv's own queries share buffers between spaces.
type crowd struct {
	space *resolv.Space
	// heads counts the shapes in each cell. Most walkers have nobody near, and need not look in the space at all.
	heads  []uint16
	across int
	found  []neighbour
}

type bodyShape = *resolv.Circle

type neighbour struct {
	*Resident
	distance float64
}

const crowdCell = 2 // tiles

// shapeMaking guards resolv's count of shapes, which all spaces share.
var shapeMaking sync.Mutex

func newCrowd(width, height int) *crowd {
	space := resolv.NewSpace(width, height, crowdCell, crowdCell)
	return &crowd{space: space, across: space.WidthInCells(), heads: make([]uint16, space.WidthInCells()*space.HeightInCells())}
}

func (c *crowd) cellOf(p motion.Point) int { return int(p.Y/crowdCell)*c.across + int(p.X/crowdCell) }

func (c *crowd) add(r *Resident) {
	shapeMaking.Lock()
	r.body = resolv.NewCircle(middleOfCell(r.at.X), middleOfCell(r.at.Y), layout.BodyRadius)
	shapeMaking.Unlock()
	r.body.SetData(r)
	c.space.Add(r.body)
	c.heads[c.cellOf(r.at)]++
}

func (c *crowd) move(r *Resident, to motion.Point) {
	if left, entered := c.cellOf(r.at), c.cellOf(to); left != entered {
		c.heads[left]--
		c.heads[entered]++
		r.body.SetPosition(middleOfCell(to.X), middleOfCell(to.Y))
	}
	r.at = to
}

func middleOfCell(at float64) float64 { return (float64(int(at/crowdCell)) + 0.5) * crowdCell }

// around returns the others in town within radius of r, nearest first, until the next call.
func (c *crowd) around(r *Resident, radius float64) []neighbour {
	c.found = c.found[:0]
	span := func(at float64, cells int) (int, int) {
		return int(max(at-radius, 0) / crowdCell), int(min((at+radius)/crowdCell, float64(cells-1)))
	}
	own := c.cellOf(r.at)
	left, right := span(r.at.X, c.across)
	top, bottom := span(r.at.Y, c.space.HeightInCells())
	for y := top; y <= bottom; y++ {
		for x := left; x <= right; x++ {
			if cell := y*c.across + x; c.heads[cell] == 0 || cell == own && c.heads[cell] == 1 {
				continue
			}
			for _, shape := range c.space.Cell(x, y).Shapes {
				other, _ := shape.Data().(*Resident)
				if distance := r.at.DistanceTo(other.at); distance <= radius && other != r && other.pose != away {
					c.found = append(c.found, neighbour{other, distance})
				}
			}
		}
	}
	// The order within a cell depends on history, which a loaded town does not share.
	slices.SortFunc(c.found, func(a, b neighbour) int {
		if a.distance != b.distance {
			return cmp.Compare(a.distance, b.distance)
		}
		return a.index - b.index
	})
	return c.found
}
