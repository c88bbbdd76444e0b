package npc

import (
	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/mail"
)

// note is a message, or an event that waits for a plan.
type note = mail.Note[Value]

// deliver puts a message in the NPC's inbox. If the ticket is not zero, its holder waits for an answer.
func (a *agent) deliver(kind mail.Kind, name string, args []Value, sender string, ticket mail.Ticket) {
	w := a.world
	n := w.scratch.notes.New(name, args, sender, w.tick)
	n.Ticket = ticket
	a.mail.Deliver(kind, n)
	a.wake()
}

func (a *agent) post(goal string, args []Value) {
	w := a.world
	a.mail.Raise(mail.OnGoal, w.scratch.notes.New(goal, args, "", w.tick))
	a.wake()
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
func (a *agent) turnAway(n *note, reason string) {
	a.answer(n.Ticket, failed(reason))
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
	case mail.Percept, mail.Told:
		a.believe(n.Name, n.Args, beliefs.From(n.Sender))
	case mail.LostPercept, mail.Untold:
		a.withdraw(n.Name, n.Args, beliefs.From(n.Sender))
	case mail.Asked:
		a.answer(n.Ticket, succeeded(a.oldestMatch(beliefs.KeyOf(n.Name), n.Args)))
	case mail.AskedAll:
		a.answer(n.Ticket, succeeded(a.allMatches(beliefs.KeyOf(n.Name), n.Args)))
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
