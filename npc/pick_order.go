package npc

import "slices"

// forerunner returns a pending pick that must be settled before an intention may run, since it would stop it, or else that intention.
func (a *agent) forerunner(next *intention) *intention {
	for _, in := range a.intentions {
		if in.pending == nil || in == next {
			continue
		}
		hasFirstClaim := next.id < in.id && next.pending != nil && (next.bringsFocus() || next.pending.waitedAs != 0)
		if in.replaces(next) || in.bringsFocus() && in.priority() >= next.priority() && !hasFirstClaim {
			next = in
		}
	}
	return next
}

// settlePicks ends a turn's picks that have had no step.
func (a *agent) settlePicks() {
	s := &a.world.scratch
	for _, in := range a.intentions {
		for in.pending != nil && !a.removed {
			a.forerunner(in).holdAndSettle()
		}
	}
	s.picks.made = false // those of an NPC that was removed are confirmed as it leaves
	s.shifts.close()
}

// mayStep settles a pending pick, and reports whether the intention is still the one to run. A new pick
// that takes the place of a void one gives way only to a higher priority, so picks cannot void each other for ever.
func (in *intention) mayStep(due []*intention) bool {
	outranks := func(other *intention) bool { return other.canRun() && other.priority() > in.priority() }
	for in.pending != nil {
		if !in.holdAndSettle() && (!in.canRun() || slices.ContainsFunc(due, outranks)) {
			return false
		}
	}
	return true
}
