package npc

import (
	"fmt"
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/mail"
)

// hearQuestion answers at once, unless there are plans for the question. Its event is then due in this turn.
func (a *agent) hearQuestion(n *note) {
	w := a.world
	if len(w.catalog.plansFor(onAsk, n.Name)) == 0 {
		a.answer(n.Ticket, succeeded(a.truth(n.Name, n.Args, n.Kind == mail.AskedAll)))
		return
	}
	event := w.scratch.notes.New(n.Name, replaced(n.Args, Any(), Value{}), n.Sender, w.tick-1)
	event.Kind, event.Ticket = n.Kind, n.Ticket
	a.mail.Raise(mail.OnAsk, event)
}

func replaced(values []Value, old, by Value) []Value {
	values = slices.Clone(values)
	for i := range values {
		if values[i] == old {
			values[i] = by
		}
	}
	return values
}

func (a *agent) truth(name string, pattern []Value, all bool) Value {
	if all {
		return a.allMatches(beliefs.KeyOf(name), pattern)
	}
	return a.oldestMatch(beliefs.KeyOf(name), pattern)
}

// answerQuestion ends an intention that began with one.
func (in *intention) answerQuestion(how Ending, result outcome) {
	a, f := in.agent, &in.frames[0]
	var answers []Value
	switch {
	case how == EndRemoved:
		a.answer(in.asker, result)
		return
	case how == EndFailed && len(f.tried) == 0 && f.failure == noPlanFailure:
		a.answer(in.asker, succeeded(a.truth(f.name, replaced(f.args[:f.eventArgs], Value{}, Any()), in.wantsAll)))
		in.note("no plan is for %v, so %s is told the truth", f.event(), in.sender)
		return
	case how == EndDone:
		answers = answersIn(result.values, f.eventArgs)
		in.warnOfMisfit(answers)
	}
	if in.wantsAll {
		a.answer(in.asker, succeeded(List(answers...)))
	} else {
		a.answer(in.asker, succeeded(valueAt(answers, 0)))
	}
	if answers == nil {
		in.note("%s gets no answer about %v", in.sender, f.event())
	}
}

// warnOfMisfit blames the plan that answered, where otherwise the asker's would fail later.
func (in *intention) warnOfMisfit(answers []Value) {
	a, f := in.agent, &in.frames[0]
	for _, answer := range answers {
		args := attempt{target: answer}.appendValues(nil)
		problem := a.world.catalog.belief(f.name).problem(args)
		if len(args) != f.eventArgs {
			problem = fmt.Sprintf("the question has %d arguments and the answer %d; return all of them, and not only those that were ANY", f.eventArgs, len(args))
		}
		if p := f.tried[len(f.tried)-1].plan; problem != "" {
			a.report(&Error{Position: p.At, Plan: p.Name, Warning: true, Message: problem})
			return
		}
	}
}

// mayWaitForFocus is false for a question that would get the truth anyway.
func (in *intention) mayWaitForFocus() bool {
	f, s := in.top(), &in.agent.world.scratch
	if f.trigger != onAsk {
		return true
	}
	s.contest.Reset()
	for _, p := range in.agent.world.catalog.plansFor(onAsk, f.name) {
		in.weighPlan(f, p)
	}
	return s.contest.Len() > 0
}

// answersIn reads what a plan returned as argument lists, for a fact of so many arguments.
func answersIn(returned []Value, arity int) (answers []Value) {
	first := valueAt(returned, 0)
	switch {
	case slices.Contains(returned, Value{}), len(returned) == 0 && arity > 0:
	case arity == 0 && (len(returned) == 0 || first.Kind() == KindBool):
		if first != Bool(false) {
			answers = []Value{List()}
		}
	case first.Kind() != KindTable:
		answers = []Value{List(returned...)}
	default: // as from All, or from Ask
		for _, entry := range first.Entries() {
			if entry.Value.Kind() != KindTable {
				return []Value{first}
			}
			answers = append(answers, entry.Value)
		}
	}
	return answers
}
