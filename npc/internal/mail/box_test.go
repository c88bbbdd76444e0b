package mail_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/mail"
)

type note = mail.Note[string]

// fullBox has notes that are named for what they are and the tick in which they were sent.
func fullBox() *mail.Box[string] {
	var notes mail.Notes[string]
	b := &mail.Box[string]{}
	b.Raise(mail.OnGoal, notes.New("goal", []string{"x"}, "", 2))
	b.Raise(mail.OnBelief, notes.New("belief1", nil, "", 1))
	b.Raise(mail.OnForget, notes.New("goal", nil, "", 1))
	b.Deliver(mail.Told, notes.New("told1", nil, "Ada", 1))
	request := notes.New("request1", nil, "Ada", 1)
	request.Ticket = mail.Ticket{Asker: 7, Number: 8}
	b.Deliver(mail.Requested, request)
	b.Deliver(mail.Untold, notes.New("untold1", nil, "Ada", 1))
	b.Deliver(mail.Told, notes.New("told2", nil, "Bob", 2))
	b.Deliver(mail.Requested, notes.New("goal", nil, "Bob", 2))
	return b
}

func drain(next func() *note) string {
	var names []string
	for n := next(); n != nil; n = next() {
		names = append(names, n.Name)
	}
	return strings.Join(names, " ")
}

func turn(b *mail.Box[string], tick uint64) string {
	read := drain(func() *note { return b.NextMessage(tick) })
	return fmt.Sprintf("%s | %s | %d goals, %d unread", read, drain(func() *note { return b.NextEvent(tick) }), b.Goals(), b.Unread())
}

func TestNotesAreTakenInOrderFromTheTickAfterTheirOwn(t *testing.T) {
	b := fullBox()
	for i, want := range []string{
		" |  | 3 goals, 5 unread",
		"told1 untold1 | belief1 goal request1 | 2 goals, 2 unread",
		"told2 | goal goal | 0 goals, 0 unread",
	} {
		if wasEmpty, got := b.Empty(), turn(b, uint64(i+1)); got != want || wasEmpty {
			t.Errorf("tick %d: got %q, want %q", i+1, got, want)
		}
	}
	if !b.Empty() {
		t.Error("something is left")
	}
}

func TestEitherQueueKeepsABoxFromBeingEmpty(t *testing.T) {
	var messages, events mail.Box[string]
	messages.Deliver(mail.Percept, &note{})
	events.Raise(mail.OnBelief, &note{})
	if messages.Empty() || events.Empty() {
		t.Error(messages.Empty(), events.Empty())
	}
}

func TestOnlyATellersFactsAreCounted(t *testing.T) {
	if b := fullBox(); b.ToldBy("Ada") != 1 || b.ToldBy("Cy") != 0 {
		t.Error(b.ToldBy("Ada"), b.ToldBy("Cy"))
	}
}

func TestTakingAGoalLeavesOtherEventsAndUnreadRequests(t *testing.T) {
	b := fullBox()
	b.Raise(mail.OnGoal, &note{Name: "other"})
	b.Raise(mail.OnGoal, &note{Name: "goal"})
	taken := drain(func() *note { return b.TakeGoal("goal") })
	b.Raise(mail.OnBelief, &note{Name: "last"})
	if goals, rest := b.Goals(), drain(b.TakeAny); taken != "goal goal" || goals != 3 || rest != "told1 request1 untold1 told2 goal belief1 goal other last" || b.Goals() != 0 {
		t.Errorf("took %q, leaving %d goals in %q", taken, goals, rest)
	}
}

func TestARecycledNoteKeepsNothingOfItsPast(t *testing.T) {
	var notes mail.Notes[string]
	old, args := &note{Kind: mail.Refused, Trigger: mail.OnForget, Args: []string{"a", "b"}, Sender: "Ada", Ticket: mail.Ticket{Number: 1}}, []string{"c"}
	notes.Recycle(old)
	n := notes.New("new", args, "", 0)
	args[0] = "changed"
	if n != old || fmt.Sprint(*n) != fmt.Sprint(note{Name: "new", Args: []string{"c"}}) {
		t.Errorf("%+v", *n)
	}
}

func TestABoxIsReadBackAsItWasWritten(t *testing.T) {
	code := func(b *mail.Box[string], c *wire.Codec) *wire.Codec {
		b.Code(c, 2, func(args *[]string) { wire.Slice(c, args, c.Text) })
		return c
	}
	reread := func() *mail.Box[string] {
		b := &mail.Box[string]{}
		if !code(b, wire.NewDecoder(string(code(fullBox(), wire.NewEncoder()).Bytes()))).Finished() {
			t.Fatal("it was refused")
		}
		return b
	}
	if got, want := turn(reread(), 2), turn(fullBox(), 2); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	spell := func(n *note) string { return fmt.Sprint(n.Kind, n.Trigger, n.Name, n.Args, n.Sender, n.Ticket) }
	for read, b := reread(), fullBox(); !b.Empty(); {
		if got, want := spell(read.TakeAny()), spell(b.TakeAny()); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
