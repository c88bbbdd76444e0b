package npc

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/mail"
	"github.com/townsfolk/townsfolk/npc/internal/reuse"
	"github.com/townsfolk/townsfolk/npc/internal/schedule"
)

// intention is a stack of plans that serve one event.
type intention struct {
	agent  *agent
	id     uint64
	frames []frame
	sender string
	asker  mail.Ticket // who delegated it

	state    state
	guard    guard
	aside    aside
	patched  bool // some of its frames may be yet to catch up
	wantsAll bool // its question is from AskAll
	conduct  conduct
	waiting  waitKind
	request  request
	result   outcome // of the call that the top plan is blocked in, once known
	question uint64
	activity *activity
	offer    *offer
	timer    schedule.Timer[*intention]

	// While the top plan has yet to take a step, these are what its when and candidates read, and what has changed since.
	grounds, changed reads
	pending          *pendingPick

	age   int // selections lost since it last won
	score cachedScore
	// halts counts its plans and conditions that were stopped, as by a limit. Work
	// that sees it rise leaves the rest to the next tick, so that no retry can freeze the game.
	halts int
}

// request is the call that an intention is blocked in.
type request struct {
	name     string
	args     []Value
	ifFailed failureMode
}

func (in *intention) top() *frame { return &in.frames[len(in.frames)-1] }

// depthOf is for a frame that is on the stack. Only when catching up with a patch does any but the top one run.
func (in *intention) depthOf(f *frame) int {
	depth := len(in.frames) - 1
	for &in.frames[depth] != f {
		depth--
	}
	return depth
}

func (in *intention) push(kind trigger, name string, args []Value, ifFailed failureMode) {
	in.frames = slices.Grow(in.frames, 1)[:len(in.frames)+1]
	f := in.top()
	storage, tried, answers := f.args, f.tried[:0], f.journal
	*f = frame{} // and then field by field, which spares copying a temporary
	f.args, f.tried, f.journal = reuse.Refill(storage, args), tried, answers
	f.journal.Reset()
	f.trigger, f.name, f.ifFailed, f.eventArgs = kind, name, ifFailed, len(args)
}

func (in *intention) pop() { in.frames = in.frames[:len(in.frames)-1] }

// priority is the highest on the stack. A frame between plans keeps that of its last.
func (in *intention) priority() int {
	if in.offer != nil && len(in.frames) == 1 {
		return in.offer.priority()
	}
	return priorityOf(in.frames)
}

func priorityOf(frames []frame) int {
	highest, some := 0, false
	for i := range frames {
		if tried := frames[i].tried; len(tried) > 0 {
			if p := tried[len(tried)-1].plan.Priority; !some || p > highest {
				highest, some = p, true
			}
		}
	}
	return highest
}

// planName is that of the first plan, or else of the event.
func (in *intention) planName() string {
	if tried := in.frames[0].tried; len(tried) > 0 {
		return tried[len(tried)-1].plan.Name
	}
	return in.frames[0].name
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
	if event.Own {
		in.conduct = selfCaused
	}
	in.push(trigger(event.Trigger), event.Name, event.Args, failCaller)
	if event.Trigger == mail.OnAsk {
		in.top().asker, in.wantsAll = event.Sender, event.Kind == mail.AskedAll
	}
	a.intentions = append(a.intentions, in)

	in.hold(in.start)
}

// start selects the intention's first plan.
func (in *intention) start() {
	switch result := in.adoptPlan(); {
	case result == aPlan && in.pending != nil:
	case result == aPlan:
		in.started()
	case result == anOffer:
		in.started()
		in.openOffer()
	default:
		in.become(ended)
		if holder, _ := in.agent.focus(); holder != nil && result != turnedDown && in.mayWaitForFocus() && !in.interrupted() {
			in.postpone()
		} else {
			in.top().failure = cmp.Or(in.top().failure, noPlanFailure)
			in.reportFailure(in.top())
		}
	}
}

func (in *intention) started() {
	in.become(ready)
	changed := in.changed
	in.announce(IntentionStarted, "")
	in.changed = changed // see standBy
}

// canRun holds for one that is ready, or will be if its pick stands.
func (in *intention) canRun() bool { return in.state == ready || in.pending != nil }

func (in *intention) hasWork() bool { return in.state == ready || in.keepsDue() || in.mustCatchUp() }

func (a *agent) refuse(event *note) {
	e := &Error{Message: fmt.Sprintf("%q was not taken up: %s", event.Name, a.tooManyIntentions(a.world.limits.Intentions))}
	if plans := a.world.catalog.plansFor(trigger(event.Trigger), event.Name); len(plans) > 0 {
		e.Position, e.Plan = plans[0].At, plans[0].Name
	}
	a.conclude(event.Ticket, Fact{event.Name, event.Args}, EndFailed, failed(e.Message))
	a.report(e)
}

func (a *agent) tooManyIntentions(limit int) string {
	return fmt.Sprintf("%s already has the limit of %d intentions", a.name, limit)
}

// liveIntentions leaves out those that have ended, as a save does.
func (a *agent) liveIntentions() (count int) {
	for _, in := range a.intentions {
		if in.state != ended {
			count++
		}
	}
	return count
}

// sweep recycles ended intentions, once nothing is looping over them.
func (a *agent) sweep() {
	kept := a.intentions[:0]
	for i, in := range a.intentions {
		a.intentions[i] = nil
		if in.state == ended {
			a.world.scratch.intentions.Put(in)
		} else {
			kept = append(kept, in)
		}
	}
	a.intentions = kept
}
