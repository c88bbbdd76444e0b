package npc

import "cmp"

// This file holds the names that only an implementer of a language needs. doc.go lists them.

// Source makes a [Library] for one [World]. A *Library is a Source of itself;
// package scripting gives each world its own Lua state this way.
// A game only passes one on; implementers of a language make their own.
type Source interface {
	Open(Host) (*Library, error)
}

// Host is what a world tells its [Source] about itself. It is for implementers of a language.
type Host struct {
	Seed    uint64
	Actions map[string]bool // those the game registered, and whether each can block
	Limits  Limits
	Print   func(text string) // adds a [Printed] event to the world's first tick
}

// Code is the steps of a plan. [Steps] makes it from Go functions;
// its methods are for implementers of a language.
type Code interface {
	// Begin returns a new run of the code, which has done nothing yet.
	Begin() Routine
	// Version is saved with each run, and may be empty. It does not decide whether a run
	// continues: that goes by the calls that the code makes.
	Version() string
}

// Routine is one run of a plan, for implementers of a language. All it learns must come
// through [Me], so that the same answers always lead it to the same place.
type Routine interface {
	// Resume runs until the plan ends or me.Status() is no longer [Running].
	// After a blocking call it is called again, with that call's outcome in
	// me.Status() and me.Results().
	Resume(me *Me)
	// Trace tells where the routine is blocked, innermost call first.
	Trace() []Position
	// Close is called once, last.
	Close()
}

// Status says whether a plan may go on. It is for implementers of a language.
type Status uint8

// The statuses. Journals in saves hold these numbers.
const (
	Running  Status = iota
	Blocked         // in a call that has yet to finish
	Returned        // it called Return
	Failed          // it called Fail, or a call failed
	Invalid         // it made a mistake, which will be reported unless it recovers
	Halted          // it was dropped or passed a limit; there is no recovering
)

// String returns the constant's name.
func (s Status) String() string {
	return nameOf(int(s), "Running Blocked Returned Failed Invalid Halted")
}

// Status returns whether the plan may go on and, if it failed, why.
// It is for implementers of a language.
func (me *Me) Status() (Status, string) { return me.status, me.reason }

// Recover lets a plan go on after a failed or invalid call, and reports whether it may.
// It is for implementers of a language.
func (me *Me) Recover() bool {
	if me.status == Failed || me.status == Invalid {
		me.set(succeeded())
	}
	return me.status == Running
}

// Abort fails the plan with an error, which is reported. trace says where it
// arose, innermost call first, and may be nil. It is for implementers of a language.
func (me *Me) Abort(message string, trace []Position) {
	if me.status != Halted {
		me.status = Invalid
	}
	me.reason, me.trace = cmp.Or(message, "error"), trace
}

// Spend counts work against [Limits.Instructions] and returns how much is left.
// Once that is negative the plan is [Halted]. It is for implementers of a language.
func (me *Me) Spend(instructions int) int {
	me.left -= max(instructions, 0)
	if me.left < 0 {
		me.overspend()
	}
	return me.left
}
