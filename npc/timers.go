package npc

import (
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/schedule"
)

func (w *World) setTimer(in *intention, d time.Duration) {
	w.timers.Set(&in.timer, in, schedule.After(w.now, max(d, 0)))
}

// fireTimers calls no game code, so the order among equal times cannot show.
func (w *World) fireTimers() {
	for w.timers.AnyDue(w.now) {
		in := w.timers.TakeSoonest()
		// A wait of no length only asks for the next turn.
		if in.timer.Due() > w.now-w.step {
			in.agent.seat.TimerCameDue()
		}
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
