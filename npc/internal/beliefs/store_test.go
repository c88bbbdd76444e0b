package beliefs_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
)

// In these tests a fact is a line of words, its name first, and * matches any argument.
func pattern(line string) *beliefs.Pattern[string] {
	words := strings.Fields(line)
	return &beliefs.Pattern[string]{Key: beliefs.KeyOf(words[0]), Args: words[1:], Any: "*"}
}

func spell(name string, args []string) string {
	return strings.Join(append([]string{name}, args...), " ")
}

// mind is a store, and what its observer has heard.
type mind struct {
	beliefs.Store[string]
	heard []string
}

func (m *mind) observe(key beliefs.Key, args []string, holds bool, by beliefs.Source) {
	m.heard = append(m.heard, fmt.Sprint(spell(key.Name(), args), holds, by.IsOwn(), by.Teller()))
}

func (m *mind) believe(line string, by beliefs.Source) {
	m.Believe(pattern(line).Key, pattern(line).Args, by, 0, m.observe)
}

func (m *mind) lines() (lines []string) {
	for _, b := range m.All() {
		lines = append(lines, spell(b.Name, b.Args))
	}
	return lines
}

// notebook does what a store does in the plainest way.
type notebook struct {
	lines   []string
	sources map[string][]beliefs.Source
	heard   []string
}

func (n *notebook) matching(line string) []string {
	want := strings.Fields(line)
	return slices.DeleteFunc(slices.Clone(n.lines), func(fact string) bool {
		return !slices.EqualFunc(want, strings.Fields(fact), func(w, got string) bool { return w == "*" || w == got })
	})
}

func (n *notebook) believe(line string, by beliefs.Source) {
	if n.sources[line] == nil {
		n.lines = append(n.lines, line)
		n.heard = append(n.heard, fmt.Sprint(line, true, by.IsOwn(), by.Teller()))
	}
	if !slices.Contains(n.sources[line], by) {
		n.sources[line] = append(n.sources[line], by)
	}
}

func (n *notebook) erase(line string, by beliefs.Source) {
	n.lines = slices.DeleteFunc(n.lines, func(other string) bool { return other == line })
	n.heard = append(n.heard, fmt.Sprint(line, false, by.IsOwn(), by.Teller()))
	delete(n.sources, line)
}

func randomLine(random *rand.Rand, words ...string) string {
	line := []string{"sees", "likes"}[random.IntN(2)]
	for range random.IntN(3) {
		line += " " + words[random.IntN(len(words))]
	}
	return line
}

var sources = []beliefs.Source{beliefs.Own(), beliefs.From(""), beliefs.From("Ada"), beliefs.From("Bob")}

// change makes one random change to both.
func change(random *rand.Rand, m *mind, n *notebook) {
	by, fact, some := sources[random.IntN(len(sources))], randomLine(random, "a", "b"), randomLine(random, "a", "b", "*")
	switch roll := random.IntN(10); {
	case roll == 0:
		m.Forget(pattern(some), m.observe)
		for _, line := range n.matching(some) {
			n.erase(line, beliefs.Own())
		}
	case roll < 4:
		m.Withdraw(pattern(some), by, m.observe)
		for _, line := range n.matching(some) {
			n.sources[line] = slices.DeleteFunc(n.sources[line], func(s beliefs.Source) bool { return s == by })
			if len(n.sources[line]) == 0 {
				n.erase(line, by)
			}
		}
	case roll == 4 && strings.Contains(fact, " "):
		m.Replace(pattern(fact).Key, pattern(fact).Args, 0, m.observe)
		for _, line := range n.matching(fact[:len(fact)-1] + "*") {
			if line != fact {
				n.erase(line, beliefs.Own())
			}
		}
		if n.sources[fact] == nil {
			n.believe(fact, beliefs.Own())
		}
	default:
		m.believe(fact, by)
		n.believe(fact, by)
	}
}

