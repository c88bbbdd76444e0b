package npc

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc/internal/reuse"
)

// Action is something plans can do in the game. With Do it is instant.
// Otherwise it lasts until [Act.Done], [Act.Fail] or its time is up, or until
// it is cancelled: each started action ends in exactly one of these ways.
// A panic in any of its functions fails it and is reported.
type Action struct {
	// Do is the whole of an instant action. It succeeds unless it calls Fail.
	Do func(Act)
	// Query marks an instant action that changes nothing, so conditions may call it.
	Query bool

	// Start begins a lasting action, and begins it again after an interruption, with no progress or time kept.
	Start func(Act)
	// Update is called in each later tick until the action ends.
	Update func(Act)
	// Cancel is called if the plan stops waiting before the action has ended.
	Cancel func(Act)
	// Restore is called for an action that was under way in a loaded save, at the
	// start of the next tick. An action whose [Act] the game keeps needs it; without
	// it, one that has no Update and no time to run is started again.
	Restore func(Act)
	// Takes, if not zero, makes a lasting action succeed after that long.
	Takes time.Duration

	// Body says that the action needs the NPC's body, which one intention holds at a time.
	// It holds if either this or the library's declaration says so.
	Body bool
}

type action struct {
	Action
	name string
}

func (a *Action) lasts() bool {
	return a.Start != nil || a.Update != nil || a.Cancel != nil || a.Restore != nil || a.Takes > 0
}

func (a *Action) mayBlock() bool { return a.Body || a.lasts() }

// bindActions joins what the game registered with what the library declares.
func bindActions(declared []ActionSpec, options *Options) (map[string]*action, error) {
	var faults []error
	bound := map[string]*action{}
	registered := slices.Sorted(maps.Keys(options.Actions))
	for _, name := range registered {
		a := options.Actions[name]
		switch {
		case a.Do != nil && a.lasts():
			faults = append(faults, &Error{Message: fmt.Sprintf("action %q has Do, so it is instant and cannot have Start, Update, Cancel, Restore or Takes", name)})
		case a.Takes < 0 || a.Do == nil && !a.lasts():
			faults = append(faults, &Error{Message: fmt.Sprintf("action %q needs Do, or Start, Update or a Takes above zero", name)})
		case a.Query && (a.Do == nil || a.Body):
			faults = append(faults, &Error{Message: fmt.Sprintf("action %q is a Query, so it needs Do and cannot use the body", name)})
		}
		bound[name] = &action{a, name}
	}
	for _, spec := range declared {
		switch a := bound[spec.Name]; {
		case a != nil:
			a.Body = a.Body || spec.Body && !a.Query
		case options.StandIns:
			bound[spec.Name] = &action{spec.standIn(), spec.Name}
		default:
			faults = append(faults, &Error{Position: spec.At, Message: fmt.Sprintf(
				"action %q is declared, but the game does not provide it%s", spec.Name, suggest.Hint(spec.Name, registered))})
		}
	}
	return bound, errors.Join(faults...)
}

func (spec ActionSpec) standIn() Action {
	a := Action{Body: spec.Body, Query: spec.Query, Takes: spec.Takes}
	if spec.Returns.Kind() != KindNil {
		a.Do = func(act Act) { act.Done(spec.Returns) }
	}
	return a
}

// activity is one started action.
type activity struct {
	// What each Update reads comes first, to share cache lines.
	action     *action
	agent      *agent
	intention  *intention // nil for an instant action
	generation uint64     // changes when the activity is over, which makes its Acts stale
	open       bool       // it has no outcome yet
	listed     bool       // it is in World.polled, and is recycled from there
	unstarted  bool       // it came from another world, and starts in the next tick
	progress   []Entry
	room       [3]Entry // for the first entries of progress

	args    []Value
	started time.Duration
	number  uint64 // of a lasting action, in the order started
	result  outcome
	mistake string // with which an instant action was rejected
}

func (a *agent) newActivity(what *action, args []Value) *activity {
	t := a.world.scratch.activities.Get()
	*t = activity{
		action: what, agent: a, started: a.planTime(), open: true,
		generation: t.generation + 1,
		args:       reuse.Refill(t.args, args),
		progress:   t.progress[:0],
		result:     outcome{values: t.result.values[:0]},
	}
	if t.progress == nil {
		t.progress = t.room[:0]
	}
	return t
}

// invoke calls one of the action's functions, and gives the message of its panic, if any.
func (t *activity) invoke(hook func(Act)) (fault string) {
	if hook == nil {
		return ""
	}
	name := t.action.name
	defer func() {
		if cause := recover(); cause != nil {
			fault = fmt.Sprintf("action %q %s", name, describePanic(cause))
		}
	}()
	hook(Act{t, t.generation})
	return ""
}

// doInstant runs an instant action and puts its outcome in result.
func (a *agent) doInstant(what *action, args []Value, result *outcome) (fault string) {
	t := a.newActivity(what, args)
	fault = t.invoke(what.Do)
	if fault != "" || t.mistake != "" {
		fault = cmp.Or(fault, t.mistake)
		t.result.set(failed(fault))
	}
	result.set(t.result)
	t.recycle()
	return fault
}

// startAction starts the action in the intention's request. If it ends at once,
// the intention is not left waiting and its result holds the outcome.
func (in *intention) startAction() {
	a, w := in.agent, in.agent.world
	what := w.actions[in.request.name]
	if !what.lasts() {
		in.reportActionFault(a.doInstant(what, in.request.args, &in.result))
		in.excuseIf(in.result.status == Running)
		return
	}
	t := a.newActivity(what, in.request.args)
	t.intention, in.activity = in, t
	in.await(forAction)
	w.lasting++
	w.started++
	t.number = w.started
	if what.Takes > 0 {
		w.setTimer(in, what.Takes)
	}
	if what.Update != nil {
		t.listed = true
		w.polled = append(w.polled, t)
	}
	t.drive(what.Start)
}

// drive calls Start or Update.
func (t *activity) drive(hook func(Act)) {
	in, act := t.intention, Act{t, t.generation}
	if fault := t.invoke(hook); fault != "" {
		act.Fail(fault)
		in.reportActionFault(fault)
	}
}

func (in *intention) reportActionFault(fault string) {
	if fault == "" {
		return
	}
	var trace []Position
	if routine := in.top().routine; routine != nil {
		trace = routine.Trace()
	}
	in.agent.report(in.fault(in.top(), fault, trace))
}

func (w *World) pollActions() {
	// A tight pass of its own, in which the cache misses of many activities overlap.
	w.polled = slices.DeleteFunc(w.polled, func(t *activity) bool {
		if !t.open {
			w.scratch.activities.Put(t)
		}
		return !t.open
	})
	for _, t := range w.polled {
		if t.open && !t.agent.removed && !t.agent.frozen {
			t.drive(t.action.Update)
		}
	}
}

func (t *activity) end(result outcome) {
	t.open = false
	in := t.intention
	if in == nil {
		t.result.set(result)
		return
	}
	if result.status == Running {
		in.conduct |= finishedAction
	}
	t.detach()
	in.resolve(result)
	t.recycle()
}

func (t *activity) cancel() {
	in := t.intention
	t.open = false
	t.detach()
	if !t.unstarted {
		in.reportActionFault(t.invoke(t.action.Cancel))
	}
	t.recycle()
}

func (t *activity) detach() {
	t.intention.activity = nil
	t.agent.world.lasting--
}

func (t *activity) recycle() {
	t.open = false
	t.generation++
	if !t.listed {
		t.agent.world.scratch.activities.Put(t)
	}
}
