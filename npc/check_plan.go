package npc

import (
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
)

// These keep a sum of chances from overflowing, or vanishing.
const minWeight, maxWeight = 1e-9, 1e9

func (c *checker) plan(p *Plan, seen map[string]Position) {
	c.declare("plan", p.Name, p.At, seen)
	triggers := p.triggers()
	if n := len(slices.DeleteFunc(triggers[:], func(name string) bool { return name == "" })); n != 1 {
		c.fault("", "it needs exactly one of goal, on_belief, on_forget, on_failure, on_ask and on_level, and has %d", n)
	}
	if p.Run == nil {
		c.fault("", "it has no run function")
	}
	c.conditions("needs", p.Needs)
	c.conditions("unless", p.Unless)
	c.forEach(p)
	c.threshold(p.OnLevel)
	c.suits(p.Propensities)
	c.effects("effects", p.Effects)
	if p.Weight != 0 && !(p.Weight >= minWeight && p.Weight <= maxWeight) {
		c.fault("weight", "weight is %g; it must be from %g to %g", p.Weight, minWeight, maxWeight)
	}
	c.notNegative("cooldown", p.Cooldown)
	c.notNegative("cooldown_each", p.CooldownEach)
	c.notNegative("timeout", p.Timeout)
	c.utilities(p)
	if p.Opportunity.Name != "" {
		c.facts("opportunity", []Fact{p.Opportunity}, asPattern)
	}
	if p.Course != "" && c.catalog.networks[p.Course] == nil {
		c.fault("course", "unknown network %q%s", p.Course, suggest.Hint(p.Course, slices.Collect(maps.Keys(c.catalog.networks))))
	}
	if p.Interrupted != "" {
		oneOf(c, "interrupted", p.Interrupted, []Interruption{Resume, Restart, Drop, Redo})
	}
}

func (c *checker) conditions(field string, patterns []Fact) {
	c.facts(field, patterns, asCondition)
	for _, f := range patterns {
		for _, arg := range f.Args {
			if i, is := arg.triggerArg(); is && i < 0 {
				c.fault(field, "in %s, %v is no argument; the first is ARG(1)", field, arg)
			}
		}
	}
}

func (c *checker) forEach(p *Plan) {
	if variables := variablesIn(p.Needs); variables != nil && p.listsTargets() {
		c.fault("for_each", "both for_each and the variable %v in needs would give the target; keep one", variables[0])
	}
	if p.ForEach.Name == "" {
		return
	}
	c.facts("for_each", []Fact{p.ForEach}, asPattern)
	if i := slices.Index(p.ForEach.Args, Any()); !slices.ContainsFunc(p.ForEach.Args, Value.isPlaceholder) && (i < 0 || slices.Contains(p.ForEach.Args[i+1:], Any())) {
		c.fault("for_each", "for_each needs exactly one ANY, to stand for the target")
	}
	if p.Candidates != nil {
		c.fault("for_each", "it has both ForEach and Candidates")
	}
}
