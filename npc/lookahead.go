package npc

import (
	"github.com/townsfolk/townsfolk/internal/durable"
	"github.com/townsfolk/townsfolk/npc/internal/journal"
)

// lookAhead is the replay that finds out which calls new code is going to make. It retraces what the plan
// has done so far, and goes on with the likeliest old answers, or else with guesses. It changes nothing.
type lookAhead struct {
	retrace
	survey *journal.Survey
	mayAsk bool // the game, with a query
}

// survey runs the frame's code once more from its start, beside the run that me belongs to.
func (me *Me) survey(s *journal.Survey, mayAsk bool) {
	if me.journal.Overrun() {
		return
	}
	look := &lookAhead{retrace: retrace{entries: journal.NewReader(string(me.journal.Finished()), me.journalSize())}, survey: s, mayAsk: mayAsk}
	routine, scout := me.frame.plan.Run.Begin(), me.intention.enter(me.frame, acting)
	scout.left = scout.budget()
	scout.runOn(routine, look, &journal.Journal{})
	known, _ := routine.(durable.Routine)
	if scout.status == Invalid || scout.status == Halted && scout.reason != "" || known != nil && known.HasCaught() {
		s.Doubt()
	}
	scout.discard()
	routine.Close()
}

func (me *Me) isAhead() bool {
	_, is := me.replay.(*lookAhead)
	return is
}

func (l *lookAhead) answer(me *Me, c journal.Call) bool {
	if l.entries.Peek() != nil {
		return l.retrace.answer(me, c)
	}
	likely, more := l.survey.See(c)
	switch {
	case !more:
		me.stop()
	case likely != nil:
		me.recall(c, likely)
	default:
		return me.guess(c, l.mayAsk)
	}
	return true
}

func (l *lookAhead) checkpoint(me *Me, head durable.Head) *journal.Entry {
	if l.entries.Peek() != nil {
		return l.retrace.checkpoint(me, head)
	}
	if _, more := l.survey.See(journal.LoopCall(head)); !more {
		me.stop()
	}
	return nil
}

// guess answers a call that must not be made, as if it had gone well. It reports false for a read that can be made after all.
func (me *Me) guess(c journal.Call, mayAsk bool) bool {
	nature, o := me.agent.world.natureOf(c), op(c.Op)
	var result outcome
	switch {
	case o == opRandom:
		result = succeeded(Number(0.5))
	case nature.Reads && (o != opDo || mayAsk):
		return false
	case o == opClaim:
		result = succeeded(valueAt(me.args, 0))
	case o == opSpeak:
		result = succeeded(Text(c.Name))
	case o == opAskAll:
		result = succeeded(Table())
	case o == opDo || o == opTry || o == opWaitFor:
		result = succeeded(Bool(true))
	}
	guessed := journal.Entry{Call: c, Answer: string(me.spell(&result))}
	if nature.Blocks {
		guessed.Flags = journal.Waited
	}
	me.recall(c, &guessed)
	return true
}
