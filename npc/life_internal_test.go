package npc

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestTheGuideHasEveryTransitionAndNoOther(t *testing.T) {
	guide, err := os.ReadFile("../docs/architecture.md")
	if err != nil {
		t.Fatal(err)
	}
	var written, allowed []string
	for _, row := range regexp.MustCompile("(?m)^\\| `(\\w+)` → `(\\w+)` \\|").FindAllStringSubmatch(string(guide), -1) {
		written = append(written, row[1]+" to "+row[2])
	}
	for from := range ended + 1 {
		for to := range ended + 1 {
			if transitions[from]&(1<<to) != 0 {
				allowed = append(allowed, fmt.Sprint(from, " to ", to))
			}
		}
	}
	if !slices.Equal(written, allowed) {
		t.Errorf("the guide has %q\nthe code has %q", written, allowed)
	}
}

func TestATransitionThatIsNotWrittenIsReported(t *testing.T) {
	world, err := NewWorld(&Library{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	world.Listen(func(Event) {}, Faulted)
	in := &intention{agent: &agent{world: world}}
	for _, next := range []state{ready, ready, ended, blocked} {
		in.become(next)
	}
	if errs := world.Errors(); len(errs) != 1 || !strings.Contains(errs[0].Message, "from ended to blocked") {
		t.Error(errs)
	}
}
