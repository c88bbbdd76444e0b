package npc

import (
	"cmp"
	"fmt"

	"github.com/townsfolk/townsfolk/npc/internal/journal"
	"github.com/townsfolk/townsfolk/npc/internal/pick"
	"github.com/townsfolk/townsfolk/npc/internal/reuse"
)

// Me is a plan's view of its NPC, and its only way to touch the world. It is
// valid during the function it was passed to. Once a call has blocked or
// failed, further calls do nothing and return zero values. After a blocking
// call that is a mistake, and is reported.
//
// Status, Recover, Abort and Spend are for implementing a [Routine]; plans made of [Steps] need none of them.
type Me struct {
	agent     *agent
	intention *intention
	frame     *frame
	mode      mode
	speaker   *Me // in a line's condition: the plan that is speaking

	outcome          // of the last call
	args     []Value // of the call in progress
	returned []Value
	left     int   // instructions
	reads    reads // for a keep
	grounds  reads // what a pick must know besides: which levels, and what of the volatile
	trace    []Position

	journal  *journal.Journal // nil if the answers need not be kept
	drewFrom pick.Stream      // the NPC's stream, as it was before the last random number
	replay   replay           // while a loaded plan is being rebuilt
	due      *journal.Entry   // the answer to a call that blocks only for show
}

// mode is which part of a plan is running, and so what it may do.
type mode uint8

const (
	reading  mode = iota // a condition
	cleaning             // a cleanup: anything but block
	acting
)

// outcome is what came of a call. Its status is Running if the call succeeded.
type outcome struct {
	status Status
	reason string
	values []Value
}

func succeeded(values ...Value) outcome { return outcome{values: values} }
func failed(reason string) outcome      { return outcome{status: Failed, reason: cmp.Or(reason, "failed")} }

// set copies from into o's own storage.
func (o *outcome) set(from outcome) {
	o.status, o.reason, o.values = from.status, from.reason, reuse.Refill(o.values, from.values)
}

func (in *intention) enter(f *frame, m mode) *Me {
	me := in.agent.world.scratch.contexts.Get()
	me.agent, me.intention, me.frame, me.mode = in.agent, in, f, m
	me.status, me.reason, me.values = Running, "", me.values[:0]
	me.returned, me.left, me.reads, me.grounds, me.trace = me.returned[:0], me.budget(), 0, 0, nil
	me.journal, me.replay, me.due, me.speaker = nil, nil, nil, nil
	if m == acting {
		me.left -= f.spent
	}
	return me
}

func (me *Me) exit() {
	if me.status == Halted {
		me.intention.halts++
	} else if me.mode != acting {
		me.frame.spent += me.spent()
	}
	me.status = Halted // in case the plan has kept it
	me.agent.world.scratch.contexts.Put(me)
}

// resume gives the frame's routine the outcome it waited for, and lets it run.
func (me *Me) resume() {
	f := me.frame
	hadJournal := !f.journal.Overrun()
	me.protect(func() {
		if f.past != nil {
			me.resumePatched()
			return
		}
		if f.routine == nil {
			f.routine = f.plan.Run.Begin()
			me.useJournal()
		} else {
			me.useJournal()
			me.takeResult()
		}
		f.routine.Resume(me)
	})
	f.spent = me.spent()
	if hadJournal && f.journal.Overrun() && me.status == Blocked {
		me.warnOfOverrun()
	}
}

// Name returns the NPC's name.
func (me *Me) Name() string { return me.agent.name }

// Args returns the trigger's arguments, followed by the target if the plan has
// candidates, or by the values of its variables. Do not keep or change the slice.
func (me *Me) Args() []Value {
	if me.speaker != nil {
		return me.speaker.args
	}
	return me.frame.args
}

// Arg returns one of Args, counting from 0, or nil if there are fewer.
func (me *Me) Arg(i int) Value { return valueAt(me.Args(), i) }

// Sender returns who caused this intention, or "" if the NPC itself or the game did.
func (me *Me) Sender() string { return me.intention.sender }

// Failure returns why the last plan for this event failed: "no plan" if none
// applied, and "" if none has failed.
func (me *Me) Failure() string { return me.frame.failure }

// Results returns what the last call gave. The next call overwrites it.
func (me *Me) Results() []Value { return me.values }

// Return ends the plan and gives results to its caller.
func (me *Me) Return(results ...Value) {
	if me.status == Running {
		me.status, me.returned = Returned, reuse.Refill(me.returned, results)
	}
}

// Fail fails the plan.
func (me *Me) Fail(reason string) {
	if me.status == Running {
		me.set(failed(reason))
	}
}

// overspend stands apart so that Spend is inlined.
func (me *Me) overspend() {
	if me.status != Halted && me.status != Blocked {
		me.halt("the plan ran for more than %d instructions without waiting; is this an endless loop?", me.budget())
	}
}

func (me *Me) budget() int { return me.agent.world.limits.Instructions }
func (me *Me) spent() int  { return me.budget() - me.left }

func (me *Me) halt(format string, args ...any) {
	me.set(outcome{status: Halted, reason: fmt.Sprintf(format, args...)})
}

func (me *Me) invalid(message string) { me.set(outcome{status: Invalid, reason: message}) }
