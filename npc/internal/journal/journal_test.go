package journal_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/townsfolk/townsfolk/internal/durable"
	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/journal"
	"github.com/townsfolk/townsfolk/npc/internal/pick"
)

const limit = 1 << 16

func record(j *journal.Journal, e journal.Entry) {
	j.Begin(e.Call)
	j.FinishAs(&e, e.Flags, limit)
}

func entry(name, answer string) journal.Entry {
	return journal.Entry{Call: journal.Call{Op: 2, Name: name, Args: 7}, Answer: answer}
}

func draw(from *pick.Stream) journal.Entry {
	e := journal.Draw(*from)
	from.Float()
	return e
}

func show(e journal.Entry) string {
	if number, drawn := e.Drawn(); drawn {
		return fmt.Sprint(e.Call, number)
	}
	return fmt.Sprint(e.Call, e.Status, e.Flags, e.Answer)
}

func TestAJournalGivesBackWhatItWasGivenAndRecordingThatGivesTheSameJournal(t *testing.T) {
	for seed := range uint64(200) {
		random, stream := rand.New(rand.NewPCG(seed, 1)), pick.NewStream(seed, 1)
		var j, again journal.Journal
		var want []string
		// Stretches of a repeated lap, with draws here and elsewhere.
		for range 6 {
			lap := random.Perm(1 + random.IntN(8))
			for i := range random.IntN(200) {
				e := entry(fmt.Sprint(lap[i%len(lap)]%3), "")
				if lap[i%len(lap)] == 4 {
					e = draw(&stream)
				}
				for range random.IntN(150) * (random.IntN(40) / 39) {
					stream.Float()
				}
				record(&j, e)
				want = append(want, show(e))
			}
		}
		j.Begin(journal.Call{Op: 130})
		want = append(want, show(journal.Entry{Call: journal.Call{Op: 130}, Status: journal.Blocked, Flags: journal.Waited}))

		r := journal.NewReader(string(j.Contents()), limit)
		got := r.Rest()
		if len(got) != len(want) || r.Broken() {
			t.Fatalf("seed %d: %d entries of %d", seed, len(got), len(want))
		}
		for i, e := range got {
			if show(e) != want[i] {
				t.Fatalf("seed %d, entry %d: got %s, want %s", seed, i, show(e), want[i])
			}
			if e.Status == journal.Blocked {
				again.Begin(e.Call)
			} else {
				record(&again, e)
			}
		}
		if !bytes.Equal(again.Contents(), j.Contents()) {
			t.Fatalf("seed %d: it differs when it is recorded again", seed)
		}
	}
}

func TestRepetitionTakesNoRoomButItsCallsAreBounded(t *testing.T) {
	var j journal.Journal
	stream := pick.NewStream(1, 1)
	for range limit {
		for _, e := range []journal.Entry{entry("a", ""), entry("a", ""), entry("b", "x"), draw(&stream)} {
			record(&j, e)
		}
		stream.Float()
	}
	if size := len(j.Contents()); size > 1000 || j.Overrun() {
		t.Errorf("it has %d bytes, or has been given up", size)
	}
	if r := journal.NewReader(string(j.Contents()), 10); len(r.Rest()) > 41 || !r.Broken() {
		t.Error("a reader with a lower limit read on")
	}
	if record(&j, entry("a", "")); !j.Overrun() || len(j.Contents()) > 0 {
		t.Error("it has not been given up")
	}
	if j.Reset(); j.Overrun() {
		t.Error("it stays given up")
	}
}

func TestAReaderStopsAtDamage(t *testing.T) {
	sound := string(journal.Pack([]journal.Entry{entry("a", "yes")}))
	repeated := func(period, count int) string {
		token := wire.Writer{254}
		token.Count(period)
		token.Count(count)
		return sound + string(token)
	}
	if got := journal.NewReader(repeated(len(sound), 2), limit).Rest(); len(got) != 3 {
		t.Fatal(got)
	}
	for name, contents := range map[string]string{
		"cut":                     sound[:len(sound)-1],
		"no such status":          string(journal.Pack([]journal.Entry{{Status: 5}})),
		"a blocked checkpoint":    string(journal.Pack([]journal.Entry{{Call: journal.Call{Op: journal.Checkpoint}, Status: journal.Blocked}})),
		"a period past the start": repeated(len(sound)+1, 1),
		"a period of nothing":     repeated(0, 1),
		"a repetition of nothing": repeated(len(sound), 0),
		"too many repetitions":    repeated(len(sound), 1<<60),
		"a repeated repetition":   repeated(len(sound), 1) + "\xfe\x03\x01",
	} {
		r := journal.NewReader(contents, 100)
		if r.Rest(); !r.Broken() {
			t.Errorf("%s was accepted", name)
		}
	}
}

// counter is the state of a loop.
type counter struct{ laps int }

func (c *counter) State(int) ([]byte, int, error) { return fmt.Append(nil, c.laps), 1, nil }

func (c *counter) Restore(state string) bool {
	_, err := fmt.Sscan(state, &c.laps)
	return err == nil
}

func TestAWhileHasACheckpointAfterEachWaitAndAForOnlyOnceItIsLong(t *testing.T) {
	for shape, wantEntries := range map[durable.Shape][]int{durable.While: {2, 2, 2}, durable.NumericFor: {2, 11, 2}} {
		var j journal.Journal
		record(&j, entry("opening", ""))
		head, state := durable.Head{Shape: shape}, &counter{}
		loop := j.Enter(head, state)
		var entries []journal.Entry
		for i, laps := range []int{1, 10, 100} {
			for state.laps < laps {
				state.laps++
				record(&j, journal.Entry{Call: journal.Call{Op: 130}, Flags: journal.Waited})
				loop.EndLap(&j, limit)
			}
			if entries = journal.NewReader(string(j.Contents()), limit).Rest(); len(entries) != wantEntries[i] {
				t.Fatalf("after %d laps of %x there are %d entries", laps, shape, len(entries))
			}
		}
		var loaded journal.Journal
		record(&loaded, entries[0])
		restored := &counter{}
		loop = loaded.Enter(head, restored)
		if !loop.Restore(&loaded, &entries[1], limit) || restored.laps != 100 || !bytes.Equal(loaded.Contents(), j.Contents()) {
			t.Errorf("it is restored to lap %d", restored.laps)
		}
	}
}
