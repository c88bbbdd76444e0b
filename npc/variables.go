package npc

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
)

// Var returns a variable for [Plan.Needs] and [Plan.Unless]. It matches any value, and the
// same value wherever it stands. In Unless, one that Needs does not bind matches anything.
func Var(name string) Value { return Value{bits: uint64(KindAny), text: "?" + name} }

// TriggerArg stands in [Plan.Needs] and [Plan.Unless] for an argument of the trigger, counting from 0 as [Me.Arg] does.
func TriggerArg(i int) Value { return Value{bits: uint64(KindAny), text: fmt.Sprintf("ARG(%d)", i+1)} }

func (v Value) isVariable() bool { return v.Kind() == KindAny && strings.HasPrefix(v.text, "?") }

// triggerArg returns what [TriggerArg] was given.
func (v Value) triggerArg() (i int, is bool) {
	if v.Kind() != KindAny || v.text == "" || v.isVariable() {
		return 0, false
	}
	n, _ := strconv.Atoi(v.text[len("ARG(") : len(v.text)-1]) // TriggerArg wrote it
	return n - 1, true
}

func (v Value) isPlaceholder() bool { return v.Kind() == KindAny && v.text != "" }

// variablesIn lists each once, in the order of first appearance.
func variablesIn(patterns []Fact) (variables []Value) {
	for _, f := range patterns {
		for _, arg := range f.Args {
			if arg.isVariable() && !slices.Contains(variables, arg) {
				variables = append(variables, arg)
			}
		}
	}
	return variables
}

// query is the needs and unless of a plan that has placeholders in them.
type query struct {
	needs, unless []template
	variables     int
	// repeats: a wildcard stands beside a variable, so several facts may give the same values.
	repeats bool
}

// template is a pattern with holes. Each hole is [Any] until it is filled.
type template struct {
	key   beliefs.Key
	args  []Value
	holes []hole
}

type hole struct {
	place, source int // source numbers an argument of the trigger, or a variable
	variable      bool
}

// queryOf returns nil for a plan without placeholders.
func queryOf(p *Plan) *query {
	hasPlaceholder := func(f Fact) bool { return slices.ContainsFunc(f.Args, Value.isPlaceholder) }
	if !slices.ContainsFunc(p.Needs, hasPlaceholder) && !slices.ContainsFunc(p.Unless, hasPlaceholder) {
		return nil
	}
	variables := variablesIn(p.Needs)
	q := &query{variables: len(variables)}
	for _, f := range p.Needs {
		q.needs = append(q.needs, templateOf(f, variables))
		q.repeats = q.repeats || slices.Contains(f.Args, Any()) && slices.ContainsFunc(f.Args, Value.isVariable)
	}
	for _, f := range p.Unless {
		q.unless = append(q.unless, templateOf(f, variables))
	}
	return q
}

func templateOf(f Fact, variables []Value) template {
	t := template{key: beliefs.KeyOf(f.Name), args: slices.Clone(f.Args)}
	for place, arg := range f.Args {
		if i, is := arg.triggerArg(); is {
			t.holes = append(t.holes, hole{place, i, false})
		} else if i := slices.Index(variables, arg); i >= 0 {
			t.holes = append(t.holes, hole{place, i, true})
		}
		if arg.isPlaceholder() {
			t.args[place] = Any()
		}
	}
	return t
}

// fill appends the pattern's arguments to storage. An argument that the trigger lacks is nil, which no fact has.
func (t *template) fill(storage, event, bound []Value) []Value {
	first := len(storage)
	storage = append(storage, t.args...)
	for _, h := range t.holes {
		if !h.variable {
			storage[first+h.place] = valueAt(event, h.source)
		} else if h.source < len(bound) {
			storage[first+h.place] = bound[h.source]
		}
	}
	return storage
}

// bind appends what a matching fact gives the variables that first appear here, and reports whether one that stands twice got one value.
func (t *template) bind(bound, fact []Value) ([]Value, bool) {
	for _, h := range t.holes {
		switch {
		case !h.variable:
		case h.source == len(bound):
			bound = append(bound, fact[h.place])
		case bound[h.source] != fact[h.place]:
			return bound, false
		}
	}
	return bound, true
}

// bindsMore reports whether the template has a variable beyond the first so many.
func (t *template) bindsMore(bound int) bool {
	return slices.ContainsFunc(t.holes, func(h hole) bool { return h.variable && h.source >= bound })
}
