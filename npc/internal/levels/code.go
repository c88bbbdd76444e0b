package levels

import (
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/internal/wire"
)

// Gone stands for a propensity that a save has and the library no longer does.
const Gone = -1

// Code writes the store, or reads into one that [New] has made. ids gives the
// store's number, or [Gone], for each propensity in the order of the save.
func (s *Store) Code(c *wire.Codec, ids []int, now time.Duration) {
	for i := 0; i < len(ids) && !c.Broken(); i++ {
		if id := ids[i]; id != Gone {
			s.own[id].code(c, now)
		} else {
			new(level).code(c, now)
		}
	}
	wire.Slice(c, &s.bonds, func(b *bond) {
		c.Text(&b.other)
		wire.Below(c, &b.id, len(ids))
		if c.Reading() && !c.Broken() {
			b.id = ids[b.id]
		}
		b.code(c, now)
	})
	if c.Reading() {
		s.bonds = slices.DeleteFunc(s.bonds, func(b bond) bool { return b.id == Gone })
		slices.SortFunc(s.bonds, func(x, y bond) int { return x.compare(y.other, y.id) })
	}
}

func (l *level) code(c *wire.Codec, now time.Duration) {
	c.Float(&l.value)
	c.Moment(&l.since)
	c.Require(l.value >= -1 && l.value <= 1 && l.since <= now)
}
