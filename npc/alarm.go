package npc

import (
	"math"
	"time"
)

// never is later than any time, and longer than any duration.
const never time.Duration = math.MaxInt64

// setAlarm has the NPC woken when a plan next times out, or a belief expires. It follows whatever may have changed that,
// and works from the NPC's state alone, so a save need not hold it.
func (a *agent) setAlarm() {
	if a.scene != nil {
		a.setSceneAlarm()
	}
}

// setSceneAlarm stands apart so that setAlarm is inlined.
func (a *agent) setSceneAlarm() {
	s, due := a.scene, never
	for _, in := range a.intentions {
		if in.aside == notAside {
			due = min(due, in.nextDeadline())
		}
	}
	if due = min(due, a.nextExpiry()); due == never || a.removed || a.frozen {
		a.world.alarms.Clear(&s.alarm)
	} else if !s.alarm.IsSet() || s.alarm.Due() != due {
		a.world.alarms.Set(&s.alarm, a, due)
	}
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

func (w *World) fireAlarms() {
	for w.alarms.AnyDue(w.now) {
		a := w.alarms.TakeSoonest()
		a.seat.TimerCameDue()
		a.wake()
	}
}
