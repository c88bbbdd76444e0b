package npc

import (
	"strconv"

	"github.com/townsfolk/townsfolk/npc/desire"
)

// Plan is one way to respond to an event, and says whom that way suits.
type Plan struct {
	Name string // unique in its library

	// The trigger's name. Exactly one is set.
	Goal, OnBelief, OnForget, OnFailure string

	// Needs must all hold, and none of Unless, when the plan is selected.
	Needs, Unless []Fact
	// When is any further condition. It may only read.
	When func(*Me) bool
	// Keep must be true when the plan is selected and for as long as it runs.
	// It may only read, and is tested when what it read may have changed.
	Keep func(*Me) bool

	// ForEach makes the plan offer one option for each belief that matches it.
	// What its one [Any] matched is the option's target, and follows the
	// trigger's arguments. Without ForEach or Candidates, the target is the
	// trigger's first argument.
	ForEach Fact
	// Candidates is like ForEach, but computes the targets. It may only read.
	Candidates func(*Me) []Value

	// Propensities say whom the plan suits, and Effects what selecting it adds
	// to moods. A relation is read or changed towards the target.
	Propensities, Effects map[string]float64

	// Utilities say how well the plan serves desires. Below the NPC's threshold it is no option.
	Utilities desire.Utilities
	// Opportunity is a pattern that the plan waits for, once selected, before it begins.
	Opportunity Fact
	// Course names the [Network] of what would come of the plan. Selecting the plan lets its emotions feed moods.
	Course string

	Priority    int          // a higher one takes the body from a lower
	Interrupted Interruption // counts only for the first plan of an intention

	// Story tells of the plan's being chosen, as in "{who} ran to help {target}".
	// A plan without one is routine. Package story reads it.
	Story string

	Run Code
	// Cleanup runs once however the plan ends. It cannot block.
	Cleanup func(*Me, Ending)

	At Position
}

// Interruption is what becomes of an intention that loses the body.
type Interruption string

// The interruption modes. The zero value means Resume.
const (
	Resume  Interruption = "resume"  // start the cancelled action again when the body returns
	Restart Interruption = "restart" // drop it now, and handle its event afresh once the body is free
	Drop    Interruption = "drop"    // drop it
)

// Ending is how a plan or an intention ended.
type Ending string

// The endings.
const (
	EndDone    Ending = "done"
	EndFailed  Ending = "failed"
	EndDropped Ending = "dropped"
	EndRemoved Ending = "removed"
)

// Code is the steps of a plan. [Steps] makes it from Go functions.
type Code interface {
	// Begin returns a new run of the code, which has done nothing yet.
	Begin() Routine
	// Version changes whenever the code does. A saved run continues only under the same version.
	Version() string
}

// Routine is one run of a plan, for those who add a scripting language. All it learns must come through [Me], so that
// the same answers always lead it to the same place.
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

// Steps makes a plan's code from functions that run in order. A blocking call
// must be the last call of its step; the next step finds what it gave in
// [Me.Results]. A failed call fails the plan. A saved run continues at its step,
// as long as the number of steps is the same: to have an edited plan start
// afresh, rename it. Steps share no variables; keep what they need in beliefs.
func Steps(steps ...func(*Me)) Code { return &stepList{steps} }

// stepList is its own Routine: the frame holds the only state, a step number.
type stepList struct{ steps []func(*Me) }

func (s *stepList) Begin() Routine    { return s }
func (s *stepList) Version() string   { return strconv.Itoa(len(s.steps)) }
func (s *stepList) Trace() []Position { return nil }
func (s *stepList) Close()            {}

func (s *stepList) Resume(me *Me) {
	for f := me.frame; f.step < len(s.steps) && me.status == Running; {
		f.step++
		s.steps[f.step-1](me)
	}
}
