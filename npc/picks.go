package npc

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/reuse"
)

// pendingPick is the first plan of a starting intention, while another plan may yet run ahead of it and make it void.
// Until it is settled nobody hears of it, and its effects can be taken back. Each is settled in the turn that made it.
type pendingPick struct {
	decision record
	captured bool // someone wanted the decision when it was made
}

// picks is what a world knows of those that are pending, all of which belong to the NPC whose turn it is.
type picks struct {
	allowed bool // events are being handled, so a pick's first step is still to come
	count   int
	spare   reuse.Pool[pendingPick]
}

// isUndisturbed is a quick way to know that a new intention has the turn to itself.
func (a *agent) isUndisturbed() bool {
	return len(a.intentions) == 1 && !a.mail.HasEvents() && a.scene == nil
}

// mayBeOvertaken reports whether something could make a pick void before its first step.
// After one pending pick all are, so that they are told in their order.
func (in *intention) mayBeOvertaken(p *plan) bool {
	a := in.agent
	return a.world.scratch.picks.count > 0 || (p.voidable || a.world.catalog.focuses) &&
		(a.mail.HasEvents() || slices.ContainsFunc(a.intentions, (*intention).hasWork) || a.mayFocus() && a.scene.focus.releasing)
}

func (in *intention) pickPending(f *frame, chosen int) {
	w := in.agent.world
	s := &w.scratch
	in.pending = s.picks.spare.Get()
	s.picks.count++
	in.pending.captured = w.keepsDecision() || w.wants(PlanChosen)
	if in.pending.captured {
		in.pending.decision.capture(in, f, chosen)
	}
	s.shifts.record(in, func() { in.applyEffects(f) })
	in.changed = 0
}

// settle confirms a pending pick or, if it is void, selects again. It reports whether the pick stood. The intention must be held.
func (in *intention) settle() (stood bool) {
	f, outranking := in.top(), in.outrankedBy()
	switch {
	case outranking != nil:
		in.note("%q gives way to the focus of %q before its first step", f.plan.Name, outranking.focusPlan().Name)
	case in.isInDoubt(f) && !in.agent.world.scratch.shifts.without(in, func() bool { return in.stillFits(f) }):
		in.note("%q no longer fitted at its first step, so the pick is void", f.plan.Name)
	default:
		in.confirm()
		in.takeCharge(f.plan)
		return true
	}
	if outranking != nil && f.plan.Interrupted == Drop && !outranking.focusedBefore(in) {
		in.discard(EndDropped)
	} else {
		in.retract()
		in.start()
	}
	return false
}

func (in *intention) holdAndSettle() (stood bool) {
	in.hold(func() { stood = in.settle() })
	return stood
}

// focusedBefore reports whether its focus was picked before another's event came, which is then a new event and no intention to interrupt.
func (in *intention) focusedBefore(other *intention) bool {
	first := in.frames[0].plan
	return in.id < other.id && first != nil && first.Focus
}

// forerunner returns a pending pick that must be settled before an intention may run, since it would stop it, or else that intention.
func (a *agent) forerunner(next *intention) *intention {
	for _, in := range a.intentions {
		if in.pending == nil || in == next {
			continue
		}
		hasEarlierFocus := next.bringsFocus() && next.id < in.id
		if in.replaces(next) || in.bringsFocus() && in.priority() >= next.priority() && !hasEarlierFocus {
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
	s.picks.count = 0 // those of an NPC that was removed are confirmed as it leaves
	s.shifts.close()
}

// discard ends an intention whose pending pick nobody has heard of.
func (in *intention) discard(how Ending) {
	in.retract()
	in.become(ended)
	in.conclude(how, in.agent.cutShort(how))
}

// confirm tells of a pending pick, and of its effects.
func (in *intention) confirm() {
	a, f, pick := in.agent, in.top(), in.pending
	in.pending = nil
	if pick.captured {
		in.announceRecorded(f, &pick.decision)
	}
	a.world.scratch.picks.spare.Put(pick)
	a.world.scratch.shifts.confirm(in)
	in.standBy(f)
	in.started()
}

// retract leaves the intention as it was before its pending pick.
func (in *intention) retract() {
	s, f := &in.agent.world.scratch, in.top()
	s.picks.spare.Put(in.pending)
	s.shifts.undo(in)
	in.pending, in.score = nil, cachedScore{}
	f.plan, f.reads, f.stale = nil, 0, false
	f.forgetAttempts()
}

// standBy follows the telling of a pick and its effects: only what changes from here on can put it in doubt.
// What a listener does on hearing of a pick never voids it.
func (in *intention) standBy(f *frame) {
	in.changed = 0
	if in.grounds&f.plan.moves != 0 {
		in.grounds = 0 // its effects can no longer be told from others', and must never void it
	}
}

func (in *intention) isInDoubt(f *frame) bool { return in.changed&(f.plan.asks|in.grounds) != 0 }

// stillFits tests a pick's conditions again. Its functions are run only if what they read may have changed.
func (in *intention) stillFits(f *frame) bool {
	a, p, try := in.agent, f.plan, f.tried[len(f.tried)-1]
	rerun := in.changed&in.grounds != 0
	in.changed = 0
	blocked, _ := a.unmetPattern(p)
	if p.query != nil {
		blocked, _ = p.query.unmet(a, f)
	}
	if blocked != noObstacle || a.cooldownLeft(p, f.target()) > 0 {
		return false
	}
	if p.ForEach.Name != "" || p.Candidates != nil && rerun {
		f.assume(attempt{plan: p})
		in.findTargets(f, p)
		f.assume(try)
		in.grounds |= a.world.scratch.grounds
		if !slices.Contains(a.world.scratch.targets, try.target) {
			return false
		}
	}
	if p.When == nil || !rerun {
		return true
	}
	v := in.test(f, p.When)
	in.grounds |= v.grounds
	return v.holds
}

// lapse drops a plan that has been told of, and no longer fits as it comes to its first step. It does not count as tried.
func (in *intention) lapse(f *frame) {
	in.note("%q no longer fitted at its first step, so it is dropped", f.plan.Name)
	in.endPlan(EndDropped)
	f.tried = f.tried[:len(f.tried)-1]
}
