package schedule_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/schedule"
)

// table has seats named a to h, and ticks of one second.
type table struct {
	schedule.Turns[rune]
	seats [8]schedule.Seat[rune]
	tick  uint64
}

func newTable() *table {
	tb := &table{}
	for i := range tb.seats {
		tb.Join(&tb.seats[i], 'a'+rune(i))
	}
	return tb
}

func (tb *table) now() time.Duration { return time.Duration(tb.tick) * time.Second }

// wake takes a capital letter for a seat whose timer came due.
func (tb *table) wake(names string) {
	for i, name := range strings.ToLower(names) {
		if rune(names[i]) != name {
			tb.seats[name-'a'].TimerCameDue()
		}
		tb.Wake(&tb.seats[name-'a'], tb.tick)
	}
}

func (tb *table) grant(limit int) (names string) {
	tb.tick++
	for _, s := range tb.Grant(nil, limit, tb.tick, tb.now()) {
		s.BeginTurn(tb.now())
		names += string(s.Owner())
	}
	return names
}

func TestWhoHasEachTurn(t *testing.T) {
	for _, c := range []struct {
		name        string
		limit       int
		woken, want []string // before and in each tick
	}{
		{"once each, in the order of joining", 0, []string{"cacB", "", "h"}, []string{"abc", "", "h"}},
		{"the longest waiting first", 2, []string{"hgfed", "ab", "", ""}, []string{"de", "fg", "ah", "b"}},
		{"of those woken together, the least lately served", 1, []string{"a", "b", "abc", "", ""}, []string{"a", "b", "c", "a", "b"}},
		{"half for timers", 4, []string{"abcdEFGH", ""}, []string{"abef", "cdgh"}},
		{"timers leave what they do not need", 4, []string{"abcdeH", ""}, []string{"abch", "de"}},
		{"and so do the others", 4, []string{"aDEFGH", ""}, []string{"adef", "gh"}},
		{"an odd turn alternates", 1, []string{"abGH", "", "", ""}, []string{"g", "a", "h", "b"}},
		{"a timer counts for one turn", 2, []string{"H", "abch", ""}, []string{"h", "ab", "ch"}},
	} {
		tb := newTable()
		var got []string
		for _, names := range c.woken {
			tb.wake(names)
			got = append(got, tb.grant(c.limit))
		}
		if !slices.Equal(got, c.want) || !tb.Empty() {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestASeatThatIsLeftTakesNoTurnAndNoShare(t *testing.T) {
	tb := newTable()
	tb.wake("abcGH")
	tb.seats[0].Leave()
	tb.seats[6].Leave()
	tb.seats[7].Leave()
	if got := tb.grant(2); got != "bc" {
		t.Error(got)
	}
	tb.seats[3].Leave()
	tb.wake("d")
	if !tb.Empty() {
		t.Error("it was woken")
	}
}

func TestAnIntervalSpacesTurnsOutButNotThoseForTimers(t *testing.T) {
	tb := newTable()
	turns := make([]string, 21)
	for i := range turns {
		for seat := range tb.seats {
			tb.seats[seat].SetInterval(5 * time.Second) // setting the same again must not restart it
		}
		tb.wake("abcdefgH")
		turns[i] = tb.grant(0)
	}
	later := strings.Join(turns[1:], "")
	if turns[0] != "abcdefgh" || strings.Count(later, "a") != 4 || len(later) != 7*4+20 || slices.Contains(turns[1:], "abcdefgh") || tb.Empty() {
		t.Errorf("%q", turns)
	}
	for seat := range tb.seats {
		tb.seats[seat].SetInterval(-1)
	}
	tb.wake("abcdefgh")
	if got := tb.grant(0); got != "abcdefgh" {
		t.Errorf("with no interval: %s", got)
	}
}

func TestASeatThatMustRestLeavesItsShareToTimers(t *testing.T) {
	tb := newTable()
	tb.seats[0].SetInterval(1000 * time.Hour)
	tb.wake("a")
	tb.grant(2)
	tb.wake("aGH")
	if got := tb.grant(2); got != "gh" {
		t.Error(got)
	}
}

func (tb *table) code(c *wire.Codec) *wire.Codec {
	tb.Code(c)
	for i := range tb.seats {
		tb.seats[i].CodeOrder(c)
		tb.seats[i].Code(c, tb.tick, tb.now())
		if c.Reading() {
			tb.Rejoin(&tb.seats[i], 'a'+rune(i))
		}
	}
	return c
}

func TestAQueueThatIsReadBackGoesOnTheSame(t *testing.T) {
	tb := newTable()
	tb.seats[2].SetInterval(3 * time.Second)
	rounds := []string{"hgfedcba", "Ab", "", "cGH", "abc", "hd", "", "ce", "", "", "", ""}
	for i, names := range rounds {
		tb.wake(names)
		saved := string(tb.code(wire.NewEncoder()).Bytes())
		whole, read := newTable(), &table{tick: tb.tick}
		whole.seats[2].SetInterval(3 * time.Second)
		if !read.code(wire.NewDecoder(saved)).Finished() || string(read.code(wire.NewEncoder()).Bytes()) != saved {
			t.Fatalf("round %d does not read back", i)
		}
		for j, names := range rounds {
			whole.wake(names)
			want := whole.grant(2)
			if j > i {
				read.wake(names)
			}
			if j >= i && read.grant(2) != want {
				t.Fatalf("saved in round %d, round %d is not %q", i, j, want)
			}
		}
		tb.grant(2)
	}
}

func TestASeatFromTheFutureIsRefused(t *testing.T) {
	woken, resting := newTable(), newTable()
	woken.tick, resting.tick = 50, 50
	woken.wake("a")
	resting.seats[0].SetInterval(time.Second)
	resting.wake("a")
	resting.grant(0)
	for _, tb := range []*table{woken, resting} {
		if earlier := (&table{tick: 49}); !earlier.code(wire.NewDecoder(string(tb.code(wire.NewEncoder()).Bytes()))).Broken() {
			t.Errorf("%+v was accepted", tb.seats[0])
		}
	}
}
