package npc

import (
	"fmt"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/mail"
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
	case kind == mail.Told && !me.roomToTell(to, c.name):
	case kind == mail.Requested && !me.roomForGoal(to, (w.limits.Intentions+1)/2):
	case c.op.mode() == acting:
		a.serial++
		me.block(forAnswer, c)
		me.intention.question = a.serial
		to.deliver(kind, c.name, me.args, a.name, mail.Ticket{Asker: a.handle.ID(), Number: a.serial})
	default:
		to.deliver(kind, c.name, me.args, a.name, mail.Ticket{})
	}
}

func (o op) message() (mail.Kind, factUse) {
	switch o {
	case opUntell:
		return mail.Untold, asPattern
	case opAsk:
		return mail.Asked, asPattern
	case opAskAll:
		return mail.AskedAll, asPattern
	case opRequest, opDelegate:
		return mail.Requested, asFact
	}
	return mail.Told, asFact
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
			to.deliver(mail.Told, name, me.args, a.name, mail.Ticket{})
		}
	}
}

// roomToTell holds each teller to its own share, so that a flood fails nobody else.
func (me *Me) roomToTell(to *agent, name string) bool {
	limit, teller := to.world.limits.Beliefs, me.agent.name
	if to.beliefs.Len()+to.mail.Unread() < limit || to.beliefs.Holds(patternOf(name, me.args)) {
		return true
	}
	held := to.beliefs.CountFrom(beliefs.From(teller)) + to.mail.ToldBy(teller)
	me.Spend((to.beliefs.Len() + to.mail.Unread()) / 16)
	if held >= limit {
		me.halt("%s already has the limit of %d beliefs from %s", to.name, limit, teller)
	}
	return me.status == Running
}
