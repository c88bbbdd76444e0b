// Package appraisal is a model of how culture and emotion shape a judgement.
// A network of valued states and of actions is settled, and gives a utility and
// emotions. It works alone, and package npc uses it for plans that have a course.
//
// It follows CEMA, by Bulitko, Solomon, Gratch and van Lent.
package appraisal

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
)

// State is something that may be true, and what it is worth.
type State struct {
	Degree  float64 // of belief, from 0 to 1 once the layers are added up
	Utility float64
}

// Action changes the degrees of states.
type Action struct {
	// Own marks one of the appraiser's own, which happens with the product of
	// the degrees of Needs. The other party's is taken or not.
	Own   bool
	Needs []string
	// Effects are immediate. Promises are scaled by trust.
	Effects, Promises map[string]float64
}

// Layer is a culture, a faith or a personality. Its numbers count times its weight.
type Layer struct {
	States  map[string]State
	Actions map[string]Action
}

// Network is checked and ordered. It never changes.
type Network struct {
	states, layers []string // the first layer is the base
	values         []stateValue
	others         []action
	own            [][]action // each stage needs only what the earlier ones affect
}

type stateValue struct {
	layer, state int
	State
}

type action struct {
	name    string
	field   string // where it was first declared
	own     bool
	needs   []int
	effects []effect
}

type effect struct {
	layer, state int
	amount       float64
	promised     bool
}

// Error is a fault in a network.
type Error struct {
	Field   string // as in "actions.aid.promises.helped"
	Message string
}

func (e *Error) Error() string { return e.Message }

type builder struct {
	*Network
	actions []action
	faults  []error
}

// New checks a network. The base always has the weight 1, and a state or an
// action may first appear in any layer. The error holds an [*Error] for each fault.
func New(base Layer, layers map[string]Layer) (*Network, error) {
	b := &builder{Network: &Network{layers: append([]string{""}, slices.Sorted(maps.Keys(layers))...)}}
	all := []Layer{base}
	for _, name := range b.layers[1:] {
		all = append(all, layers[name])
	}
	for _, layer := range all {
		b.states = slices.AppendSeq(b.states, maps.Keys(layer.States))
	}
	slices.Sort(b.states)
	b.states = slices.Compact(b.states)
	for i, layer := range all {
		b.addLayer(i, layer)
	}
	if len(b.faults) == 0 {
		b.order()
	}
	if len(b.faults) > 0 {
		return nil, errors.Join(b.faults...)
	}
	return b.Network, nil
}

// States returns the names of the states, in the order of [Result.Degrees].
func (n *Network) States() []string { return slices.Clone(n.states) }

// Offers returns the names of the other party's actions.
func (n *Network) Offers() []string {
	names := make([]string, len(n.others))
	for i, a := range n.others {
		names[i] = a.name
	}
	return names
}

func (b *builder) fault(field, format string, args ...any) {
	b.faults = append(b.faults, &Error{field, fmt.Sprintf(format, args...)})
}

func (b *builder) inRange(field string, value, low, high float64) {
	if !(value >= low && value <= high) {
		b.fault(field, "%s is %g; it must be from %g to %g", field, value, low, high)
	}
}

func (b *builder) addLayer(index int, layer Layer) {
	const mostUtility = 1e12
	prefix, leastDegree := "", 0.0
	if index > 0 {
		prefix, leastDegree = "layers."+b.layers[index]+".", -1
	}
	for _, name := range slices.Sorted(maps.Keys(layer.States)) {
		state, field := layer.States[name], prefix+"states."+name
		b.inRange(field+".degree", state.Degree, leastDegree, 1)
		b.inRange(field+".utility", state.Utility, -mostUtility, mostUtility)
		b.values = append(b.values, stateValue{index, b.state(field, name), state})
	}
	for _, name := range slices.Sorted(maps.Keys(layer.Actions)) {
		b.addAction(index, prefix+"actions."+name, name, layer.Actions[name])
	}
}

func (b *builder) state(field, name string) int {
	i, known := slices.BinarySearch(b.states, name)
	if !known {
		b.fault(field, "unknown state %q in %s%s", name, field, suggest.Hint(name, b.states))
	}
	return i
}

func (b *builder) addAction(layer int, field, name string, declared Action) {
	const mostActions = 1000
	i := slices.IndexFunc(b.actions, func(a action) bool { return a.name == name })
	if i < 0 && len(b.actions) == mostActions {
		b.faults = []error{&Error{field, fmt.Sprintf("there are more than the limit of %d actions", mostActions)}}
		return
	} else if i < 0 {
		i, b.actions = len(b.actions), append(b.actions, action{name: name, field: field})
	}
	a := &b.actions[i]
	if a.own = a.own || declared.Own; len(declared.Needs) > 0 && !a.own {
		b.fault(field+".needs", "%q has needs, but only one's own actions do; mark it own", name)
	}
	for _, need := range declared.Needs {
		if state := b.state(field+".needs", need); !slices.Contains(a.needs, state) {
			a.needs = append(a.needs, state)
		}
	}
	for kind, amounts := range [...]map[string]float64{declared.Effects, declared.Promises} {
		table := field + [...]string{".effects", ".promises"}[kind]
		for _, state := range slices.Sorted(maps.Keys(amounts)) {
			b.inRange(table+"."+state, amounts[state], -1, 1)
			a.effects = append(a.effects, effect{layer, b.state(table, state), amounts[state], kind == 1})
		}
	}
}

// rounding is how near a degree must be to 0 or 1 to count as that.
const rounding = 1e-12

func snap(degree float64) float64 {
	if degree > 1-rounding {
		return 1
	}
	return math.Max(degree, 0)
}
