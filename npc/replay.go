package npc

import (
	"slices"

	"github.com/townsfolk/townsfolk/internal/durable"
	"github.com/townsfolk/townsfolk/npc/internal/journal"
)

// replay stands between a plan that is being rebuilt and the world.
type replay interface {
	// answer reports whether it has dealt with a call. If not, the call is made.
	answer(*Me, journal.Call) bool
	// checkpoint returns what a loop that is being entered is to go on from, or nil.
	checkpoint(*Me, durable.Head) *journal.Entry
	// lostState says that not all of that could be put back.
	lostState()
}

// runOn resumes a routine until it ends or truly blocks. What it is answered is recorded again, in into.
func (me *Me) runOn(routine Routine, r replay, into *journal.Journal) {
	me.replay, me.journal = r, into
	me.protect(func() {
		for {
			if looping, is := routine.(durable.Routine); is {
				looping.UseJournal((*loopGate)(me))
			}
			routine.Resume(me)
			due := me.due
			if me.due = nil; due == nil || me.status != Blocked {
				return
			}
			me.left = me.budget()
			me.outcome = outcomeOf(due, me.values[:0])
		}
	})
}

// recall answers a call from an entry. One that had blocked does so again, for show: the routine must see what it saw then.
func (me *Me) recall(c journal.Call, recorded *journal.Entry) {
	e := *recorded
	if (op(e.Op) == opTry) != (op(c.Op) == opTry) {
		result := asAnswerTo(op(c.Op), outcomeOf(&e, nil))
		e.Status, e.Answer = journal.Status(result.status), string(me.spell(&result))
	}
	flags := e.Flags & journal.Waited
	if flags != 0 && !me.agent.world.mayBlock(c) {
		flags = 0
	}
	me.journal.Begin(c)
	me.journal.FinishAs(&e, flags, me.journalSize())
	if flags == 0 {
		me.outcome = outcomeOf(&e, me.values[:0])
	} else {
		due := e
		me.status, me.due = Blocked, &due
	}
}

// asAnswerTo turns a subgoal's outcome into what Try gives, or back.
func asAnswerTo(o op, result outcome) outcome {
	switch {
	case result.status == Invalid:
		return result
	case o == opTry && result.status == Running:
		return succeeded(slices.Insert(result.values, 0, Bool(true))...)
	case o == opTry:
		return succeeded(Bool(false), Text(result.reason))
	case valueAt(result.values, 0).Bool():
		return succeeded(result.values[1:]...)
	}
	return failed(valueAt(result.values, 1).Text())
}

// blockAgain leaves the plan in the call that its intention still waits for.
func (me *Me) blockAgain(c journal.Call) {
	me.journal.Begin(c)
	me.status = Blocked
}

// hasEnded holds after a run that came to its end, well or badly, and not to an error.
func (me *Me) hasEnded() bool {
	return me.status == Running || me.status == Returned || me.status == Failed
}

// stop ends a run that is to be thrown away.
func (me *Me) stop() { me.set(outcome{status: Halted}) }

// discard is exit for a run that was not the plan's real one, whose end means nothing.
func (me *Me) discard() {
	me.status, me.mode = Running, acting
	me.exit()
}

// retrace is the replay of code that makes the very calls that it made. It stops the plan at the first that differs.
type retrace struct {
	entries *journal.Reader
	strayed bool
}

func (r *retrace) answer(me *Me, c journal.Call) bool {
	e := r.entries.Peek()
	switch {
	case e == nil || !e.Answers(c) || e.Status == journal.Blocked && !me.agent.world.mayBlock(c):
		me.stop()
		return true
	case e.Status == journal.Blocked:
		me.blockAgain(c)
	default:
		me.recall(c, e)
	}
	r.entries.Skip()
	return true
}

func (r *retrace) checkpoint(_ *Me, head durable.Head) *journal.Entry {
	e := r.entries.Peek()
	if e == nil || e.Op != journal.Checkpoint || e.Call != journal.LoopCall(head) {
		return nil
	}
	found := *e
	r.entries.Skip()
	return &found
}

func (r *retrace) lostState() { r.strayed = true }
