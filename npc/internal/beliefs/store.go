// Package beliefs holds what one character believes: facts, and the sources of each.
//
// A fact is held once, for as long as any source supports it, and facts stay in
// the order in which they began to hold. V is the type of an argument.
package beliefs

import (
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/hearsay"
	"github.com/townsfolk/townsfolk/npc/internal/reuse"
)

// Store is one character's beliefs. The zero value is empty.
type Store[V comparable] struct{ facts []fact[V] }

type fact[V comparable] struct {
	key            Key
	args           []V
	more           *more         // most facts have none
	since          time.Duration // when it began to hold
	own, perceived bool
	remembered     bool // it was perceived, and lasts
	namesSomeone   bool
	lead           sketch // 0 until a prepared pattern has looked at it
}

type more struct {
	tellers []string
	trails  []*hearsay.Trail // of the first so many tellers; the rest had it at first hand
	until   time.Duration    // 0 if it does not expire
}

// Observer hears that a fact began or ceased to hold, and by whose doing, once the
// store is whole again. It may change the store, but args is then no longer valid.
type Observer[V comparable] func(key Key, args []V, holds bool, by Source)

// New returns a store with room for so many facts.
func New[V comparable](room int) Store[V] { return Store[V]{make([]fact[V], 0, room)} }

// Len returns the number of facts.
func (s *Store[V]) Len() int { return len(s.facts) }

// find returns the index of the first match from start on, or -1. An observer may have left fewer facts than start.
func (s *Store[V]) find(start int, p *Pattern[V]) int {
	facts, hash, lead := s.facts, p.hash, p.lead
	for i := start; uint(i) < uint(len(facts)); i++ {
		if f := &facts[i]; f.key.hash == hash && (f.lead == lead || f.lead == 0 || lead == 0) && f.fits(p) {
			return i
		}
	}
	return -1
}

// fits stands apart so that the loop in find stays in registers.
//
//go:noinline
func (f *fact[V]) fits(p *Pattern[V]) bool {
	if f.lead == 0 && p.lead != 0 {
		f.lead = sketchOf(f.args)
	}
	return p.Matches(f.args) && f.key.name == p.name
}

// Holds reports whether any fact matches.
func (s *Store[V]) Holds(p *Pattern[V]) bool { return s.find(0, p) >= 0 }

// AnyNamed reports whether a fact of that name passes a test, which is also told if the fact was marked.
func (s *Store[V]) AnyNamed(name string, test func(args []V, namesSomeone bool) bool) bool {
	return slices.ContainsFunc(s.facts, func(f fact[V]) bool { return f.key.name == name && test(f.args, f.namesSomeone) })
}

// MarkAsNamingSomeone sets a mark that lasts as long as the fact.
func (s *Store[V]) MarkAsNamingSomeone(key Key, args []V) {
	for i := range s.facts {
		if f := &s.facts[i]; f.key == key && slices.Equal(f.args, args) {
			f.namesSomeone = true
		}
	}
}

// Oldest returns the arguments of the oldest match. They are valid until the store changes.
func (s *Store[V]) Oldest(p *Pattern[V]) (args []V, found bool) {
	if i := s.find(0, p); i >= 0 {
		return s.facts[i].args, true
	}
	return nil, false
}

// Each visits the arguments of every match, oldest first.
func (s *Store[V]) Each(p *Pattern[V], visit func(args []V)) {
	for i := s.find(0, p); i >= 0; i = s.find(i+1, p) {
		visit(s.facts[i].args)
	}
}

// CountFrom returns how many facts a source supports.
func (s *Store[V]) CountFrom(source Source) int {
	count := 0
	for i := range s.facts {
		if s.facts[i].supportedBy(source) {
			count++
		}
	}
	return count
}

// Believe adds a source's support to a fact, and copies the fact in if it is new.
func (s *Store[V]) Believe(key Key, args []V, by Source, now time.Duration, observe Observer[V]) {
	for i := range s.facts {
		if f := &s.facts[i]; f.key.hash == key.hash && slices.Equal(f.args, args) && f.key.name == key.name {
			f.setSupport(by, true)
			return
		}
	}
	// The slot past the end keeps the argument storage of a forgotten fact.
	count := len(s.facts)
	if count == cap(s.facts) {
		s.facts = slices.Grow(s.facts, 1)
	}
	s.facts = s.facts[:count+1]
	f := &s.facts[count]
	if cap(f.args) < len(args) {
		f.args = make([]V, len(args))
	}
	f.key.name, f.key.hash, f.args = key.name, key.hash, reuse.Refill(f.args, args)
	f.more, f.since, f.own, f.perceived, f.remembered, f.namesSomeone, f.lead = nil, now, false, false, false, false, 0
	f.setSupport(by, true)
	observe(key, f.args, true, by)
}

// Forget removes every match, whatever its sources.
func (s *Store[V]) Forget(p *Pattern[V], observe Observer[V]) {
	for i := s.find(0, p); i >= 0; i = s.find(i, p) {
		s.erase(i, Own(), observe)
	}
}

// Withdraw takes one source's support from every match, and removes those that are left with none.
func (s *Store[V]) Withdraw(p *Pattern[V], by Source, observe Observer[V]) {
	for i := s.find(0, p); i >= 0; i = s.find(i, p) {
		f := &s.facts[i]
		f.setSupport(by, false)
		if f.unsupported() {
			s.erase(i, by, observe)
		} else {
			i++
		}
	}
}

// Replace forgets the facts that differ from this one only in their last argument, and then believes
// it as the character's own. If it holds already, its sources stay as they are. args must not be empty.
func (s *Store[V]) Replace(key Key, args []V, now time.Duration, observe Observer[V]) {
	if !s.supersede(key, args, Own(), observe) {
		s.Believe(key, args, Own(), now, observe)
	}
}

// supersede forgets the facts that differ from this one only in their last argument, and reports whether it holds itself.
func (s *Store[V]) supersede(key Key, args []V, by Source, observe Observer[V]) (held bool) {
	for i, last := 0, len(args)-1; i < len(s.facts); {
		switch f := &s.facts[i]; {
		case f.key.hash != key.hash || !f.sharesKeys(key.name, args):
			i++
		case f.args[last] == args[last]:
			held = true
			i++
		default:
			s.erase(i, by, observe)
		}
	}
	return held
}

func (f *fact[V]) sharesKeys(name string, args []V) bool {
	last := len(args) - 1
	return len(f.args) == len(args) && last >= 0 && slices.Equal(f.args[:last], args[:last]) && f.key.name == name
}

func (s *Store[V]) erase(i int, by Source, observe Observer[V]) {
	key, args, last := s.facts[i].key, s.facts[i].args, len(s.facts)-1
	if i < last {
		copy(s.facts[i:], s.facts[i+1:])
		s.facts[last].args = args
	}
	s.facts = s.facts[:last]
	observe(key, args, false, by)
}
