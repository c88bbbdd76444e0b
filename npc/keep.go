package npc

import (
	"cmp"
)

// verdict is what came of testing a condition.
type verdict struct {
	holds          bool
	reads, grounds reads
	fault          string
}

// test runs a condition of the frame's plan. One that has an error does not hold.
func (in *intention) test(f *frame, condition func(*Me) bool) verdict {
	me := in.enter(f, reading)
	holds := false
	me.protect(func() { holds = condition(me) })
	v := verdict{holds && me.status == Running, me.reads, me.reads&^readsLevels | me.grounds, me.reportFault()}
	me.exit()
	in.agent.world.scratch.tested |= v.reads
	return v
}

func (in *intention) keepsDue() bool {
	for i := range in.frames {
		if f := &in.frames[i]; f.stale || f.reads&readsVolatile != 0 {
			return in.aside == notAside
		}
	}
	return false
}

// testKeeps fails the outermost plan whose keep no longer holds, whose time is up, or that is no longer desired.
func (in *intention) testKeeps(volatileToo bool) {
	for i := 0; i < len(in.frames); i++ { //nolint:intrange // a failure shortens the stack
		switch f := &in.frames[i]; {
		case f.deadline != 0 && f.deadline <= in.agent.world.now:
			in.timeOut(i)
		case f.stale || volatileToo && f.reads&readsVolatile != 0:
			in.testKeep(i)
		}
	}
	if in.agent.desires != nil && in.hasLostDesire() {
		in.giveUpWaiting()
	}
}

func (in *intention) testKeep(index int) {
	in.hold(func() {
		f := &in.frames[index]
		f.stale = false
		v := in.test(f, f.plan.Keep)
		f.reads = v.reads
		if v.holds || in.interrupted() || in.pending != nil && !in.settle() {
			return
		}
		if !in.interrupted() {
			in.failPlan(index, cmp.Or(v.fault, "keep is false"))
		}
	})
}
