package npc

import (
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/schedule"
)

func (a *agent) startTimeout(f *frame) {
	a.needScene()
	f.deadline = schedule.After(a.world.now, f.plan.Timeout)
}

func (in *intention) nextDeadline() time.Duration {
	next := never
	for i := range in.frames {
		if deadline := in.frames[i].deadline; deadline != 0 {
			next = min(next, deadline)
		}
	}
	return next
}

func (in *intention) timeOut(index int) {
	in.hold(func() {
		p := in.frames[index].plan
		in.note("%q has run out of time", p.Name)
		if !in.interrupted() {
			in.failPlan(index, "timeout")
		}
	})
}
