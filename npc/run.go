package npc

import (
	"fmt"
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/reuse"
)

// run advances an intention until it blocks or ends. Subgoals run inside it.
func (in *intention) run() {
	for i := range in.frames {
		in.frames[i].spent = 0
	}
	barred := false
	in.hold(func() {
		for halts := in.halts; in.state == ready && !in.interrupted() && in.halts == halts && !barred && !in.isOutranked(); {
			if f := in.top(); f.plan != nil {
				in.advance(f)
			} else {
				barred = !in.findPlan(f)
			}
		}
		in.score = cachedScore{}
	})
	if a := in.agent; a.mayFocus() {
		if barred && in.state == ready && !a.removed {
			in.standAside()
		}
		a.enforceFocus()
	}
}

// findPlan gives the top frame a plan, or fails its event. It reports false if that must wait for a focus to ease.
func (in *intention) findPlan(f *frame) bool {
	result := in.adoptPlan()
	switch {
	case result == aPlan || result == noPlanForNow || in.interrupted():
	case result == anOffer:
		in.openOffer()
	default:
		in.finishGoal(failed(f.failure))
	}
	return result != noPlanForNow
}

// advance runs the top frame's plan.
func (in *intention) advance(f *frame) {
	if f.routine == nil && !in.begin(f) {
		return
	}
	me := in.enter(f, acting)
	me.resume()
	switch {
	case in.interrupted():
		me.reportFault()
	case me.status == Blocked && in.waiting == forSubgoal:
		in.callSubgoal(me)
	case me.status == Blocked:
	case me.status == Running || me.status == Returned:
		in.endPlan(EndDone)
		if !in.interrupted() {
			in.finishGoal(succeeded(me.returned...))
		}
	default:
		in.failPlan(len(in.frames)-1, me.reportFault())
	}
	me.exit()
}

// begin prepares for a plan's first step, and reports whether it may be taken now.
func (in *intention) begin(f *frame) bool {
	a, p := in.agent, f.plan
	if in.isInDoubt(f) && in.lapses(f) {
		return false
	}
	if p.Opportunity.Name != "" {
		if !f.awaited && !a.beliefs.Holds(&p.opportunity) {
			f.awaited = true
			in.await(forFact)
			in.request = request{name: p.Opportunity.Name, args: append(in.request.args[:0], p.opportunity.Args...)}
			a.checkFadeBy(a.nextDesireCheck())
			return false
		}
		if a.world.wants(OpportunityCame) {
			event := in.describe(OpportunityCame, f)
			event.Story, event.Text = p.Story, p.Opportunity.String()
			a.emit(event)
		}
	}
	if p.Timeout > 0 {
		a.startTimeout(f)
	}
	if p.coolsDown() {
		a.startCooldowns(p, f.target())
	}
	for _, m := range p.models {
		m.begun(a)
	}
	return !in.interrupted()
}

func (in *intention) callSubgoal(me *Me) {
	in.await(forNothing)
	limit := in.agent.world.limits.SubgoalDepth
	if len(in.frames) < limit {
		in.push(onGoal, in.request.name, in.request.args, in.request.ifFailed)
		return
	}
	me.status = Halted
	me.Abort(fmt.Sprintf("subgoals are nested deeper than the limit of %d", limit), in.top().routine.Trace())
	in.failPlan(in.recursionStart(), me.reportFault())
}

// recursionStart finds the outermost goal that recurs. Failing there, and not
// at the top, spares trying every other plan at every depth.
func (in *intention) recursionStart() int {
	for i := range in.frames {
		recurs := func(f frame) bool { return f.name == in.frames[i].name }
		if in.frames[i].isGoal() && slices.ContainsFunc(in.frames[i+1:], recurs) {
			return i
		}
	}
	return len(in.frames) - 1
}

// finishGoal hands the top frame's outcome to its caller, or ends the intention.
func (in *intention) finishGoal(result outcome) {
	f := in.top()
	if len(in.frames) == 1 {
		if result.status == Running {
			in.conclude(EndDone, result)
			in.end(EndDone)
		} else {
			in.reportFailure(f)
			in.end(EndFailed)
		}
		return
	}
	switch {
	case f.ifFailed == tryAgain && result.status != Running:
		in.awaitRetry(f)
		return
	case f.ifFailed != tellCaller:
		in.result.set(result)
	case result.status == Running:
		in.result.set(succeeded(Bool(true)))
		in.result.values = append(in.result.values, result.values...)
	default:
		in.result.set(succeeded(Bool(false), Text(result.reason)))
	}
	in.pop()
	in.top().spent += f.spent
}

// retryAfter is the longest that a goal which is insisted on waits for a change of beliefs.
const retryAfter = time.Second

func (in *intention) awaitRetry(f *frame) {
	reason := f.failure
	f.forgetAttempts()
	in.request.name, in.request.args = f.name, reuse.Refill(in.request.args, f.args)
	in.await(forChange)
	in.agent.world.setTimer(in, retryAfter)
	in.note("%v failed (%s), and is to be tried again", Fact{f.name, f.args}, reason)
}

// reportFailure tells of a first frame that no plan could see through.
func (in *intention) reportFailure(f *frame) {
	a := in.agent
	in.conclude(EndFailed, failed(f.failure))
	if (f.isGoal() || len(f.tried) > 0 && f.trigger != onAsk) && a.world.wants(GoalFailed) {
		a.emit(Event{Kind: GoalFailed, Intention: in.id, Fact: f.event(), Text: f.failure, Other: in.sender})
	}
}
