package nav

import (
	"cmp"
	"slices"

	"github.com/townsfolk/townsfolk/motion"
)

// Neighbour is a body, and how far off it is.
type Neighbour struct {
	*Body
	Distance float64
}

const bucketSide = 2 // tiles

// Near returns the bodies within radius of p, other than ghosts, nearest first. The next call to the crowd may overwrite them.
func (c *Crowd) Near(p motion.Point, radius float64) []Neighbour {
	c.found = c.found[:0]
	left, top := c.bucketAt(motion.Point{X: p.X - radius, Y: p.Y - radius})
	right, bottom := c.bucketAt(motion.Point{X: p.X + radius, Y: p.Y + radius})
	for y := top; y <= bottom && left <= right; y++ {
		for _, b := range c.buckets[y*c.across+left : y*c.across+right+1] {
			for ; b != nil; b = b.next {
				if distance := p.DistanceTo(b.at); distance <= radius && !b.Ghost {
					c.found = append(c.found, Neighbour{b, distance})
				}
			}
		}
	}
	// The order within a bucket depends on history, which a loaded crowd does not share.
	slices.SortFunc(c.found, func(a, b Neighbour) int {
		if a.Distance != b.Distance {
			return cmp.Compare(a.Distance, b.Distance)
		}
		return cmp.Compare(a.name, b.name)
	})
	return c.found
}

// bucketAt takes a point off the grid for the nearest on it.
func (c *Crowd) bucketAt(p motion.Point) (x, y int) {
	within := func(at float64, tiles int) int {
		if !(at > 0) {
			return 0
		} else if at > float64(tiles) {
			return tiles / bucketSide
		}
		return int(at) / bucketSide
	}
	p = c.grid.inTiles(p)
	return within(p.X, c.grid.size.X), within(p.Y, c.grid.size.Y)
}

func (c *Crowd) bucketOf(p motion.Point) int {
	x, y := c.bucketAt(p)
	return y*c.across + x
}

func (c *Crowd) link(b *Body) {
	b.bucket = c.bucketOf(b.at)
	b.next, c.buckets[b.bucket] = c.buckets[b.bucket], b
}

func (c *Crowd) unlink(b *Body) {
	link := &c.buckets[b.bucket]
	for *link != b {
		link = &(*link).next
	}
	*link = b.next
}
