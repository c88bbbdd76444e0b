package journal

import (
	"encoding/binary"

	"github.com/townsfolk/townsfolk/internal/durable"
	"github.com/townsfolk/townsfolk/internal/wire"
)

// Loop is the part of a journal that one run of a loop has written. At the loop's head
// that part can be replaced by a checkpoint: what the laps so far have changed.
type Loop struct {
	head  durable.Head
	call  Call // once it has a checkpoint
	state durable.Loop
	start mark

	// These are as of the last try at a checkpoint.
	tried tally
	cost  int
}

// mark is a journal as it was between two calls.
type mark struct {
	end int
	tally
	long
}

// Hindrance is why a loop could not have a checkpoint.
type Hindrance struct {
	durable.Head
	Cause error
}

// Hindrance returns the latest that no checkpoint has made good, or nil.
func (j *Journal) Hindrance() *Hindrance {
	if j.long == nil {
		return nil
	}
	return j.long.hindrance
}

// LoopCall is the call that a loop's checkpoint answers.
func LoopCall(head durable.Head) Call {
	name := binary.LittleEndian.AppendUint32(binary.LittleEndian.AppendUint64(nil, uint64(head.Shape)), head.Start)
	return Call{Op: Checkpoint, Name: string(name), Args: uint32(head.Ordinal)}
}

const shapeSize = 8

func (c Call) shape() durable.Shape {
	var packed [shapeSize]byte
	copy(packed[:], c.Name)
	return durable.Shape(binary.LittleEndian.Uint64(packed[:]))
}

// startsAs tells one run of a helper's loop from another.
func (c Call) startsAs(other Call) bool {
	return c.Name[min(shapeSize, len(c.Name)):] == other.Name[min(shapeSize, len(other.Name)):]
}

// likeness of two loops is from 0 to 1.
func (c Call) likeness(other Call) float64 {
	if c.startsAs(other) {
		return c.shape().Likeness(other.shape())
	}
	return 0.75 * c.shape().Likeness(other.shape())
}

// Enter begins a loop.
func (j *Journal) Enter(head durable.Head, state durable.Loop) Loop {
	l := Loop{head: head, state: state, start: mark{end: len(j.entries), tally: j.tally}, tried: j.tally}
	if j.long != nil {
		l.start.long = *j.long
	}
	return l
}

// Restore takes a loop that has just been entered to a saved checkpoint. It reports whether all of that found a place.
func (l *Loop) Restore(j *Journal, checkpoint *Entry, limit int) bool {
	in := wire.NewReader(checkpoint.Answer)
	cost := min(in.Uint(), 1<<30)
	whole := l.state.Restore(in.Text())
	l.keep(j, []byte(checkpoint.Answer), limit)
	l.noteTry(j, int(cost))
	if !whole {
		l.checkpoint(j, limit) // so that the next load does not miss the same again
	}
	return whole
}

// EndLap makes a checkpoint if one is due and the loop allows it, and reports whether it did.
func (l *Loop) EndLap(j *Journal, limit int) bool {
	return !j.overrun && l.isDue(j, limit) && l.checkpoint(j, limit)
}

func (l *Loop) checkpoint(j *Journal, limit int) bool {
	state, cost, err := l.state.State((limit - int(l.start.size)) / 2)
	if err == nil {
		var room [128]byte
		answer := binary.AppendUvarint(binary.AppendUvarint(room[:0], uint64(cost)), uint64(len(state)))
		l.keep(j, append(answer, state...), limit)
	} else {
		j.needLong().hindrance = &Hindrance{l.head, err}
	}
	l.noteTry(j, cost)
	return err == nil
}

// isDue lets no lap that has waited stay in the journal, so that a call which a patch adds is not made for each lap gone by.
// A short for is the exception: its laps are steps like any others. A costly state is taken less often.
func (l *Loop) isDue(j *Journal, limit int) bool {
	const shortLoop, costPerCall = 64, 128
	calls, waited := int(j.calls-l.tried.calls), j.waits > l.tried.waits
	if int(j.size-l.tried.size) > limit/8 {
		return true
	}
	if waited && (l.call != Call{} || !l.head.Shape.IsFor()) {
		return calls*costPerCall >= l.cost
	}
	return calls >= max(shortLoop, l.cost/4)
}

func (l *Loop) noteTry(j *Journal, cost int) {
	l.tried, l.cost = j.tally, cost
}

// keep counts the checkpoint as a wait, so that a loop round this one sees that time has passed.
func (l *Loop) keep(j *Journal, checkpoint []byte, limit int) {
	if j.overrun {
		return
	}
	j.entries, j.tally = j.entries[:l.start.end], l.start.tally
	if j.long != nil {
		*j.long = l.start.long
	}
	if l.call == (Call{}) {
		l.call = LoopCall(l.head)
	}
	j.Begin(l.call)
	j.Finish(Succeeded, Waited, checkpoint, limit)
}
