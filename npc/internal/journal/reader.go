package journal

import (
	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/pick"
)

// Reader gives a journal's entries in order. It stops at damage, and at more calls than a journal holds.
type Reader struct {
	contents string
	in       wire.Reader
	room     int // calls
	next     Entry
	more     bool
	broken   bool

	pattern string // that is being repeated
	lap     wire.Reader
	repeats uint64
	stream  pick.Stream
}

// NewReader reads what a journal with that limit gave as its contents.
func NewReader(contents string, limit int) *Reader {
	r := &Reader{contents: contents, in: wire.NewReader(contents), room: mostCalls(limit) + 1}
	r.Skip()
	return r
}

// Peek returns the next entry, or nil. Skip overwrites it.
func (r *Reader) Peek() *Entry {
	if !r.more {
		return nil
	}
	return &r.next
}

// Broken reports whether it has stopped before the end.
func (r *Reader) Broken() bool { return r.broken }

// Rest returns the entries that are left.
func (r *Reader) Rest() []Entry {
	count := 0
	for ahead := *r; ahead.more; ahead.Skip() {
		count++ // growing a long list would take five times the memory
	}
	entries := make([]Entry, 0, count)
	for ; r.more; r.Skip() {
		entries = append(entries, r.next)
	}
	return entries
}

// Skip moves on by one entry.
func (r *Reader) Skip() {
	if r.more = !r.broken && (r.repeats > 0 || r.in.More()); !r.more {
		return
	}
	from := r.source()
	r.room--
	r.broken = !r.read(from) || from.Broken() || r.room < 0
	r.more = !r.broken
}

// source returns where the next entry is written.
func (r *Reader) source() *wire.Reader {
	if at := len(r.contents) - r.in.Len(); r.repeats == 0 && Op(r.contents[at]) == repetition {
		r.in.Byte()
		period := r.in.Uint()
		if r.repeats = r.in.Uint(); period > uint64(at) || r.repeats == 0 {
			r.in.Break()
			return &r.in
		}
		r.pattern, r.lap = r.contents[at-int(period):at], wire.Reader{}
	}
	if r.repeats == 0 {
		return &r.in
	}
	if r.repeats--; !r.lap.More() {
		r.lap = wire.NewReader(r.pattern)
	}
	return &r.lap
}

func (r *Reader) read(from *wire.Reader) (sound bool) {
	e := &r.next
	*e = Entry{Call: Call{Op: Op(from.Byte()), Name: from.Text(), Args: from.Fixed()}}
	flags := from.Uint()
	e.Status, e.Flags, e.Answer = Status(flags&statusBits), Flags(flags&^statusBits), from.Text()
	switch {
	case e.Op > Checkpoint:
		return false
	case e.Op == Checkpoint:
		return e.Status == Succeeded && !e.has(drawn|frontier|passed|Vague)
	case e.has(drawn):
		return e.Status == Succeeded && r.readDraw(e)
	}
	return e.Status == Succeeded || e.Status == Blocked || e.Status == Failed || e.Status == Invalid
}

func (r *Reader) readDraw(e *Entry) (sound bool) {
	switch spelt := wire.NewReader(e.Answer); len(e.Answer) {
	case 8:
		e.number = spelt.Float()
		return e.number >= 0 && e.number < 1
	case 1:
		for range spelt.Byte() {
			r.stream.Float()
		}
		sound = true
	default:
		r.stream, sound = pick.StreamAt([]byte(e.Answer))
	}
	e.from, e.seeded = r.stream, true
	e.number = r.stream.Float()
	return sound
}
