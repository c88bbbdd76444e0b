package journal

import (
	"github.com/townsfolk/townsfolk/npc/internal/pick"
)

// Op is a kind of call. The user of this package numbers them, below [Checkpoint].
type Op uint8

const (
	// Checkpoint stands for all the laps that a loop has finished.
	Checkpoint Op = 253
	// repetition is no entry, but stands for more of those just before it.
	repetition Op = 254
)

// Call is what an entry answers.
type Call struct {
	Name string // of the action, goal, belief or the like, if it has one
	Args uint32 // from [HashArgs]
	Op   Op
}

// subjectBits are those of Call.Args that depend on the first argument alone.
const subjectBits uint32 = 0xffc00000

// HashArgs joins a hash of a call's first argument to one of them all.
func HashArgs(first, all uint32) uint32 { return first&subjectBits | all&^subjectBits }

// Status is what became of a call. Saves hold these numbers.
type Status uint8

// The statuses that a plan can go on from.
const (
	Succeeded Status = 0 // with values
	Blocked   Status = 1 // and it has no answer yet
	Failed    Status = 3 // with a reason
	Invalid   Status = 4 // with a reason
)

// Flags say more of an entry. Saves hold them, with the status in the lowest three bits.
type Flags uint16

// The flags. Those after the first two are only ever in a [Past].
const (
	Waited    Flags = 8 << iota // the call blocked before it was answered
	drawn                       // the answer is a random number
	Vague                       // its arguments are not known, nor its name if that is empty
	frontier                    // the plan was blocked in it when it was patched
	passed                      // the new code went by without it, so only the very same call can be it
	reworded                    // a line before it was no longer there as it had been spoken
	abandoned                   // it will never finish, so no call is it
)

const statusBits = 7

// Entry is a call and its answer.
type Entry struct {
	Call
	Status Status
	Flags  Flags
	Answer string // values as the user encoded them, or a reason

	number float64
	from   pick.Stream // that gives number, if seeded
	seeded bool
}

// Draw is the answer of a call that gave a stream's next number.
func Draw(from pick.Stream) Entry {
	next := from
	return Entry{Flags: drawn, number: next.Float(), from: from, seeded: true}
}

// Drawn returns the random number that is the answer, if one is.
func (e *Entry) Drawn() (float64, bool) { return e.number, e.has(drawn) }

// Answers reports whether this is the entry of that very call, as far as is known.
func (e *Entry) Answers(call Call) bool {
	return e.Call == call || e.has(Vague) && e.Op == call.Op && (e.Name == "" || e.Name == call.Name)
}

func (e *Entry) has(flags Flags) bool { return e.Flags&flags != 0 }
