package npc

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
)

// BeliefSpec says what the facts of one name hold, and how they are kept. A belief needs none.
type BeliefSpec struct {
	Name string
	// Params, if there are any, are the arguments that each fact must have.
	Params []Param
	// Single keeps one fact for each set of keys, which are all the arguments but
	// the last. The newer replaces the older, whatever their sources.
	Single bool
	// Lasts, if not zero, has a fact forgotten so long after it was last given.
	// A percept lasts that long after it is withdrawn.
	Lasts time.Duration
	// Passing facts are never held. Each time one is believed, told or perceived, it triggers plans.
	Passing bool
	// Trust has a fact believed from a teller only if these relations towards them are at least so high.
	Trust map[string]float64
	At    Position
}

// Param is one argument of a [BeliefSpec].
type Param struct {
	Name string
	Kind ValueKind // KindText, KindNumber or KindBool; zero allows all three
}

// belief returns nil for one that is not declared.
func (c *catalog) belief(name string) *BeliefSpec {
	if c.beliefs == nil {
		return nil // which spares most libraries a call
	}
	return c.beliefs[name]
}

func (b *BeliefSpec) rule() beliefs.Rule {
	if b == nil {
		return beliefs.Rule{}
	}
	return beliefs.Rule{Single: b.Single, Lasts: b.Lasts, Passing: b.Passing}
}

// problem says why these cannot be the arguments of a fact, or returns "".
func (b *BeliefSpec) problem(args []Value) string {
	if b == nil || len(b.Params) == 0 {
		return ""
	}
	if len(args) != len(b.Params) {
		names := make([]string, len(b.Params))
		for i, p := range b.Params {
			names[i] = p.Name
		}
		return fmt.Sprintf("%.80v does not fit the belief as it is declared, %s(%s)", Fact{b.Name, args}, b.Name, strings.Join(names, ", "))
	}
	for i, p := range b.Params {
		if p.Kind != KindNil && args[i].Kind() != p.Kind {
			return fmt.Sprintf("the %s of %q must be %s, not %s", p.Name, b.Name, kindInWords(p.Kind), kindInWords(args[i].Kind()))
		}
	}
	return ""
}

func kindInWords(kind ValueKind) string {
	if kind == KindText {
		return "a string"
	}
	return "a " + kind.String()
}

// factProblem is the function of that name, and holds a belief to its declaration too.
func (c *catalog) factProblem(name string, args []Value, use factUse, limits *Limits) string {
	if problem := factProblem(name, args, use, limits); problem != "" || use != asBelief || c.beliefs == nil {
		return problem
	}
	return c.belief(name).problem(args)
}

func (c *checker) belief(b *BeliefSpec, seen map[string]Position) {
	c.declare("belief", b.Name, b.At, seen)
	c.notNegative("lasts", b.Lasts)
	c.trust(b.Trust)
	if b.Passing && (b.Single || b.Lasts > 0) {
		c.fault("passing", "a passing belief is never held, so it cannot be single, or last")
	}
	for i, p := range b.Params {
		switch {
		case p.Name == "":
			c.fault("", "argument %d has no name", i+1)
		case !slices.Contains([]ValueKind{KindNil, KindText, KindNumber, KindBool}, p.Kind):
			c.fault("", "%s cannot be of the kind %v", p.Name, p.Kind)
		}
	}
}

// conform brings what the NPC believes under the library's declarations. That triggers no plans.
func (a *agent) conform() {
	if a.beliefs.Conform(func(name string) beliefs.Rule { return a.world.catalog.belief(name).rule() }, a.world.now) {
		a.disturb(readsAnything)
	}
	if a.beliefs.NextExpiry() != 0 {
		a.needScene().expiring = true
	}
}
