package npc

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/mail"
)

// endPlan closes the top frame's plan, if it has one, and runs its cleanup.
func (in *intention) endPlan(how Ending) {
	f := in.top()
	p := f.plan
	if p == nil {
		return
	}
	begun := f.routine != nil
	if begun {
		f.routine.Close()
		f.routine = nil
	}
	if p.Cleanup != nil {
		me := in.enter(f, cleaning)
		me.protect(func() { p.Cleanup(me, how) })
		me.reportFault()
		me.exit()
	}
	if begun && in.agent.learns() {
		in.learnFrom(f, how)
	}
	if in.agent.scene != nil {
		in.letGoAll()
	}
	if a := in.agent; a.world.wants(PlanEnded) {
		event := in.describe(PlanEnded, f)
		event.Ending = how
		if how == EndFailed {
			event.Text = f.failure
		}
		a.emit(event)
	}
	f.plan, f.args = nil, f.args[:f.eventArgs]
	f.step, f.awaited, f.reads, f.stale, f.deadline, f.rewarded = 0, false, 0, false, 0, false
	f.past = nil
	f.journal.Reset()
}

// unwindTo ends every plan above a frame, innermost first.
func (in *intention) unwindTo(index int, how Ending) {
	in.stopWaiting()
	for len(in.frames) > index+1 {
		in.endPlan(how)
		in.pop()
	}
	in.score = cachedScore{}
}

// failPlan fails the plan of one frame, and leaves the frame to select another.
func (in *intention) failPlan(index int, reason string) {
	in.unwindTo(index, EndDropped)
	in.top().failure = reason
	in.endPlan(EndFailed)
}

// abandon ends the intention without failure plans: at once, or as soon as it is no longer held.
func (in *intention) abandon(how Ending) {
	if in.state == ended || in.deferDrop() {
		return
	}
	in.hold(func() {
		if in.pending != nil && in.isOutranked() {
			in.discard(how)
			return
		}
		if in.pending != nil {
			in.confirm()
		}
		in.unwindTo(0, how)
		in.endPlan(how)
		in.conclude(how, in.agent.cutShort(how))
		in.end(how)
	})
}

func (in *intention) end(how Ending) {
	a := in.agent
	in.become(ended)
	in.release()
	if how != EndDone {
		in.conduct |= wasSetBack
	}
	if in.conduct&selfCaused != 0 && in.conduct&(posted|changedBeliefs) != 0 {
		in.lapEnded()
	}
	in.announce(IntentionEnded, how)
	if !a.inTurn {
		a.wake() // to be swept, and to pass the body on
	}
}

// drop ends every intention that pursues goal, and pending posts of it.
func (a *agent) drop(goal string) {
	for n := a.mail.TakeGoal(goal); n != nil; n = a.mail.TakeGoal(goal) {
		a.turnAway(n, EndDropped)
	}
	a.turnAwayWaiting(func(n *note) bool { return n.Trigger == mail.OnGoal && n.Name == goal }, EndDropped)
	for _, in := range a.intentions {
		if slices.ContainsFunc(in.frames, func(f frame) bool { return f.isGoal() && f.name == goal }) {
			in.abandon(EndDropped)
		}
	}
}
