package npc

import (
	"fmt"
	"slices"
)

// standBy follows the telling of a pick and its effects: only what changes from here on can put it in doubt.
// What a listener does on hearing of a pick never voids it.
func (in *intention) standBy(f *frame) {
	in.changed = 0
	if in.grounds&f.plan.moves != 0 {
		in.grounds = 0 // its effects can no longer be told from others', and must never void it
	}
}

func (in *intention) isInDoubt(f *frame) bool { return in.changed&(f.plan.asks|in.grounds) != 0 }

// retest returns the pick as an option, with whatever now stands in its way. Its functions are run only if what they read may have changed.
func (in *intention) retest(f *frame) option {
	a, p := in.agent, f.plan
	o, rerun := option{attempt: f.tried[len(f.tried)-1]}, in.changed&in.grounds != 0
	in.changed = 0
	o.obstacle, o.pattern = a.unmetPattern(p)
	if p.query != nil {
		o.obstacle, o.pattern = p.query.unmet(a, f)
	}
	switch {
	case o.obstacle != noObstacle:
	case a.cooldownLeft(p, f.target()) > 0:
		o.obstacle = coolingDown
	case (p.ForEach.Name != "" || p.Candidates != nil && rerun) && !in.isStillCandidate(f, o.attempt):
		o.obstacle = noCandidates
	case p.When != nil && rerun:
		v := in.test(f, p.When)
		in.grounds |= v.grounds
		if !v.holds {
			o.obstacle = whenFalse
		}
	}
	return o
}

func (in *intention) isStillCandidate(f *frame, try attempt) bool {
	s := &in.agent.world.scratch
	f.assume(attempt{plan: try.plan})
	in.findTargets(f, try.plan)
	f.assume(try)
	in.grounds |= s.grounds
	return slices.Contains(s.targets, try.target)
}

// lapses drops a plan that has been told of, if it no longer fits as it comes to its first step. It does not count as tried.
func (in *intention) lapses(f *frame) bool {
	lapsed := in.retest(f)
	if lapsed.obstacle == noObstacle {
		return false
	}
	in.noteLapse(&lapsed, "it is dropped")
	in.endPlan(EndDropped)
	f.tried = f.tried[:len(f.tried)-1]
	return true
}

func (in *intention) noteLapse(o *option, consequence string) {
	if !in.agent.world.wants(Noted) {
		return
	}
	why := (&weighed{option: *o}).describeObstacle()
	switch o.obstacle {
	case noCandidates:
		why = fmt.Sprintf("%v is no longer a target", o.target)
	case coolingDown:
		why = in.agent.wordCooldown(o.plan, in.top().target())
	}
	in.note("%q for %v no longer fits at its first step (%s), so %s", o.plan.Name, in.top().event(), why, consequence)
}
