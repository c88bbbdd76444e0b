package npc

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"strconv"

	"github.com/townsfolk/townsfolk/internal/wording"
)

// LineSet is the ways of saying one thing, among which [Me.Speak] picks.
type LineSet struct {
	Name  string // unique in its library
	Lines []Line
	At    Position
}

// Line is one thing that may be said.
type Line struct {
	// Text may hold {1}, {2}... for the arguments of [Me.Speak], and {who} for the speaker.
	Text string
	// ID names it in [Event.Line], as for a recorded voice, and in saves. It is unique in its library.
	// The default is made of the set's name and the text, so it changes only with those.
	ID string
	// Propensities say whom it suits: it fits if its compatibility is at least 0.5. A relation is read towards the first argument.
	Propensities map[string]float64
	// When is any further condition. It may only read, and its [Me.Args] are those of Speak.
	When func(*Me) bool
	Once bool // each NPC says it at most once
	At   Position
}

func (s *LineSet) idOf(l *Line) string {
	return cmp.Or(l.ID, fmt.Sprintf("%s.%08x", s.Name, crc32.ChecksumIEEE([]byte(l.Text))))
}

// line is a Line with all that speaking would otherwise work out each time.
type line struct {
	Line
	id        string
	uses      []int // the arguments that it needs
	annotated []int // propensity IDs, ascending
	suits     []float64
}

func (c *catalog) addLines(set *LineSet) {
	prepared := make([]*line, len(set.Lines))
	for i, declared := range set.Lines {
		l := &line{Line: declared, id: set.idOf(&declared)}
		l.At = cmp.Or(l.At, set.At)
		for _, name := range wording.Placeholders(l.Text) {
			if index, is := wording.ArgumentIndex(name); is {
				l.uses = append(l.uses, index)
			}
		}
		l.annotated, l.suits = c.annotations(l.Propensities)
		prepared[i] = l
	}
	c.lines[set.Name] = prepared
}

// lineSets gives each fault the field of its line, which counts from 1.
func (c *checker) lineSets(sets []LineSet) {
	seen, ids := map[string]Position{}, map[string]*LineSet{}
	for i := range sets {
		set := &sets[i]
		_, again := seen[set.Name]
		c.declare("lines", set.Name, set.At, seen)
		if len(set.Lines) == 0 {
			c.fault("", "it has no lines")
		}
		for j := range set.Lines {
			l, field := &set.Lines[j], strconv.Itoa(j+1)
			switch id := set.idOf(l); {
			case l.Text == "":
				c.fault(field, "line %s has no text", field)
			case ids[id] == nil || again:
				ids[id] = set
			case l.ID == "":
				c.fault(field, "%.60q is there twice; remove one, or give it an id", l.Text)
			default:
				c.fault(field+".id", "the id %q is already used in lines %q", id, ids[id].Name)
			}
			c.item = field + "."
			c.suits(l.Propensities)
			c.item = ""
		}
	}
}
