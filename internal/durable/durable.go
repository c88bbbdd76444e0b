// Package durable is what packages npc and scripting tell each other so that a saved plan
// outlasts a patch, and an endless loop does not outgrow its journal. None of it is public.
package durable

// Routine is a running plan that knows more of itself than an npc.Routine does.
type Routine interface {
	// MayBlock is false for a plan that always ends at once. No save can hold one, so it needs no journal.
	MayBlock() bool
	// UseJournal precedes each Resume, and holds until that returns.
	UseJournal(Journal)
	// HasCaught reports whether the plan has caught an error, as opposed to a failure.
	HasCaught() bool
}

// Code is a plan's code that can say which words are written in it.
type Code interface{ Outline() Outline }

// Journal hears of the loops that a running plan enters.
type Journal interface {
	// EnterLoop restores the loop, if the plan is being rebuilt and a checkpoint of it was saved. It may return nil.
	EnterLoop(Head, Loop) Laps
}

// Laps is told whenever its loop is back at its head, and may then replace the loop's entries with a checkpoint.
type Laps interface{ EndLap() }

// Head describes a loop that is being entered.
type Head struct {
	Shape   Shape
	Start   uint32 // a hash of the plain values that its variables start with
	Ordinal int    // among the loops entered since the plan last blocked
	File    string
	Line    int
}

// Loop is one run of a loop.
type Loop interface {
	// State returns all that has changed since the loop was entered, in at most limit bytes, and roughly what
	// that cost to find. The next call, on any loop, may overwrite it. The error, which is for a scripter, says what is not plain data.
	State(limit int) (state []byte, cost int, err error)
	// Restore puts back a state that may be from other code, or damaged. It reports whether all of it found a place.
	Restore(state string) bool
}
