package npc

import (
	"fmt"
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/journal"
	"github.com/townsfolk/townsfolk/npc/internal/mail"
	"github.com/townsfolk/townsfolk/npc/internal/reuse"
	"github.com/townsfolk/townsfolk/npc/internal/schedule"
)

// waitKind is what an intention is blocked on.
type waitKind uint8

const (
	forNothing waitKind = iota
	forSubgoal          // only between a plan's call and the start of the subgoal
	forTime
	forFact
	forAnswer
	forAction
	forBody // to start, or start again, the action in request
	forRestart
)

// intention is a stack of plans that serve one event.
type intention struct {
	agent  *agent
	id     uint64
	frames []frame
	sender string
	asker  mail.Ticket // who delegated it

	waiting  waitKind
	request  request
	result   outcome // of the call that the top plan is blocked in, once known
	question uint64
	activity *activity
	timer    schedule.Timer[*intention]

	age       int  // selections lost since it last won
	suspended bool // it lost the body, and stays still until it has it back
	borrowed  bool // it was given the body to restart, and has not used it yet
	onTurn    bool // it has yet to run in this tick
	winded    bool // a limit was passed in this turn; the rest waits a tick, so that no retry can freeze the game
	score     cachedScore

	busy   bool // its own code is on the Go stack, so it cannot be ended yet
	doomed bool // end it as soon as it is not busy
	ended  bool
}

// request is the call that an intention is blocked in.
type request struct {
	name string
	args []Value
	try  bool
}

// frame is one event being handled, and the plan now handling it.
type frame struct {
	trigger trigger
	name    string
	// args are the event's, then the target if the plan has candidates.
	args      []Value
	eventArgs int
	try       bool // the caller wants failure as a value
	tried     []attempt
	failure   string

	plan    *plan // nil: one has yet to be selected
	routine Routine
	step    int
	spent   int
	journal journal.Journal
	awaited bool // it has waited for its opportunity
	lost    bool // a load could not rebuild the plan, so its event is to be handled afresh

	reads reads
	stale bool // keep must be tested again
}

type attempt struct {
	plan   *plan
	target Value
}

func (f *frame) isGoal() bool { return f.trigger == onGoal || f.trigger == onFailure }

func (f *frame) event() Fact { return Fact{f.name, f.args[:f.eventArgs]}.clone() }

// target is whom the frame's relations are about.
func (f *frame) target() Value {
	switch {
	case len(f.args) > f.eventArgs:
		return f.args[f.eventArgs]
	case f.eventArgs > 0:
		return f.args[0]
	}
	return Value{}
}

func (in *intention) top() *frame { return &in.frames[len(in.frames)-1] }

func (in *intention) push(kind trigger, name string, args []Value, try bool) {
	in.frames = slices.Grow(in.frames, 1)[:len(in.frames)+1]
	f := in.top()
	storage, tried, answers := f.args, f.tried[:0], f.journal
	*f = frame{} // and then field by field, which spares copying a temporary
	f.args, f.tried, f.journal = reuse.Refill(storage, args), tried, answers
	f.journal.Reset()
	f.trigger, f.name, f.try, f.eventArgs = kind, name, try, len(args)
}

func (in *intention) pop() { in.frames = in.frames[:len(in.frames)-1] }

// priority is the highest on the stack. A frame between plans keeps that of its last.
func (in *intention) priority() int {
	highest, found := 0, false
	for i := range in.frames {
		if tried := in.frames[i].tried; len(tried) > 0 {
			if p := tried[len(tried)-1].plan.Priority; !found || p > highest {
				highest, found = p, true
			}
		}
	}
	return highest
}

func (in *intention) runnable() bool {
	return in.waiting == forNothing && !in.suspended && !in.ended
}

// resolve ends the wait with the blocked call's outcome.
func (in *intention) resolve(result outcome) {
	in.agent.world.timers.Clear(&in.timer)
	in.waiting = forNothing
	in.result.set(result)
	in.agent.wake()
}

// stopWaiting gives up whatever the intention is blocked on.
func (in *intention) stopWaiting() {
	in.agent.world.timers.Clear(&in.timer)
	in.waiting = forNothing
	in.result.set(succeeded())
	if in.activity != nil {
		in.activity.cancel()
	}
}

// intend selects a plan for an event and starts an intention with it.
func (a *agent) intend(event *note) {
	w := a.world
	if len(a.intentions) >= w.limits.Intentions {
		a.refuse(event)
		return
	}
	in := w.scratch.intentions.Get()
	a.serial++
	frames, args, values := in.frames[:0], in.request.args[:0], in.result.values[:0]
	*in = intention{}
	in.frames, in.request.args, in.result.values = frames, args, values
	in.agent, in.id, in.sender, in.asker = a, a.serial, event.Sender, event.Ticket
	in.push(trigger(event.Trigger), event.Name, event.Args, false)
	a.intentions = append(a.intentions, in)

	in.busy = true
	if in.adoptPlan() {
		in.announce(IntentionStarted, "")
	} else {
		in.ended = true
		in.reportFailure(in.top())
	}
	in.settle()
}

func (a *agent) refuse(event *note) {
	e := &Error{Message: fmt.Sprintf("%q was not taken up: %s", event.Name, a.tooManyIntentions(a.world.limits.Intentions))}
	if plans := a.world.catalog.plansFor(trigger(event.Trigger), event.Name); len(plans) > 0 {
		e.Position, e.Plan = plans[0].At, plans[0].Name
	}
	a.answer(event.Ticket, failed(e.Message))
	a.report(e)
}

func (a *agent) tooManyIntentions(limit int) string {
	return fmt.Sprintf("%s already has the limit of %d intentions", a.name, limit)
}

// sweep recycles ended intentions, once nothing is looping over them.
func (a *agent) sweep() {
	kept := a.intentions[:0]
	for i, in := range a.intentions {
		if a.intentions[i] = nil; in.ended {
			a.world.scratch.intentions.Put(in)
		} else {
			kept = append(kept, in)
		}
	}
	a.intentions = kept
}
