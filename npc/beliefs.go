package npc

import (
	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/mail"
)

func (a *agent) believe(name string, args []Value, by beliefs.Source) {
	a.beliefs.Believe(beliefs.KeyOf(name), args, by, a.beliefChanged)
}

func (a *agent) forget(name string, pattern []Value) {
	a.beliefs.Forget(patternOf(beliefs.KeyOf(name), pattern), a.beliefChanged)
}

func (a *agent) withdraw(name string, pattern []Value, by beliefs.Source) {
	a.beliefs.Withdraw(patternOf(beliefs.KeyOf(name), pattern), by, a.beliefChanged)
}

func (a *agent) believes(key beliefs.Key, pattern []Value) bool {
	return a.beliefs.Holds(patternOf(key, pattern))
}

// lastArgument returns that of the oldest match, or nil.
func (a *agent) lastArgument(key beliefs.Key, pattern []Value) Value {
	args, _ := a.beliefs.Oldest(patternOf(key, pattern))
	return valueAt(args, len(args)-1)
}

// oldestMatch returns its arguments as a list, or nil.
func (a *agent) oldestMatch(key beliefs.Key, pattern []Value) Value {
	if args, found := a.beliefs.Oldest(patternOf(key, pattern)); found {
		return List(args...)
	}
	return Value{}
}

// allMatches returns their argument lists as one table.
func (a *agent) allMatches(key beliefs.Key, pattern []Value) Value {
	var lists []Value
	a.beliefs.Each(patternOf(key, pattern), func(args []Value) { lists = append(lists, List(args...)) })
	return List(lists...)
}

// beliefChanged tells waiting intentions, keeps, plans and listeners that a fact began or ceased to hold.
// Listeners come last, because they may change the beliefs again.
func (a *agent) beliefChanged(key beliefs.Key, args []Value, holds bool, by beliefs.Source) {
	w, raised, told := a.world, onForget, Forgot
	if holds {
		raised, told = onBelief, Believed
	}
	for _, in := range a.intentions {
		if in.waiting == forChange || holds && in.waitsFor(key, args) {
			in.resolve(succeeded(Bool(true)))
		}
	}
	a.disturb(readsBelief(key))
	if w.catalog.triggering&readsBelief(key) != 0 && len(w.catalog.plansFor(raised, key.Name())) > 0 {
		a.raiseBeliefEvent(raised, key.Name(), args, by)
	}
	if w.wants(told) {
		a.emit(Event{Kind: told, Fact: Fact{key.Name(), args}.clone(), Other: by.Teller()})
	}
}

func (in *intention) waitsFor(key beliefs.Key, args []Value) bool {
	return in.waiting == forFact && in.request.name == key.Name() && patternOf(key, in.request.args).Matches(args)
}

func (a *agent) raiseBeliefEvent(kind trigger, name string, args []Value, by beliefs.Source) {
	w := a.world
	if !by.IsOwn() {
		// It came by mail, which has had its tick's wait, so the event is due in this turn.
		a.mail.Raise(mail.Trigger(kind), w.scratch.notes.New(name, args, by.Teller(), w.tick-1))
		return
	}
	a.mail.Raise(mail.Trigger(kind), w.scratch.notes.New(name, args, "", w.tick))
	a.raised++
	a.wake()
}
