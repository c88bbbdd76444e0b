package e2e

import (
	"encoding/json"
	"slices"
	"strings"
	"sync"
	"testing"
)

// Event is a line of -json.
type Event struct {
	Day                                             int
	Time, Kind, Who, Whom, Role, Plan, Text, Digest string
	Critical                                        *bool
	Propensities                                    map[string]float64
}

// ParseEvents reads what -json printed.
func ParseEvents(t *testing.T, output string) []Event {
	t.Helper()
	var events []Event
	for line := range strings.Lines(output) {
		var e Event
		if err := json.Unmarshal([]byte(line), &e); err != nil || e.Day < 1 || len(e.Time) != len("20:31:05") || e.Kind == "" {
			t.Fatalf("%v in %s", err, line)
		}
		events = append(events, e)
	}
	return events
}

// OfKind returns the events of one kind.
func OfKind(events []Event, kind string) []Event {
	return slices.DeleteFunc(slices.Clone(events), func(e Event) bool { return e.Kind != kind })
}

// Transcript collects the lines that a running game prints.
type Transcript struct {
	mutex sync.Mutex
	text  strings.Builder
}

func (tr *Transcript) Write(data []byte) (int, error) {
	tr.mutex.Lock()
	defer tr.mutex.Unlock()
	return tr.text.Write(data)
}

// String returns the whole lines so far.
func (tr *Transcript) String() string {
	tr.mutex.Lock()
	defer tr.mutex.Unlock()
	text := tr.text.String()
	return text[:strings.LastIndexByte(text, '\n')+1]
}

// AwaitIllnesses waits for so many fell_ill events, and returns them.
func (tr *Transcript) AwaitIllnesses(t *testing.T, count int) []Event {
	t.Helper()
	var ill []Event
	Eventually(t, "someone fall ill", func() bool {
		ill = OfKind(ParseEvents(t, tr.String()), "fell_ill")
		return len(ill) >= count
	})
	return ill
}
