package npc

import (
	"fmt"

	"github.com/townsfolk/townsfolk/internal/durable"
	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/journal"
)

// useJournal has the answers kept in the frame's journal, if the routine needs one.
// [Steps] do not: their only state is a step number.
func (me *Me) useJournal() {
	switch routine := me.frame.routine.(type) {
	case *stepList:
	case durable.Routine:
		if routine.MayBlock() {
			me.journal = &me.frame.journal
			routine.UseJournal((*loopGate)(me))
		}
	default:
		me.journal = &me.frame.journal
	}
}

func (me *Me) journalSize() int { return me.agent.world.limits.JournalSize }

// record finishes the entry of a call that did not block.
func (me *Me) record(o op) {
	if o == opRandom && me.status == Running {
		draw := journal.Draw(me.drewFrom)
		me.journal.FinishAs(&draw, 0, me.journalSize())
	} else {
		me.journal.Finish(journal.Status(me.status), 0, me.spell(&me.outcome), me.journalSize())
	}
}

// takeResult ends the call that the plan was blocked in.
func (me *Me) takeResult() {
	if me.set(me.intention.result); me.journal != nil {
		me.journal.Finish(journal.Status(me.status), journal.Waited, me.spell(&me.outcome), me.journalSize())
	}
}

// spell writes an outcome as a journal's answer, which the next call overwrites.
func (me *Me) spell(o *outcome) []byte {
	answer := &me.agent.world.scratch.answer
	*answer = (*answer)[:0]
	if o.status != Running {
		*answer = append(*answer, o.reason...)
		return *answer
	}
	for i := range o.values {
		writeValue(answer, o.values[i])
	}
	return *answer
}

// outcomeOf reads what spell wrote, with its values appended to storage.
func outcomeOf(e *journal.Entry, storage []Value) outcome {
	if number, drawn := e.Drawn(); drawn {
		return outcome{values: append(storage, Number(number))}
	}
	if e.Status != journal.Succeeded {
		return outcome{Status(e.Status), e.Answer, storage}
	}
	for r := wire.NewReader(e.Answer); r.More(); {
		storage = append(storage, readSoundValue(&r))
	}
	return outcome{values: storage}
}

// warnOfOverrun is for a plan that has given up its journal, and is now blocked where a save can find it.
func (me *Me) warnOfOverrun() {
	f := me.frame
	trace, advice := f.routine.Trace(), "split it into subgoals, or repeat with while"
	if h := f.journal.Hindrance(); h != nil {
		trace, advice = []Position{{File: h.File, Line: h.Line}}, "this loop would take no room, but "+h.Cause.Error()
	}
	e := me.intention.fault(f, fmt.Sprintf(
		"the plan has done more than a journal of %d bytes holds, so loading a save will start it again; %s", me.journalSize(), advice), trace)
	e.Warning = true
	me.agent.report(e)
}

// loopGate is the gate for a plan's loops.
type loopGate Me

func (g *loopGate) EnterLoop(head durable.Head, state durable.Loop) durable.Laps {
	me := (*Me)(g)
	if me.status != Running || me.journal.Overrun() {
		return nil
	}
	var checkpoint *journal.Entry
	if me.replay != nil {
		checkpoint = me.replay.checkpoint(me, head)
	}
	l := &runningLoop{Loop: me.journal.Enter(head, state), intention: me.intention, depth: me.intention.depthOf(me.frame)}
	if checkpoint != nil && !l.Restore(me.journal, checkpoint, me.journalSize()) {
		me.replay.lostState()
	}
	if me.isAhead() {
		return nil
	}
	return l
}

// runningLoop outlives the Me that entered it, and frames move.
type runningLoop struct {
	journal.Loop
	intention *intention
	depth     int
}

func (l *runningLoop) EndLap() {
	f := &l.intention.frames[l.depth]
	if l.Loop.EndLap(&f.journal, l.intention.agent.world.limits.JournalSize) && f.past != nil && f.past.open != nil {
		f.past.open.EndLap()
	}
}
