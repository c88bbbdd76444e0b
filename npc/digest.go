package npc

import (
	"crypto/sha256"
	"encoding/hex"

	"github.com/townsfolk/townsfolk/internal/wire"
)

// Digest returns a hash of the whole state: the clock and every mind, down to
// what each running plan has been told. Runs that have not diverged have the
// same digest. Call it between ticks.
func (w *World) Digest() string {
	var out wire.Writer
	out.Uint(w.seed)
	out.Int(int64(w.now))
	out.Uint(w.tick)
	out.Count(len(w.roster))
	for _, a := range w.roster {
		a.encode(&out)
	}
	sum := sha256.Sum256(out)
	return hex.EncodeToString(sum[:16])
}

func (a *agent) encode(out *wire.Writer) {
	out.Text(a.name)
	out.Uint(a.serial)
	*out, _ = a.random.AppendBinary(*out) // it has no way to fail
	for _, l := range a.levels {
		l.encode(out)
	}
	out.Count(len(a.bonds))
	for _, b := range a.bonds {
		out.Text(b.other)
		out.Count(b.propensity)
		b.encode(out)
	}
	out.Count(len(a.beliefs))
	for i := range a.beliefs {
		a.beliefs[i].encode(out)
	}
	a.inbox.encode(out)
	a.events.encode(out)
	for _, in := range a.intentions {
		if !in.ended {
			out.Bool(true)
			in.encode(out)
		}
	}
	out.Bool(false)
}

func (l level) encode(out *wire.Writer) {
	out.Float(l.value)
	out.Int(int64(l.since))
}

func (b *belief) encode(out *wire.Writer) {
	out.Text(b.name)
	writeValues(out, b.args)
	out.Bool(b.own)
	out.Bool(b.perceived)
	out.Count(len(b.tellers))
	for _, teller := range b.tellers {
		out.Text(teller)
	}
}

func (q *queue) encode(out *wire.Writer) {
	out.Count(q.length)
	for n := q.head; n != nil; n = n.next {
		out.Uint(uint64(n.kind))
		out.Uint(uint64(n.trigger))
		out.Text(n.name)
		writeValues(out, n.args)
		out.Text(n.sender)
		n.asker.encode(out)
	}
}

func (t ticket) encode(out *wire.Writer) {
	out.Uint(uint64(t.npc.slot))
	out.Uint(uint64(t.npc.generation))
	out.Uint(t.number)
}

func (in *intention) encode(out *wire.Writer) {
	out.Uint(in.id)
	out.Text(in.sender)
	in.asker.encode(out)
	out.Count(in.age)
	out.Bool(in.suspended)
	out.Bool(in.agent.body == in)
	out.Uint(uint64(in.waiting))
	out.Text(in.request.name)
	writeValues(out, in.request.args)
	out.Uint(in.question)
	out.Uint(uint64(in.result.status))
	out.Text(in.result.reason)
	writeValues(out, in.result.values)
	if out.Bool(in.timer != 0); in.timer != 0 {
		out.Int(int64(in.due))
	}
	if t := in.activity; t != nil {
		out.Int(int64(t.started))
		writeValue(out, Table(t.progress...))
	}
	out.Count(len(in.frames))
	for i := range in.frames {
		in.frames[i].encode(out)
	}
}

func (f *frame) encode(out *wire.Writer) {
	out.Uint(uint64(f.trigger))
	out.Text(f.name)
	writeValues(out, f.args[:f.eventArgs])
	out.Bool(f.try)
	out.Text(f.failure)
	out.Count(len(f.tried))
	for _, try := range f.tried {
		out.Text(try.plan.Name)
		writeValue(out, try.target)
	}
	out.Bool(f.plan != nil)
	out.Bool(f.routine != nil)
	out.Bool(f.overrun)
	out.Text(string(f.journal))
}
