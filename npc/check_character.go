package npc

import (
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
)

func (c *checker) character(who *Character, seen map[string]Position) {
	c.declare("character", who.Name, who.At, seen)
	c.kindOf(who)
	c.characterFields(who)
}

func (c *checker) startingLevel(name string, level float64) {
	if kind, known := c.level("propensities", name, level); known && kind == Relation {
		c.fault("propensities."+name, "%q is a relation; give it under relations, for each person", name)
	}
	c.stored("propensities", name)
}

func (c *checker) characterFields(who *Character) {
	if len(who.DisplayName) > longestDisplayName {
		c.fault("display_name", "the display name is over the limit of %d bytes", longestDisplayName)
	}
	for _, name := range slices.Sorted(maps.Keys(who.Propensities)) {
		c.startingLevel(name, who.Propensities[name])
	}
	for _, name := range slices.Sorted(maps.Keys(who.Relations)) {
		if kind, known := c.level("relations", name, 0); known && kind != Relation {
			c.fault("relations."+name, "%q is a %s, not a relation", name, kind)
		}
		for _, other := range slices.Sorted(maps.Keys(who.Relations[name])) {
			c.inRange("relations."+name+"."+other, who.Relations[name][other], -1)
		}
	}
	c.preferences(who.Desires)
	c.facts("beliefs", who.Beliefs, asBelief)
	for _, f := range who.Beliefs {
		if c.catalog.belief(f.Name).rule().Passing {
			c.fault("beliefs", "in beliefs, %q is passing, so it is never held", f.Name)
		}
	}
	c.facts("goals", who.Goals, asFact)
	if len(who.Beliefs) > c.limits.Beliefs {
		c.fault("beliefs", "%d beliefs are over the limit of %d", len(who.Beliefs), c.limits.Beliefs)
	}
	if len(who.Goals) > c.limits.Intentions {
		c.fault("goals", "%d goals are over the limit of %d intentions", len(who.Goals), c.limits.Intentions)
	}
	c.choice(who.Choose.withDefaults())
}

func (c *checker) kinds(kinds []CharacterKind) {
	seen, total := map[string]Position{}, 0
	for i := range kinds {
		k := &kinds[i]
		c.declare("kind", k.Name, k.At, seen)
		c.characterFields(&k.Character)
		if k.Kind != "" {
			c.fault("kind", "a kind cannot be of another kind")
		}
		if total += min(k.Count, mostCounted+1); k.Count < 0 || total > mostCounted {
			c.fault("count", "count is %d; it must be 0 or more, and all kinds' counts at most %d", k.Count, mostCounted)
		}
		for _, name := range slices.Sorted(maps.Keys(k.Ranges)) {
			r, faults := k.Ranges[name], len(c.faults)
			if c.startingLevel(name, r.Low); len(c.faults) == faults {
				c.startingLevel(name, r.High)
			}
			if r.Low > r.High {
				c.fault("propensities."+name, "the range of %s is from %g to %g; put the lower first", name, r.Low, r.High)
			}
		}
	}
}

func (c *checker) kindOf(who *Character) {
	if kinds := c.catalog.kinds; who.Kind != "" && kinds[who.Kind] == nil {
		c.fault("kind", "unknown kind %q%s", who.Kind, suggest.Hint(who.Kind, slices.Sorted(maps.Keys(kinds))))
	}
}
