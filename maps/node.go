package maps

import (
	"fmt"
	"io"
	"io/fs"
	"math"
	"path"
	"strconv"
	"strings"

	"github.com/townsfolk/townsfolk/internal/plaintext"
	"github.com/townsfolk/townsfolk/internal/safefile"
)

// node is an element of a Tiled file. JSON is brought into TMX's shape, so one reader serves both.
type node struct {
	name       string
	attributes []attribute
	children   []*node
	text       string
	file       *document
	line       int
}

type attribute struct{ name, value string }

type document struct {
	name   string
	source *source
}

type opener func(name string) (fs.File, error)

// source reads the files of one map. It keeps the first fault, after which
// values read as zero, so that the readers need not check each one.
type source struct {
	open         opener
	fault        error
	bytes, nodes int
	ignored      []string
}

func (s *source) fail(file string, line int, format string, args ...any) {
	if s.fault == nil {
		s.fault = errorAt(file, line, fmt.Sprintf(format, args...))
	}
}

func errorAt(file string, line int, message string) error {
	if line == 0 {
		return fmt.Errorf("%s: %s", file, message)
	}
	return fmt.Errorf("%s:%d: %s", file, line, message)
}

func (open opener) readAtMost(name string, limit int) ([]byte, error) {
	file, err := open(name)
	if err != nil {
		return nil, safefile.Cause(err)
	}
	defer func() { _ = file.Close() }() // it was only read
	data, err := io.ReadAll(io.LimitReader(file, int64(limit)+1))
	if len(data) > limit {
		return nil, fmt.Errorf("the map's files are larger than the limit of %d MiB", maxBytes>>20)
	}
	return data, err
}

// load parses a file whose top element must be kind. referrer is nil for the map itself.
func (s *source) load(name, kind string, referrer *node) *node {
	d := &document{name, s}
	empty := &node{file: d}
	if s.fault != nil {
		return empty
	}
	data, err := s.open.readAtMost(name, maxBytes-s.bytes)
	if err != nil && referrer != nil {
		referrer.fail("cannot read the %s %s: %v", kind, name, err)
	} else if err != nil {
		empty.fail("%v", err)
	}
	s.bytes += len(data)
	text, notText := plaintext.Decode(data)
	root := empty
	switch start := strings.TrimSpace(text); {
	case notText != nil:
		s.fail(name, notText.Line, "%s", notText.Message)
	case start == "":
		empty.fail("the file is empty")
	case start[0] == '<':
		root = d.parseXML(text)
	case start[0] == '{':
		root = d.parseJSON(text, kind)
	default:
		empty.fail("this is not a Tiled %s: it is neither XML nor JSON", kind)
	}
	if root.name != kind {
		root.fail("this is not a Tiled %s, but a %.40q", kind, root.name)
	}
	if s.fault != nil {
		return empty
	}
	return root
}

func (d *document) newNode(name string, line, depth int) *node {
	n := &node{name: name, file: d, line: line}
	if d.source.nodes++; d.source.nodes > maxNodes {
		n.fail("the map has more than the limit of %d elements", maxNodes)
	}
	if depth > maxNesting {
		n.fail("elements are nested deeper than the limit of %d", maxNesting)
	}
	return n
}

func (n *node) fail(format string, args ...any) {
	n.file.source.fail(n.file.name, n.line, format, args...)
}

func (n *node) failed() bool { return n.file.source.fault != nil }

func (n *node) lookup(name string) (string, bool) {
	for _, a := range n.attributes {
		if a.name == name {
			return a.value, true
		}
	}
	return "", false
}

func (n *node) get(name string) string {
	value, _ := n.lookup(name)
	return value
}

func (n *node) set(name, value string) { n.attributes = append(n.attributes, attribute{name, value}) }

func (n *node) number(name string, fallback float64) float64 {
	text, given := n.lookup(name)
	if !given {
		return fallback
	}
	value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || !(math.Abs(value) <= maxNumber) {
		n.fail("%s of the %s is %.40q; it must be a number within ±%.0f", name, n.name, text, maxNumber)
		return fallback
	}
	return value
}

func (n *node) integer(name string, low, high int) int {
	value := n.number(name, 0)
	if value != math.Trunc(value) || value < float64(low) || value > float64(high) {
		n.fail("%s of the %s is %.10g; it must be a whole number from %d to the limit of %d", name, n.name, value, low, high)
		return low
	}
	return int(value)
}

func (n *node) flag(name string, fallback bool) bool {
	if text, given := n.lookup(name); given {
		return text != "0" && text != "false"
	}
	return fallback
}

// path resolves a file name, as Windows may have written it, against the node's own file.
func (n *node) path(name string) string {
	relative := strings.ReplaceAll(n.get(name), `\`, "/")
	if hasDrive := len(relative) > 1 && relative[1] == ':'; hasDrive || path.IsAbs(relative) {
		return relative
	}
	return path.Join(path.Dir(n.file.name), relative)
}

// child returns nil if there is none.
func (n *node) child(name string) *node {
	for _, c := range n.children {
		if c.name == name {
			return c
		}
	}
	return nil
}

func (n *node) all(name string) []*node {
	var found []*node
	for _, c := range n.children {
		if c.name == name {
			found = append(found, c)
		}
	}
	return found
}
