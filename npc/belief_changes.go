package npc

import (
	"fmt"
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/mail"
)

// beliefChanged tells waiting intentions, keeps, plans and listeners that a fact began or ceased to hold.
// Listeners come last, because they may change the beliefs again.
func (a *agent) beliefChanged(key beliefs.Key, args []Value, holds bool, by beliefs.Source) {
	w, raised, told, changed := a.world, onForget, Forgot, readsBelief(key)
	if holds {
		raised, told = onBelief, Believed
	}
	if slices.ContainsFunc(a.intentions, (*intention).waitsOnBeliefs) {
		a.endWaits(key, args, holds)
	}
	a.disturb(changed)
	if a.played {
		a.wakeToReviewOffers()
	}
	if holds && w.catalog.appraisedReads&changed != 0 {
		a.noteActor(key, args)
	}
	if w.catalog.triggering&changed != 0 {
		a.raiseBeliefEvent(raised, key, args, by)
	}
	if w.wants(told) {
		a.announceBelief(told, Fact{key.Name(), args}, by)
	}
}

func (a *agent) announceBelief(kind EventKind, f Fact, by beliefs.Source) {
	a.emit(Event{Kind: kind, Fact: f.clone(), Other: by.Teller()})
}

func (in *intention) waitsOnBeliefs() bool { return in.waiting == forFact || in.waiting == forChange }

func (a *agent) endWaits(key beliefs.Key, args []Value, holds bool) {
	for _, in := range a.intentions {
		if in.waiting == forChange || holds && in.waitsFor(key, args) {
			in.resolve(succeeded(Bool(true)))
		}
	}
}

func (in *intention) waitsFor(key beliefs.Key, args []Value) bool {
	return in.waiting == forFact && in.request.name == key.Name() && patternOf(key, in.request.args).Matches(args)
}

func (a *agent) raiseBeliefEvent(kind trigger, key beliefs.Key, args []Value, by beliefs.Source) {
	w, name := a.world, key.Name()
	if len(w.catalog.plansFor(kind, name)) == 0 {
		return
	}
	if !by.IsOwn() {
		// It came by mail, which has had its tick's wait, or its time came, so the event is due in this turn.
		a.mail.Raise(mail.Trigger(kind), w.scratch.notes.New(name, args, by.Teller(), w.tick-1))
		return
	}
	event := w.scratch.notes.New(name, args, "", w.tick)
	event.Own = a.inTurn
	a.mail.Raise(mail.Trigger(kind), event)
	a.raised++
	a.wake()
}

// explaining is beliefChanged, and says why a fact is forgotten.
func (a *agent) explaining(why string) beliefs.Observer[Value] {
	return func(key beliefs.Key, args []Value, holds bool, by beliefs.Source) {
		if holds || !a.world.wants(Noted) {
			a.beliefChanged(key, args, holds, by)
			return
		}
		forgotten := Fact{key.Name(), args}.clone()
		a.beliefChanged(key, args, holds, by)
		a.emit(Event{Kind: Noted, Fact: forgotten, Text: fmt.Sprintf("%v is forgotten: %s", forgotten, why)})
	}
}
