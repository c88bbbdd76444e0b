package nav

import (
	"cmp"
	"slices"

	"github.com/townsfolk/townsfolk/motion"
)

// Neighbour is a body, where it is, and how far off.
type Neighbour struct {
	*Body
	At       motion.Point
	Distance float64
}

// Near returns the bodies within radius of p, other than ghosts, nearest first. The next call to the crowd may overwrite them.
func (c *Crowd) Near(p motion.Point, radius float64) []Neighbour {
	x := &c.index
	x.found = x.found[:0]
	left, top := x.bucketAt(motion.Point{X: p.X - radius, Y: p.Y - radius})
	right, bottom := x.bucketAt(motion.Point{X: p.X + radius, Y: p.Y + radius})
	for y := top; y <= bottom && left <= right; y++ {
		for _, i := range x.first[y*x.across+left : y*x.across+right+1] {
			for ; i != 0; i = x.entries[i].next {
				if e := &x.entries[i]; p.DistanceTo(e.at) <= radius && !e.ghost {
					x.found = append(x.found, Neighbour{e.body, e.at, p.DistanceTo(e.at)})
				}
			}
		}
	}
	// The order within a bucket depends on history, which a loaded crowd does not share.
	slices.SortFunc(x.found, func(a, b Neighbour) int {
		if a.Distance != b.Distance {
			return cmp.Compare(a.Distance, b.Distance)
		}
		return cmp.Compare(a.name, b.name)
	})
	return x.found
}

// index sorts bodies into squares of ground. It has its own copy of their positions, so that a search stays in the processor's cache.
type index struct {
	first        []int32 // of each bucket's entries, or 0
	entries      []entry // from 1
	free         []int32
	across, down int
	perUnit      motion.Point // buckets
	found        []Neighbour
}

type entry struct {
	at    motion.Point
	body  *Body
	next  int32
	ghost bool
}

func newIndex(g *Grid) index {
	const side = 3 // tiles
	across, down := g.size.X/side+1, g.size.Y/side+1
	return index{
		first: make([]int32, across*down), entries: make([]entry, 1), across: across, down: down,
		perUnit: g.inTiles(motion.Point{X: 1.0 / side, Y: 1.0 / side}),
	}
}

// bucketAt takes a point off the grid for the nearest on it.
func (x *index) bucketAt(p motion.Point) (column, row int) {
	within := func(at float64, count int) int {
		if at >= float64(count) {
			return count - 1
		} else if at > 0 {
			return int(at)
		}
		return 0
	}
	return within(p.X*x.perUnit.X, x.across), within(p.Y*x.perUnit.Y, x.down)
}

func (x *index) bucketOf(p motion.Point) int32 {
	column, row := x.bucketAt(p)
	return int32(row*x.across + column)
}

func (x *index) add(b *Body) {
	if last := len(x.free) - 1; last >= 0 {
		b.entry, x.free = x.free[last], x.free[:last]
	} else {
		b.entry, x.entries = int32(len(x.entries)), append(x.entries, entry{})
	}
	x.entries[b.entry] = entry{at: b.at, body: b, ghost: b.ghost}
	x.link(b)
}

func (x *index) remove(b *Body) {
	x.unlink(b)
	x.entries[b.entry], x.free = entry{}, append(x.free, b.entry)
}

func (x *index) follow(b *Body) {
	if x.entries[b.entry].at = b.at; x.bucketOf(b.at) != b.bucket {
		x.unlink(b)
		x.link(b)
	}
}

func (x *index) link(b *Body) {
	b.bucket = x.bucketOf(b.at)
	x.entries[b.entry].next, x.first[b.bucket] = x.first[b.bucket], b.entry
}

func (x *index) unlink(b *Body) {
	link := &x.first[b.bucket]
	for *link != b.entry {
		link = &x.entries[*link].next
	}
	*link = x.entries[b.entry].next
}
