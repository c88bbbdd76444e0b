package npc

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/mail"
)

// postpone keeps the event of an intention that found no plan to outrank the focus.
func (in *intention) postpone() {
	a, f := in.agent, in.top()
	f.forgetAttempts()
	event := a.world.scratch.notes.New(f.name, f.args, in.sender, 0)
	event.Trigger, event.Ticket = mail.Trigger(f.trigger), in.asker
	s := &a.scene.focus
	if !f.isGoal() && !a.isNews(event) {
		in.note("%v is not kept for after the focus", f.event())
		a.world.scratch.notes.Recycle(event)
		return
	}
	if len(s.waiting) >= a.world.limits.Intentions {
		a.turnAwayWaiting(func(n *note) bool { return !a.isStillSo(n) }, EndDropped)
	}
	if len(s.waiting) >= a.world.limits.Intentions {
		a.refuse(event)
		return
	}
	s.waiting = append(s.waiting, event)
	if holder := a.holdBack(); holder != nil {
		in.note("%v waits for the focus of %q to end", f.event(), holder.focusPlan().Name)
	}
}

// isNews reports whether a change of belief or of level is worth keeping. If it undoes one that waits, both are dropped.
func (a *agent) isNews(event *note) bool {
	s := &a.scene.focus
	i := slices.IndexFunc(s.waiting, func(n *note) bool {
		return n.Trigger != mail.OnGoal && n.Name == event.Name && slices.Equal(n.Args, event.Args)
	})
	if i < 0 {
		// One that has changed back already is kept only to meet the event of that.
		plans := a.world.catalog.responses[event.Name]
		return a.isStillSo(event) || plans != nil && plans[onBelief] != nil && plans[onForget] != nil
	}
	if undone := s.waiting[i]; undone.Trigger != event.Trigger {
		a.turnAwayWaiting(func(n *note) bool { return n == undone }, EndDropped)
	}
	return false
}

// isStillSo is false for a passing belief, and for whatever has changed back.
func (a *agent) isStillSo(event *note) bool {
	switch event.Trigger {
	case mail.OnBelief, mail.OnForget:
		return a.believes(beliefs.KeyOf(event.Name), event.Args) == (event.Trigger == mail.OnBelief)
	case mail.OnLevel:
		return slices.ContainsFunc(a.world.catalog.watches, func(w *watch) bool {
			return w.event == event.Name && a.isBeyond(w, valueAt(event.Args, 0).Text())
		})
	}
	return true
}

// handleWaitingEvents takes one at a time, because a selection can drop those behind it, or make it wait again.
func (a *agent) handleWaitingEvents() {
	s := &a.scene.focus
	for left := len(s.waiting); left > 0 && len(s.waiting) > 0 && !a.removed; left-- {
		event := s.waiting[0]
		s.waiting = slices.Delete(s.waiting, 0, 1)
		if a.isStillSo(event) {
			a.intend(event)
		}
		a.world.scratch.notes.Recycle(event)
	}
}

// turnAwayWaiting disposes of some of the events that wait. Answering one may reach a listener, which may drop others.
func (a *agent) turnAwayWaiting(which func(*note) bool, how Ending) {
	for a.scene != nil {
		s := &a.scene.focus
		i := slices.IndexFunc(s.waiting, which)
		if i < 0 {
			return
		}
		event := s.waiting[i]
		s.waiting = slices.Delete(s.waiting, i, i+1)
		a.turnAway(event, how)
	}
}
