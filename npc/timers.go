package npc

import (
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/schedule"
)

// span shortens a length of time that is a whole number of ticks but for rounding. time.Second/60 is cut to
// a whole nanosecond, so sixty such ticks fall just short of a second, which would otherwise take sixty-one.
func (w *World) span(d time.Duration) time.Duration {
	const forgiven = 1_000_000 // one part in so many
	if w.step%time.Microsecond != 0 && d != never && d%w.step <= d/forgiven {
		return d - d%w.step
	}
	return d
}

// after returns when a length of time that begins now is over.
func (w *World) after(d time.Duration) time.Duration { return schedule.After(w.now, w.span(max(d, 0))) }

func (w *World) setTimer(in *intention, d time.Duration) {
	in.agent.timers().Set(&in.timer, in, schedule.After(in.agent.planTime(), w.span(max(d, 0))))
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
