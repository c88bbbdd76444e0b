// Package journal remembers what a running plan's calls answered.
//
// A running plan cannot be written out, but its journal can. Run again from its
// start on the same answers, the plan arrives at the same place with the same
// locals, and touches nothing on the way. V is the type of a result.
package journal

import "github.com/townsfolk/townsfolk/internal/wire"

// Call says which kind of call an entry answers.
type Call uint8

// Resumed is not a call, but the end of one that blocked.
const Resumed Call = 255

// Status is what became of a call. Saves hold these numbers.
type Status uint8

// The statuses that a plan can go on from.
const (
	Succeeded Status = 0 // with values
	Blocked   Status = 1
	Failed    Status = 3 // with a reason
	Invalid   Status = 4 // with a reason
)

// Answer is what a call gave.
type Answer[V any] struct {
	Status Status
	Reason string
	Values []V
}

// Journal is the answers of one run of a plan. The zero value is empty.
type Journal struct {
	entries wire.Writer
	overrun bool
}

// Restore returns the journal whose [Journal.Contents] these were.
func Restore(entries []byte, overrun bool) Journal { return Journal{entries, overrun} }

// Contents returns what a save must hold.
func (j *Journal) Contents() (entries []byte, overrun bool) { return j.entries, j.overrun }

// Overrun reports whether the journal passed its limit, and so was given up.
func (j *Journal) Overrun() bool { return j.overrun }

// Reset readies the journal for another run, and keeps its memory.
func (j *Journal) Reset() { j.entries, j.overrun = j.entries[:0], false }

// Record adds an answer. Past limit bytes the whole journal is given up, since a part is of no use.
func Record[V any](j *Journal, call Call, answer *Answer[V], write func(*wire.Writer, V), limit int) {
	if j.overrun {
		return
	}
	j.entries = append(j.entries, byte(call), byte(answer.Status))
	switch answer.Status {
	case Succeeded:
		j.entries.Count(len(answer.Values))
		for i := range answer.Values {
			write(&j.entries, answer.Values[i])
		}
	case Blocked:
	default:
		j.entries.Text(answer.Reason)
	}
	if len(j.entries) > limit {
		j.entries, j.overrun = nil, true
	}
}

// Replay gives a journal's answers again, in order.
type Replay[V any] struct {
	entries wire.Reader
	read    func(*wire.Reader) V
}

// NewReplay starts from the first answer.
func NewReplay[V any](j *Journal, read func(*wire.Reader) V) *Replay[V] {
	return &Replay[V]{wire.NewReader(string(j.entries)), read}
}

// More reports whether any answer is left.
func (r *Replay[V]) More() bool { return r.entries.More() }

// Next returns the next answer, with its values appended to storage. It fails, now and
// from then on, if that was the answer to another kind of call, or is missing or damaged.
func (r *Replay[V]) Next(call Call, storage []V) (answer Answer[V], ok bool) {
	in := &r.entries
	if Call(in.Byte()) != call {
		in.Break()
	}
	answer = Answer[V]{Status: Status(in.Byte()), Values: storage}
	switch answer.Status {
	case Succeeded:
		for left := in.Count(); left > 0 && !in.Broken(); left-- {
			answer.Values = append(answer.Values, r.read(in))
		}
	case Failed, Invalid:
		answer.Reason = in.Text()
	case Blocked:
	default:
		in.Break()
	}
	return answer, !in.Broken()
}
