package npc

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"
)

// level is a value as last set. Decay is worked out when it is read, so it
// costs nothing in between and is the same at any tick length.
type level struct {
	value float64
	since time.Duration
}

func (l level) at(now time.Duration, p *Propensity) float64 {
	if p.HalfLife == 0 || now == l.since || l.value == p.Baseline {
		return l.value
	}
	return p.Baseline + (l.value-p.Baseline)*math.Exp2(-float64(now-l.since)/float64(p.HalfLife))
}

// bond is the level of one relation towards one other.
type bond struct {
	other      string
	propensity int
	level
}

func (a *agent) findBond(id int, other string) (int, bool) {
	return slices.BinarySearchFunc(a.bonds, other, func(b bond, other string) int {
		return cmp.Or(cmp.Compare(b.other, other), cmp.Compare(b.propensity, id))
	})
}

func (a *agent) bondFor(id int, other string) *level {
	i, found := a.findBond(id, other)
	if !found {
		start := level{a.world.catalog.propensities[id].Baseline, a.world.now}
		a.bonds = slices.Insert(a.bonds, i, bond{other, id, start})
	}
	return &a.bonds[i].level
}

// level ignores other unless the propensity is a relation.
func (a *agent) level(id int, other string) float64 {
	p := &a.world.catalog.propensities[id]
	if p.Kind == Aspect && len(p.From) > 0 {
		return a.derive(id)
	}
	if p.Kind != Relation {
		return a.levels[id].at(a.world.now, p)
	}
	if i, found := a.findBond(id, other); found {
		return a.bonds[i].at(a.world.now, p)
	}
	return p.Baseline
}

func (a *agent) feel(id int, other string, change float64) {
	w := a.world
	p := &w.catalog.propensities[id]
	stored := &a.levels[id]
	switch {
	case p.Kind != Relation:
		other = ""
	case other == "" || !a.hasRoomForBond(id, other):
		return
	default:
		stored = a.bondFor(id, other)
	}
	before := stored.at(w.now, p)
	*stored = level{min(max(before+change, -1), 1), w.now}
	if stored.value == before {
		return
	}
	a.feelings++
	a.disturb(readsLevels)
	if w.wants(Felt) {
		a.emit(Event{Kind: Felt, Text: p.Name, Other: other, Level: stored.value, Change: stored.value - before})
	}
}

func (a *agent) hasRoomForBond(id int, other string) bool {
	if len(a.bonds) < a.world.limits.Beliefs {
		return true
	}
	_, found := a.findBond(id, other)
	return found
}

// readable finds a propensity, or says why it cannot be read that way.
func (a *agent) readable(name, other string) (id int, problem string) {
	c := a.world.catalog
	id, known := c.propensityID[name]
	switch {
	case !known:
		return 0, unknownPropensity(name) + c.propensityHint(name)
	case c.propensities[id].Kind == Relation && other == "":
		return 0, fmt.Sprintf("%q is a relation; say towards whom", name)
	case c.propensities[id].Kind != Relation && other != "":
		return 0, fmt.Sprintf("%q is a %s, which is not held towards anyone", name, c.propensities[id].Kind)
	}
	return id, ""
}

// feelable finds a propensity, or says why it cannot be changed that way.
func (a *agent) feelable(name, other string, change float64) (id int, problem string) {
	id, problem = a.readable(name, other)
	switch limits := &a.world.limits; {
	case problem != "":
	case a.world.catalog.propensities[id].Kind == Trait:
		problem = fmt.Sprintf("%q is a trait, which never changes", name)
	case len(a.world.catalog.propensities[id].From) > 0:
		problem = derivedProblem(&a.world.catalog.propensities[id])
	case math.IsNaN(change):
		problem = fmt.Sprintf("the change to %q is NaN (not a number), as from 0/0", name)
	case len(other) > limits.FactSize:
		problem = fmt.Sprintf("a name of %d bytes is over the limit of %d", len(other), limits.FactSize)
	case other != "" && !a.hasRoomForBond(id, other):
		problem = fmt.Sprintf("%s already has the limit of %d relationships", a.name, limits.Beliefs)
	}
	return id, problem
}
