package schedule

import (
	"cmp"
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/internal/wire"
)

// Turns is the queue of those who want a turn. A seat that nothing wakes is in
// no list, and so costs nothing. The zero value is empty.
type Turns[T any] struct {
	woken   []*Seat[T] // since the last grant
	backlog []*Seat[T] // those who were passed over, longest first
	joined  uint64     // seats, ever
	capped  uint64     // turns granted under a cap, ever
}

// Join gives a new seat its owner, and the last place in the order.
func (t *Turns[T]) Join(s *Seat[T], owner T) {
	t.joined++
	s.owner, s.order = owner, t.joined
}

// Rejoin gives a loaded seat its owner, and its place in the queue if it had one.
func (t *Turns[T]) Rejoin(s *Seat[T], owner T) {
	s.owner = owner
	if s.waiting {
		t.woken = append(t.woken, s)
	}
}

// Wake asks for a turn, during or after the tick of that number.
func (t *Turns[T]) Wake(s *Seat[T], tick uint64) {
	if !s.waiting && !s.left {
		s.waiting, s.wokeIn = true, tick
		t.woken = append(t.woken, s)
	}
}

// Empty reports whether nobody waits for a turn.
func (t *Turns[T]) Empty() bool { return len(t.woken)+len(t.backlog) == 0 }

// Grant appends who has a turn in this tick, in the order of joining, and keeps the rest
// waiting. With a limit above zero, no more than that many are granted, the longest waiting first.
func (t *Turns[T]) Grant(granted []*Seat[T], limit int, tick uint64, now time.Duration) []*Seat[T] {
	if limit > 0 {
		slices.SortFunc(t.woken, byWaiting)
	}
	waiting := append(t.backlog, t.woken...) //nolint:gocritic // the backlog is rebuilt from it in place
	clear(t.woken)
	t.woken, t.backlog = t.woken[:0], waiting[:0]
	forTimers, forOthers := share(waiting, limit, tick, now)
	for _, s := range waiting {
		switch {
		case s.left:
		case s.timerDue && forTimers > 0:
			granted, forTimers = append(granted, s), forTimers-1
		case !s.timerDue && s.nextTurn <= now && forOthers > 0:
			granted, forOthers = append(granted, s), forOthers-1
		default:
			t.backlog = append(t.backlog, s)
		}
	}
	clear(waiting[len(t.backlog):])
	for i := 0; limit > 0 && i < len(granted); i++ {
		t.capped++
		granted[i].lastTurn = t.capped
	}
	slices.SortFunc(granted, func(a, b *Seat[T]) int { return cmp.Compare(a.order, b.order) })
	return granted
}

func byWaiting[T any](a, b *Seat[T]) int {
	return cmp.Or(cmp.Compare(a.wokeIn, b.wokeIn), cmp.Compare(a.lastTurn, b.lastTurn), cmp.Compare(a.order, b.order))
}

// share gives timers half of the limit and everything else the other, and to each what the other leaves.
func share[T any](waiting []*Seat[T], limit int, tick uint64, now time.Duration) (forTimers, forOthers int) {
	if limit <= 0 || len(waiting) <= limit {
		return len(waiting), len(waiting)
	}
	timers, others := 0, 0
	for _, s := range waiting {
		switch {
		case s.left:
		case s.timerDue:
			timers++
		case s.nextTurn <= now:
			others++
		}
	}
	half := (limit + int(tick%2)) / 2 // an odd turn goes to each side in alternate ticks
	forTimers = min(timers, max(half, limit-others))
	return forTimers, limit - forTimers
}

// Code writes or reads the counters. The queue itself is rebuilt from the seats.
func (t *Turns[T]) Code(c *wire.Codec) {
	c.Uint(&t.joined)
	c.Uint(&t.capped)
}
