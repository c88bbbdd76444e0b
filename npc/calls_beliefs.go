package npc

import (
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
)

// Believes reports whether any fact matches.
func (me *Me) Believes(name string, pattern ...Value) bool {
	return me.gate(&call{op: opBelieves, name: name}, pattern, func() {
		if me.valid(name, me.args, asPattern) {
			me.give(Bool(me.agent.believes(me.read(name), me.args)))
		}
	}).Bool()
}

// All returns a list of the matches' argument lists, oldest first.
func (me *Me) All(name string, pattern ...Value) Value {
	return me.gate(&call{op: opAll, name: name}, pattern, func() {
		if me.valid(name, me.args, asPattern) {
			all := me.agent.allMatches(me.read(name), me.args)
			me.give(all)
			me.Spend(len(all.text) / 2)
		}
	})
}

// Get returns the last argument of the oldest fact with these keys, or nil.
func (me *Me) Get(name string, keys ...Value) Value {
	return me.gate(&call{op: opGet, name: name}, keys, func() {
		if me.valid(name, me.args, asPattern) {
			me.args = append(me.args, Any())
			me.give(me.agent.lastArgument(me.read(name), me.args))
		}
	})
}

// read notes that a keep must be tested again when a fact of that name changes, and returns the name's key.
func (me *Me) read(name string) beliefs.Key {
	key := beliefs.KeyOf(name)
	me.reads |= readsBelief(key)
	return key
}

// Believe adds a fact.
func (me *Me) Believe(name string, args ...Value) {
	me.gate(&call{op: opBelieve, name: name}, args, func() {
		if me.roomForEvent(name) && me.valid(name, me.args, asBelief) && me.roomForBelief(name, me.args) {
			me.agent.believe(name, me.args, beliefs.Own())
		}
	})
}

// Forget removes every match, whatever its source.
func (me *Me) Forget(name string, pattern ...Value) {
	me.gate(&call{op: opForget, name: name}, pattern, func() {
		if me.roomForEvent(name) && me.valid(name, me.args, asPattern) {
			me.agent.forget(name, me.args)
		}
	})
}

// Set replaces the last argument of the fact with these keys. A nil value forgets it.
func (me *Me) Set(name string, keysThenValue ...Value) {
	me.gate(&call{op: opSet, name: name}, keysThenValue, func() {
		if !me.roomForEvent(name) || !me.accept(me.agent.world.setProblem(name, me.args)) {
			return
		}
		last := len(me.args) - 1
		value := me.args[last]
		me.args[last] = Any() // any old value makes room for the new
		if value.Kind() == KindNil || me.roomForBelief(name, me.args) {
			me.args[last] = value
			me.agent.set(name, me.args)
		}
	})
}

// WaitFor blocks until a fact matches. Its result is true, or false on timeout.
func (me *Me) WaitFor(timeout time.Duration, name string, pattern ...Value) {
	me.gate(&call{op: opWaitFor, name: name, with: Number(float64(timeout))}, pattern, func() {
		switch {
		case !me.valid(name, me.args, asPattern):
		case me.agent.believes(beliefs.KeyOf(name), me.args):
			me.give(Bool(true))
		default:
			me.block(forFact, name)
			me.intention.conduct |= isExcused
			if timeout != Forever {
				me.agent.world.setTimer(me.intention, timeout)
			}
		}
	})
}

// Forever as the timeout of [Me.WaitFor] means that there is none.
const Forever time.Duration = -1

func (me *Me) roomForEvent(name string) bool {
	a := me.agent
	return int(a.raised) < a.world.limits.Mail || a.world.catalog.responses[name] == nil || me.mayRaise("belief")
}

func (me *Me) mayRaise(kind string) bool {
	if a, limit := me.agent, me.agent.world.limits.Mail; int(a.raised) >= limit {
		me.halt("%s has raised the limit of %d %s events in one tick", a.name, limit, kind)
	}
	return me.status == Running
}

func (me *Me) roomForBelief(name string, pattern []Value) bool {
	a, limit := me.agent, me.agent.world.limits.Beliefs
	if a.beliefs.Len() >= limit && !a.needsNoRoom(name, pattern) && a.beliefs.CountFrom(beliefs.Own()) >= limit {
		me.halt("%s already has the limit of %d beliefs", a.name, limit)
	}
	return me.status == Running
}
