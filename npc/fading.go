package npc

import (
	"math"
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/schedule"
)

// A level that fades towards a threshold is checked when it could first have crossed, and costs nothing until then.
// A check that comes early changes nothing, so a save need not hold when the next is due.

// safeUntil returns a time before which fading cannot carry a level across a threshold.
func (a *agent) safeUntil(w *watch, other string) time.Duration {
	c := a.world.catalog
	excess := w.excess(a.level(w.id, other))
	if p := &c.propensities[w.id]; len(p.From) == 0 && (excess > 0 || w.excess(p.Baseline) <= 0) {
		return never // it goes straight to its baseline
	}
	return a.timeToFade(w.sources, other, math.Abs(excess))
}

// timeToFade returns a time before which a level with these sources cannot fade so far.
func (a *agent) timeToFade(sources []source, other string, distance float64) time.Duration {
	var drift, speed float64 // all that is to come, and the most in a nanosecond
	for _, s := range sources {
		if fade := a.world.catalog.fades[s.id]; fade.HalfLife > 0 {
			left := s.influence * math.Abs(a.level(s.id, other)-fade.Baseline)
			drift, speed = drift+left, speed+left*math.Ln2/float64(fade.HalfLife)
		}
	}
	if drift <= distance {
		return never
	}
	const caution, longest = 0.99, 1e18
	return schedule.After(a.world.now, max(time.Duration(min(caution*distance/speed, longest)), 1))
}

// eachWatched visits each watch, and for a relation each person towards whom it is held.
func (a *agent) eachWatched(visit func(w *watch, other string)) {
	c := a.world.catalog
	for _, w := range c.watches {
		if c.propensities[w.id].Kind != Relation {
			visit(w, "")
			continue
		}
		for id, other := range a.levels.Relations() {
			if id == w.id {
				visit(w, other)
			}
		}
	}
}

func (a *agent) nextFadeCheck() time.Duration {
	next := a.nextDesireCheck()
	a.eachWatched(func(w *watch, other string) { next = min(next, a.safeUntil(w, other)) })
	return next
}

func (a *agent) checkFadeBy(due time.Duration) {
	if due == never || a.removed {
		return
	}
	if t := &a.needScene().fadeCheck; !t.IsSet() || due < t.Due() {
		a.world.fadeChecks.Set(t, a, due)
	}
}

// checkFades runs as the clock advances, before anything else can change a level.
func (w *World) checkFades() {
	for w.fadeChecks.AnyDue(w.now) {
		a := w.fadeChecks.TakeSoonest()
		a.eachWatched(func(watched *watch, other string) {
			if a.isBeyond(watched, other) && watched.excess(a.levelAt(watched.id, other, w.now-w.step)) <= 0 {
				a.raiseCrossing(watched, other)
			}
		})
		a.wakeIfDesireIsLost()
		a.checkFadeBy(a.nextFadeCheck())
	}
}

// anyFading reports whether fading may yet trigger a plan.
func (w *World) anyFading() bool {
	for a := range w.fadeChecks.Owners {
		if a.nextFadeCheck() != never {
			return true
		}
	}
	return false
}
