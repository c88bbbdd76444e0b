package journal

import "slices"

// hushed stands in place of an entry for a line that may be an old one in new words, and so must not be spoken.
const hushed = -2

// match gives entries to calls. The very same call has first claim, then one with the same first argument, and then any of that name, each in order of
// occurrence. Deeds are matched before reads, and of those that are alike, two that follow the same deed are preferred.
func (p *Past) match(calls []Call, entries []int, sure bool) []int {
	m := &matching{past: p, calls: calls, entries: entries, taken: make([]bool, len(entries)), given: slices.Repeat([]int{-1}, len(calls))}
	deed := func(e *Entry) bool { return !e.has(Vague) && !p.nature(e.Call).Reads }
	read := func(e *Entry) bool { return !e.has(Vague) && p.nature(e.Call).Reads }

	m.pair(deed, p.same, anywhere)
	for k, i := range entries {
		p.reworded = p.reworded || !m.taken[k] && p.nature(p.entries[i].Call).Speaks
	}
	m.pair(deed, p.subject, anywhere)
	// A survey that met an error may have seen only the call that was added, and not the old one.
	alterable := func(e *Entry) bool { return deed(e) && (sure || !p.nature(e.Call).isThickened()) }
	m.pair(alterable, p.named, inPlace)
	m.pair(alterable, p.named, anywhere)
	m.pair(func(e *Entry) bool { return !e.has(Vague) && p.nature(e.Call).Gone }, p.nameless, anywhere)
	m.pair(read, p.same, inPlace)
	m.pair(read, p.same, anywhere)
	m.pair(read, p.named, inPlace)
	m.pairVague()
	for i, k := range m.given {
		if k >= 0 {
			m.given[i] = entries[k]
		} else if p.reworded && p.nature(calls[i]).Speaks {
			m.given[i] = hushed
		}
	}
	return m.given
}

type matching struct {
	past    *Past
	calls   []Call
	entries []int  // indexes into the past
	taken   []bool // by place in entries
	given   []int  // by call: a place in entries, or -1
}

const anywhere, inPlace = false, true

// pair gives each call that has no entry the first free one of its key, among those that are eligible.
func (m *matching) pair(eligible func(*Entry) bool, key func(Call) Call, placed bool) {
	type slot struct {
		Call
		after int // the last deed that has been matched, if the place counts
	}
	isDeed := func(k int) bool { return placed && !m.past.nature(m.past.entries[m.entries[k]].Call).Reads }
	free, after := map[slot][]int{}, -1
	for k, i := range m.entries {
		if e := &m.past.entries[i]; m.taken[k] && isDeed(k) {
			after = k
		} else if !m.taken[k] && eligible(e) {
			at := slot{key(e.Call), after}
			free[at] = append(free[at], k)
		}
	}
	after = -1
	for i, call := range m.calls {
		if k := m.given[i]; k >= 0 && isDeed(k) {
			after = k
		} else if k < 0 {
			if m.given[i] = pop(free, slot{key(call), after}); m.given[i] >= 0 {
				m.taken[m.given[i]] = true
			}
		}
	}
}

// pairVague has only the kind of each call to go by, and whether it blocked.
func (m *matching) pairVague() {
	m.pair(func(e *Entry) bool { return e.has(Vague) && e.has(Waited) }, func(c Call) Call {
		if c.Name != "" && !m.past.nature(c).Blocks {
			return c
		}
		return m.past.family(c)
	}, anywhere)
	m.pair(func(e *Entry) bool { return e.has(Vague) && !e.has(Waited) }, m.past.family, anywhere)
}
