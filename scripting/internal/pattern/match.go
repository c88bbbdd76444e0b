package pattern

import "strings"

// Capture is a span of the subject, or just a position if End is negative.
type Capture struct{ Start, End int }

// Matcher applies one pattern to one subject.
type Matcher struct {
	*Pattern
	Subject  string
	Captures []Capture // of the last match
	steps    int
	charge   func(steps int)
}

const (
	noMatch     = -1
	chargeEvery = 1024
)

// On prepares to match subject. charge is told of the work done, and may panic to stop it.
func (p *Pattern) On(subject string, charge func(steps int)) *Matcher {
	return &Matcher{Pattern: p, Subject: subject, Captures: make([]Capture, p.captures), charge: charge}
}

// Find returns the first match that starts at from or later.
func (m *Matcher) Find(from int) (start, end int, found bool) {
	for start = from; start <= len(m.Subject); start++ {
		if end = m.match(0, start); end != noMatch || m.Anchored {
			found = end != noMatch
			break
		}
	}
	m.charge(m.steps)
	m.steps = 0
	return start, end, found
}

func (m *Matcher) work(steps int) {
	if m.steps += steps; m.steps >= chargeEvery {
		m.charge(m.steps)
		m.steps = 0
	}
}

// match returns where the items from the given one on stop matching, or noMatch.
func (m *Matcher) match(first, at int) int {
	for i := first; i < len(m.items) && at != noMatch; i++ {
		m.work(1)
		it := &m.items[i]
		if it.repeat != 0 {
			return m.repeated(i, at)
		}
		at = m.step(it, at)
	}
	return at
}

func (m *Matcher) fits(it *item, at int) bool {
	return at < len(m.Subject) && it.set.has(m.Subject[at])
}

// step matches an item that leaves no choice.
func (m *Matcher) step(it *item, at int) int {
	ok := true
	switch it.kind {
	case single:
		ok = m.fits(it, at)
		at++
	case openCapture:
		m.Captures[it.capture].Start = at
	case closeCapture:
		m.Captures[it.capture].End = at
	case positionCapture:
		m.Captures[it.capture] = Capture{at, -1}
	case backReference:
		c := m.Captures[it.capture]
		ok = c.End >= 0 && strings.HasPrefix(m.Subject[at:], m.Subject[c.Start:c.End])
		m.work(max(c.End-c.Start, 0) / 16)
		at += c.End - c.Start
	case balanced:
		return m.balance(it, at)
	case frontier:
		ok = !it.set.has(m.byteAt(at-1)) && it.set.has(m.byteAt(at))
	case endAnchor:
		ok = at == len(m.Subject)
	}
	if !ok {
		return noMatch
	}
	return at
}

func (m *Matcher) byteAt(at int) byte {
	if at < 0 || at >= len(m.Subject) {
		return 0
	}
	return m.Subject[at]
}

func (m *Matcher) balance(it *item, at int) int {
	if at >= len(m.Subject) || m.Subject[at] != it.open {
		return noMatch
	}
	for depth, i := 1, at+1; i < len(m.Subject); i++ {
		m.work(1)
		switch m.Subject[i] {
		case it.close:
			if depth--; depth == 0 {
				return i + 1
			}
		case it.open:
			depth++
		}
	}
	return noMatch
}

// repeated tries each number of repeats in the order that the item prefers.
func (m *Matcher) repeated(i, at int) int {
	it := &m.items[i]
	if it.repeat == '-' {
		for ; ; at++ {
			if end := m.match(i+1, at); end != noMatch || !m.fits(it, at) {
				return end
			}
		}
	}
	least, most := 0, 0
	if it.repeat == '+' {
		least = 1
	}
	for m.fits(it, at+most) && (it.repeat != '?' || most == 0) {
		most++
	}
	m.work(most)
	for n := most; n >= least; n-- {
		if end := m.match(i+1, at+n); end != noMatch {
			return end
		}
	}
	return noMatch
}
