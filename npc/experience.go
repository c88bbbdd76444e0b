package npc

import (
	"fmt"
	"math"
)

// Expectation is what an NPC that learns has come to expect of a plan; see [Choice.Learning].
type Expectation struct {
	Plan  string
	Value float64 // from 0 to 1; it scales the plan's score
}

// Reward says how well the plan has turned out, from 0 to 1, in place of 1 for done and 0 for failed.
// The last one counts, however the plan ends. It matters only to an NPC with [Choice.Learning].
func (me *Me) Reward(outcome float64) {
	me.gate(&call{op: opReward, with: Number(outcome)}, nil, func() {
		if outcome >= 0 && outcome <= 1 {
			me.frame.reward, me.frame.rewarded = outcome, true
		} else {
			me.invalid(fmt.Sprintf("the reward is %g; it must be from 0 to 1", outcome))
		}
	})
}

func (a *agent) learns() bool { return a.chooser.Learning > 0 }

// learnFrom follows the cleanup of a plan that has begun. Being dropped says nothing of a plan.
func (in *intention) learnFrom(f *frame, how Ending) {
	a, outcome := in.agent, 0.0
	switch {
	case f.rewarded:
		outcome = f.reward
	case how == EndDone:
		outcome = 1
	case how != EndFailed:
		return
	}
	before, after := a.needScene().expectations.Learn(a.world.catalog.presentName(f.plan.Name), outcome, a.chooser.Learning, a.world.now)
	if math.Round(100*after) != math.Round(100*before) {
		in.note("%q is now expected to give %.2f, where it was %.2f", f.plan.Name, after, before)
	}
}

// applyExperience scales the scores of the options in the scratch space.
func (a *agent) applyExperience() {
	s := &a.world.scratch
	for _, o := range s.options {
		if o.obstacle == noObstacle {
			s.contest.Scale(o.entry, a.scene.expectations.Of(o.plan.Name, a.world.now))
		}
	}
}

// passOverAllBut counts a plan once, however many targets it had.
func (a *agent) passOverAllBut(chosen *plan) {
	last := chosen
	for _, o := range a.world.scratch.options {
		if o.obstacle == noObstacle && o.plan != chosen && o.plan != last {
			last = o.plan
			a.scene.expectations.PassOver(o.plan.Name, a.chooser.Learning, a.world.now)
		}
	}
}

func (a *agent) hasExperience() bool { return a.scene != nil && !a.scene.expectations.Empty() }

func (a *agent) expectations() (all []Expectation) {
	if !a.hasExperience() {
		return nil
	}
	for _, plan := range a.scene.expectations.Plans() {
		if value := a.scene.expectations.Of(plan, a.world.now); value < 1 && a.world.catalog.planNamed[plan] != nil {
			all = append(all, Expectation{plan, value})
		}
	}
	return all
}
