package npc

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/mail"
)

// Perceive tells the NPC what it senses. It believes the fact from its next
// tick, until [NPC.Unperceive] or until a plan forgets it.
func (n NPC) Perceive(name string, args ...Value) {
	n.changeWith(name, args, asBelief, func(a *agent) { a.deliver(mail.Percept, name, args, "", mail.Ticket{}) })
}

// Unperceive withdraws the percepts that match, from the next tick. A fact
// that the NPC also concluded or was told still holds. Give [Any] for each
// argument that does not matter: "berry" alone does not match berry(1).
func (n NPC) Unperceive(name string, pattern ...Value) {
	n.changeWith(name, pattern, asPattern, func(a *agent) { a.deliver(mail.LostPercept, name, pattern, "", mail.Ticket{}) })
}

// Glimpse tells the NPC of something that passes, such as a noise. In its next tick the fact triggers
// plans and ends waits for it, and is not held, unless it is declared to last: see [BeliefSpec.Lasts].
func (n NPC) Glimpse(name string, args ...Value) {
	n.changeWith(name, args, asBelief, func(a *agent) {
		if !a.frozen {
			a.deliver(mail.Glimpsed, name, args, "", mail.Ticket{})
		}
	})
}

// Believe adds a fact at once, as if one of the NPC's own plans had.
func (n NPC) Believe(name string, args ...Value) {
	n.changeWith(name, args, asBelief, func(a *agent) { a.believe(name, args, beliefs.Own()) })
}

// Set replaces the last argument of the fact with these keys at once, as [Me.Set] does. A nil value forgets it.
func (n NPC) Set(name string, keysThenValue ...Value) {
	n.change(func(a *agent) {
		if problem := n.world.setProblem(name, keysThenValue); problem != "" {
			a.report(&Error{Message: problem})
		} else {
			a.set(name, slices.Clone(keysThenValue))
		}
	})
}

// Forget removes every matching fact at once, whatever its source.
func (n NPC) Forget(name string, pattern ...Value) {
	n.changeWith(name, pattern, asPattern, func(a *agent) { a.forget(name, pattern) })
}

// Believes reports whether any fact matches. A pattern matches only facts with as many arguments.
func (n NPC) Believes(name string, pattern ...Value) bool {
	a := n.agent()
	return a != nil && a.believes(beliefs.KeyOf(name), pattern)
}

// Get returns the last argument of the oldest fact with these keys, or nil.
func (n NPC) Get(name string, keys ...Value) Value {
	if a := n.agent(); a != nil {
		return a.lastArgument(beliefs.KeyOf(name), withAnyValue(keys))
	}
	return Value{}
}

// All returns a copy of each fact that matches, oldest first.
func (n NPC) All(name string, pattern ...Value) (matches []Fact) {
	if a := n.agent(); a != nil {
		a.beliefs.Each(patternOf(beliefs.KeyOf(name), pattern), func(args []Value) { matches = append(matches, Fact{name, args}.clone()) })
	}
	return matches
}

// Beliefs returns a copy of all that the NPC believes, oldest first.
func (n NPC) Beliefs() (all []Belief) {
	a := n.agent()
	if a == nil {
		return nil
	}
	for _, b := range a.beliefs.All() {
		all = append(all, n.world.describeBelief(b))
	}
	return all
}
