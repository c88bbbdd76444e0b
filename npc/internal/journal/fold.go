package journal

import (
	"bytes"
	"slices"

	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/pick"
)

// longFrom is the size from which a journal takes trouble to stay small.
const longFrom = 256

// long is what a long journal knows of its own end. Bytes once written are never changed, so a copy of this is enough to go back.
type long struct {
	plainFrom int // where the entries after the last repetition start
	lookAt    int // the size at which to look for a period again

	// While period is not 0, the last so many bytes are expected to come round again.
	period, cursor, repeats int

	stream    pick.Stream // as the last draw left it
	streaming bool

	hindrance *Hindrance
}

func (j *Journal) needLong() *long {
	if j.long == nil {
		j.long = &long{}
	}
	return j.long
}

// fold replaces the entry just finished with a count, if it is the one expected, and reports whether it was.
func (j *Journal) fold() bool {
	l, begun := j.needLong(), int(j.begun)
	if entry := j.entries[begun:]; l.period > 0 && bytes.HasPrefix(j.entries[begun-l.period+l.cursor:begun], entry) {
		l.cursor, l.repeats = (l.cursor+len(entry))%l.period, l.repeats+1
		j.entries = j.entries[:begun]
		return true
	}
	if l.repeats > 0 {
		var room [24]byte
		token := l.appendRepetition(room[:0])
		j.entries = slices.Insert(j.entries, begun, token...)
		l.plainFrom, l.lookAt = begun+len(token), 0
	}
	l.period, l.cursor, l.repeats = 0, 0, 0
	if len(j.entries) >= l.lookAt {
		plain := j.entries[l.plainFrom:]
		l.period, l.lookAt = periodOf(plain), len(j.entries)+min(len(plain)/2, 2<<10)
	}
	return false
}

// periodOf returns how far back the end of the entries last occurred, or 0.
func periodOf(entries []byte) int {
	const farthest, mostContext = 8 << 10, 512
	entries = entries[max(len(entries)-farthest, 0):]
	ending := entries[len(entries)-min(len(entries)/3, mostContext):]
	earlier := bytes.LastIndex(entries[:len(entries)-1], ending)
	if earlier < 0 {
		return 0
	}
	return len(entries) - len(ending) - earlier
}

func (l *long) appendRepetition(to wire.Writer) wire.Writer {
	to = append(to, byte(repetition))
	to.Count(l.period)
	to.Count(l.repeats)
	return to
}

// mostSkipped is how many numbers the NPC may draw elsewhere between two draws that take a byte each.
const mostSkipped = 100

// spellDraw writes a random number as itself, as its stream's place, or as how far that is from the last place.
// They are told apart by their lengths.
func (j *Journal) spellDraw(to wire.Writer, e *Entry) []byte {
	if len(j.entries) < longFrom || !e.seeded {
		to.Float(e.number)
		return to
	}
	l := j.needLong()
	skipped := 0
	for ; l.streaming && l.stream != e.from && skipped < mostSkipped; skipped++ {
		l.stream.Float()
	}
	if !l.streaming || l.stream != e.from {
		to = e.from.Place()
	} else {
		to = append(to, byte(skipped))
	}
	l.stream, l.streaming = e.from, true
	l.stream.Float()
	return to
}
