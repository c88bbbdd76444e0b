package npc

import (
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
)

// applyOverrides takes the overridden options out of the contest. A plan that is overridden
// still overrides others, so that a captain who replaces a guard's way does not fall back on a citizen's.
func (s *scratch) applyOverrides() {
	s.gone = s.gone[:0]
	kept := 0
	for i := range s.options {
		o := &s.options[i]
		if o.obstacle != noObstacle {
			continue
		}
		by := slices.IndexFunc(s.overriders, func(other int) bool { return slices.Contains(s.options[other].plan.Overrides, o.plan.Name) })
		s.gone = append(s.gone, by >= 0)
		if by >= 0 {
			o.obstacle, o.pattern, o.entry = overridden, s.overriders[by], -1
		} else {
			o.entry = kept
			kept++
		}
	}
	s.contest.Withdraw(s.gone)
}

// overrides checks that each plan overrides only its rivals, and not itself by any route.
func (c *checker) overrides(plans []Plan) {
	named, names := map[string]*Plan{}, make([]string, len(plans))
	for i := range plans {
		named[plans[i].Name], names[i] = &plans[i], plans[i].Name
	}
	circling := map[*Plan]bool{} // true while the plans that it overrides are being followed
	var follow func(p *Plan)
	follow = func(p *Plan) {
		circling[p] = true
		for _, name := range p.Overrides {
			c.kind, c.name, c.at = "plan", p.Name, p.At
			other := named[name]
			switch onTheWay, followed := circling[other]; {
			case other == nil:
				c.fault("overrides", "in overrides, unknown plan %q%s", name, suggest.Hint(name, names))
			case other == p:
				c.fault("overrides", "it overrides itself")
			case other.triggers() != p.triggers():
				c.fault("overrides", "it overrides %q, which responds to another event", name)
			case onTheWay:
				c.fault("overrides", "it overrides %q, which in turn overrides it", name)
			case !followed:
				follow(other)
			}
		}
		circling[p] = false
	}
	for i := range plans {
		if _, followed := circling[&plans[i]]; !followed {
			follow(&plans[i])
		}
	}
}
