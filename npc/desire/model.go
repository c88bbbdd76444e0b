package desire

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/internal/suggest"
)

// Model is a checked set of aspects. It never changes. Its methods take aspects by their place in the list it was made from.
type Model struct {
	aspects      []Aspect
	index        map[string]int
	from, relief [][]link
}

type link struct {
	aspect int
	weight float64
}

// Error is a fault in an aspect.
type Error struct {
	Aspect  string
	Field   string // as in "from.insulin"
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("aspect %q: %s", e.Aspect, e.Message) }

// NewModel checks aspects. The error holds an [*Error] for each fault.
func NewModel(aspects []Aspect) (*Model, error) {
	m := &Model{aspects: slices.Clone(aspects), index: map[string]int{}}
	var faults []error
	fault := func(a Aspect, field, format string, args ...any) {
		faults = append(faults, &Error{a.Name, field, fmt.Sprintf(format, args...)})
	}
	for i, a := range aspects {
		if _, taken := m.index[a.Name]; taken {
			fault(a, "", "the name is already declared")
		}
		m.index[a.Name] = i
	}
	links := func(a Aspect, field string, weights map[string]float64) (all []link) {
		for _, name := range slices.Sorted(maps.Keys(weights)) {
			switch i, known := m.index[name]; {
			case !known:
				fault(a, field+"."+name, "unknown aspect %q in %s%s", name, field, suggest.Hint(name, slices.Collect(maps.Keys(m.index))))
			case math.IsNaN(weights[name]) || math.Abs(weights[name]) > 100:
				fault(a, field+"."+name, "%s.%s is %g; it must be from -100 to 100", field, name, weights[name])
			case field == "relief" && len(aspects[i].From) > 0:
				fault(a, field+"."+name, "%q is derived, so relief must go to what it is derived from", name)
			default:
				all = append(all, link{i, weights[name]})
			}
		}
		return all
	}
	for _, a := range aspects {
		m.from, m.relief = append(m.from, links(a, "from", a.From)), append(m.relief, links(a, "relief", a.Relief))
		if len(a.From) > 0 && a.HalfLife != 0 {
			fault(a, "half_life", "it is derived, so it has no half_life")
		}
	}
	for i, a := range aspects {
		budget := mostLinks
		if problem := m.follow(i, nil, &budget); problem != "" {
			fault(a, "from", "%s", problem)
			break
		}
	}
	if len(faults) > 0 {
		return nil, errors.Join(faults...)
	}
	return m, nil
}

// mostLinks bounds the work of deriving one aspect.
const mostLinks = 1000

func (m *Model) follow(i int, path []string, budget *int) (problem string) {
	name := m.aspects[i].Name
	if start := slices.Index(path, name); start >= 0 && len(m.from[i]) > 0 {
		return "aspects are derived from each other in a circle: " + strings.Join(append(path[start:], name), " from ")
	}
	if *budget--; *budget < 0 {
		return fmt.Sprintf("it is derived through more than the limit of %d links", mostLinks)
	}
	for _, l := range m.from[i] {
		if problem = m.follow(l.aspect, append(path, name), budget); problem != "" {
			break
		}
	}
	return problem
}

// Value returns an aspect, given a way to read those that are stored.
func (m *Model) Value(aspect int, stored func(aspect int) float64) float64 {
	if len(m.from[aspect]) == 0 {
		return stored(aspect)
	}
	sum := m.aspects[aspect].Baseline
	for _, l := range m.from[aspect] {
		sum += l.weight * m.Value(l.aspect, stored)
	}
	return clip(sum)
}

// Relieve calls add with what performing an option does to each stored aspect.
func (m *Model) Relieve(option Utilities, add func(aspect int, change float64)) {
	for i, links := range m.relief {
		if utility, serves := option[m.aspects[i].Name][High]; serves {
			for _, l := range links {
				add(l.aspect, utility*l.weight)
			}
		}
	}
}

func clip(value float64) float64 { return min(max(value, -1), 1) }
