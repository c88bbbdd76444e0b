package beliefs

import (
	"iter"
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/hearsay"
)

// Belief is a copy of a fact and its sources.
type Belief[V comparable] struct {
	Name                       string
	Args                       []V
	Own, Perceived, Remembered bool
	Tellers                    []string
	Trail                      *hearsay.Trail // of the first teller
	Since                      time.Duration
	Until                      time.Duration // when it will be forgotten, or 0
}

func (f *fact[V]) copied() Belief[V] {
	return Belief[V]{f.key.name, slices.Clone(f.args), f.own, f.perceived, f.remembered, slices.Clone(f.toldBy()), f.trail(0), f.since, f.expiry()}
}

// All returns a copy of every fact, oldest first.
func (s *Store[V]) All() []Belief[V] {
	all := make([]Belief[V], len(s.facts))
	for i := range s.facts {
		all[i] = s.facts[i].copied()
	}
	return all
}

// Matches visits a copy of each match, oldest first.
func (s *Store[V]) Matches(p *Pattern[V]) iter.Seq[Belief[V]] {
	return func(visit func(Belief[V]) bool) {
		for i := s.find(0, p); i >= 0 && visit(s.facts[i].copied()); {
			i = s.find(i+1, p)
		}
	}
}
