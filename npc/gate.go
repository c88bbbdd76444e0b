package npc

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc/internal/journal"
	"github.com/townsfolk/townsfolk/npc/internal/reuse"
)

// op is a kind of call from a plan into the world. They are grouped by the least
// mode that may make them. Saved journals hold these numbers: add only at a group's end.
type op uint8

const (
	opNow op = iota
	opRandom
	opBelieves
	opAll
	opGet
	opLevel
	opPrint
	opUtility
	opAppraise
	opDo // its mode depends on the action
)

const (
	opBelieve op = 64 + iota
	opForget
	opSet
	opFeel
	opPost
	opDrop
	opRelease
	opSay
	opTell
	opUntell
	opBroadcast
	opRequest
	opDwellOn
)

const (
	opAchieve op = 128 + iota
	opTry
	opWait
	opWaitFor
	opDelegate
	opAsk
	opAskAll
)

func (o op) mode() mode {
	switch {
	case o >= opAchieve:
		return acting
	case o >= opBelieve:
		return cleaning
	}
	return reading
}

type call struct {
	op        op
	name, who string
	amount    float64
	duration  time.Duration
}

// gate is the one way from a plan into the world. It checks and counts the
// call, performs it, journals the answer, and returns the first result.
func (me *Me) gate(c call, args []Value) Value {
	if me.status != Running {
		if me.status == Blocked {
			me.agent.report(me.intention.fault(me.frame, "a call after a blocking one did nothing; move it to the next step", nil))
		}
		return Value{}
	}
	if me.replay != nil {
		me.answerFromJournal(journal.Call(c.op))
		return me.result(0)
	}
	// A copy, so that the caller's arguments need not escape to the heap.
	me.args = reuse.Refill(me.args, args)
	me.values = me.values[:0]
	// Looking through beliefs and intentions takes longer the more there are.
	me.Spend(callCost + (me.agent.beliefs.Len()+len(me.agent.intentions))/16)
	if me.status == Running && (me.mode == acting || me.allowed(c.op.mode())) {
		me.perform(&c)
	}
	if me.mode == acting {
		if me.intention.interrupted() {
			me.set(outcome{status: Halted})
		} else {
			me.record(journal.Call(c.op))
		}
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
	problem := factProblem(name, args, use, &me.agent.world.limits)
	if problem != "" {
		me.invalid(problem)
	}
	return problem == ""
}

func (me *Me) perform(c *call) {
	a, w := me.agent, me.agent.world
	switch c.op {
	case opNow:
		me.reads |= readsVolatile
		me.give(Number(float64(w.now / time.Second)))
		me.give(Number(float64(w.now % time.Second)))
	case opRandom:
		me.reads |= readsVolatile
		me.give(Number(a.random.Float()))
	case opBelieves, opAll, opGet:
		me.recall(c)
	case opBelieve, opForget, opSet:
		me.revise(c)
	case opLevel, opFeel:
		me.sense(c)
	case opUtility, opAppraise, opDwellOn:
		me.weighCall(c)
	case opPrint:
		a.emit(Event{Kind: Printed, Intention: me.intention.id, Plan: me.frame.plan.Name, Text: c.name})
	case opSay:
		a.emit(Event{Kind: Said, Intention: me.intention.id, Plan: me.frame.plan.Name, Text: c.name})
	case opDo:
		me.act(c.name)
	case opRelease:
		me.intention.release()
	case opDrop:
		a.drop(c.name)
	case opPost:
		if me.valid(c.name, me.args, asFact) && me.roomForGoal(a, w.limits.Intentions) {
			a.post(c.name, me.args)
		}
	case opAchieve, opTry:
		if me.valid(c.name, me.args, asFact) {
			me.block(forSubgoal, c)
		}
	case opWait:
		me.block(forTime, c)
		w.setTimer(me.intention, c.duration)
	case opWaitFor:
		me.waitFor(c)
	default:
		me.send(c)
	}
}

func (me *Me) block(on waitKind, c *call) {
	me.stage(c.name)
	me.status, me.intention.request.try = Blocked, c.op == opTry
	me.intention.await(on)
}

func (me *Me) stage(name string) {
	r := &me.intention.request
	r.name, r.args, r.try = name, reuse.Refill(r.args, me.args), false
}

func (me *Me) roomForGoal(a *agent, limit int) bool {
	if len(a.intentions)+a.mail.Goals() >= limit {
		me.halt("%s", a.tooManyIntentions(limit))
	}
	return me.status == Running
}

func (me *Me) waitFor(c *call) {
	switch {
	case !me.valid(c.name, me.args, asPattern):
	case me.agent.beliefs.Holds(patternOf(c.name, me.args)):
		me.give(Bool(true))
	default:
		me.block(forFact, c)
		if c.duration != Forever {
			me.agent.world.setTimer(me.intention, c.duration)
		}
	}
}

func (me *Me) act(name string) {
	in, w := me.intention, me.agent.world
	what := w.actions[name]
	switch {
	case what == nil:
		me.invalid(fmt.Sprintf("unknown action %q%s", name, suggest.Hint(name, slices.Collect(maps.Keys(w.actions)))))
	case !what.Body && !what.lasts():
		if what.Query || me.allowed(cleaning) {
			me.reads |= readsVolatile
			me.actAtOnce(what)
		}
	case !me.allowed(acting):
	case what.Body && !in.claimBody():
		me.block(forBody, &call{name: name})
	case !in.interrupted():
		me.stage(name)
		if in.startAction(); in.waiting == forNothing {
			me.set(in.result)
		} else {
			me.status = Blocked
		}
	}
}

func (me *Me) actAtOnce(what *action) {
	fault := me.agent.doInstant(what, me.args, &me.outcome)
	if me.mode == acting {
		me.intention.reportActionFault(fault)
	} else if fault != "" {
		me.invalid(fault)
	}
}
