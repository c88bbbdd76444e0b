package npc

import (
	"fmt"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
)

// send puts a message in another NPC's inbox.
func (me *Me) send(c *call) {
	a, w := me.agent, me.agent.world
	kind, use := c.op.message()
	if !me.valid(c.name, me.args, use) {
		return
	}
	if a.sent >= w.limits.Mail {
		me.halt("%s has sent the limit of %d messages in one tick", a.name, w.limits.Mail)
		return
	}
	a.sent++
	if c.op == opBroadcast {
		me.broadcast(c.name)
		return
	}
	to := w.byName[c.who]
	switch {
	case to == nil:
		me.set(failed(fmt.Sprintf("nobody is called %q", c.who)))
	case kind == told && !me.roomToTell(to, c.name):
	case kind == requested && !me.roomForGoal(to, (w.limits.Intentions+1)/2):
	case c.op.mode() == acting:
		a.serial++
		me.block(forAnswer, c)
		me.intention.question = a.serial
		to.deliver(kind, c.name, me.args, a.name).asker = ticket{a.handle.ID(), a.serial}
	default:
		to.deliver(kind, c.name, me.args, a.name)
	}
}

func (o op) message() (noteKind, factUse) {
	switch o {
	case opUntell:
		return untold, asPattern
	case opAsk:
		return asked, asPattern
	case opAskAll:
		return askedAll, asPattern
	case opRequest, opDelegate:
		return requested, asFact
	}
	return told, asFact
}

func (me *Me) broadcast(name string) {
	a, w := me.agent, me.agent.world
	// Charged by the head, yet a few broadcasts are affordable in any crowd.
	if me.Spend(min(callCost*len(w.roster), w.limits.Instructions/4)) < 0 {
		return
	}
	for _, to := range w.roster {
		if to != a && !to.removed && !me.roomToTell(to, name) {
			return
		}
	}
	for _, to := range w.roster {
		if to != a && !to.removed {
			to.deliver(told, name, me.args, a.name)
		}
	}
}

// roomToTell holds each teller to its own share, so that a flood fails nobody else.
func (me *Me) roomToTell(to *agent, name string) bool {
	limit, teller := to.world.limits.Beliefs, me.agent.name
	if to.beliefs.Len()+to.inbox.length < limit || to.beliefs.Holds(patternOf(name, me.args)) {
		return true
	}
	held := to.beliefs.CountFrom(beliefs.From(teller))
	for n := to.inbox.head; n != nil; n = n.next {
		if n.kind == told && n.sender == teller {
			held++
		}
	}
	me.Spend((to.beliefs.Len() + to.inbox.length) / 16)
	if held >= limit {
		me.halt("%s already has the limit of %d beliefs from %s", to.name, limit, teller)
	}
	return me.status == Running
}
