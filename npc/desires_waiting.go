package npc

import (
	"maps"
	"math"
	"slices"
	"time"
)

// A plan that waits for its opportunity holds only while its utility stays at the threshold. That utility
// moves only when an aspect passes from one of its three levels to another, so it is checked as a fading threshold is.

// waitsOnDesire holds from when the top plan starts to wait until its first step.
func (in *intention) waitsOnDesire() bool {
	f := in.top()
	return f.awaited && f.routine == nil && f.plan != nil && f.plan.Utilities != nil && in.agent.desires != nil
}

func (in *intention) hasLostDesire() bool {
	a := in.agent
	return in.waitsOnDesire() && in.aside == notAside && !a.desires.Considers(a.utility(in.top().plan.Utilities))
}

func (in *intention) giveUpWaiting() {
	in.hold(func() {
		p := in.top().plan
		in.note("%q is no longer worth waiting for: its utility of %.2f is below the threshold", p.Name, in.agent.utility(p.Utilities))
		if !in.interrupted() {
			in.failPlan(len(in.frames)-1, "no longer desired")
		}
	})
}

// watchDesires follows whatever may have changed a waiting plan's utility, or how that will fade.
func (a *agent) watchDesires() {
	a.wakeIfDesireIsLost()
	a.checkFadeBy(a.nextDesireCheck())
}

func (a *agent) wakeIfDesireIsLost() {
	if !a.inTurn && a.desires != nil && slices.ContainsFunc(a.intentions, (*intention).hasLostDesire) {
		a.wake()
	}
}

// nextDesireCheck returns a time before which fading cannot change the utility of any plan that waits.
func (a *agent) nextDesireCheck() time.Duration {
	const boundary = 1.0 / 3 // see desire.LevelOf
	next, c := never, a.world.catalog
	for _, in := range a.intentions {
		if !in.waitsOnDesire() {
			continue
		}
		for aspect := range maps.Keys(in.top().plan.Utilities) {
			if id, known := c.propensityID[aspect]; known && a.weightOf(aspect) > 0 {
				next = min(next, a.timeToFade(c.sourcesOf(id), "", math.Abs(math.Abs(a.level(id, ""))-boundary)))
			}
		}
	}
	return next
}
