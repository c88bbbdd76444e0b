package e2e

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/motion"
)

// Heist is one line of what the heist prints with -trace.
type Heist struct {
	Begun, Calm, Busy, Key, Ruby, Shut, Hidden, Hunted, Talking, Caught, Escaped bool
	Frame, Camera                                                                int
	Thief                                                                        motion.Point
	Guards                                                                       []motion.Point
	Remark                                                                       string
}

// AwaitHeist waits for the latest whole line of a trace to be as wanted.
func (tr *Transcript) AwaitHeist(t *testing.T, what string, wanted func(Heist) bool) (latest Heist) {
	t.Helper()
	Eventually(t, what, func() bool {
		text := tr.String()
		text = text[:max(strings.LastIndexByte(text, '\n'), 0)]
		return json.Unmarshal([]byte(text[strings.LastIndexByte(text, '\n')+1:]), &latest) == nil && wanted(latest)
	})
	return latest
}
