package worldsim

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

// welcome adds the characters that the plans declare. One who has a drawn resident's name is that resident.
func (c *casting) welcome(characters []npc.Character, neighbours []*Resident) error {
	for _, declared := range characters {
		if slices.Contains(c.layout.Kinds, declared.Name) || slices.Contains([]string{"bed", "work", "near"}, declared.Name) {
			return &npc.Error{Position: declared.At, Message: fmt.Sprintf("character %q has the name of a place, so me:go_to could not tell them apart", declared.Name)}
		}
		i := slices.IndexFunc(c.residents, func(r *Resident) bool { return r.name == declared.Name })
		if i < 0 {
			i = len(c.residents)
			neighbours = c.castNewcomer(declared, neighbours)
		}
		takeOn(&c.people[i], declared)
	}
	c.putInOrder()
	return nil
}

// castNewcomer settles a character in the band's district, and returns that district's locals.
func (c *casting) castNewcomer(declared npc.Character, locals []*Resident) []*Resident {
	var r *Resident
	if work, d := jobFor(declared), c.layout.Districts[0]; work.role == Visitor {
		r = c.castVisitor(d, locals)
	} else {
		r = c.castLocal(0, work, d)
	}
	who := &c.people[r.index]
	r.name, r.pronoun, who.Name = declared.Name, c.names.pronounOf(declared.Name), declared.Name
	for _, trait := range builtInTraits() {
		delete(who.Propensities, trait)
	}
	if r.role == Visitor {
		return locals
	}
	for _, other := range locals {
		c.introduce(r, other)
		c.introduce(other, r)
	}
	c.introduceDoctor(r, locals)
	return append(locals, r)
}

// jobFor goes by the role that a character believes they have. With none they are a clerk.
func jobFor(declared npc.Character) job {
	for _, work := range jobs() {
		if slices.ContainsFunc(declared.Beliefs, func(f npc.Fact) bool { return f.Name == work.role && len(f.Args) == 0 }) {
			return work
		}
	}
	return job{"clerk", layout.Office, "desk"}
}

// takeOn lets all that a declaration states count over what the town would give.
func takeOn(who *npc.Character, declared npc.Character) {
	maps.Copy(who.Propensities, declared.Propensities)
	for relation, levels := range declared.Relations {
		for other, level := range levels {
			relate(who, relation, other, level)
		}
	}
	who.Beliefs = append(who.Beliefs, declared.Beliefs...)
	for _, goal := range declared.Goals {
		if goal.Name != "live" {
			who.Goals = append(who.Goals, goal)
		}
	}
	if declared.Choose != (npc.Choice{}) {
		who.Choose = declared.Choose
	}
	who.Desires, who.At = cmp.Or(declared.Desires, who.Desires), declared.At
}

// putInOrder keeps the musicians first and the visitors last.
func (c *casting) putInOrder() {
	rank := func(r *Resident) int { return slices.Index([]bool{r.role == Musician, r.role != Visitor, true}, true) }
	slices.SortStableFunc(c.residents, func(a, b *Resident) int { return rank(a) - rank(b) })
	people := make([]npc.Character, len(c.people))
	for i, r := range c.residents {
		people[i], r.index = c.people[r.index], i
	}
	c.people = people
}
