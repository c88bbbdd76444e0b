// Package hearsay keeps the way by which a fact came to its teller.
package hearsay

import (
	"math"
	"slices"

	"github.com/townsfolk/townsfolk/internal/wire"
)

// mostNamed bounds a trail, since a tale can go round for ever.
const mostNamed = 8

// Trail goes with a fact whose teller had only heard it. A nil one is that of a fact at first hand.
// It never changes, so all who are told at once can share it.
type Trail struct {
	earlier []string // the tellers before this one, the latest first
	origin  string
	hops    int // with this telling
}

// Onward returns the trail for passing on a fact that came from a teller with this one.
func (t *Trail) Onward(teller string) *Trail {
	earlier := t.Tellers(teller)
	return &Trail{earlier[:min(len(earlier), mostNamed-1)], t.Origin(teller), min(t.Hops(), math.MaxInt32-2) + 1}
}

// Tellers lists the latest of those who have passed the fact on, from this teller back towards its origin.
func (t *Trail) Tellers(teller string) []string {
	if t == nil {
		return []string{teller}
	}
	return slices.Concat([]string{teller}, t.earlier)
}

// Origin returns who began it.
func (t *Trail) Origin(teller string) string {
	if t == nil {
		return teller
	}
	return t.origin
}

// Hops returns how often it has been told.
func (t *Trail) Hops() int {
	if t == nil {
		return 1
	}
	return t.hops
}

// Code writes or reads a trail, which may be nil.
func Code(c *wire.Codec, trail **Trail) {
	hops := (*trail).Hops()
	wire.Below(c, &hops, math.MaxInt32)
	if c.Require(hops > 0); hops <= 1 {
		return
	}
	if c.Reading() {
		*trail = &Trail{hops: hops}
	}
	t := *trail
	wire.Slice(c, &t.earlier, c.Text)
	c.Text(&t.origin)
	c.Require(len(t.earlier) == min(hops, mostNamed)-1 && t.origin != "")
}
