// Package journal remembers what a running plan's calls answered.
//
// A running plan cannot be written out, but its [Journal] can. Run again from its start on the
// same answers, the plan arrives at the same place with the same locals, and touches nothing
// on the way. If its code has changed, a [Past] tells which of its calls have been made already.
package journal

import (
	"slices"

	"github.com/townsfolk/townsfolk/internal/wire"
)

// Journal is the answers of one run of a plan. The zero value is empty.
// What it holds follows from the entries alone, so recording them again gives the same journal.
type Journal struct {
	entries wire.Writer
	long    *long // nil until it is first needed
	tally
	begun   int32 // where the call in progress starts
	open    bool  // a call is in progress
	overrun bool
}

// tally's size is what the limit counts: the answers that are written out, and two bytes for each.
type tally struct{ calls, waits, size int32 }

// A limit bounds two more things: the calls, which repetition makes small but not quick to replay, and the entries with their names.
const callsPerByte, roomPerByte = 4, 16

const greatestLimit = 1 << 26

func mostCalls(limit int) int { return callsPerByte * min(limit, greatestLimit) }

// Reset readies the journal for another run, and keeps its memory.
func (j *Journal) Reset() {
	j.entries, j.tally, j.open, j.overrun = j.entries[:0], tally{}, false, false
	if j.long != nil {
		*j.long = long{}
	}
}

// Overrun reports whether the journal has been given up.
func (j *Journal) Overrun() bool { return j.overrun }

// giveUp drops the whole journal, since a part is of no use.
func (j *Journal) giveUp() {
	j.entries, j.overrun = nil, true
	if j.long != nil {
		*j.long = long{hindrance: j.long.hindrance}
	}
}

// Begin notes a call. Until it is finished, the plan counts as blocked in it.
func (j *Journal) Begin(call Call) {
	if j.overrun {
		return
	}
	j.begun, j.open = int32(len(j.entries)), true
	j.entries = append(j.entries, byte(call.Op))
	j.entries.Text(call.Name)
	j.entries.Fixed(call.Args)
}

// Finish gives the call in progress its answer. Past limit bytes the journal is given up.
func (j *Journal) Finish(status Status, flags Flags, answer []byte, limit int) {
	if !j.open {
		return
	}
	j.entries.Uint(uint64(flags) | uint64(status))
	j.entries.Count(len(answer))
	j.entries = append(j.entries, answer...)
	j.open = false
	j.calls++
	if flags&Waited != 0 {
		j.waits++
	}
	if len(j.entries) < longFrom || !j.fold() {
		j.size += 2 + int32(min(len(answer), greatestLimit))
	}
	if limit = min(limit, greatestLimit); int(j.size) > limit || len(j.entries) > roomPerByte*limit || int(j.calls) > mostCalls(limit) {
		j.giveUp()
	}
}

// FinishAs gives the call in progress an entry's answer.
func (j *Journal) FinishAs(e *Entry, flags Flags, limit int) {
	if e.has(drawn) {
		var room [8]byte
		j.Finish(Succeeded, flags|drawn, j.spellDraw(room[:0], e), limit)
	} else {
		j.Finish(e.Status, flags, []byte(e.Answer), limit)
	}
}

// Contents returns what a save must hold, for [NewReader]. It is valid until the journal changes.
func (j *Journal) Contents() []byte {
	finished := j.Finished()
	if !j.open {
		return finished
	}
	return slices.Concat(finished, j.entries[j.begun:], []byte{byte(Blocked) | byte(Waited), 0})
}

// Finished is Contents without the call in progress.
func (j *Journal) Finished() []byte {
	finished := j.entries
	if j.open {
		finished = finished[:j.begun]
	}
	if j.long == nil || j.long.repeats == 0 {
		return finished
	}
	return j.long.appendRepetition(slices.Clip(finished))
}

// Pack writes entries, with all their flags, as the contents of a journal.
func Pack(entries []Entry) []byte {
	var j Journal
	for i := range entries {
		j.Begin(entries[i].Call)
		j.FinishAs(&entries[i], entries[i].Flags, greatestLimit)
	}
	return j.Contents()
}
