package npc

import (
	"slices"

	"github.com/townsfolk/townsfolk/internal/wire"
)

// A running plan cannot be written out, but its journal can: the outcome of each
// call it has made. Loading runs the plan again on those answers, touching nothing.

// record adds the outcome of a call to the plan's journal.
func (me *Me) record(o op) {
	f := me.frame
	if _, stateless := f.routine.(*stepList); stateless || f.overrun {
		return
	}
	f.journal = append(f.journal, byte(o), byte(me.status))
	if me.status == Running {
		writeValues(&f.journal, me.values)
	} else if me.status != Blocked {
		f.journal.Text(me.reason)
	}
	if len(f.journal) > me.agent.world.limits.JournalSize {
		f.journal, f.overrun = nil, true
	}
}

// answerFromJournal stands in for a call. A plan that strays from its journal is halted.
func (me *Me) answerFromJournal(o op) Value {
	r := me.replay
	made := op(r.Byte())
	me.set(outcome{status: Status(r.Byte())})
	switch me.status {
	case Running:
		for range r.Count() {
			if me.give(readSoundValue(r)); r.Broken() {
				break
			}
		}
	case Failed, Invalid:
		me.reason = r.Text()
	case Blocked:
	default:
		r.Break()
	}
	if made != o || r.Broken() {
		r.Break()
		me.set(outcome{status: Halted})
	}
	return me.result(0)
}

// rebuild brings a loaded frame's routine back to the call it was blocked in, and reports whether it could.
func (in *intention) rebuild(f *frame) bool {
	f.routine = f.plan.Run.Begin()
	if steps, stateless := f.routine.(*stepList); stateless {
		return f.step <= len(steps.steps)
	}
	journal := wire.NewReader(string(f.journal))
	me := in.enter(f, acting)
	defer me.exit()
	me.replay = &journal
	me.protect(func() {
		for f.routine.Resume(me); me.status == Blocked && journal.More(); f.routine.Resume(me) {
			me.left = me.budget()
			if me.answerFromJournal(opResume); me.status == Halted || me.status == Blocked {
				me.status = Halted
				return
			}
		}
	})
	return me.status == Blocked
}

// rebuildAll rebuilds a loaded intention from the outside in, as far as it can.
func (in *intention) rebuildAll(saved []savedFrame) (changes []Change) {
	w := in.agent.world
	for i := range in.frames {
		f, s := &in.frames[i], saved[i]
		reason := ""
		switch {
		case f.lost:
			return nil // in a save made before the first tick after a load that told of it
		case !s.running:
		case f.plan == nil || !slices.Contains(w.catalog.plansFor(f.trigger, f.name), f.plan):
			reason = "it is no longer in the library"
		case f.plan.Run.Version() != s.version || f.plan.hasCandidates() != (len(f.args) > f.eventArgs):
			reason = "it has changed"
		case f.overrun:
			reason = "it had run for longer than its journal holds"
		case s.begun && !in.rebuild(f):
			reason = "it no longer does what it did"
		case f == in.top() && in.lacksAction():
			reason = "its action is no longer in the game"
		}
		if f.lost = reason != ""; f.lost {
			return []Change{{NPC: in.agent.name, Plan: s.plan, What: "is pursued afresh: " + reason}}
		}
	}
	return nil
}

func (in *intention) lacksAction() bool {
	what := in.agent.world.actions[in.request.name]
	return in.waiting == forBody && what == nil || in.waiting == forAction && (what == nil || !what.lasts())
}

// finishLoading does what a load must leave to the next tick, when the game has its entities back.
func (w *World) finishLoading() {
	for _, in := range w.loaded {
		if in.ended || in.agent.removed {
			continue
		}
		in.busy = true
		if lost := slices.IndexFunc(in.frames, func(f frame) bool { return f.lost }); lost >= 0 {
			in.pursueAfresh(lost)
		} else if t := in.activity; t != nil && t.action.Restore != nil {
			t.drive(t.action.Restore)
		} else if t != nil && t.action.Update == nil && !in.timer.IsSet() {
			t.drive(t.action.Start)
		}
		in.settle()
	}
	w.loaded = nil
}

func (in *intention) pursueAfresh(index int) {
	in.unwindTo(index, EndDropped)
	in.endPlan(EndDropped)
	in.top().forgetAttempts()
	in.agent.wake()
}

// forgetAttempts makes the frame's event new again.
func (f *frame) forgetAttempts() {
	f.tried, f.failure, f.lost, f.awaited = f.tried[:0], "", false, false
	f.args, f.journal, f.step, f.overrun = f.args[:f.eventArgs], f.journal[:0], 0, false
	if f.isGoal() {
		f.trigger = onGoal
	}
}
