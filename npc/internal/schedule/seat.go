package schedule

import (
	"time"

	"github.com/townsfolk/townsfolk/internal/wire"
)

// Seat is one character's place among those who take turns.
type Seat[T any] struct {
	owner    T
	order    uint64 // of joining, which is the order of turns within a tick
	waiting  bool   // it has asked for a turn, and not yet begun one
	timerDue bool   // a timer woke it, or came due while it waited
	left     bool
	wokeIn   uint64 // the tick
	// lastTurn orders those who woke together under a cap, so that the first to join are not favoured.
	lastTurn uint64

	interval, nextTurn time.Duration
}

// Owner returns whose seat it is.
func (s *Seat[T]) Owner() T { return s.owner }

// Leave gives up the seat, and any turn that it waits for.
func (s *Seat[T]) Leave() { s.left = true }

// TimerCameDue gives the next turn a timer's share of the cap, and exempts it from the interval.
func (s *Seat[T]) TimerCameDue() { s.timerDue = true }

// Interval returns what SetInterval was given.
func (s *Seat[T]) Interval() time.Duration { return s.interval }

// SetInterval allows at most one turn in each interval, besides those for timers.
func (s *Seat[T]) SetInterval(interval time.Duration) {
	if interval = max(interval, 0); s.interval != interval {
		s.interval, s.nextTurn = interval, 0
	}
}

// BeginTurn uses up a granted turn. Until then, waking the seat again changes nothing.
func (s *Seat[T]) BeginTurn(now time.Duration) {
	s.waiting, s.timerDue, s.wokeIn = false, false, 0
	if s.interval > 0 && s.nextTurn <= now {
		// The golden ratio spreads the intervals of neighbouring seats.
		stagger := s.order * 0x9e3779b97f4a7c15 % uint64(s.interval)
		elapsed := (uint64(now) + stagger) % uint64(s.interval)
		s.nextTurn = After(now, s.interval-time.Duration(elapsed))
	}
}

// CodeOrder writes or reads the seat's place in the order of joining.
func (s *Seat[T]) CodeOrder(c *wire.Codec) { c.Uint(&s.order) }

// Code writes or reads the rest. A seat that has been read must be given to [Turns.Rejoin].
func (s *Seat[T]) Code(c *wire.Codec, tick uint64, now time.Duration) {
	c.Bool(&s.waiting)
	c.Bool(&s.timerDue)
	c.Uint(&s.wokeIn)
	c.Uint(&s.lastTurn)
	wire.Signed(c, &s.interval)
	wire.Signed(c, &s.nextTurn)
	c.Require(s.wokeIn <= tick && s.interval >= 0 && s.nextTurn <= After(now, s.interval))
}
