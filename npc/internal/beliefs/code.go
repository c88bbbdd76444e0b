package beliefs

import (
	"time"

	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/hearsay"
)

// Code writes or reads the store, with codeArgs for each fact's arguments.
// In format 1 no fact expires, each begins to hold now, and all that is told is at first hand.
func (s *Store[V]) Code(c *wire.Codec, format uint32, now time.Duration, codeArgs func(*[]V)) {
	wire.Slice(c, &s.facts, func(f *fact[V]) {
		c.Text(&f.key.name)
		codeArgs(&f.args)
		c.Bool(&f.own)
		c.Bool(&f.perceived)
		tellers := f.toldBy()
		wire.Slice(c, &tellers, c.Text)
		if c.Reading() {
			f.key, f.since = KeyOf(f.key.name), now
			f.setTellers(tellers)
		}
		if format >= 2 {
			f.codeSinceFormat2(c, now)
		}
	})
}

func (f *fact[V]) codeSinceFormat2(c *wire.Codec, now time.Duration) {
	until := f.until()
	if c.Deadline(&until); until != 0 {
		c.Bool(&f.remembered)
	}
	c.Moment(&f.since)
	c.Bool(&f.namesSomeone)
	if c.Reading() {
		c.Require(f.since <= now)
		f.setMore(f.toldBy(), until)
	}
	for i := range f.toldBy() {
		trail := f.trail(i)
		if hearsay.Code(c, &trail); c.Reading() {
			f.setTrail(i, trail)
		}
	}
}
