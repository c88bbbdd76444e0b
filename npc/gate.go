package npc

import (
	"github.com/townsfolk/townsfolk/npc/internal/reuse"
)

// gate is the one way from a plan into the world. It checks and counts a call, has perform make
// it with the arguments in me.args, journals the answer, and returns the first result.
// While a plan is being rebuilt, a call that was made before is answered, and perform is not called.
func (me *Me) gate(c *call, args []Value, perform func()) Value {
	if me.status != Running {
		if me.status == Blocked && me.replay == nil {
			me.agent.report(me.intention.fault(me.frame, "a call after a blocking one did nothing; move it to the next step", nil))
		}
		return Value{}
	}
	// A copy, so that the caller's arguments need not escape to the heap.
	me.args = reuse.Refill(me.args, args)
	me.values = me.values[:0]
	if me.replay != nil && me.replay.answer(me, c.identify(me.args)) {
		return me.result(0)
	}
	if me.journal != nil {
		me.journal.Begin(c.identify(me.args))
	}
	// Looking through beliefs and intentions takes longer the more there are.
	me.Spend(callCost + (me.agent.beliefs.Len()+len(me.agent.intentions))/16)
	if me.status == Running && (me.mode == acting || me.allowed(c.op.mode())) {
		perform()
		me.intention.conduct |= conductOf[c.op]
	}
	if me.mode == acting && me.intention.interrupted() {
		me.set(outcome{status: Halted})
	} else if me.journal != nil && me.status != Blocked && me.status != Halted {
		me.record(c.op)
	}
	return me.result(0)
}

func (me *Me) result(i int) Value { return valueAt(me.values, i) }

func (me *Me) give(v Value) { me.values = append(me.values, v) }

func (me *Me) allowed(needed mode) bool {
	switch {
	case me.mode >= needed:
		return true
	case me.mode == reading:
		me.invalid("a condition may only read; do this in run")
	default:
		me.invalid("a cleanup cannot wait or use the body; post a goal for that")
	}
	return false
}

func (me *Me) valid(name string, args []Value, use factUse) bool {
	w := me.agent.world
	return me.accept(w.catalog.factProblem(name, args, use, &w.limits))
}

// accept reports whether there is no problem, and makes the call invalid if there is.
func (me *Me) accept(problem string) bool {
	if problem != "" {
		me.invalid(problem)
	}
	return problem == ""
}

// block stops the plan in the call in progress, which is about name.
func (me *Me) block(on waitKind, name string) {
	me.stage(name)
	me.status = Blocked
	me.intention.await(on)
}

// stage copies the call in progress to the intention, where it outlives me.
func (me *Me) stage(name string) {
	r := &me.intention.request
	r.name, r.args, r.ifFailed = name, reuse.Refill(r.args, me.args), failCaller
}
