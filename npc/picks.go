package npc

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/reuse"
)

// pendingPick is the first plan of a starting intention, while another plan may yet run ahead of it and make it void.
// Until it is settled nobody hears of it, and its effects can be taken back. Each is settled in the turn that made it.
type pendingPick struct {
	decision record
	captured bool   // someone wanted the decision when it was made
	waitedAs uint64 // its event's place among those that waited for a focus, or 0
}

// picks is what a world knows of those that are pending, all of which belong to the NPC whose turn it is.
type picks struct {
	allowed  bool   // events are being handled, so a pick's first step is still to come
	waitedAs uint64 // that of the event being handled
	made     bool   // some pick of this turn has been pending
	spare    reuse.Pool[pendingPick]
}

// isUndisturbed is a quick way to know that a new intention has the turn to itself.
func (a *agent) isUndisturbed() bool {
	return len(a.intentions) == 1 && !a.mail.HasEvents() && a.scene == nil
}

// mayBeOvertaken reports whether something could make a pick void before its first step.
// After one pending pick all are, so that they are told in their order.
func (in *intention) mayBeOvertaken(p *plan) bool {
	a := in.agent
	return a.world.scratch.picks.made || (p.voidable || a.world.catalog.focuses) &&
		(a.mail.HasEvents() || slices.ContainsFunc(a.intentions, (*intention).hasWork) || a.mayFocus() && a.scene.focus.releasing)
}

func (in *intention) pickPending(f *frame, chosen int) {
	w := in.agent.world
	s := &w.scratch
	in.pending = s.picks.spare.Get()
	s.picks.made = true
	in.pending.waitedAs = s.picks.waitedAs
	in.pending.captured = w.keepsDecision(len(s.options)) || w.wants(PlanChosen)
	if in.pending.captured {
		in.pending.decision.capture(in, f, chosen)
	}
	s.shifts.record(in, func() { in.applyEffects(f) })
	in.changed = 0
}

// settle confirms a pending pick or, if it is void, selects again. It reports whether the pick stood. The intention must be held.
func (in *intention) settle() (stood bool) {
	s, f, outranking := &in.agent.world.scratch, in.top(), in.outrankedBy()
	lapsed := option{}
	if outranking == nil && in.isInDoubt(f) {
		s.shifts.without(in, func() { lapsed = in.retest(f) })
	}
	switch {
	case outranking != nil && f.plan.Interrupted == Drop && in.pending.waitedAs == 0 && !outranking.focusedBefore(in):
		in.note("%q is dropped for the focus of %q before its first step", f.plan.Name, outranking.focusPlan().Name)
		in.discard(EndDropped)
		return false
	case outranking != nil:
		in.note("the pick of %q is void: %q has taken the focus", f.plan.Name, outranking.focusPlan().Name)
	case lapsed.obstacle != noObstacle:
		in.noteLapse(&lapsed, "the pick is void")
	default:
		in.confirm()
		in.takeCharge(f.plan)
		return true
	}
	s.picks.allowed, s.picks.waitedAs = true, in.pending.waitedAs
	in.retract()
	in.start()
	s.picks.allowed, s.picks.waitedAs = false, 0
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
