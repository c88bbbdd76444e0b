package journal_test

import (
	"reflect"
	"testing"

	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/journal"
)

type answer = journal.Answer[string]

var entries = []struct {
	call journal.Call
	answer
}{
	{3, answer{Status: journal.Succeeded, Values: []string{"a", "bc"}}},
	{130, answer{Status: journal.Blocked}},
	{journal.Resumed, answer{Status: journal.Failed, Reason: "shut"}},
	{64, answer{Status: journal.Invalid, Reason: "nil"}},
	{3, answer{Status: journal.Succeeded}},
}

// written is those entries as saves hold them.
const written = "\x03\x00\x02\x01a\x02bc" + "\x82\x01" + "\xff\x03\x04shut" + "\x40\x04\x03nil" + "\x03\x00\x00"

func record(j *journal.Journal, limit int) {
	for _, e := range entries {
		journal.Record(j, e.call, &e.answer, (*wire.Writer).Text, limit)
	}
}

func replay(data string) *journal.Replay[string] {
	j := journal.Restore([]byte(data), false)
	return journal.NewReplay(&j, (*wire.Reader).Text)
}

func TestAJournalIsWrittenAsSavesHoldIt(t *testing.T) {
	var j journal.Journal
	record(&j, len(written))
	if data, overrun := j.Contents(); string(data) != written || overrun {
		t.Errorf("%q, overrun %v", data, overrun)
	}
}

func TestAReplayGivesTheSameAnswersAndThenNoMore(t *testing.T) {
	r := replay(written)
	for i, e := range entries {
		more := r.More()
		if got, ok := r.Next(e.call, nil); !more || !ok || !reflect.DeepEqual(got, e.answer) {
			t.Errorf("answer %d is %+v, %v", i, got, ok)
		}
	}
	if _, ok := r.Next(0, nil); r.More() || ok {
		t.Error("there is an answer past the end")
	}
}

func TestAnotherCallEndsTheReplayForGood(t *testing.T) {
	r := replay(written)
	_, first := r.Next(4, nil)
	_, second := r.Next(130, nil)
	if first || second || r.More() {
		t.Error(first, second, r.More())
	}
}

func TestADamagedEntryIsNoAnswer(t *testing.T) {
	for _, data := range []string{"\x03", "\x03\x02", "\x03\x05\x00", "\x03\x00\x7f", "\x03\x00\x02\x01a", "\x03\x03\x09cut"} {
		if got, ok := replay(data).Next(3, nil); ok {
			t.Errorf("%q gave %+v", data, got)
		}
	}
}

func TestAJournalPastItsLimitIsGivenUpUntilItIsReset(t *testing.T) {
	var j journal.Journal
	record(&j, len(written)-1)
	record(&j, 1000)
	data, overrun := j.Contents()
	if restored := journal.Restore(data, overrun); len(data) > 0 || !j.Overrun() || !restored.Overrun() {
		t.Errorf("it holds %q, overrun %v", data, overrun)
	}
	for range 2 {
		j.Reset()
		record(&j, 1000)
	}
	if data, _ := j.Contents(); string(data) != written || j.Overrun() {
		t.Errorf("after a reset it holds %q", data)
	}
}