func TestAStoreAgreesWithANotebook(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	m, n := &mind{}, &notebook{sources: map[string][]beliefs.Source{}}
	for step := range 3000 {
		m.heard, n.heard = nil, nil
		change(random, m, n)
		if !slices.Equal(m.lines(), n.lines) || !slices.Equal(m.heard, n.heard) || m.Len() != len(n.lines) {
			t.Fatalf("step %d: it holds %q and told %q; want %q and %q", step, m.lines(), m.heard, n.lines, n.heard)
		}
		wantSameSources(t, m, n)
		question := randomLine(random, "a", "b", "*")
		p, want := pattern(question), n.matching(question)
		if step%2 == 0 {
			p.Prepare()
		}
		var each []string
		m.Each(p, func(args []string) { each = append(each, spell(p.Name(), args)) })
		oldest, found := m.Oldest(p)
		if !slices.Equal(each, want) || m.Holds(p) != (len(want) > 0) || found != (len(want) > 0) || found && spell(p.Name(), oldest) != want[0] {
			t.Fatalf("step %d: %s matches %q, the oldest being %q; want %q", step, question, each, oldest, want)
		}
		if named := slices.ContainsFunc(n.lines, func(line string) bool { return strings.HasPrefix(line, "sees") }); m.AnyNamed("sees", func([]string, bool) bool { return true }) != named {
			t.Fatalf("step %d: HoldsNamed is wrong of %q", step, n.lines)
		}
	}
}

func wantSameSources(t *testing.T, m *mind, n *notebook) {
	t.Helper()
	counts := map[beliefs.Source]int{}
	for _, b := range m.All() {
		want := beliefs.Belief[string]{}
		for _, s := range n.sources[spell(b.Name, b.Args)] {
			counts[s]++
			want.Own, want.Perceived = want.Own || s == beliefs.Own(), want.Perceived || s == beliefs.From("")
			if s.Teller() != "" {
				want.Tellers = append(want.Tellers, s.Teller())
			}
		}
		if b.Own != want.Own || b.Perceived != want.Perceived || !slices.Equal(b.Tellers, want.Tellers) {
			t.Fatalf("got %+v, want the sources of %+v", b, want)
		}
	}
	for _, s := range sources {
		if m.CountFrom(s) != counts[s] {
			t.Fatalf("%+v supports %d, want %d", s, m.CountFrom(s), counts[s])
		}
	}
}

func TestAnObserverMayChangeTheStore(t *testing.T) {
	m := &mind{}
	for _, line := range []string{"at inn", "at mill", "rain", "at well"} {
		m.believe(line, beliefs.Own())
	}
	m.Replace(beliefs.KeyOf("at"), []string{"home"}, 0, func(_ beliefs.Key, _ []string, holds bool, _ beliefs.Source) {
		if !holds {
			m.Forget(pattern("at *"), m.observe)
			m.believe("at home", beliefs.From("Ada"))
		}
	})
	if got := m.lines(); !slices.Equal(got, []string{"rain", "at home"}) {
		t.Errorf("it holds %q", got)
	}
}

func TestAStoreSharesNoMemoryWithItsCallers(t *testing.T) {
	m, args := &mind{}, []string{"inn"}
	m.Believe(beliefs.KeyOf("at"), args, beliefs.From("Ada"), 0, m.observe)
	args[0], m.All()[0].Args[0], m.All()[0].Tellers[0] = "x", "y", "z"
	if b := m.All()[0]; b.Args[0] != "inn" || b.Tellers[0] != "Ada" {
		t.Errorf("%+v", b)
	}
}

func TestAStoreIsReadBackAsItWasWritten(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	m, n := &mind{}, &notebook{sources: map[string][]beliefs.Source{}}
	code := func(m *mind, c *wire.Codec) *wire.Codec {
		m.Code(c, 2, 0, func(args *[]string) { wire.Slice(c, args, c.Text) })
		return c
	}
	for range 200 {
		change(random, m, n)
		read := &mind{}
		finished := code(read, wire.NewDecoder(string(code(m, wire.NewEncoder()).Bytes()))).Finished()
		if !finished || fmt.Sprint(read.All()) != fmt.Sprint(m.All()) || len(n.lines) > 0 && !read.Holds(pattern(n.lines[0])) {
			t.Fatalf("read %+v, want %+v", read.All(), m.All())
		}
	}
}

func TestTheHashIsFNV1a(t *testing.T) {
	got := []uint64{beliefs.Hash(""), beliefs.Hash("a"), beliefs.KeyOf("foobar").Hash()}
	if want := []uint64{0xcbf29ce484222325, 0xaf63dc4c8601ec8c, 0x85944171f73967e8}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %x", got)
	}
}
