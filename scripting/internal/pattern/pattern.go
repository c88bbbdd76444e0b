// Package pattern matches Lua 5.1 patterns, and counts its work so that a
// caller can stop a match that would take too long.
package pattern

import (
	"errors"
	"strings"
)

// maxCaptures is Lua's own limit.
const maxCaptures = 32

type itemKind uint8

const (
	single itemKind = iota // one character from set, as often as repeat says
	openCapture
	closeCapture
	positionCapture
	backReference
	balanced
	frontier
	endAnchor
)

type item struct {
	kind        itemKind
	repeat      byte // 0, '*', '+', '-' or '?'
	open, close byte
	capture     int
	set         byteSet
}

// Pattern is a parsed pattern.
type Pattern struct {
	items    []item
	captures int
	// Anchored patterns began with ^, and are to be tried at one place only.
	Anchored bool
}

type parser struct {
	Pattern
	rest   string
	opened []int
	closed [maxCaptures]bool
}

// Parse reads a pattern. Unless anchorable, a leading ^ is an ordinary character, as in gmatch.
func Parse(source string, anchorable bool) (*Pattern, error) {
	p := parser{rest: source}
	if anchorable {
		p.rest, p.Anchored = strings.CutPrefix(source, "^")
	}
	for p.rest != "" {
		next, err := p.item()
		if err != nil {
			return nil, err
		}
		p.items = append(p.items, next)
	}
	if len(p.opened) > 0 {
		return nil, errors.New("unfinished capture")
	}
	return &p.Pattern, nil
}

func (p *parser) accept(prefix string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, prefix)
	return found
}

func (p *parser) item() (item, error) {
	switch {
	case p.accept("("):
		return p.capture()
	case p.accept(")"):
		last := len(p.opened) - 1
		if last < 0 {
			return item{}, errors.New("invalid pattern capture")
		}
		n := p.opened[last]
		p.opened, p.closed[n] = p.opened[:last], true
		return item{kind: closeCapture, capture: n}, nil
	case p.rest == "$":
		p.rest = ""
		return item{kind: endAnchor}, nil
	case p.accept("%b"):
		if len(p.rest) < 2 {
			return item{}, errors.New("unbalanced pattern")
		}
		it := item{kind: balanced, open: p.rest[0], close: p.rest[1]}
		p.rest = p.rest[2:]
		return it, nil
	case p.accept("%f"):
		if !p.accept("[") {
			return item{}, errors.New("missing '[' after '%f' in pattern")
		}
		set, err := p.bracket()
		return item{kind: frontier, set: set}, err
	case len(p.rest) > 1 && p.rest[0] == '%' && isDigit(p.rest[1]):
		n := int(p.rest[1]) - '1'
		if n < 0 || !p.closed[n] {
			return item{}, errors.New("invalid capture index")
		}
		p.rest = p.rest[2:]
		return item{kind: backReference, capture: n}, nil
	}
	return p.single()
}

func (p *parser) capture() (item, error) {
	n := p.captures
	if n == maxCaptures {
		return item{}, errors.New("too many captures")
	}
	p.captures++
	if p.accept(")") {
		p.closed[n] = true
		return item{kind: positionCapture, capture: n}, nil
	}
	p.opened = append(p.opened, n)
	return item{kind: openCapture, capture: n}, nil
}

func (p *parser) single() (it item, err error) {
	switch {
	case p.accept("."):
		it.set.invert()
	case p.accept("["):
		it.set, err = p.bracket()
	case p.rest == "%":
		return it, errors.New("malformed pattern (ends with '%')")
	case p.accept("%"):
		it.set.addClass(p.take())
	default:
		it.set.add(p.take())
	}
	if p.rest != "" && strings.IndexByte("*+-?", p.rest[0]) >= 0 {
		it.repeat = p.take()
	}
	return it, err
}

func (p *parser) take() byte {
	c := p.rest[0]
	p.rest = p.rest[1:]
	return c
}

// bracket reads a set after its [.
func (p *parser) bracket() (set byteSet, err error) {
	inverted := p.accept("^")
	end := 0
	for ; end < len(p.rest) && (end == 0 || p.rest[end] != ']'); end++ {
		if p.rest[end] == '%' {
			end++
		}
	}
	if end >= len(p.rest) {
		return set, errors.New("malformed pattern (missing ']')")
	}
	for i := 0; i < end; i++ {
		switch c := p.rest[i]; {
		case c == '%':
			i++
			set.addClass(p.rest[i])
		case i+2 < end && p.rest[i+1] == '-':
			for member := int(c); member <= int(p.rest[i+2]); member++ {
				set.add(byte(member))
			}
			i += 2
		default:
			set.add(c)
		}
	}
	p.rest = p.rest[end+1:]
	if inverted {
		set.invert()
	}
	return set, nil
}
