package npc

import (
	"fmt"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/mail"
)

// Tell gives another NPC a belief, which this one need not hold. See [BeliefSpec.Trust] and [Belief.Origin].
func (me *Me) Tell(who, name string, args ...Value) {
	me.gate(&call{op: opTell, name: name, with: Text(who)}, args, func() {
		if to := me.address(who, name, asBelief); to != nil && me.roomToTell(to, name) {
			me.send(to, mail.Told, name).Trail = me.trailOf(name)
		}
	})
}

// Untell withdraws what this NPC told another.
func (me *Me) Untell(who, name string, pattern ...Value) {
	me.gate(&call{op: opUntell, name: name, with: Text(who)}, pattern, func() {
		if to := me.address(who, name, asPattern); to != nil {
			me.send(to, mail.Untold, name)
		}
	})
}

// Broadcast tells everyone else.
func (me *Me) Broadcast(name string, args ...Value) {
	me.gate(&call{op: opBroadcast, name: name}, args, func() {
		a, w := me.agent, me.agent.world
		// Charged by the head, yet a few broadcasts are affordable in any crowd.
		if !me.maySend(name, asBelief) || me.Spend(min(callCost*len(w.roster), w.limits.Instructions/4)) < 0 {
			return
		}
		for _, to := range w.roster {
			if to != a && !to.removed && !me.roomToTell(to, name) {
				return
			}
		}
		trail := me.trailOf(name)
		for _, to := range w.roster {
			if to != a && !to.removed {
				me.send(to, mail.Told, name).Trail = trail
			}
		}
	})
}

// Request gives another NPC a goal and carries on.
func (me *Me) Request(who, goal string, args ...Value) {
	me.gate(&call{op: opRequest, name: goal, with: Text(who)}, args, func() {
		if to := me.address(who, goal, asFact); to != nil && me.roomToRequest(to) {
			me.send(to, mail.Requested, goal)
		}
	})
}

// Delegate gives another NPC a goal and blocks, sharing its results or its failure.
func (me *Me) Delegate(who, goal string, args ...Value) {
	me.gate(&call{op: opDelegate, name: goal, with: Text(who)}, args, func() {
		if to := me.address(who, goal, asFact); to != nil && me.roomToRequest(to) {
			me.sendAndWait(to, mail.Requested, goal)
		}
	})
}

// Ask blocks for the argument list of another NPC's oldest match, or nil. See [Plan.OnAsk].
func (me *Me) Ask(who, name string, pattern ...Value) {
	me.gate(&call{op: opAsk, name: name, with: Text(who)}, pattern, func() {
		if to := me.address(who, name, asPattern); to != nil {
			me.sendAndWait(to, mail.Asked, name)
		}
	})
}

// AskAll blocks for what [Me.All] would give another NPC.
func (me *Me) AskAll(who, name string, pattern ...Value) {
	me.gate(&call{op: opAskAll, name: name, with: Text(who)}, pattern, func() {
		if to := me.address(who, name, asPattern); to != nil {
			me.sendAndWait(to, mail.AskedAll, name)
		}
	})
}

// maySend checks the message in me.args, and counts it against the NPC's limit.
func (me *Me) maySend(name string, use factUse) bool {
	switch a := me.agent; {
	case !me.valid(name, me.args, use):
	case int(a.sent) >= a.world.limits.Mail:
		me.halt("%s has sent the limit of %d messages in one tick", a.name, a.world.limits.Mail)
	default:
		a.sent++
	}
	return me.status == Running
}

// address returns whom a message is for, or nil if it cannot be sent.
func (me *Me) address(who, name string, use factUse) *agent {
	if !me.maySend(name, use) {
		return nil
	}
	to := me.agent.world.byName[who]
	if to == nil {
		me.set(failed(fmt.Sprintf("nobody is called %q", who)))
	}
	return to
}

func (me *Me) send(to *agent, kind mail.Kind, name string) *note {
	return to.deliver(kind, name, me.args, me.agent.name, mail.Ticket{})
}

func (me *Me) sendAndWait(to *agent, kind mail.Kind, name string) {
	a := me.agent
	a.serial++
	me.block(forAnswer, name)
	me.intention.question = a.serial
	to.deliver(kind, name, me.args, a.name, mail.Ticket{Asker: a.address(), Number: a.serial})
}

// roomToRequest leaves half of an NPC's intentions for its own goals.
func (me *Me) roomToRequest(to *agent) bool {
	return me.roomForGoal(to, (to.world.limits.Intentions+1)/2)
}

// roomToTell holds each teller to its own share, so that a flood fails nobody else.
func (me *Me) roomToTell(to *agent, name string) bool {
	limit, teller, known := to.world.limits.Beliefs, me.agent.name, to.beliefs.Len()+to.mail.Unread()
	if known < limit || to.needsNoRoom(name, me.args) {
		return true
	}
	me.Spend(known / 16)
	if to.beliefs.CountFrom(beliefs.From(teller))+to.mail.ToldBy(teller) >= limit {
		me.halt("%s already has the limit of %d beliefs from %s", to.name, limit, teller)
	}
	return me.status == Running
}
