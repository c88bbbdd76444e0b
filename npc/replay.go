package npc

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/journal"
)

// record adds the outcome of a call to the plan's journal. [Steps] need none: their only state is a step number.
func (me *Me) record(call journal.Call) {
	if _, stateless := me.frame.routine.(*stepList); !stateless {
		answer := journal.Answer[Value]{Status: journal.Status(me.status), Reason: me.reason, Values: me.values}
		journal.Record(&me.frame.journal, call, &answer, writeValue, me.agent.world.limits.JournalSize)
	}
}

// answerFromJournal stands in for a call. A plan that strays from its journal is halted.
func (me *Me) answerFromJournal(call journal.Call) {
	if answer, ok := me.replay.Next(call, me.values[:0]); ok {
		me.outcome = outcome{Status(answer.Status), answer.Reason, answer.Values}
	} else {
		me.set(outcome{status: Halted})
	}
}

// rebuild brings a loaded frame's routine back to the call it was blocked in, and reports whether it could.
func (in *intention) rebuild(f *frame) bool {
	f.routine = f.plan.Run.Begin()
	if steps, stateless := f.routine.(*stepList); stateless {
		return f.step <= len(steps.steps)
	}
	me := in.enter(f, acting)
	defer me.exit()
	me.replay = journal.NewReplay(&f.journal, readSoundValue)
	me.protect(func() {
		for f.routine.Resume(me); me.status == Blocked && me.replay.More(); f.routine.Resume(me) {
			me.left = me.budget()
			me.answerFromJournal(journal.Resumed)
			if me.status == Halted || me.status == Blocked {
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
		case f.plan.Run.Version() != s.version || f.plan.ownArgs() != len(f.args)-f.eventArgs:
			reason = "it has changed"
		case f.journal.Overrun():
			reason = "it had run for longer than its journal holds"
		case s.begun && !in.rebuild(f):
			reason = "it no longer does what it did"
		case f == in.top() && in.lacksAction():
			reason = "its action is no longer in the game"
		}
		f.lost = reason != ""
		if f.lost {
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
		if in.state != ended && !in.agent.removed {
			in.hold(in.finishLoading)
		}
	}
	w.loaded = nil
}

func (in *intention) finishLoading() {
	lost := slices.IndexFunc(in.frames, func(f frame) bool { return f.lost })
	switch t := in.activity; {
	case lost >= 0:
		in.pursueAfresh(lost)
	case t == nil:
	case t.action.Restore != nil:
		t.drive(t.action.Restore)
	case t.action.Update == nil && !in.timer.IsSet():
		t.drive(t.action.Start)
	}
}

func (in *intention) pursueAfresh(index int) {
	in.unwindTo(index, EndDropped)
	in.endPlan(EndDropped)
	in.top().forgetAttempts()
	in.agent.wake()
}
