package mail

import (
	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/hearsay"
)

// Box is one character's mail and events. The zero value is empty.
type Box[V any] struct {
	inbox, events queue[V]
	goals         int
}

// Empty reports whether nothing waits, due or not.
func (b *Box[V]) Empty() bool { return b.inbox.head == nil && b.events.head == nil }

// HasEvents reports whether any event waits, due or not.
func (b *Box[V]) HasEvents() bool { return b.events.head != nil }

// Unread returns the number of messages.
func (b *Box[V]) Unread() int { return b.inbox.length }

// Goals returns the number of goals, posted or requested, that have yet to be taken up.
func (b *Box[V]) Goals() int { return b.goals }

// ToldBy returns how many unread messages are a teller's facts.
func (b *Box[V]) ToldBy(teller string) int {
	count := 0
	for n := b.inbox.head; n != nil; n = n.next {
		if n.Kind == Told && n.Sender == teller {
			count++
		}
	}
	return count
}

// Deliver adds a message.
func (b *Box[V]) Deliver(kind Kind, n *Note[V]) {
	n.Kind = kind
	if kind == Requested {
		b.goals++
	}
	b.inbox.push(n)
}

// Raise adds an event.
func (b *Box[V]) Raise(trigger Trigger, n *Note[V]) {
	n.Trigger = trigger
	if trigger == OnGoal {
		b.goals++
	}
	b.events.push(n)
}

// NextMessage takes the oldest message that is due in a tick, or returns nil. Requests on the way join the events.
func (b *Box[V]) NextMessage(tick uint64) *Note[V] {
	for n := b.inbox.head; n != nil && n.tick < tick; n = b.inbox.head {
		b.inbox.remove(nil, n)
		if n.Kind != Requested {
			return n
		}
		b.events.push(n)
	}
	return nil
}

// NextEvent takes the oldest event that is due in a tick, or returns nil. It may stand behind some that are not.
func (b *Box[V]) NextEvent(tick uint64) *Note[V] {
	var previous *Note[V]
	for n := b.events.head; n != nil; previous, n = n, n.next {
		if n.tick < tick {
			return b.takeEvent(previous, n)
		}
	}
	return nil
}

// TakeGoal takes the oldest event that is this goal, due or not, or returns nil. An unread request is not yet an event.
func (b *Box[V]) TakeGoal(name string) *Note[V] {
	var previous *Note[V]
	for n := b.events.head; n != nil; previous, n = n, n.next {
		if n.Trigger == OnGoal && n.Name == name {
			return b.takeEvent(previous, n)
		}
	}
	return nil
}

// TakeAny takes a message or, with none left, an event, or returns nil.
func (b *Box[V]) TakeAny() *Note[V] {
	if n := b.inbox.head; n != nil {
		if n.Kind == Requested {
			b.goals--
		}
		return b.inbox.remove(nil, n)
	}
	if n := b.events.head; n != nil {
		return b.takeEvent(nil, n)
	}
	return nil
}

// Each visits the messages, and then the events.
func (b *Box[V]) Each(visit func(*Note[V])) {
	for _, n := range [...]*Note[V]{b.inbox.head, b.events.head} {
		for ; n != nil; n = n.next {
			visit(n)
		}
	}
}

// MakeDue has all that waits taken in the next tick, whatever its number.
func (b *Box[V]) MakeDue() { b.Each(func(n *Note[V]) { n.tick = 0 }) }

func (b *Box[V]) takeEvent(previous, n *Note[V]) *Note[V] {
	if n.Trigger == OnGoal {
		b.goals--
	}
	return b.events.remove(previous, n)
}

// Code writes the box, or reads into an empty one, with codeArgs for each note's arguments.
func (b *Box[V]) Code(c *wire.Codec, format uint32, codeArgs func(*[]V)) {
	b.inbox.code(c, format, codeArgs, func(n *Note[V]) { b.Deliver(n.Kind, n) })
	b.events.code(c, format, codeArgs, func(n *Note[V]) { b.Raise(n.Trigger, n) })
}

func (q *queue[V]) code(c *wire.Codec, format uint32, codeArgs func(*[]V), add func(*Note[V])) {
	n := q.head
	c.Each(q.length, func(int) {
		if c.Reading() {
			n = &Note[V]{}
		}
		n.Code(c, format, codeArgs)
		if c.Reading() {
			add(n)
		}
		n = n.next
	})
}

// Code writes or reads the note, with codeArgs for its arguments.
func (n *Note[V]) Code(c *wire.Codec, format uint32, codeArgs func(*[]V)) {
	wire.Below(c, &n.Kind, int(kindCount))
	wire.Below(c, &n.Trigger, int(triggerCount))
	c.Require(n.Trigger != OnFailure)
	c.Uint(&n.tick)
	c.Text(&n.Name)
	codeArgs(&n.Args)
	c.Text(&n.Sender)
	n.Ticket.Code(c)
	if format >= 2 && n.Kind == Told {
		hearsay.Code(c, &n.Trail)
	}
}

// Code writes or reads the ticket.
func (t *Ticket) Code(c *wire.Codec) {
	c.Uint(&t.Asker)
	c.Uint(&t.Number)
}
