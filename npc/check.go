package npc

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/townsfolk/townsfolk/internal/suggest"
)

// Check returns every fault in the declarations, each an [*Error], or nil.
// [NewWorld] checks too; this needs no world. Zero limits take their defaults.
func (l *Library) Check(limits Limits) error {
	limits = limits.withDefaults()
	_, err := newCatalog(l, &limits)
	return err
}

// checker collects the faults of one declaration after another.
type checker struct {
	catalog *catalog
	limits  *Limits
	faults  []error

	kind, name string
	at         Position
	item       string // "2." within the second item of a declaration, which messages leave out
}

func (c *checker) fault(field, format string, args ...any) {
	c.faults = append(c.faults, &Error{
		Position: c.at, Field: c.item + field,
		Message: fmt.Sprintf("%s %q: ", c.kind, c.name) + fmt.Sprintf(format, args...),
	})
}

// declare turns to the next declaration and checks that its name is new.
func (c *checker) declare(kind, name string, at Position, seen map[string]Position) {
	c.kind, c.name, c.at = kind, name, at
	first, taken := seen[name]
	switch {
	case name == "":
		c.fault("", "the name is empty")
	case taken && first.File != "":
		c.fault("", "the name is already declared at %s", first)
	case taken:
		c.fault("", "the name is already declared")
	case seen != nil:
		seen[name] = at
	}
}

func (c *checker) library(lib *Library) error {
	seen := map[string]Position{}
	for _, p := range lib.Propensities {
		c.propensity(p, seen)
	}
	c.aspects()
	c.networks(lib.Networks)
	clear(seen)
	for _, action := range lib.Actions {
		c.declare("action", action.Name, action.At, seen)
		if action.Takes < 0 {
			c.fault("takes", "it cannot take a negative time")
		}
		if action.Query && (action.Body || action.Takes > 0) {
			c.fault("query", "a query takes no time and does not use the body")
		}
		if action.Returns.Kind() != KindNil && action.Takes > 0 {
			c.fault("returns", "only an action that takes no time can have returns")
		}
	}
	clear(seen)
	for i := range lib.Beliefs {
		c.belief(&lib.Beliefs[i], seen)
	}
	clear(seen)
	for i := range lib.Plans {
		c.plan(&lib.Plans[i], seen)
	}
	c.lineSets(lib.Lines)
	c.overrides(lib.Plans)
	c.formerNames(lib.Plans, seen)
	c.kinds(lib.Kinds)
	clear(seen)
	for _, who := range c.catalog.cast[len(lib.Characters):] {
		seen[who.Name] = who.At
	}
	for i := range lib.Characters {
		c.character(&lib.Characters[i], seen)
	}
	return errors.Join(c.faults...)
}

func (c *checker) propensity(p Propensity, seen map[string]Position) {
	c.declare(p.Kind.String(), p.Name, p.At, seen)
	if c.catalog.propensityID[p.Name] < len(BuiltInTraits()) && (p.Kind != Trait || p.Baseline != 0) {
		c.fault("", "that is the name of a built-in trait")
	}
	c.inRange("baseline", p.Baseline, -1)
	switch {
	case p.Kind > Aspect:
		c.fault("", "kind %d is not Trait, Mood, Relation or Aspect", int(p.Kind))
	case p.HalfLife < 0:
		c.fault("half_life", "half_life is negative")
	case p.HalfLife > 0 && p.Kind == Trait:
		c.fault("half_life", "a trait never changes, so it has no half_life")
	}
}

// suits checks whom a plan or a line is said to suit.
func (c *checker) suits(propensities map[string]float64) {
	for _, name := range slices.Sorted(maps.Keys(propensities)) {
		c.level("propensities", name, propensities[name])
	}
}

func (c *checker) effects(table string, effects map[string]float64) {
	for _, name := range slices.Sorted(maps.Keys(effects)) {
		if kind, known := c.level(table, name, effects[name]); known && kind == Trait {
			c.fault(table+"."+name, "%q is a trait, which never changes; effects apply to moods", name)
		}
		c.stored(table, name)
	}
}

func (c *checker) stored(table, name string) {
	if id, known := c.catalog.propensityID[name]; known && len(c.catalog.propensities[id].From) > 0 {
		c.fault(table+"."+name, "%s", derivedProblem(&c.catalog.propensities[id]))
	}
}

func derivedProblem(p *Propensity) string {
	return fmt.Sprintf("%q is derived, so set what it comes from: %s", p.Name, strings.Join(slices.Sorted(maps.Keys(p.From)), ", "))
}

func (c *checker) choice(choice Choice) {
	if c.catalog.measures[choice.Measure] == nil {
		oneOf(c, "choose.measure", choice.Measure, slices.Sorted(maps.Keys(c.catalog.measures)))
	}
	if c.catalog.aggregates[choice.Aggregate] == nil {
		oneOf(c, "choose.aggregate", choice.Aggregate, slices.Sorted(maps.Keys(c.catalog.aggregates)))
	}
	oneOf(c, "choose.pick", choice.Pick, []Pick{Best, Weighted})
	if !(choice.Sharpness > 0) || math.IsInf(choice.Sharpness, 0) {
		c.fault("choose.sharpness", "choose.sharpness is %g; it must be a finite number above 0", choice.Sharpness)
	}
	if choice.Fairness != NoFairness {
		c.inRange("choose.fairness", choice.Fairness, 0)
	}
	for _, weight := range []float64{choice.Weights.Propensities, choice.Weights.Desires, choice.Weights.Appraisal} {
		if !(weight >= 0 && weight <= 1e100) {
			c.fault("choose.weights", "a weight in choose.weights is %g; it must be finite, and not negative", weight)
		}
	}
	c.inRange("choose.learning", choice.Learning, 0)
	if choice.IntentionsPerTick < 0 {
		c.fault("choose.intentions_per_tick", "choose.intentions_per_tick is negative")
	}
}

// level checks one entry of a table of propensities.
func (c *checker) level(table, name string, level float64) (kind PropensityKind, known bool) {
	id, known := c.catalog.propensityID[name]
	if !known {
		c.fault(table+"."+name, "%s in %s%s", unknownPropensity(name), table, c.catalog.propensityHint(name))
		return Trait, false
	}
	c.inRange(table+"."+name, level, -1)
	return c.catalog.propensities[id].Kind, true
}

func (c *checker) inRange(field string, value, low float64) {
	if !(value >= low && value <= 1) {
		c.fault(field, "%s is %g; it must be from %g to 1", field, value, low)
	}
}

func (c *checker) notNegative(field string, d time.Duration) {
	if d < 0 {
		c.fault(field, "%s is negative", field)
	}
}

func (c *checker) facts(field string, facts []Fact, use factUse) {
	for _, f := range facts {
		if problem := c.catalog.factProblem(f.Name, f.Args, use, c.limits); problem != "" {
			c.fault(field, "in %s, %s", field, problem)
		}
	}
}

func oneOf[Name ~string](c *checker, field string, value Name, allowed []Name) {
	if slices.Contains(allowed, value) {
		return
	}
	names := make([]string, len(allowed))
	for i, name := range allowed {
		names[i] = string(name)
	}
	c.fault(field, "%s is %q; it must be one of %s%s", field, value, strings.Join(names, ", "), suggest.Hint(string(value), names))
}

func unknownPropensity(name string) string { return fmt.Sprintf("unknown propensity %q", name) }

func (c *catalog) propensityHint(name string) string { return suggest.Hint(name, c.propensityNames()) }
