// Package learning keeps what one character has come to expect of each plan.
package learning

import (
	"maps"
	"math"
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/internal/wire"
)

// An expectation drifts back in two ways, since a game may make a choice every second or once a day.
const (
	// passingsPerOutcome is how many times a plan must be passed over to drift as far as one success would take it.
	passingsPerOutcome = 16
	halfLife           = 7 * 24 * time.Hour
	// driftsTo is past 1 so that an expectation gets there, and a plan that only tied can win again.
	driftsTo = 1.05
)

// Store is one character's expectations, each from 0 to 1, by the plan's name. The zero value expects 1 of every plan.
type Store struct{ lowered map[string]expectation }

type expectation struct {
	value float64
	since time.Duration
}

// Empty reports whether nothing has been learnt.
func (s *Store) Empty() bool { return len(s.lowered) == 0 }

// Of returns the expectation of a plan.
func (s *Store) Of(plan string, now time.Duration) float64 {
	e, lowered := s.lowered[plan]
	if !lowered {
		return 1
	}
	return drift(e.value, 1-math.Exp2(-float64(now-e.since)/float64(halfLife)))
}

func drift(value, share float64) float64 { return min(value+share*(driftsTo-value), 1) }

// Learn moves an expectation that share of the way to an outcome.
func (s *Store) Learn(plan string, outcome, rate float64, now time.Duration) (before, after float64) {
	before = s.Of(plan, now)
	after = min(max(before+rate*(outcome-before), 0), 1)
	s.set(plan, after, now)
	return before, after
}

// PassOver is for a plan that was an option, and lost.
func (s *Store) PassOver(plan string, rate float64, now time.Duration) {
	s.set(plan, drift(s.Of(plan, now), rate/passingsPerOutcome), now)
}

func (s *Store) set(plan string, value float64, now time.Duration) {
	if value == 1 {
		delete(s.lowered, plan)
		return
	}
	if s.lowered == nil {
		s.lowered = map[string]expectation{}
	}
	s.lowered[plan] = expectation{value, now}
}

// Plans lists, by name, those of which less than 1 has been expected.
func (s *Store) Plans() []string {
	if s.Empty() {
		return nil
	}
	return slices.Sorted(maps.Keys(s.lowered))
}

// Rename moves each expectation to its plan's present name, unless that has one.
func (s *Store) Rename(presentName func(plan string) string) {
	for _, plan := range s.Plans() {
		if present := presentName(plan); present != plan {
			if _, has := s.lowered[present]; !has {
				s.lowered[present] = s.lowered[plan]
			}
			delete(s.lowered, plan)
		}
	}
}

// Code writes the store, or reads into an empty one, with codeName for each plan.
func (s *Store) Code(c *wire.Codec, now time.Duration, codeName func(*string)) {
	plans := s.Plans()
	wire.Slice(c, &plans, func(plan *string) {
		codeName(plan)
		e := s.lowered[*plan]
		c.Float(&e.value)
		c.Moment(&e.since)
		c.Require(e.value >= 0 && e.value < 1 && e.since <= now)
		if c.Reading() {
			s.set(*plan, e.value, e.since)
		}
	})
}
