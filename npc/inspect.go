package npc

import (
	"fmt"
	"slices"
	"time"
)

// Mind is a copy of everything in an NPC's head.
type Mind struct {
	Name         string
	Levels       []Level  // as declared, then relations by the other's name
	Beliefs      []Belief // oldest first
	Intentions   []Intention
	Expectations []Expectation // of the plans that have disappointed it, by name
	Postponed    []Fact        // the events that wait for a focus to end, oldest first
	Decisions    []Decision    // newest first; see [World.KeepDecisions]
}

// Level is an NPC's level in one propensity.
type Level struct {
	Propensity Propensity
	Other      string // whom a relation is held towards
	Value      float64
	Weight     float64 // of an aspect in the NPC's desires; they add up to 1
}

// Intention is a stack of plans at work on one event.
type Intention struct {
	ID       uint64
	Stack    []Frame // outermost first
	Priority int
	Sender   string // who caused it, if anyone
	// Waiting says what it is blocked on, as in "go_to(home)", or is "" if it is ready.
	Waiting                      string
	HasBody, HasFocus, Suspended bool
	Claims                       []Value       // what its plans hold
	TimeLeft                     time.Duration // until the first of its plans times out, or 0 if none will
}

// Frame is one plan on an [Intention].
type Frame struct {
	Plan string   // "" while one is yet to be selected
	Fact Fact     // what triggered it
	At   Position // where it is blocked, if known
}

// Inspect returns the NPC's mind, and changes nothing. It allocates: call it
// for the NPC on screen, not for all.
func (n NPC) Inspect() Mind {
	a := n.agent()
	if a == nil {
		return Mind{}
	}
	mind := Mind{Name: a.name, Beliefs: n.Beliefs(), Expectations: a.expectations()}
	propensities := a.world.catalog.propensities
	for id, p := range propensities {
		if p.Kind != Relation {
			mind.Levels = append(mind.Levels, Level{p, "", a.level(id, ""), a.weightOf(p.Name)})
		}
	}
	for id, other := range a.levels.Relations() {
		mind.Levels = append(mind.Levels, Level{propensities[id], other, a.level(id, other), 0})
	}
	for _, in := range a.intentions {
		if in.state != ended {
			mind.Intentions = append(mind.Intentions, in.inspect())
		}
	}
	for i := 0; a.mayFocus() && i < len(a.scene.focus.waiting); i++ {
		if event := a.scene.focus.waiting[i]; a.isStillSo(event.note) {
			mind.Postponed = append(mind.Postponed, Fact{event.Name, event.Args}.clone())
		}
	}
	for i := range slices.Backward(a.history) {
		mind.Decisions = append(mind.Decisions, a.history[i].explain(a.chooser))
	}
	return mind
}

// timeLeft is never 0, which stands for no limit.
func timeLeft(now, until time.Duration) time.Duration { return max(until-now, 1) }

func (in *intention) inspect() Intention {
	focused, _ := in.agent.focus()
	shown := Intention{
		ID: in.id, Priority: in.priority(), Sender: in.sender, Claims: in.claimed(),
		Waiting: in.describeWait(), HasBody: in.hasBody(), HasFocus: in == focused, Suspended: in.isSetAside(),
	}
	if deadline := in.nextDeadline(); deadline != never {
		shown.TimeLeft = timeLeft(in.agent.planTime(), deadline)
	}
	for i := range in.frames {
		f := &in.frames[i]
		step := Frame{Fact: f.event()}
		if f.plan != nil {
			step.Plan, step.At = f.plan.Name, f.plan.At
		}
		if f.routine != nil && in.guard == free {
			if trace := f.routine.Trace(); len(trace) > 0 {
				step.At = trace[len(trace)-1]
			}
		}
		shown.Stack = append(shown.Stack, step)
	}
	return shown
}

func (in *intention) describeWait() string {
	if holder, _ := in.agent.focus(); in.aside != notAside && holder != nil && holder != in {
		return fmt.Sprintf("the focus of %q to end", holder.focusPlan().Name)
	}
	if in.state == restarting {
		return "its turn to start afresh"
	}
	call := Fact{in.request.name, in.request.args}.String()
	switch in.waiting {
	case forTime:
		return "wait, " + roughly(in.timer.Due()-in.agent.planTime()) + " more"
	case forFact:
		if in.top().routine == nil {
			return "its opportunity, " + call
		}
		return "wait_for " + call
	case forChange:
		return "a change, to try " + call + " again"
	case forChoice:
		return "the player's choice for " + call
	case forAnswer:
		return "an answer about " + call
	case forAction:
		return call
	case forBody:
		return "its turn to " + call
	}
	return ""
}
