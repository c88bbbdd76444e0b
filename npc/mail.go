package npc

import (
	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/reuse"
)

// noteKind says what a note in an inbox asks of its reader.
type noteKind uint8

const (
	percept noteKind = iota
	lostPercept
	told
	untold
	requested
	asked
	askedAll
	answered
	refused // an answer whose name is the reason for failure
)

// note is a message in an inbox, or an event that waits for a plan.
type note struct {
	next    *note
	kind    noteKind // in an inbox
	trigger trigger  // as an event
	tick    uint64   // it is due in any later tick
	name    string
	args    []Value
	sender  string
	asker   ticket
}

// ticket names the question that an intention is blocked on. Zero: nobody waits.
type ticket struct {
	npc    uint64 // an ID
	number uint64
}

func (w *World) newNote(name string, args []Value, sender string) *note {
	n := w.scratch.notes.Get()
	n.kind, n.trigger, n.tick, n.asker = 0, onGoal, w.tick, ticket{}
	n.name, n.args, n.sender = name, reuse.Refill(n.args, args), sender
	return n
}

// queue is a list of notes, first in, first out. Empty, it holds no memory.
type queue struct {
	head, tail *note
	length     int
}

func (q *queue) push(n *note) {
	n.next = nil
	if q.tail == nil {
		q.head = n
	} else {
		q.tail.next = n
	}
	q.tail = n
	q.length++
}

func (q *queue) pop() *note { return q.take(func(*note) bool { return true }) }

func (q *queue) takeBefore(tick uint64) *note {
	return q.take(func(n *note) bool { return n.tick < tick })
}

// take removes and returns the first note that is wanted, or nil.
func (q *queue) take(wanted func(*note) bool) *note {
	var previous *note
	for link := &q.head; *link != nil; previous, link = *link, &(*link).next {
		if n := *link; wanted(n) {
			*link = n.next
			if q.tail == n {
				q.tail = previous
			}
			q.length--
			return n
		}
	}
	return nil
}

func (a *agent) deliver(kind noteKind, name string, args []Value, sender string) *note {
	n := a.world.newNote(name, args, sender)
	n.kind = kind
	if kind == requested {
		a.pendingGoals++
	}
	a.inbox.push(n)
	a.wake()
	return n
}

func (a *agent) post(goal string, args []Value) {
	a.pendingGoals++
	a.events.push(a.world.newNote(goal, args, ""))
	a.wake()
}

// answer sends an outcome to whoever holds the ticket, if they are still here.
func (a *agent) answer(to ticket, result outcome) {
	asker := a.world.living(to.npc)
	if asker == nil {
		return
	}
	kind := answered
	if result.status != Running {
		kind = refused
	}
	asker.deliver(kind, result.reason, result.values, a.name).asker = ticket{number: to.number}
}

func (a *agent) readMail() {
	for !a.removed && a.inbox.head != nil && a.inbox.head.tick < a.world.tick {
		n := a.inbox.pop()
		if n.kind == requested {
			a.events.push(n)
			continue
		}
		a.read(n)
		a.world.scratch.notes.Put(n)
	}
}

func (a *agent) read(n *note) {
	switch n.kind {
	case percept, told:
		a.believe(n.name, n.args, beliefs.From(n.sender))
	case lostPercept, untold:
		a.beliefs.Withdraw(patternOf(n.name, n.args), beliefs.From(n.sender), a.beliefChanged)
	case asked:
		var oldest Value
		if args, found := a.beliefs.Oldest(patternOf(n.name, n.args)); found {
			oldest = List(args...)
		}
		a.answer(n.asker, succeeded(oldest))
	case askedAll:
		a.answer(n.asker, succeeded(a.allMatches(patternOf(n.name, n.args))))
	case answered:
		a.hear(n.asker, succeeded(n.args...))
	case refused:
		a.hear(n.asker, failed(n.name))
	}
}

// hear hands an answer to the intention that asked, unless it has moved on.
func (a *agent) hear(question ticket, result outcome) {
	for _, in := range a.intentions {
		if in.waiting == forAnswer && in.question == question.number {
			in.resolve(result)
		}
	}
}
