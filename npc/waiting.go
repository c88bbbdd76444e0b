package npc

import (
	"cmp"
	"slices"
	"sort"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/mail"
)

// waitingEvent keeps its place however often it is looked at again.
type waitingEvent struct {
	*note
	place uint64 // the ID of the intention that first put it off
}

// firstAfter returns the index of the oldest event that is later than a place.
func (s *focusState) firstAfter(place uint64) int {
	return sort.Search(len(s.waiting), func(i int) bool { return s.waiting[i].place > place })
}

// take removes an event.
func (s *focusState) take(i int) waitingEvent {
	event := s.waiting[i]
	s.waiting = slices.Delete(s.waiting, i, i+1)
	return event
}

// postpone keeps the event of an intention that found no plan to outrank the focus.
func (in *intention) postpone() {
	a, f := in.agent, in.top()
	f.forgetAttempts()
	event := a.world.scratch.notes.New(f.name, f.args, in.sender, 0)
	event.Trigger, event.Ticket = mail.Trigger(f.trigger), in.asker
	if in.wantsAll {
		event.Kind = mail.AskedAll
	}
	s := &a.scene.focus
	if !f.isGoal() && f.trigger != onAsk && !a.isNews(event) {
		in.note("%v %v is not kept for after the focus", f.trigger, f.event())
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
	place := cmp.Or(a.world.scratch.picks.waitedAs, in.id)
	s.waiting = slices.Insert(s.waiting, s.firstAfter(place), waitingEvent{event, place})
	if holder := a.holdBack(); holder != nil {
		in.note("%v %v waits for the focus of %q to end", f.trigger, f.event(), holder.focusPlan().Name)
	}
}

// isNews reports whether a change of belief or of level is worth keeping. If it undoes one that waits, both are dropped.
func (a *agent) isNews(event *note) bool {
	s := &a.scene.focus
	i := slices.IndexFunc(s.waiting, func(n waitingEvent) bool {
		return n.Trigger != mail.OnGoal && n.Trigger != mail.OnAsk && n.Name == event.Name && slices.Equal(n.Args, event.Args)
	})
	if i < 0 {
		// One that has changed back already is kept only to meet the event of that.
		plans := a.world.catalog.responses[event.Name]
		return a.isStillSo(event) || plans != nil && plans[onBelief] != nil && plans[onForget] != nil
	}
	if s.waiting[i].Trigger != event.Trigger {
		a.world.scratch.notes.Recycle(s.take(i).note)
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
	s, picks := &a.scene.focus, &a.world.scratch.picks
	for i := 0; i < len(s.waiting) && !a.removed; i = s.firstAfter(picks.waitedAs) {
		event := s.take(i)
		picks.waitedAs = event.place
		if a.isStillSo(event.note) {
			a.intend(event.note)
		}
		a.world.scratch.notes.Recycle(event.note)
	}
	picks.waitedAs = 0
}

// turnAwayWaiting disposes of some of the events that wait. Answering one may reach a listener, which may drop others.
func (a *agent) turnAwayWaiting(which func(*note) bool, how Ending) {
	for a.scene != nil {
		s := &a.scene.focus
		i := slices.IndexFunc(s.waiting, func(event waitingEvent) bool { return which(event.note) })
		if i < 0 {
			return
		}
		a.turnAway(s.take(i).note, how)
	}
}
