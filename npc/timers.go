package npc

import (
	"container/heap"
	"math"
	"time"
)

// timerHeap holds the intentions that wait for a time, soonest first.
type timerHeap []*intention

func (h timerHeap) Len() int           { return len(h) }
func (h timerHeap) Less(i, j int) bool { return h[i].due < h[j].due }

func (h timerHeap) Swap(i, j int) {
	h[i], h[j] = h[j], h[i]
	h[i].timer, h[j].timer = i+1, j+1
}

func (h *timerHeap) Push(x any) {
	in, _ := x.(*intention)
	*h = append(*h, in)
	in.timer = len(*h)
}

func (h *timerHeap) Pop() any {
	last := len(*h) - 1
	in := (*h)[last]
	(*h)[last] = nil
	*h = (*h)[:last]
	in.timer = 0
	return in
}

// after adds without overflowing.
func after(now, d time.Duration) time.Duration {
	if d > math.MaxInt64-now {
		return math.MaxInt64
	}
	return now + d
}

func (w *World) setTimer(in *intention, d time.Duration) {
	w.clearTimer(in)
	in.due = after(w.now, max(d, 0))
	heap.Push(&w.timers, in)
}

func (w *World) clearTimer(in *intention) {
	if in.timer != 0 {
		heap.Remove(&w.timers, in.timer-1)
	}
}

// fireTimers calls no game code, so the order among equal times cannot show.
func (w *World) fireTimers() {
	for len(w.timers) > 0 && w.timers[0].due <= w.now {
		in := w.timers[0]
		w.clearTimer(in)
		// A wait of no length only asks for the next turn.
		in.agent.timerDue = in.agent.timerDue || in.due > w.now-w.step
		switch in.waiting {
		case forAction:
			in.activity.end(succeeded())
		case forFact:
			in.resolve(succeeded(Bool(false)))
		default:
			in.resolve(succeeded())
		}
	}
}
