// Package levels holds one character's traits, moods and relations.
//
// A level is stored as it was last set. Fading is worked out when it is read, so
// it costs nothing in between and is the same at any tick length. A propensity
// is known here only by its number and its [Fade].
package levels

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"time"
)

// Fade is how a propensity drifts when left alone. With no half-life it stays as it is.
type Fade struct {
	Baseline float64
	HalfLife time.Duration
}

type level struct {
	value float64
	since time.Duration
}

func (l level) at(now time.Duration, f Fade) float64 {
	if f.HalfLife == 0 || now == l.since || l.value == f.Baseline {
		return l.value
	}
	return f.Baseline + (l.value-f.Baseline)*math.Exp2(-float64(now-l.since)/float64(f.HalfLife))
}

// bond is the level of one relation towards one other.
type bond struct {
	other string
	id    int
	level
}

func (b bond) compare(other string, id int) int {
	return cmp.Or(cmp.Compare(b.other, other), cmp.Compare(b.id, id))
}

// Store is one character's levels, each from -1 to 1. Make one with [New].
type Store struct {
	own     []level // by propensity; a relation's entry is unused
	bonds   []bond  // sorted
	version uint64
}

// New returns a store with each propensity at its baseline.
func New(fades []Fade, now time.Duration) Store {
	s := Store{own: make([]level, len(fades))}
	for id, f := range fades {
		s.own[id] = level{f.Baseline, now}
	}
	return s
}

// Version changes whenever a level does other than by fading, so that a score made from them can be dated.
func (s *Store) Version() uint64 { return s.version }

// At returns a trait or a mood.
func (s *Store) At(id int, f Fade, now time.Duration) float64 { return s.own[id].at(now, f) }

// Product returns the sum of some levels, each times its weight. None of them may have a half-life.
func (s *Store) Product(ids []int, weights []float64) float64 {
	sum, own, weights := 0.0, s.own, weights[:len(ids)]
	for i, id := range ids {
		sum += own[id].value * weights[i]
	}
	return sum
}

// Towards returns a relation, which is at its baseline towards a stranger.
func (s *Store) Towards(id int, other string, f Fade, now time.Duration) float64 {
	if i, found := s.findBond(id, other); found {
		return s.bonds[i].at(now, f)
	}
	return f.Baseline
}

// Set gives a trait or a mood a level.
func (s *Store) Set(id int, value float64, now time.Duration) {
	s.own[id] = level{value, now}
	s.version++
}

// SetTowards gives a relation a level.
func (s *Store) SetTowards(id int, other string, value float64, now time.Duration) {
	*s.bondFor(id, other, Fade{}, now) = level{value, now}
	s.version++
}

// Shift adds to a mood as it now stands, within -1 and 1.
func (s *Store) Shift(id int, change float64, f Fade, now time.Duration) (before, after float64) {
	return s.shift(&s.own[id], change, f, now)
}

// ShiftTowards is Shift for a relation.
func (s *Store) ShiftTowards(id int, other string, change float64, f Fade, now time.Duration) (before, after float64) {
	return s.shift(s.bondFor(id, other, f, now), change, f, now)
}

func (s *Store) shift(l *level, change float64, f Fade, now time.Duration) (before, after float64) {
	before = l.at(now, f)
	*l = level{min(max(before+change, -1), 1), now}
	if l.value != before {
		s.version++
	}
	return before, l.value
}

// HasRoom reports whether a relation can be held towards other without passing a limit on their number.
func (s *Store) HasRoom(id int, other string, limit int) bool {
	if len(s.bonds) < limit {
		return true
	}
	_, found := s.findBond(id, other)
	return found
}

// Relations lists each relation that has been set, with whom it is towards, in the order of their names.
func (s *Store) Relations() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for _, b := range s.bonds {
			if !yield(b.id, b.other) {
				return
			}
		}
	}
}

func (s *Store) findBond(id int, other string) (int, bool) {
	return slices.BinarySearchFunc(s.bonds, other, func(b bond, other string) int { return b.compare(other, id) })
}

func (s *Store) bondFor(id int, other string, f Fade, now time.Duration) *level {
	i, found := s.findBond(id, other)
	if !found {
		s.bonds = slices.Insert(s.bonds, i, bond{other, id, level{f.Baseline, now}})
	}
	return &s.bonds[i].level
}

// Adapt moves the store to other fades, which keep the old numbers and may add more.
// A level that fades differently does so from where it now stands.
func (s *Store) Adapt(old, fades []Fade, now time.Duration) {
	restart := func(l *level, id int) {
		if old[id] != fades[id] {
			*l = level{l.at(now, old[id]), now}
		}
	}
	for id := range s.own {
		restart(&s.own[id], id)
	}
	for i := range s.bonds {
		restart(&s.bonds[i].level, s.bonds[i].id)
	}
	for _, f := range fades[len(s.own):] {
		s.own = append(s.own, level{f.Baseline, now})
	}
	s.version++
}
