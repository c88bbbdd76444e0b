package npc

import "time"

func (a *agent) startTimeout(f *frame) {
	a.needScene()
	f.deadline = a.world.after(f.plan.Timeout)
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
