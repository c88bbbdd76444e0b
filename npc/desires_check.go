package npc

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc/desire"
)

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
