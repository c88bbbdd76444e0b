package npc

import (
	"math"
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/mail"
)

// note is a message, or an event that waits for a plan.
type note = mail.Note[Value]

// deliver puts a message in the NPC's inbox. If the ticket is not zero, its holder waits for an answer.
func (a *agent) deliver(kind mail.Kind, name string, args []Value, sender string, ticket mail.Ticket) *note {
	w := a.world
	n := w.scratch.notes.New(name, args, sender, w.tick)
	n.Ticket = ticket
	a.mail.Deliver(kind, n)
	a.wake()
	return n
}

func (a *agent) post(goal string, args []Value) *note {
	w := a.world
	event := w.scratch.notes.New(goal, args, "", w.tick)
	event.Own = a.inTurn
	a.mail.Raise(mail.OnGoal, event)
	a.wake()
	return event
}

// theGame is the asker on a ticket of [NPC.Delegate]. It is no NPC's address.
const theGame = math.MaxUint64

// conclude tells whoever holds the ticket how a goal ended.
func (a *agent) conclude(to mail.Ticket, goal Fact, how Ending, result outcome) {
	if to.Asker != theGame {
		a.answer(to, result)
	} else if a.world.wants(GoalEnded) {
		a.emit(Event{Kind: GoalEnded, Ticket: to.Number, Fact: goal.clone(), Ending: how, Text: result.reason, Results: slices.Clone(result.values)})
	}
}

func (in *intention) conclude(how Ending, result outcome) {
	switch f := &in.frames[0]; {
	case in.asker == mail.Ticket{}:
	case f.trigger == onAsk:
		in.answerQuestion(how, result)
	default:
		in.agent.conclude(in.asker, Fact{f.name, f.args[:f.eventArgs]}, how, result)
	}
}

// cutShort is the outcome of a goal that is dropped, or whose NPC is removed.
func (a *agent) cutShort(how Ending) outcome {
	if how == EndRemoved {
		return failed(a.name + " is gone")
	}
	return failed("dropped")
}

// answer sends an outcome to whoever holds the ticket, if they are still here.
func (a *agent) answer(to mail.Ticket, result outcome) {
	if to == (mail.Ticket{}) {
		return
	}
	asker := a.world.living(to.Asker)
	if asker == nil {
		return
	}
	kind := mail.Answered
	if result.status != Running {
		kind = mail.Refused
	}
	asker.deliver(kind, result.reason, result.values, a.name, mail.Ticket{Number: to.Number})
}

// turnAway disposes of a note that will never be handled, and fails whoever waits on it.
func (a *agent) turnAway(n *note, how Ending) {
	a.conclude(n.Ticket, Fact{n.Name, n.Args}, how, a.cutShort(how))
	a.world.scratch.notes.Recycle(n)
}

func (a *agent) readMail() {
	for !a.removed && a.mail.Unread() > 0 {
		n := a.mail.NextMessage(a.world.tick)
		if n == nil {
			return
		}
		a.read(n)
		a.world.scratch.notes.Recycle(n)
	}
}

func (a *agent) read(n *note) {
	switch n.Kind {
	case mail.Percept:
		a.believe(n.Name, n.Args, beliefs.From(""))
	case mail.Told:
		a.hearTold(n)
	case mail.Glimpsed:
		a.glimpse(n.Name, n.Args)
	case mail.LostPercept, mail.Untold:
		a.withdraw(n.Name, n.Args, beliefs.From(n.Sender))
	case mail.Asked, mail.AskedAll:
		a.hearQuestion(n)
	case mail.Answered:
		a.hear(n.Ticket, succeeded(n.Args...))
	case mail.Refused:
		a.hear(n.Ticket, failed(n.Name))
	}
}

// hear hands an answer to the intention that asked, unless it has moved on.
func (a *agent) hear(question mail.Ticket, result outcome) {
	for _, in := range a.intentions {
		if in.waiting == forAnswer && in.question == question.Number {
			in.resolve(result)
		}
	}
}
