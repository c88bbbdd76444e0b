package bridge

import (
	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/durable"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/compile"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
	"github.com/townsfolk/townsfolk/scripting/internal/source"
)

// routine is one call of a Lua function on behalf of an NPC.
type routine struct {
	runtime             *Runtime
	me                  *npc.Me
	call                Call
	task                *sandbox.Task
	fn                  *lua.LFunction
	started, neverWaits bool
	passed              []lua.LValue
}

const maxIdleRoutines = 1024

func (r *Runtime) begin(fn *lua.LFunction, neverWaits bool) *routine {
	var rt *routine
	if last := len(r.idle) - 1; last >= 0 {
		rt, r.idle = r.idle[last], r.idle[:last]
	} else {
		rt = &routine{runtime: r, call: Call{runtime: r}, task: r.VM.NewTask()}
	}
	rt.fn, rt.started, rt.neverWaits = fn, false, neverWaits
	return rt
}

func (rt *routine) Close() {
	rt.task.Close()
	if r := rt.runtime; len(r.idle) < maxIdleRoutines {
		r.idle = append(r.idle, rt)
	}
}

func (rt *routine) MayBlock() bool { return !rt.neverWaits }

func (rt *routine) UseJournal(j durable.Journal) { rt.task.Journal = j }

func (rt *routine) HasCaught() bool { return rt.task.HasCaught() }

func (rt *routine) Trace() []npc.Position { return positionsOf(rt.task.Trace()) }

func (rt *routine) Resume(me *npc.Me) {
	args := me.Results()
	if !rt.started {
		args = me.Args()
	}
	if !rt.run(me, args) {
		return
	}
	results := rt.call.values[:0] // no call is in progress
	for _, result := range rt.task.Results() {
		value, err := rt.runtime.ToValue(result)
		if err != nil {
			rt.abortAtDefinition("run returned what it cannot: " + err.Error())
			return
		}
		results = append(results, value)
	}
	rt.call.values = results
	me.Return(results...)
}

// run starts the function with me and values, or resumes it with values. It
// reports whether the function returned; if not, me's status says why.
func (rt *routine) run(me *npc.Me, values []npc.Value) bool {
	r := rt.runtime
	outer := r.current
	r.current, rt.me, r.copied = rt, me, 0
	rt.passed = rt.passed[:0]
	if !rt.started {
		rt.passed = append(rt.passed, r.self)
	}
	for _, value := range values {
		rt.passed = append(rt.passed, r.toLua(value))
	}
	var state sandbox.State
	switch status, reason := me.Status(); {
	case !rt.started && rt.neverWaits:
		rt.started = true
		state = rt.task.Run(me.Spend(0), rt.fn, rt.passed)
	case !rt.started:
		rt.started = true
		state = rt.task.Start(me.Spend(0), rt.fn, rt.passed)
	case status == npc.Running:
		state = rt.task.Resume(me.Spend(0), rt.passed)
	case rt.task.Protected():
		me.Recover()
		state = rt.task.Fail(me.Spend(0), reason)
	default:
		r.current = outer
		return false
	}
	r.current = outer
	r.settleBudget(me, rt.task.Left)
	if state == sandbox.Faulted {
		rt.fail(rt.task.Fault())
	}
	return state == sandbox.Finished
}

func (rt *routine) fail(fault *sandbox.Fault) {
	switch status, reason := rt.me.Status(); {
	case status == npc.Halted && reason == "": // dropped, which is no error
	case status == npc.Halted:
		rt.me.Abort(reason, positionsOf(fault.Trace))
	case fault.Kind == sandbox.Failure:
		rt.me.Fail(fault.Message)
	default:
		rt.me.Abort(fault.Message, positionsOf(fault.Trace))
	}
}

func (rt *routine) abortAtDefinition(message string) {
	var trace []npc.Position
	if !rt.fn.IsG {
		trace = append(trace, source.PositionOf(rt.runtime.VM.Sites.At(rt.fn.Proto.LineDefined)))
	}
	rt.me.Abort(message, trace)
}

func positionsOf(sites []compile.Site) []npc.Position {
	positions := make([]npc.Position, len(sites))
	for i, site := range sites {
		positions[i] = source.PositionOf(site)
	}
	return positions
}

// result returns the first thing that the function returned.
func (rt *routine) result() lua.LValue {
	if results := rt.task.Results(); len(results) > 0 {
		return results[0]
	}
	return lua.LNil
}
