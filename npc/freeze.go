package npc

import (
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/schedule"
)

// Freeze stops the NPC's plans where they are, until [NPC.Thaw]. It has no turns, its actions are not
// updated, and their waits and timeouts stand still. Messages and percepts wait for it, but a glimpse is lost.
// Its moods fade, and its beliefs and cooldowns age, as ever. A save keeps it frozen.
// It is safe at any moment; an NPC that is frozen in its own turn finishes that turn.
func (n NPC) Freeze() { n.change((*agent).freeze) }

// Thaw lets a frozen NPC go on from where it was.
func (n NPC) Thaw() { n.change((*agent).thaw) }

// Frozen reports whether the NPC is between Freeze and Thaw.
func (n NPC) Frozen() bool {
	a := n.agent()
	return a != nil && a.frozen
}

func (a *agent) freeze() {
	if !a.frozen {
		a.needScene().frozenAt, a.frozen = a.world.now, true
		a.moveTimers(&a.world.timers, 0)
	}
}

func (a *agent) thaw() {
	if !a.frozen {
		return
	}
	lost := a.world.now - a.scene.frozenAt
	a.scene.frozenAt, a.frozen = 0, false
	a.moveTimers(&a.world.frozenTimers, lost)
	for _, in := range a.intentions {
		for i := range in.frames {
			if f := &in.frames[i]; f.deadline != 0 {
				f.deadline = schedule.After(f.deadline, lost)
			}
		}
		if in.activity != nil {
			in.activity.started += lost
		}
	}
	a.wake()
}

// moveTimers takes the NPC's timers from where they were to where they now belong, and puts them off.
func (a *agent) moveTimers(from *schedule.Timers[*intention], later time.Duration) {
	for _, in := range a.intentions {
		if in.timer.IsSet() {
			from.Clear(&in.timer)
			a.timers().Set(&in.timer, in, schedule.After(in.timer.Due(), later))
		}
	}
}

func (a *agent) timers() *schedule.Timers[*intention] {
	if a.frozen {
		return &a.world.frozenTimers
	}
	return &a.world.timers
}

// planTime is the clock that the NPC's waits, actions and timeouts go by.
func (a *agent) planTime() time.Duration {
	if a.frozen {
		return a.scene.frozenAt
	}
	return a.world.now
}

// anyActionRuns reports whether a lasting action is under way for someone who is not frozen.
func (w *World) anyActionRuns() bool {
	for i := 0; w.lasting > 0 && i < len(w.roster); i++ {
		for _, in := range w.roster[i].intentions {
			if in.activity != nil && !in.agent.frozen {
				return true
			}
		}
	}
	return false
}
