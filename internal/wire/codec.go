package wire

import (
	"math"
	"math/rand/v2"
	"slices"
	"time"
)

// Codec either writes the values it is shown or reads into them, so that one
// function describes a format both ways. After a fault it reads zeros.
type Codec struct {
	out     Writer
	in      Reader
	reading bool

	// Shift is added to each moment that is read, for what was written by another clock.
	Shift time.Duration
}

// NewEncoder returns a Codec that writes.
func NewEncoder() *Codec { return &Codec{} }

// NewDecoder returns a Codec that reads data.
func NewDecoder(data string) *Codec { return &Codec{in: NewReader(data), reading: true} }

// Reading reports whether c reads.
func (c *Codec) Reading() bool { return c.reading }

// In returns the reader of a Codec that reads.
func (c *Codec) In() *Reader { return &c.in }

// Out returns the writer of a Codec that writes.
func (c *Codec) Out() *Writer { return &c.out }

// Bytes returns what has been written.
func (c *Codec) Bytes() []byte { return c.out }

// Broken reports whether c has read what no encoder writes.
func (c *Codec) Broken() bool { return c.in.Broken() }

// Finished reports whether c has read all its data without fault.
func (c *Codec) Finished() bool { return !c.in.Broken() && !c.in.More() }

// Require marks what is being read as damaged unless ok.
func (c *Codec) Require(ok bool) {
	if !ok && c.reading {
		c.in.Break()
	}
}

// Uint codes any uint64.
func (c *Codec) Uint(n *uint64) {
	if c.reading {
		*n = c.in.Uint()
	} else {
		c.out.Uint(*n)
	}
}

// Float codes the exact bits of f.
func (c *Codec) Float(f *float64) {
	if c.reading {
		*f = c.in.Float()
	} else {
		c.out.Float(*f)
	}
}

// Bool codes b.
func (c *Codec) Bool(b *bool) {
	if c.reading {
		*b = c.in.Bool()
	} else {
		c.out.Bool(*b)
	}
}

// Text codes s.
func (c *Codec) Text(s *string) {
	if c.reading {
		*s = c.in.Text()
	} else {
		c.out.Text(*s)
	}
}

// Data codes bytes, as Text does.
func (c *Codec) Data(data *[]byte) {
	if c.reading {
		*data = []byte(c.in.Text())
	} else {
		c.out.Count(len(*data))
		c.out = append(c.out, *data...)
	}
}

// PCG codes a random stream.
func (c *Codec) PCG(stream *rand.PCG) {
	var room [20]byte
	state, _ := stream.AppendBinary(room[:0]) // it has no way to fail
	if c.Data(&state); c.reading {
		c.Require(stream.UnmarshalBinary(state) == nil)
	}
}

// longestAgo keeps the differences between moments from overflowing. What is older is taken to be that old.
const longestAgo = math.MinInt64 / 4

// Moment codes a time on the clock. It is negative if it was before the clock began. The greatest stands for never.
func (c *Codec) Moment(t *time.Duration) {
	Signed(c, t)
	c.Require(*t >= longestAgo)
	switch {
	case c.Shift == 0 || *t == math.MaxInt64:
	case c.Shift > 0:
		*t = min(*t, math.MaxInt64-c.Shift) + c.Shift
	default:
		*t = max(*t, longestAgo-c.Shift) + c.Shift
	}
}

// Deadline codes a moment that is above 0, or 0 for none.
func (c *Codec) Deadline(t *time.Duration) {
	if Signed(c, t); *t > 0 && c.Shift != 0 && *t != math.MaxInt64 {
		*t = max(min(*t, math.MaxInt64-max(c.Shift, 0))+c.Shift, 1)
	}
	c.Require(*t >= 0)
}

// Uint32 codes n.
func Uint32(c *Codec, n *uint32) {
	value := uint64(*n)
	c.Uint(&value)
	c.Require(value <= math.MaxUint32)
	*n = uint32(value)
}

// Signed codes any whole number.
func Signed[N ~int | ~int64](c *Codec, n *N) {
	if c.reading {
		*n = N(c.in.Int())
	} else {
		c.out.Int(int64(*n))
	}
}

// Below codes an index or a choice, from 0 up to but not including limit.
func Below[N ~int | ~uint8 | ~uint32](c *Codec, n *N, limit int) {
	value := uint64(*n)
	if c.Uint(&value); c.reading {
		if c.Require(value < uint64(limit)); c.Broken() {
			value = 0
		}
		*n = N(value)
	}
}

// Each codes a count, and calls item that often or until the data breaks.
func (c *Codec) Each(count int, item func(i int)) {
	if c.reading {
		count = c.in.Count()
	} else {
		c.out.Count(count)
	}
	for i := 0; i < count && !c.Broken(); i++ {
		item(i)
	}
}

// Slice codes a list. Past its first few items it grows as they come, so a false count allocates little.
func Slice[T any](c *Codec, list *[]T, item func(*T)) {
	if !c.reading {
		c.Each(len(*list), func(i int) { item(&(*list)[i]) })
		return
	}
	const trusted = 32
	count := c.in.Count()
	*list = slices.Grow([]T(nil), min(count, trusted))
	for i := 0; i < count && !c.Broken(); i++ {
		var zero T
		*list = append(*list, zero)
		item(&(*list)[i])
	}
}
