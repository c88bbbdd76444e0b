package npc

import (
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/journal"
)

// frame is one event being handled, and the plan now handling it.
type frame struct {
	name string
	// args are the event's, then the target or the values of the plan's variables.
	args      []Value
	eventArgs int
	tried     []attempt // the last is the running one
	failure   string
	asker     string // of a question
	trigger   trigger
	ifFailed  failureMode
	lost      bool // its plan is gone, or its journal was given up, so the event is to be handled afresh

	// The rest belongs to one run of a plan.
	rewarded bool
	awaited  bool          // it has waited for its opportunity
	stale    bool          // keep must be tested again
	reads    reads         // what keep looked at
	plan     *plan         // nil: one has yet to be selected
	routine  Routine       // nil: it has yet to take its first step
	step     int           // of [Steps]
	spent    int           // instructions in this turn, with those of the subgoals that it has finished
	deadline time.Duration // of its timeout, or 0
	reward   float64
	journal  journal.Journal
	past     *past // after a patch, what the plan did that its new code has yet to meet
}

// failureMode is what a subgoal's caller wants done if it fails. Saves hold these numbers.
type failureMode uint8

const (
	failCaller failureMode = iota
	tellCaller             // as a value
	tryAgain
	failureModeCount
)

type attempt struct {
	plan   *plan
	target Value // or a list of the values of several variables, which no target can be
}

// attemptKey goes by the plan's name, so that it holds across a reload.
type attemptKey struct {
	plan   string
	target Value
}

func (try attempt) key() attemptKey { return attemptKey{try.plan.Name, try.target} }

// appendValues appends what the attempt adds to its trigger's arguments.
func (try attempt) appendValues(args []Value) []Value {
	switch try.target.Kind() {
	case KindNil:
	case KindTable:
		for _, entry := range try.target.Entries() {
			args = append(args, entry.Value)
		}
	default:
		args = append(args, try.target)
	}
	return args
}

// assume makes the frame read as it would if that attempt were running.
func (f *frame) assume(try attempt) {
	f.plan, f.args = try.plan, f.args[:f.eventArgs]
	if try.target.Kind() != KindNil {
		f.args = try.appendValues(f.args)
	}
}

// firstValue is the target proper.
func (try attempt) firstValue() Value {
	if try.target.Kind() == KindTable {
		return valueAt(try.appendValues(nil), 0)
	}
	return try.target
}

func (f *frame) isGoal() bool { return f.trigger == onGoal || f.trigger == onFailure }

func (f *frame) event() Fact { return Fact{f.name, f.args[:f.eventArgs]}.clone() }

// target is whom the frame's relations are about.
func (f *frame) target() Value {
	if len(f.args) > f.eventArgs {
		return f.args[f.eventArgs]
	}
	return f.eventTarget()
}

// eventTarget is that of a plan which has no candidates.
func (f *frame) eventTarget() Value {
	switch {
	case f.eventArgs > 0 && f.args[0].Kind() != KindNil:
		return f.args[0]
	case f.asker != "":
		return Text(f.asker)
	}
	return Value{}
}

// forgetAttempts makes the frame's event new again.
func (f *frame) forgetAttempts() {
	f.tried, f.failure, f.lost, f.awaited = f.tried[:0], "", false, false
	f.args, f.step = f.args[:f.eventArgs], 0
	f.past = nil
	f.journal.Reset()
	if f.isGoal() {
		f.trigger = onGoal
	}
}
