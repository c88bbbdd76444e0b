package npc_test

import (
	"math"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func TestDurations(t *testing.T) {
	for value, want := range map[npc.Value]time.Duration{
		npc.Number(1.5): 1500 * time.Millisecond, npc.Text("90"): 90 * time.Second, npc.Text("1h30m"): 90 * time.Minute,
		npc.Text(" 1d 2.5 h "): 26*time.Hour + 30*time.Minute, npc.Text("250ms"): time.Second / 4,
		npc.Number(0): 0, npc.Text("36500d"): 36500 * 24 * time.Hour, npc.Text("1" + strings.Repeat(" ", 63)): time.Second,
	} {
		if got, err := value.Duration(); got != want || err != nil {
			t.Errorf("%q is %v, %v; want %v", value, got, err, want)
		}
	}
	for _, value := range []npc.Value{
		{}, npc.Bool(true), npc.Number(-1), npc.Number(math.NaN()), npc.Number(math.Inf(1)),
		npc.Text(""), npc.Text("m"), npc.Text("1h30"), npc.Text("-5s"), npc.Text("5 min"), npc.Text("1.2.3s"), npc.Text("36500d1s"),
		npc.Text("1" + strings.Repeat(" ", 64)),
	} {
		if got, err := value.Duration(); err == nil {
			t.Errorf("%q was read as %v", value, got)
		}
	}
}

// FuzzDuration holds the parser to Go's own, where both accept the text.
func FuzzDuration(f *testing.F) {
	for _, text := range []string{"1h30m", "2.5s", "1d 4ms", "7"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := npc.Text(text).Duration()
		if want, goErr := time.ParseDuration(text); got < 0 || err == nil && goErr == nil && (got-want).Abs() > 32+want/1e12 {
			t.Fatalf("%q is %v, but to Go %v", text, got, want)
		}
	})
}
