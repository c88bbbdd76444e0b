// Package schedule says when things happen: which timers are due, and who has a turn in a tick.
//
// A [Timer] or a [Seat] is a field of its owner, of type T, so waiting allocates
// nothing. Neither may be copied while it is in use.
package schedule

import (
	"container/heap"
	"math"
	"time"
)

// After adds without overflowing. The greatest time stands for never.
func After(now, d time.Duration) time.Duration {
	if d == math.MaxInt64 || now > 0 && d > math.MaxInt64-now {
		return math.MaxInt64
	}
	return now + d
}

// Timer is one owner's alarm. The zero value is not set.
type Timer[T any] struct {
	owner T
	due   time.Duration
	place int // in the heap, from 1; 0 if it is not set
}

// IsSet reports whether the timer has yet to come due or be cleared.
func (t *Timer[T]) IsSet() bool { return t.place != 0 }

// Due returns the time that it was last set for.
func (t *Timer[T]) Due() time.Duration { return t.due }

// Timers are all those that are set. The zero value is empty.
type Timers[T any] struct{ heap timerHeap[T] }

// Len returns how many are set.
func (ts *Timers[T]) Len() int { return len(ts.heap) }

// Owners visits those whose timers are set, in no order.
func (ts *Timers[T]) Owners(visit func(T) bool) {
	for _, t := range ts.heap {
		if !visit(t.owner) {
			return
		}
	}
}

// Set starts a timer, or moves one that is set.
func (ts *Timers[T]) Set(t *Timer[T], owner T, due time.Duration) {
	ts.Clear(t)
	t.owner, t.due = owner, due
	heap.Push(&ts.heap, t)
}

// Clear stops a timer, if it is set.
func (ts *Timers[T]) Clear(t *Timer[T]) {
	if t.place != 0 {
		heap.Remove(&ts.heap, t.place-1)
	}
}

// AnyDue reports whether a timer is due at or before now.
func (ts *Timers[T]) AnyDue(now time.Duration) bool { return len(ts.heap) > 0 && ts.heap[0].due <= now }

// TakeSoonest clears the soonest timer and returns its owner. The order among
// equal times depends on history that a save does not hold, so it must not matter.
func (ts *Timers[T]) TakeSoonest() T {
	t := ts.heap[0]
	ts.Clear(t)
	return t.owner
}

type timerHeap[T any] []*Timer[T]

func (h timerHeap[T]) Len() int           { return len(h) }
func (h timerHeap[T]) Less(i, j int) bool { return h[i].due < h[j].due }

func (h timerHeap[T]) Swap(i, j int) {
	h[i], h[j] = h[j], h[i]
	h[i].place, h[j].place = i+1, j+1
}

func (h *timerHeap[T]) Push(x any) {
	t, _ := x.(*Timer[T])
	*h = append(*h, t)
	t.place = len(*h)
}

func (h *timerHeap[T]) Pop() any {
	last := len(*h) - 1
	t := (*h)[last]
	(*h)[last] = nil
	*h = (*h)[:last]
	t.place = 0
	return t
}
