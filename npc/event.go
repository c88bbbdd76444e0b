package npc

import (
	"fmt"
	"log"
	"slices"
	"strings"
	"time"
)

// EventKind says what an [Event] tells of, and so which of its fields are set.
type EventKind uint8

// The kinds of event. Those about plans and intentions set Intention, Plan,
// Fact (the trigger), Target, and Other (who caused the intention).
const (
	PlanChosen      EventKind = iota + 1 // see [Event.Explain]
	NoPlanFits                           // see [Event.Explain]
	OpportunityCame                      // a plan that has an opportunity begins; Text is its pattern
	PlanEnded                            // Ending; Text is the reason for a failure
	IntentionStarted
	IntentionSuspended
	IntentionResumed
	IntentionEnded // Ending
	GoalFailed     // an intention's own event came to nothing: Fact; Text is the reason
	Believed       // Fact; Other is the teller, if any
	Forgot         // Fact; Other is the teller, if any
	Felt           // Text is the mood or relation; Level, Change; Other for a relation
	Said           // Text, translated; Plan; Line, if it came from [Me.Speak]
	Printed        // Text, Plan; NPC is zero for what scripts printed while loading
	Faulted        // Err, the first time each error happens
	Noted          // Text says what was claimed, or why something was set aside, dropped, forgotten or tried again
	Spawned        // a load tells of nobody
	Removed        // after its cleanups, and while [NPC.Entity] still works
	GoalEnded      // a goal of [NPC.Delegate]: Ticket, Fact, Ending; Results, or Text for the reason
	Offered        // see [NPC.Offers]: Ticket is its ID; Fact; Other is its sender, if any
	OfferEnded     // the same; Text is "chosen", "declined", or why it was withdrawn
)

// String returns the constant's name.
func (k EventKind) String() string {
	return nameOf(int(k)-1, "PlanChosen NoPlanFits OpportunityCame PlanEnded IntentionStarted IntentionSuspended "+
		"IntentionResumed IntentionEnded GoalFailed Believed Forgot Felt Said Printed Faulted Noted Spawned Removed GoalEnded Offered OfferEnded")
}

func nameOf(index int, names string) string {
	if all := strings.Fields(names); index >= 0 && index < len(all) {
		return all[index]
	}
	return "unknown"
}

// Event is one thing that happened in a mind. It is safe to keep, but
// [Event.Explain] works only while the listener runs.
type Event struct {
	Kind EventKind
	Time time.Duration
	NPC  NPC
	Name string // the NPC's, which outlives the handle

	Intention uint64 // unique within the NPC
	Depth     int    // how many plans are below this one on the intention
	Plan      string
	Story     string // the plan's
	Fact      Fact
	Target    Value
	Values    []Value // what the plan adds to the trigger's arguments; see [Option.Values]
	Ending    Ending

	Text          string
	Line          string // see [Line.ID]
	Other         string
	Level, Change float64
	Err           *Error
	Ticket        uint64
	Results       []Value

	selection *selection
}

type listener struct {
	hear  func(Event)
	kinds uint32
}

// Listen calls hear with each event of these kinds as it happens, until stop is called. If no kind is
// given it hears those up to [Faulted]; later kinds must be named, so that an older listener never meets
// one that it does not know. A kind that nobody listens for costs nothing.
// While nobody listens for [Faulted], errors go to the standard logger.
// A panic in hear is reported as an error, and changes nothing else.
func (w *World) Listen(hear func(Event), kinds ...EventKind) (stop func()) {
	l := &listener{hear: hear}
	for _, kind := range kinds {
		l.kinds |= 1 << kind
	}
	if len(kinds) == 0 {
		l.kinds = 1<<(Faulted+1) - 1
	}
	w.setListeners(append(slices.Clone(w.listeners), l))
	return func() {
		l.kinds = 0
		w.setListeners(slices.DeleteFunc(slices.Clone(w.listeners), func(other *listener) bool { return other == l }))
	}
}

// setListeners takes a new slice, because an emit may be looping over the old one.
func (w *World) setListeners(listeners []*listener) {
	w.listeners, w.wanted = listeners, 0
	for _, l := range listeners {
		w.wanted |= l.kinds
	}
}

func (w *World) wants(kind EventKind) bool { return w.wanted&(1<<kind) != 0 }

func (w *World) emit(event Event) {
	event.Time = w.now
	for _, l := range w.listeners {
		if l.kinds&(1<<event.Kind) != 0 {
			w.tell(l, event)
		}
	}
}

// tell keeps a listener's panic from leaving a tick half done.
func (w *World) tell(l *listener, event Event) {
	defer func() {
		if cause := recover(); cause != nil {
			e := &Error{Message: "a listener " + describePanic(cause)}
			if event.Kind != Faulted {
				w.report(e, nil)
			} else if w.errors.add(e) {
				log.Print("npc: ", e.Report()) // another Faulted event would set the listener off again
			}
		}
	}()
	l.hear(event)
}

func (a *agent) emit(event Event) {
	event.NPC, event.Name = a.handle, a.name
	a.world.emit(event)
}

// describe makes an event about one frame.
func (in *intention) describe(kind EventKind, f *frame) Event {
	event := Event{Kind: kind, Intention: in.id, Fact: f.event(), Target: f.target(), Other: in.sender}
	if last := len(f.tried) - 1; last >= 0 && kind != NoPlanFits {
		event.Plan, event.Story = f.tried[last].plan.Name, f.tried[last].plan.story()
	}
	if len(f.args) > f.eventArgs {
		event.Values = slices.Clone(f.args[f.eventArgs:])
	}
	for f != &in.frames[event.Depth] {
		event.Depth++
	}
	return event
}

// note explains something that befell the intention.
func (in *intention) note(format string, args ...any) {
	if in.agent.world.wants(Noted) {
		event := in.describe(Noted, in.top())
		event.Text = fmt.Sprintf(format, args...)
		in.agent.emit(event)
	}
}

// announce emits an event about the intention as a whole.
func (in *intention) announce(kind EventKind, how Ending) {
	if in.agent.world.wants(kind) {
		in.emitAboutWhole(kind, how)
	}
}

// emitAboutWhole stands apart so that announce is inlined.
func (in *intention) emitAboutWhole(kind EventKind, how Ending) {
	event := in.describe(kind, &in.frames[0])
	event.Ending = how
	in.agent.emit(event)
}
