package npc

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/townsfolk/townsfolk/internal/durable"
	"github.com/townsfolk/townsfolk/npc/internal/journal"
)

// rebuildAll rebuilds a loaded intention from the outside in, as far as it can.
func (in loadedIntention) rebuildAll() (changes []Change) {
	for i := range in.frames {
		f, saved := &in.frames[i], &in.saved[i]
		if f.lost {
			break // in a save made before the first tick after a load that told of it
		}
		if !saved.running {
			continue
		}
		if what := in.rebuild(i); what != "" {
			changes = append(changes, Change{NPC: in.agent.name, Plan: saved.plan, What: what})
		}
		if f.lost {
			break
		}
		if f.journal.Overrun() {
			changes = append(changes, Change{NPC: in.agent.name, Plan: saved.plan, What: "continues, but has now done more than its journal holds"})
		}
		in.patched = in.patched || f.past != nil && f.past.stage == unvisited
		in.reviewKeep(f)
	}
	return changes
}

// rebuild returns what there is to tell of one plan, if anything.
func (in loadedIntention) rebuild(index int) string {
	f, saved := &in.frames[index], &in.saved[index]
	_, isSteps := f.plan.Run.(*stepList)
	switch {
	case in.agent.world.catalog.planNamed[f.plan.Name] != f.plan:
		return f.lose("it is no longer in the library")
	case !saved.begun && !in.wouldBeSelected(f):
		return f.lose("it had not begun, and no longer fits its event")
	case !saved.begun:
		return in.reviewOpportunity(f)
	case saved.overrun:
		return f.lose("it had done more than its journal holds")
	case isSteps && saved.journal != "" || !isSteps && f.step > 0:
		return f.lose("it has been rewritten in another language")
	}
	in.agent.world.catalog.adapt(f)
	if isSteps {
		return in.rebuildSteps(f, saved)
	}
	return in.rebuildRoutine(index)
}

func (f *frame) lose(reason string) string {
	if f.routine != nil {
		f.routine.Close()
	}
	f.lost, f.routine, f.past = true, nil, nil
	f.journal.Reset()
	return "is pursued afresh: " + reason
}

// reviewOpportunity ends a wait for one that the plan no longer has, so that it looks for the one that it has now.
func (in *intention) reviewOpportunity(f *frame) string {
	if now := f.plan.Opportunity; in.waiting != forFact || f != in.top() || now.Name == in.request.name && slices.Equal(now.Args, in.request.args) {
		return ""
	}
	f.awaited = false
	in.await(forNothing)
	return fmt.Sprintf("no longer waits for %v", Fact{in.request.name, in.request.args})
}

func (in *intention) wouldBeSelected(f *frame) bool {
	return slices.Contains(in.agent.world.catalog.plansFor(f.trigger, f.name), f.plan) && f.plan.ownArgs() == len(f.args)-f.eventArgs
}

// adapt fits a frame that has begun to its plan's new fields.
func (c *catalog) adapt(f *frame) {
	if name := f.plan.triggers()[f.trigger]; name != "" && c.responses[f.name] == nil {
		f.name = name // the event has been renamed
	}
	if f.plan.Timeout == 0 {
		f.deadline = 0
	}
}

func (in *intention) rebuildSteps(f *frame, saved *savedFrame) string {
	f.routine, f.past = f.plan.Run.Begin(), nil
	switch {
	case f == in.top() && in.lacksAction():
		return "continues, but its action " + in.request.name + " is gone, or no longer lasts"
	case saved.version != f.plan.Run.Version():
		return "continues at the same step, but the number of its steps has changed"
	}
	return ""
}

func (in loadedIntention) rebuildRoutine(index int) string {
	f, saved := &in.frames[index], &in.saved[index]
	stranded, hadRoutine := in.isStranded(index), f.past == nil || f.past.stage == following
	if hadRoutine && !stranded && in.retrace(f, saved.journal) {
		return ""
	}
	if hadRoutine {
		before := cmp.Or(f.past, &past{})
		f.past = &past{entries: saved.journal + before.entries, outline: saved.outline}
	}
	f.routine = absent{}
	p, sound := in.agent.world.openPast(f)
	if !sound {
		return f.lose("its journal is damaged, or over the limit")
	}
	if stranded {
		p.Abandon()
		f.past.entries = string(p.Rest())
	}
	if !hadRoutine && saved.outline == outlineOf(f.plan) {
		return "" // it was told of by the load that found it changed
	}
	return in.tryPatched(f, &catchUp{Past: p, manner: inTrial}, saved.vague && !stranded)
}

// retrace reports whether a plan's code makes the very calls in its journal, which brings it back to where it was.
func (in *intention) retrace(f *frame, entries string) bool {
	me := in.enter(f, acting)
	defer me.discard()
	r := &retrace{entries: journal.NewReader(entries, me.journalSize())}
	if me.runFromStart(r); me.status == Blocked && r.entries.Peek() == nil && !r.entries.Broken() && !r.strayed {
		return true
	}
	if f.routine != nil {
		f.routine.Close()
	}
	f.routine = nil
	return false
}

// tryPatched runs changed code on what the plan had done, to see how it differs. If it has no new call, that rebuilds it.
func (in *intention) tryPatched(f *frame, c *catchUp, mustReach bool) string {
	me := in.enter(f, acting)
	me.runFromStart(c)
	if me.hasEnded() {
		c.End()
	} else if me.status == Invalid && !c.guessed {
		c.fault = me.reason
	}
	me.discard()
	switch {
	case mustReach && !c.reached:
		return f.lose("it has changed, and a save of format 1 does not say enough of what it had done")
	case c.reached && !c.guessed:
		f.follow(c.Past)
	default:
		f.putBack([]byte(f.past.entries), unvisited)
	}
	return c.describe()
}

func outlineOf(p *plan) durable.Outline {
	if code, is := p.Run.(durable.Code); is {
		return code.Outline()
	}
	return ""
}

// isStranded reports whether the call that a plan is blocked in can no longer finish.
func (in *intention) isStranded(index int) bool {
	if index == len(in.frames)-1 {
		return in.lacksAction()
	}
	c, subgoal := in.agent.world.catalog, &in.frames[index+1]
	return subgoal.plan != nil && c.planNamed[subgoal.plan.Name] == nil && c.responses[subgoal.name] == nil
}

func (in *intention) lacksAction() bool {
	what := in.agent.world.actions[in.request.name]
	return in.waiting == forBody && what == nil || in.waiting == forAction && (what == nil || !what.lasts())
}

// reviewKeep has a keep tested again if a patch has changed what it reads or what it says.
func (in *intention) reviewKeep(f *frame) {
	if f.plan.Keep == nil || f.stale || f.reads&readsVolatile != 0 {
		return
	}
	me, holds := in.enter(f, reading), false
	me.replay = quietly{}
	me.protect(func() { holds = f.plan.Keep(me) })
	f.stale = !holds || me.status != Running || me.reads&^f.reads != 0
	me.discard()
}

// quietly lets a condition read only what changes nothing, and needs no game.
type quietly struct{}

func (quietly) answer(me *Me, c journal.Call) bool {
	if o := op(c.Op); o == opRandom || o == opDo {
		me.stop()
	}
	return me.status != Running || op(c.Op) == opPrint
}

func (quietly) checkpoint(*Me, durable.Head) *journal.Entry { return nil }
func (quietly) lostState()                                  {}
