package inspector

import (
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func TestABeliefSaysHowItCame(t *testing.T) {
	for want, b := range map[string]npc.Belief{
		"":                                                 {How: "own", Own: true},
		"  ·  perceived  ·  also told by Bob":              {How: "seen", Perceived: true, Tellers: []string{"Bob"}},
		"  ·  remembered  ·  forgotten in 5s":              {How: "seen", TimeLeft: 5 * time.Second},
		"  ·  from Bob, who had it from Ada":               {How: "told", Tellers: []string{"Bob"}, Trail: []string{"Bob", "Ada"}, Origin: "Ada", Hops: 2},
		"  ·  from Bob  ·  also told by Cy, Dee":           {How: "told", Tellers: []string{"Bob", "Cy", "Dee"}, Trail: []string{"Bob"}, Origin: "Bob", Hops: 1},
		"  ·  from Bob; it began with Ada, 9 tellings ago": {How: "told", Tellers: []string{"Bob"}, Trail: []string{"Bob"}, Origin: "Ada", Hops: 9},
	} {
		b.Name = "fire"
		if got := new(Options).describeBelief(b); got != "fire"+want {
			t.Errorf("got %q, want %q", got, "fire"+want)
		}
	}
}
