// Package mail holds what waits for a character's next turn: messages to read, and events to find plans for.
//
// Nothing that is sent or raised in a tick is taken in the same one, so what a
// character hears does not depend on who has the earlier turn. V is the type of an argument.
package mail

import (
	"github.com/townsfolk/townsfolk/npc/internal/hearsay"
	"github.com/townsfolk/townsfolk/npc/internal/reuse"
)

// Kind says what a message asks of its reader. Saves hold these numbers.
type Kind uint8

// The kinds of message.
const (
	Percept Kind = iota
	LostPercept
	Told
	Untold
	Requested // it becomes an event when it is read
	Asked
	AskedAll
	Answered
	Refused // an answer whose name is the reason for failure
	Glimpsed
	kindCount
)

// Trigger is the kind of an event. Saves hold these numbers.
type Trigger uint8

// The kinds of event.
const (
	OnGoal Trigger = iota
	OnBelief
	OnForget
	OnFailure // what a goal becomes when its plans run out; it is never queued
	OnLevel
	OnAsk // its note keeps the kind that it had as a message
	triggerCount
)

// Ticket names the question that someone is blocked on. The zero value means that nobody waits.
type Ticket struct{ Asker, Number uint64 }

// Note is a message or an event.
type Note[V any] struct {
	next    *Note[V]
	tick    uint64  // it is due in any later tick
	Kind    Kind    // as a message
	Trigger Trigger // as an event
	Own     bool    // one of the character's plans raised it; no save holds this
	Name    string
	Args    []V
	Sender  string
	Ticket  Ticket
	Trail   *hearsay.Trail // of what is told
}

// Notes makes notes, and takes them back. The zero value works.
type Notes[V any] struct{ pool reuse.Pool[Note[V]] }

// New returns a note with a copy of args, which is due in any tick after that one.
func (ns *Notes[V]) New(name string, args []V, sender string, tick uint64) *Note[V] {
	n := ns.pool.Get()
	n.Kind, n.Trigger, n.Own, n.tick, n.Ticket, n.Trail = 0, OnGoal, false, tick, Ticket{}, nil
	n.Name, n.Args, n.Sender = name, reuse.Refill(n.Args, args), sender
	return n
}

// Recycle takes back a note that has been dealt with.
func (ns *Notes[V]) Recycle(n *Note[V]) { ns.pool.Put(n) }

// queue is a list of notes, first in, first out. Empty, it holds no memory.
type queue[V any] struct {
	head, tail *Note[V]
	length     int
}

func (q *queue[V]) push(n *Note[V]) {
	n.next = nil
	if q.tail == nil {
		q.head = n
	} else {
		q.tail.next = n
	}
	q.tail = n
	q.length++
}

// remove takes out n, which follows previous, or is first if that is nil.
func (q *queue[V]) remove(previous, n *Note[V]) *Note[V] {
	if previous == nil {
		q.head = n.next
	} else {
		previous.next = n.next
	}
	if q.tail == n {
		q.tail = previous
	}
	q.length--
	return n
}
