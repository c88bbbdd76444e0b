package npc

import (
	"fmt"
)

// search finds each way of meeting a query's needs, oldest facts first. The zero value works, and keeps its memory.
type search struct {
	agent *agent
	query *query
	event []Value

	bound, filled []Value
	seen          map[Value]bool
	furthest      int // the last of the needs that was reached
	left          int // instructions
}

// unmet is unmetPattern for a frame that holds a value for every variable.
func (q *query) unmet(a *agent, f *frame) (obstacle, int) {
	s := &a.world.scratch.search
	holds := func(t *template) bool {
		s.filled = t.fill(s.filled[:0], f.args[:f.eventArgs], f.args[f.eventArgs:][:q.variables])
		return a.believes(t.key, s.filled)
	}
	for i := range q.needs {
		if !holds(&q.needs[i]) {
			return needUnmet, i
		}
	}
	for i := range q.unless {
		if holds(&q.unless[i]) {
			return unlessMet, i
		}
	}
	return noObstacle, 0
}

// findWays adds a target to the scratch space for each way of meeting a plan's needs.
// If there is none, it returns the need that stopped the search.
func (in *intention) findWays(f *frame, p *plan) (furthest int) {
	a, w := in.agent, in.agent.world
	s := &w.scratch.search
	s.agent, s.query, s.event, s.furthest, s.left = a, p.query, f.args[:f.eventArgs], 0, w.limits.Instructions
	s.bound, s.filled, s.seen = s.bound[:0], s.filled[:0], nil
	if p.query.repeats {
		s.seen = map[Value]bool{}
	}
	s.meet(0)
	if s.left >= 0 {
		f.spent += w.limits.Instructions - s.left
		return s.furthest
	}
	w.scratch.targets = w.scratch.targets[:0]
	in.halts++
	f.assume(attempt{plan: p})
	a.report(in.fault(f, fmt.Sprintf("matching the variables in needs took more than %d instructions; put the narrowest pattern first", w.limits.Instructions), nil))
	return 0
}

func (s *search) meet(need int) {
	if need == len(s.query.needs) {
		s.found()
		return
	}
	t, held := &s.query.needs[need], &s.agent.beliefs
	bound, filled := len(s.bound), len(s.filled)
	s.furthest, s.filled = max(s.furthest, need), t.fill(s.filled, s.event, s.bound)
	s.left -= 1 + held.Len()/16
	if wanted := patternOf(t.key, s.filled[filled:]); t.bindsMore(bound) {
		held.Each(wanted, func(fact []Value) {
			var agrees bool
			s.bound, agrees = t.bind(s.bound[:bound], fact)
			s.left--
			if agrees && s.left >= 0 {
				s.meet(need + 1)
			}
		})
	} else if held.Holds(wanted) {
		s.meet(need + 1)
	}
	s.bound, s.filled = s.bound[:bound], s.filled[:filled]
}

func (s *search) found() {
	way := s.bound[0]
	if len(s.bound) > 1 {
		way = List(s.bound...)
	}
	// Weighing it will test each pattern again.
	s.left -= selectionCost + (len(s.query.needs)+len(s.query.unless))*s.agent.beliefs.Len()/16
	if s.seen[way] {
		return
	}
	if s.seen != nil {
		s.seen[way] = true
	}
	scratch := &s.agent.world.scratch
	scratch.targets = append(scratch.targets, way)
}
