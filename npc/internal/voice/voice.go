// Package voice remembers which lines have been said, and picks the one that would be least of a repeat.
package voice

import (
	"cmp"
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/internal/wire"
)

// Memory is the order in which lines were last said, by one speaker or by anyone. The zero value is empty.
type Memory struct {
	last  map[string]uint64 // by the line's ID; a later one has a higher number, from 1
	count uint64
}

// Empty reports whether nothing has been said.
func (m *Memory) Empty() bool { return len(m.last) == 0 }

// Count returns how many times anything has been said.
func (m *Memory) Count() uint64 { return m.count }

// Has reports whether a line has ever been said.
func (m *Memory) Has(id string) bool { return m.last[id] > 0 }

// Note makes a line the latest.
func (m *Memory) Note(id string) {
	if m.last == nil {
		m.last = map[string]uint64{}
	}
	m.count++
	m.last[id] = m.count
}

// Pick returns one of some lines, which it reorders. roll, in [0, 1), decides among those that nobody has said.
//
// The speaker's own memory narrows the field and the crowd's decides. Were the speaker's to decide,
// everyone who had been through a set would go round it in a fixed order, and echo their neighbours.
func Pick[Line any](lines []Line, id func(Line) string, own, crowd *Memory, roll float64) Line {
	slices.SortStableFunc(lines, func(a, b Line) int { return cmp.Compare(own.last[id(a)], own.last[id(b)]) })
	field := slices.IndexFunc(lines, func(l Line) bool { return own.Has(id(l)) })
	if field == 0 {
		lines = lines[:(len(lines)+1)/2]
	} else if field > 0 {
		lines = lines[:field]
	}
	oldest := slices.MinFunc(lines, func(a, b Line) int { return cmp.Compare(crowd.last[id(a)], crowd.last[id(b)]) })
	tied := slices.DeleteFunc(lines, func(l Line) bool { return crowd.last[id(l)] != crowd.last[id(oldest)] })
	return tied[int(roll*float64(len(tied)))]
}

// Code writes the memory, or reads into an empty one, with codeID for each line. Only their order is kept.
func (m *Memory) Code(c *wire.Codec, codeID func(*string)) {
	var ids []string
	if !m.Empty() {
		ids = slices.SortedFunc(maps.Keys(m.last), func(a, b string) int { return cmp.Compare(m.last[a], m.last[b]) })
	}
	wire.Slice(c, &ids, func(id *string) {
		if codeID(id); c.Reading() {
			m.Note(*id)
		}
	})
	if len(ids) > 0 {
		c.Uint(&m.count)
		c.Require(m.count >= uint64(len(ids)) && m.count < 1<<63)
	}
}
