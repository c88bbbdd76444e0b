package npc

import (
	"fmt"
	"math"
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/levels"
)

// rounding is the margin for comparing levels and scores, so that 0.1 and 0.2 do not add up to more than 0.3.
const rounding = 1e-12

func (p *Propensity) fade() levels.Fade {
	return levels.Fade{Baseline: p.Baseline, HalfLife: p.HalfLife}
}

// level ignores other unless the propensity is a relation.
func (a *agent) level(id int, other string) float64 { return a.levelAt(id, other, a.world.now) }

// levelAt is for a time since the level was last changed.
func (a *agent) levelAt(id int, other string, at time.Duration) float64 {
	switch p := &a.world.catalog.propensities[id]; {
	case p.Kind == Relation:
		return a.levels.Towards(id, other, p.fade(), at)
	case p.Kind == Aspect && len(p.From) > 0:
		return a.derive(id, at)
	default:
		return a.levels.At(id, p.fade(), at)
	}
}

// feel shifts a level. A relation towards nobody, or past the limit, is left alone.
func (a *agent) feel(id int, other string, change float64) {
	w := a.world
	if w.catalog.propensities[id].Kind != Relation {
		other = ""
	} else if other == "" || !a.levels.HasRoom(id, other, w.limits.Beliefs) {
		return
	}
	s := shift{id: id, other: other, change: change}
	switch log := &w.scratch.shifts; {
	case log.agent == a:
		a.shift(&s)
		s.pick = log.picking
		log.all = append(log.all, s)
	case w.catalog.watchesOn[id] != nil:
		a.shiftWatched(&s)
	default:
		a.shift(&s)
	}
	if s.after != s.before {
		a.disturb(readsLevels)
		a.unsettle(w.catalog.levelReads[id])
		if a.played {
			a.wakeToReviewOffers()
		}
		if a.desires != nil {
			a.watchDesires()
		}
	}
	if s.pick == nil && w.wants(Felt) {
		a.announceShift(s)
	}
}

// shift makes a change, notes the level before and after it, and tells nobody.
func (a *agent) shift(s *shift) {
	if fade, now := a.world.catalog.fades[s.id], a.world.now; s.other == "" {
		s.before, s.after = a.levels.Shift(s.id, s.change, fade, now)
	} else {
		s.before, s.after = a.levels.ShiftTowards(s.id, s.other, s.change, fade, now)
	}
}

// unshift puts back the level from before a change that was made in this tick.
func (a *agent) unshift(s *shift) {
	if s.other == "" {
		a.levels.Set(s.id, s.before, a.world.now)
	} else {
		a.levels.SetTowards(s.id, s.other, s.before, a.world.now)
	}
}

func (a *agent) announceShift(s shift) {
	if s.after != s.before {
		a.emit(Event{Kind: Felt, Text: a.world.catalog.propensities[s.id].Name, Other: s.other, Level: s.after, Change: s.after - s.before})
	}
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
	case other != "" && !a.levels.HasRoom(id, other, limits.Beliefs):
		problem = fmt.Sprintf("%s already has the limit of %d relationships", a.name, limits.Beliefs)
	}
	return id, problem
}
