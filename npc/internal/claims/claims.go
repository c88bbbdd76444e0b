// Package claims says who holds each thing in a world. V is the type of a thing.
//
// A thing has at most one holder, who is known by name. It is held for as long as any of that holder's plans, or the game, has a claim on it.
package claims

import (
	"cmp"
	"slices"

	"github.com/townsfolk/townsfolk/internal/wire"
)

// Register is all that is held. The zero value is empty.
type Register[V comparable] struct {
	held     map[V]holding
	reserved uint64 // claims that the game has made, ever
}

type holding struct {
	holder string
	plans  int
	byGame uint64 // the number of the game's claim, or 0
}

// Holder returns who holds a thing, or "".
func (r *Register[V]) Holder(thing V) string { return r.held[thing].holder }

// Take adds a plan's claim, unless another holds the thing.
func (r *Register[V]) Take(thing V, holder string) bool {
	h, free := r.openTo(thing, holder)
	if free {
		h.plans++
		r.put(thing, h)
	}
	return free
}

// Release undoes one Take.
func (r *Register[V]) Release(thing V) {
	h := r.held[thing]
	h.plans--
	r.put(thing, h)
}

// Reserve is Take for the game, which has at most one claim on a thing.
func (r *Register[V]) Reserve(thing V, holder string) bool {
	h, free := r.openTo(thing, holder)
	if free && h.byGame == 0 {
		r.reserved++
		h.byGame = r.reserved
		r.put(thing, h)
	}
	return free
}

// Unreserve ends the game's claim, if it has one.
func (r *Register[V]) Unreserve(thing V) {
	h := r.held[thing]
	h.byGame = 0
	r.put(thing, h)
}

func (r *Register[V]) openTo(thing V, holder string) (h holding, free bool) {
	h = r.held[thing]
	h.holder = cmp.Or(h.holder, holder)
	return h, h.holder == holder
}

func (r *Register[V]) put(thing V, h holding) {
	switch {
	case h.plans == 0 && h.byGame == 0:
		delete(r.held, thing)
	case r.held == nil:
		r.held = map[V]holding{thing: h}
	default:
		r.held[thing] = h
	}
}

// Code writes or reads the game's claims, with codeThing for each thing. Those of plans are saved with their plans, and taken again.
func (r *Register[V]) Code(c *wire.Codec, codeThing func(*V)) {
	var things []V
	for thing, h := range r.held {
		if h.byGame != 0 && !c.Reading() {
			things = append(things, thing)
		}
	}
	slices.SortFunc(things, func(a, b V) int { return cmp.Compare(r.held[a].byGame, r.held[b].byGame) })
	wire.Slice(c, &things, func(thing *V) {
		holder := r.Holder(*thing)
		codeThing(thing)
		c.Text(&holder)
		if c.Reading() {
			c.Require(holder != "" && r.Reserve(*thing, holder))
		}
	})
}
