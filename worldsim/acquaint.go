package worldsim

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc"
)

// acquaint gives a district's coloured residents their housemates, bandmates, friends and rivals.
func (c *casting) acquaint(locals []*Resident) {
	known := map[[2]*Resident]bool{}
	pair := func(a *Resident, fact string, low, high float64) {
		b := locals[c.random.IntN(len(locals))]
		if a == b || known[[2]*Resident{a, b}] {
			return
		}
		for _, way := range [][2]*Resident{{a, b}, {b, a}} {
			known[way] = true
			c.believe(way[0], fact, npc.Text(way[1].name))
			c.like(way[0], way[1], between(c.random, low, high))
		}
	}
	for _, r := range locals {
		c.introduceDoctor(r, locals)
		for _, other := range c.band() {
			if !slices.Contains(locals, other) {
				c.introduce(r, other)
			}
		}
		for _, other := range locals {
			if other != r {
				c.introduce(r, other)
			}
		}
	}
	for _, r := range locals {
		pair(r, "friend", 0.5, 0.9)
		if c.people[r.index].Propensities["extraversion"] > 0 {
			pair(r, "friend", 0.5, 0.9)
		}
		if c.people[r.index].Propensities["agreeableness"] < -0.2 {
			pair(r, "rival", -0.8, -0.4)
		}
	}
}

// introduce tells r what another is to them, by where the two live and what they do.
func (c *casting) introduce(r, other *Resident) {
	name := npc.Text(other.name)
	if other.home == r.home {
		c.believe(r, "housemate", name)
		c.like(r, other, between(c.random, 0, 0.35))
	}
	if other.role == Musician && r.role == Musician {
		c.believe(r, "bandmate", name)
		c.like(r, other, between(c.random, 0, 0.45))
	}
	if other.role == Musician && r.role == Doctor {
		c.believe(r, "in_the_band", name)
	}
}

func (c *casting) introduceDoctor(r *Resident, locals []*Resident) {
	if i := slices.IndexFunc(locals, func(other *Resident) bool { return other.role == Doctor }); i >= 0 && locals[i] != r {
		c.believe(r, "town_doctor", npc.Text(locals[i].name))
	}
}

// like does nothing under plans that declare no liking.
func (c *casting) like(r, other *Resident, level float64) {
	if c.declared["liking"] == npc.Relation {
		relate(&c.people[r.index], "liking", other.name, level)
	}
}

func relate(who *npc.Character, relation, other string, level float64) {
	if who.Relations == nil {
		who.Relations = map[string]map[string]float64{}
	}
	if who.Relations[relation] == nil {
		who.Relations[relation] = map[string]float64{}
	}
	who.Relations[relation][other] = level
}
