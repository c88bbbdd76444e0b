package scripting

import (
	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/compile"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
)

// code is a plan's run function.
type code struct {
	runtime *runtime
	fn      *lua.LFunction
	// companions are the plan's keep and cleanup, which a run of it depends on too.
	companions []*lua.LFunction
	version    string
	neverWaits bool
}

// Version changes with the plan's code and all that it uses, but not with where it stands in its file.
func (c *code) Version() string {
	if c.version == "" {
		c.version = c.runtime.vm.Fingerprint(append([]*lua.LFunction{c.fn}, c.companions...))
	}
	return c.version
}

func (c *code) Begin() npc.Routine { return c.runtime.begin(c.fn, c.neverWaits) }

// routine is one call of a Lua function on behalf of an NPC.
type routine struct {
	call
	task                *sandbox.Task
	fn                  *lua.LFunction
	started, neverWaits bool
	passed              []lua.LValue
}

const maxIdleRoutines = 1024

func (r *runtime) begin(fn *lua.LFunction, neverWaits bool) *routine {
	var rt *routine
	if last := len(r.idle) - 1; last >= 0 {
		rt, r.idle = r.idle[last], r.idle[:last]
	} else {
		rt = &routine{call: call{runtime: r, receiver: "me"}, task: r.vm.NewTask()}
	}
	rt.fn, rt.started, rt.neverWaits = fn, false, neverWaits
	return rt
}

func (rt *routine) Close() {
	rt.task.Close()
	rt.State, rt.arguments = nil, nil
	if r := rt.runtime; len(r.idle) < maxIdleRoutines {
		r.idle = append(r.idle, rt)
	}
}

func (rt *routine) Trace() []npc.Position { return positionsOf(rt.task.Trace()) }

func (rt *routine) Resume(me *npc.Me) {
	args := me.Results()
	if !rt.started {
		args = me.Args()
	}
	if !rt.run(me, args) {
		return
	}
	rt.buffer = rt.buffer[:0]
	for _, result := range rt.task.Results() {
		value, err := rt.runtime.toValue(result)
		if err != nil {
			rt.abortAtDefinition("run returned what it cannot: " + err.Error())
			return
		}
		rt.buffer = append(rt.buffer, value)
	}
	me.Return(rt.buffer...)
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
		trace = append(trace, positionOf(rt.runtime.source.sites.At(rt.fn.Proto.LineDefined)))
	}
	rt.me.Abort(message, trace)
}

func positionsOf(sites []compile.Site) []npc.Position {
	positions := make([]npc.Position, len(sites))
	for i, site := range sites {
		positions[i] = positionOf(site)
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

func (r *runtime) condition(fn *lua.LFunction) func(*npc.Me) bool {
	if fn == nil {
		return nil
	}
	return func(me *npc.Me) bool {
		rt := r.begin(fn, true)
		defer rt.Close()
		return rt.run(me, me.Args()) && lua.LVAsBool(rt.result())
	}
}

func (r *runtime) cleanup(fn *lua.LFunction) func(*npc.Me, npc.Ending) {
	if fn == nil {
		return nil
	}
	return func(me *npc.Me, how npc.Ending) {
		rt := r.begin(fn, true)
		defer rt.Close()
		// The plan's arguments follow, so that it knows what to clean up.
		rt.run(me, append([]npc.Value{npc.Text(string(how))}, me.Args()...))
	}
}

func (r *runtime) candidates(fn *lua.LFunction) func(*npc.Me) []npc.Value {
	return func(me *npc.Me) []npc.Value {
		rt := r.begin(fn, true)
		defer rt.Close()
		if !rt.run(me, me.Args()) || lua.LVIsFalse(rt.result()) {
			return nil
		}
		list, err := r.toValue(rt.result())
		if err != nil || list.Kind() != npc.KindTable {
			rt.abortAtDefinition("for_each must return a list of names, numbers or booleans")
			return nil
		}
		var targets []npc.Value
		for _, entry := range list.Entries() {
			targets = append(targets, entry.Value)
		}
		return targets
	}
}
