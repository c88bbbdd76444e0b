package npc

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc/desire"
)

// PublishedAspects returns [desire.Published] for a [Library].
func PublishedAspects() []Propensity {
	var all []Propensity
	for _, a := range desire.Published() {
		all = append(all, Propensity{Name: a.Name, Kind: Aspect, Baseline: a.Baseline, HalfLife: a.HalfLife, From: a.From, Relief: a.Relief, High: a.High, Low: a.Low})
	}
	return all
}

// linkAspects makes the model that derives aspects, if there are any. Traits and moods can feed it too.
func (c *catalog) linkAspects() (err error) {
	if !slices.ContainsFunc(c.propensities, func(p Propensity) bool { return p.Kind == Aspect }) {
		return nil
	}
	aspects := make([]desire.Aspect, len(c.propensities))
	for i, p := range c.propensities {
		aspects[i] = desire.Aspect{Name: p.Name, Baseline: p.Baseline, HalfLife: p.HalfLife, From: p.From, Relief: p.Relief}
	}
	c.aspects, err = desire.NewModel(aspects)
	return err
}

func (a *agent) derive(id int) float64 {
	w := a.world
	return w.catalog.aspects.Value(id, func(id int) float64 { return a.levels.At(id, w.catalog.fades[id], w.now) })
}

func (a *agent) levelNamed(name string) float64 {
	if id, known := a.world.catalog.propensityID[name]; known {
		return a.level(id, "")
	}
	return 0
}

func (a *agent) weightOf(aspect string) float64 {
	for i := 0; a.desires != nil && i < len(a.desires.Weights); i++ {
		if w := a.desires.Weights[i]; w.Aspect == aspect {
			return w.Share
		}
	}
	return 0
}

// desirability returns a plan's utility, or false if the plan or the NPC has no part in desires.
func (a *agent) desirability(p *plan) (float64, bool) {
	if p.Utilities == nil || a.desires == nil {
		return 0, false
	}
	return a.desires.Utility(p.Utilities, func(aspect string) desire.Level { return desire.LevelOf(a.levelNamed(aspect)) }), true
}

// awaitOpportunity holds back a plan that has yet to begin, and reports whether it did.
func (in *intention) awaitOpportunity(f *frame) bool {
	a, p := in.agent, f.plan
	if chance := &p.opportunity; chance.Name() != "" && !f.awaited && !a.beliefs.Holds(chance) {
		f.awaited, in.waiting = true, forFact
		in.request = request{name: chance.Name(), args: append(in.request.args[:0], chance.Args...)}
		return true
	}
	if p.Opportunity.Name != "" && a.world.wants(OpportunityCame) {
		event := in.describe(OpportunityCame, f)
		event.Story, event.Text = p.Story, p.Opportunity.String()
		a.emit(event)
	}
	if p.Utilities != nil && a.world.catalog.aspects != nil {
		a.world.catalog.aspects.Relieve(p.Utilities, func(id int, change float64) { a.feel(id, "", change) })
	}
	return in.interrupted()
}

func (c *checker) aspects() {
	joined, _ := c.catalog.linkAspects().(interface{ Unwrap() []error })
	if joined != nil {
		for _, err := range joined.Unwrap() {
			if e := (*desire.Error)(nil); errors.As(err, &e) {
				c.kind, c.name, c.at = "aspect", e.Aspect, c.catalog.propensities[c.catalog.propensityID[e.Aspect]].At
				c.fault(e.Field, "%s", e.Message)
			}
		}
	}
	for _, p := range c.catalog.propensities {
		c.kind, c.name, c.at = p.Kind.String(), p.Name, p.At
		if p.Kind != Aspect && len(p.From)+len(p.Relief) > 0 {
			c.fault("from", "only an aspect has from or relief")
		}
		for _, name := range slices.Sorted(maps.Keys(p.Relief)) {
			if id, known := c.catalog.propensityID[name]; known && c.catalog.propensities[id].Kind == Trait {
				c.fault("relief."+name, "%q is a trait, which never changes", name)
			}
		}
	}
}

func (c *checker) aspect(table, name string) {
	if id, known := c.catalog.propensityID[name]; known && c.catalog.propensities[id].Kind == Aspect {
		return
	}
	var aspects []string
	for _, p := range c.catalog.propensities {
		if p.Kind == Aspect {
			aspects = append(aspects, p.Name)
		}
	}
	c.fault(table+"."+name, "unknown aspect %q in %s%s", name, table, suggest.Hint(name, aspects))
}

func (c *checker) utilities(p *Plan) {
	for _, name := range slices.Sorted(maps.Keys(p.Utilities)) {
		c.aspect("utilities", name)
		for _, level := range slices.Sorted(maps.Keys(p.Utilities[name])) {
			field := fmt.Sprintf("utilities.%s.%s", name, level)
			oneOf(c, "utilities."+name, level, []desire.Level{desire.Low, desire.Medium, desire.High})
			c.inRange(field, p.Utilities[name][level], 0)
		}
	}
	if p.Opportunity.Name != "" {
		c.facts("opportunity", []Fact{p.Opportunity}, asPattern)
	}
}

func (c *checker) preferences(p *desire.Preferences) {
	if p == nil {
		return
	}
	for _, name := range slices.Sorted(maps.Keys(p.Weights)) {
		c.aspect("desires.weights", name)
	}
	if _, err := p.Scale(); err != nil {
		c.fault("desires.weights", "in desires, %v", err)
	}
}
