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
// It walks the cells itself: resolv's own queries share buffers between spaces.
type crowd struct {
	space *resolv.Space
	found []neighbour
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
	return &crowd{space: resolv.NewSpace(width, height, crowdCell, crowdCell)}
}

func (c *crowd) add(r *Resident) {
	shapeMaking.Lock()
	r.body = resolv.NewCircle(r.at.X, r.at.Y, layout.BodyRadius)
	shapeMaking.Unlock()
	r.body.SetData(r)
	c.space.Add(r.body)
}

func (c *crowd) move(r *Resident, to motion.Point) {
	r.at = to
	r.body.SetPosition(to.X, to.Y)
}

// around returns the others in town within radius of r, nearest first, until the next call.
func (c *crowd) around(r *Resident, radius float64) []neighbour {
	c.found = c.found[:0]
	span := func(at float64, cells int) (int, int) {
		return int(max(at-radius, 0) / crowdCell), int(min((at+radius)/crowdCell, float64(cells-1)))
	}
	left, right := span(r.at.X, c.space.WidthInCells())
	top, bottom := span(r.at.Y, c.space.HeightInCells())
	for y := top; y <= bottom; y++ {
		for x := left; x <= right; x++ {
			for _, shape := range c.space.Cell(x, y).Shapes {
				other, _ := shape.Data().(*Resident)
				// A body can touch four cells; it counts in the one that holds its centre.
				if other == r || other.pose == away || int(other.at.X/crowdCell) != x || int(other.at.Y/crowdCell) != y {
					continue
				}
				if distance := r.at.DistanceTo(other.at); distance <= radius {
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
