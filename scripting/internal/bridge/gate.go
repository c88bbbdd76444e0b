package bridge

import (
	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/origin"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
)

// enterGate and leaveGate stand round every call from Lua to the NPC. They keep
// the two budgets in step and turn a call that went wrong into a Lua error.
func (r *Runtime) enterGate() *npc.Me {
	r.settleBudget(r.current.me, r.VM.Left())
	return r.current.me
}

func (r *Runtime) leaveGate(me *npc.Me, name string) (blocked bool) {
	status, reason := me.Status()
	switch status {
	case npc.Blocked:
		return true
	case npc.Halted:
		r.VM.Stopf("%s", reason)
	case npc.Failed, npc.Invalid:
		me.Recover() // Lua decides: a pcall may catch it
	}
	r.VM.Charge(r.VM.Left() - me.Spend(0))
	switch status {
	case npc.Failed:
		r.VM.Fail(reason)
	case npc.Invalid:
		r.VM.Errorf("me:%s: %s", name, reason)
	}
	return false
}

// settleBudget tells the core what Lua has used, given what Lua has left.
func (r *Runtime) settleBudget(me *npc.Me, left int) {
	me.Spend(me.Spend(0) - left + r.copied)
	r.copied = 0
}

// Method is one me:name(...).
type Method struct {
	Signature
	// Blocks says that it may wait. A plan that calls none that do needs no coroutine.
	Blocks bool
	// Run has arguments that fit the signature. Unless it calls [Call.Return], its results are those of its last call on me.
	Run func(me *npc.Me, c *Call)
	// Direct stands in the place of Run, for a method that reads its own arguments and passes the gate itself.
	Direct func(sandbox.Args) int
}

func (r *Runtime) addMethod(m Method) { r.self.RawSetString(m.Name, r.VM.Function(r.method(m))) }

// addSharedName makes a name mean one method in the built-in scripts, and another in those that are added to them.
func (r *Runtime) addSharedName(builtIn, added Method) {
	inBuiltIn, inAdded := r.method(builtIn), r.method(added)
	r.self.RawSetString(added.Name, r.VM.Function(func(state *lua.LState) int {
		if origin.IsBuiltIn(r.VM.Here().File) {
			return inBuiltIn(state)
		}
		return inAdded(state)
	}))
}

func (r *Runtime) method(m Method) lua.LGFunction {
	qualified := "me:" + m.Name
	return func(state *lua.LState) int {
		arguments := r.VM.Arguments(state)
		if len(arguments) == 0 || !r.isSelf(arguments[0]) {
			r.VM.Errorf("write me:%s(...) with a colon, not me.%s(...)", m.Name, m.Name)
		}
		if m.Blocks {
			r.VM.MustBeAbleToBlock(qualified)
		}
		if m.Direct != nil {
			return m.Direct(sandbox.Args{VM: r.VM, State: state, Name: m.Name})
		}
		c, me := &r.current.call, r.enterGate()
		c.Decode(qualified, m.Params, arguments[1:])
		m.Run(me, c)
		if r.leaveGate(me, m.Name) {
			return r.VM.Block()
		}
		if c.Answer != nil {
			state.Push(c.Answer)
			return 1
		}
		results := me.Results()
		for _, result := range results {
			state.Push(r.toLua(result))
		}
		return len(results)
	}
}

func (r *Runtime) isSelf(value lua.LValue) bool {
	object, _ := value.(*lua.LTable)
	return object == r.self
}
