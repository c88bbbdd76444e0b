package npc

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/pick"
)

// option is a plan, with one target if it has candidates, as it was weighed.
type option struct {
	attempt
	obstacle obstacle
	pattern  int     // which of needs or unless stood in the way, or which option overrides it
	tooLow   float64 // or the rating that was below the threshold
	grounds  reads   // what its when and its candidates read
	entry    int     // its number in the contest, or -1 if something stood in the way
}

// obstacle is why an option was ruled out.
type obstacle uint8

const (
	noObstacle obstacle = iota
	alreadyTried
	needUnmet
	unlessMet
	noCandidates
	whenFalse
	keepFalse
	belowThreshold
	// Saves hold these numbers, and for those below the words too.
	overridden
	coolingDown
	outranked
	unlabelled
	obstacleCount
)

// weighPlan adds a plan's options to the selection in progress.
func (in *intention) weighPlan(f *frame, p *plan) {
	a, s := in.agent, &in.agent.world.scratch
	blocked, which := a.unmetPattern(p)
	entry := -1
	switch {
	case blocked != noObstacle:
	case p.plain && len(f.tried) == 0:
		f.spent++
		entry = s.contest.Enter(a.compatibility(p, f))
	default:
		in.weighTargets(f, p)
		return
	}
	o := s.addOption(p)
	o.obstacle, o.pattern, o.entry = blocked, which, entry
}

// addOption sets its fields one by one, which spares copying a temporary.
func (s *scratch) addOption(p *plan) *option {
	s.options = append(s.options, option{})
	o := &s.options[len(s.options)-1]
	o.plan, o.entry = p, -1
	return o
}

func (in *intention) weighTargets(f *frame, p *plan) {
	a, s := in.agent, &in.agent.world.scratch
	lack, lacking := in.findTargets(f, p)
	if len(s.targets) == 0 {
		o := s.addOption(p)
		o.obstacle, o.pattern = lack, lacking
	}
	first, halts := s.contest.Len(), in.halts
	for _, target := range s.targets {
		f.assume(attempt{p, target})
		f.spent++
		o := s.addOption(p)
		o.target, o.grounds = target, s.grounds
		if p.hasVariables() {
			o.obstacle, o.pattern = p.query.unmet(a, f)
		}
		if o.obstacle == noObstacle {
			o.obstacle = in.unmetCondition(f, o)
		}
		if o.obstacle == noObstacle {
			score := a.compatibility(p, f)
			if p.models != nil {
				a.enterBlend(o, f.target().Text(), score)
			} else {
				o.entry = s.contest.Enter(score)
			}
		}
		if in.halts != halts {
			break // or an endless condition would run once for each target
		}
	}
	f.assume(attempt{})
	s.contest.ShareChance(first)
	if p.Weight != 0 {
		s.contest.Favour(first, p.Weight)
	}
	if p.Overrides != nil && s.contest.Len() > first {
		s.overriders = append(s.overriders, len(s.options)-1)
	}
}

func (a *agent) unmetPattern(p *plan) (obstacle, int) {
	for i := range p.needs {
		if !a.beliefs.Holds(&p.needs[i]) {
			return needUnmet, i
		}
	}
	for i := range p.unless {
		if a.beliefs.Holds(&p.unless[i]) {
			return unlessMet, i
		}
	}
	return noObstacle, 0
}

// unmetCondition also notes in the option what its when read.
func (in *intention) unmetCondition(f *frame, o *option) obstacle {
	p := o.plan
	switch {
	case slices.ContainsFunc(f.tried, func(a attempt) bool { return a.key() == o.key() }):
		return alreadyTried
	case in.agent.cooldownLeft(p, f.target()) > 0:
		return coolingDown
	case p.When != nil:
		v := in.test(f, p.When)
		o.grounds |= v.grounds
		if !v.holds {
			return whenFalse
		}
	}
	if p.Keep != nil && !in.test(f, p.Keep).holds {
		return keepFalse
	}
	return noObstacle
}

// findTargets lists a plan's candidates in the scratch space; a plan without any has the one target nil.
// It returns what stands in the way if the list is empty.
func (in *intention) findTargets(f *frame, p *plan) (lack obstacle, pattern int) {
	a, s := in.agent, &in.agent.world.scratch
	s.targets, s.grounds = s.targets[:0], 0
	if p.hasVariables() {
		return needUnmet, in.findWays(f, p)
	}
	if p.query != nil {
		if blocked, which := p.query.unmet(a, f); blocked != noObstacle {
			return blocked, which
		}
	}
	switch {
	case p.Candidates != nil:
		f.assume(attempt{plan: p})
		s.grounds = in.test(f, func(me *Me) bool {
			found := p.Candidates(me)
			for i := 0; i < len(found) && me.valid("for_each", found[i:i+1], asFact); i++ {
				s.targets = append(s.targets, found[i])
			}
			if me.status != Running {
				s.targets = s.targets[:0]
			}
			return true
		}).grounds
	case p.hasCandidates():
		place := slices.Index(p.forEach.Args, Any())
		a.beliefs.Each(&p.forEach, func(args []Value) { s.targets = append(s.targets, args[place]) })
	default:
		s.targets = append(s.targets, Value{})
	}
	return noCandidates, 0
}

// compatibility scores a plan by its propensities. The commonest case reads the levels in place.
func (a *agent) compatibility(p *plan, f *frame) float64 {
	if len(p.suits) == 0 {
		return pick.Neutral
	}
	if p.steady && a.chooser.Measure == Dot {
		return pick.DotOf(a.levels.Product(p.annotated, p.suits), len(p.suits))
	}
	return a.chooser.compatibility(a.levelsFor(p, f.target()), p.suits)
}

// levelsFor returns the NPC's level in each propensity that p annotates, until the next call.
func (a *agent) levelsFor(p *plan, target Value) []float64 { return a.levelsOf(p.annotated, target) }

func (a *agent) levelsOf(propensities []int, target Value) []float64 {
	s := &a.world.scratch
	s.levels = s.levels[:0]
	for _, id := range propensities {
		s.levels = append(s.levels, a.level(id, target.Text()))
	}
	return s.levels
}
