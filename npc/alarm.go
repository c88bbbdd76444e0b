package npc

import (
	"math"
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/schedule"
)

// never is later than any time, and longer than any duration.
const never time.Duration = math.MaxInt64

// setAlarm has the NPC woken when a plan next times out, or a belief expires. It follows whatever may have changed that,
// and works from the NPC's state alone, so a save need not hold it.
func (a *agent) setAlarm() {
	s, due := a.scene, never
	if !a.removed {
		for _, in := range a.intentions {
			due = min(due, in.nextDeadline())
		}
		due = min(due, a.nextExpiry())
	}
	setOrClear(&a.world.alarms, &s.alarm, a, due)
}

func (a *agent) nextExpiry() time.Duration {
	if a.scene.expiring {
		if next := a.beliefs.NextExpiry(); next != 0 {
			return next
		}
	}
	a.scene.expiring = false
	return never
}

func setOrClear(timers *schedule.Timers[*agent], t *schedule.Timer[*agent], a *agent, due time.Duration) {
	if due == never {
		timers.Clear(t)
	} else if !t.IsSet() || t.Due() != due {
		timers.Set(t, a, due)
	}
}

func (w *World) fireAlarms() {
	for w.alarms.AnyDue(w.now) {
		a := w.alarms.TakeSoonest()
		a.seat.TimerCameDue()
		a.wake()
	}
}
