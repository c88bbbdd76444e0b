package npc

import (
	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/journal"
)

// migrateJournal reads a journal of format 1, which knows each call only by its kind, and has a second entry for the end of one that blocked.
// waitsFor is the name of the call that the plan is blocked in, if that is known. A damaged journal comes out empty.
func migrateJournal(old string, waitsFor string) string {
	const resumed = 255
	var entries []journal.Entry
	r := wire.NewReader(old)
	for r.More() {
		if o, last := journal.Op(r.Byte()), len(entries)-1; o != resumed {
			entries = append(entries, journal.Entry{Call: journal.Call{Op: o}, Flags: journal.Vague})
		} else if last < 0 || entries[last].Status != journal.Blocked {
			return ""
		}
		e := &entries[len(entries)-1]
		switch e.Status = journal.Status(r.Byte()); e.Status {
		case journal.Succeeded:
			var answer wire.Writer
			for left := r.Count(); left > 0 && !r.Broken(); left-- {
				writeValue(&answer, readSoundValue(&r))
			}
			e.Answer = string(answer)
		case journal.Blocked:
			e.Flags |= journal.Waited
		case journal.Failed, journal.Invalid:
			e.Answer = r.Text()
		default:
			return ""
		}
	}
	if r.Broken() || len(entries) == 0 {
		return ""
	}
	entries[len(entries)-1].Name = waitsFor
	return string(journal.Pack(entries))
}

// migrateJournals brings a whole intention of format 1 up to date.
func (in loadedIntention) migrateJournals() {
	for i := range in.saved {
		waitsFor := in.request.name
		if i+1 < len(in.frames) {
			waitsFor = in.frames[i+1].name
		}
		in.saved[i].journal, in.saved[i].vague = migrateJournal(in.saved[i].journal, waitsFor), true
	}
}
