package sandbox

import lua "github.com/yuin/gopher-lua"

// coroutine is a script's own. The script holds its thread's state, whose
// environment, which nothing else reads, leads back here.
type coroutine struct {
	thread *thread
	status string
	born   bool
}

func (vm *VM) openCoroutine() {
	vm.library("coroutine", []export{
		{"create", func(a Args) int { return a.Return(vm.newCoroutine(a)) }},
		{"resume", func(a Args) int { return vm.resumeCoroutine(a, coroutineArgument(a), 2) }},
		{"running", func(a Args) int {
			if t := vm.task.innermostCoroutine(); t != nil {
				return a.Return(t.state)
			}
			return a.Return(lua.LNil)
		}},
		{"status", func(a Args) int {
			c := coroutineArgument(a)
			if c.status == "running" && c.thread != vm.task.innermostCoroutine() {
				return a.returnText("normal")
			}
			return a.returnText(c.status)
		}},
		{"wrap", vm.wrapCoroutine},
		{"yield", vm.yield},
	})
}

func (vm *VM) newCoroutine(a Args) *lua.LState {
	body := a.function(1)
	vm.Charge(threadCost)
	t := vm.takeThread()
	t.coroutine = true
	t.state.Push(body) // where the first resume's arguments will join it
	t.state.Env = vm.NewTable(1, 0)
	t.state.Env.RawSetInt(1, &lua.LUserData{Value: &coroutine{t, "suspended", vm.sealed}})
	return t.state
}

func coroutineOf(state *lua.LState) *coroutine {
	return state.Env.RawGetInt(1).(*lua.LUserData).Value.(*coroutine)
}

func coroutineArgument(a Args) *coroutine {
	state, ok := a.State.Get(1).(*lua.LState)
	if !ok {
		a.bad(1, "coroutine expected")
	}
	return coroutineOf(state)
}

func (t *Task) innermostCoroutine() *thread {
	for i := len(t.threads) - 1; i >= 0; i-- {
		if t.threads[i].coroutine {
			return t.threads[i]
		}
	}
	return nil
}

func (vm *VM) resumeCoroutine(a Args, c *coroutine, firstArgument int) int {
	vm.mustBeYoung(c.born, "a coroutine")
	if c.status != "suspended" {
		a.State.SetTop(0)
		return a.Return(lua.LFalse, lua.LString("cannot resume "+c.status+" coroutine"))
	}
	vm.task.checkNesting()
	vm.Charge(8)
	c.status = "running"
	stopped := vm.task.enter(c.thread, a, firstArgument)
	c.status = "suspended"
	if stopped != yielded {
		c.status = "dead"
	}
	return vm.task.report(a, stopped)
}

func (vm *VM) wrapCoroutine(a Args) int {
	state := vm.newCoroutine(a)
	resume := func(caller *lua.LState) int {
		a := Args{vm, caller, "wrap"}
		n := vm.resumeCoroutine(a, coroutineOf(state), 1)
		if caller.Get(1) == lua.LFalse {
			vm.raiseValue(a, caller.Get(2))
		}
		return n - 1
	}
	// The upvalue lets measuring and sealing find the coroutine's values.
	return a.Return(a.State.NewClosure(resume, state))
}

func (vm *VM) yield(Args) int {
	t := vm.task.innermost()
	if !t.coroutine || !vm.canSuspend(t) {
		vm.Errorf("attempt to yield from outside a coroutine, or across pcall, an iterator or a metamethod; a plan waits with me:wait")
	}
	return vm.suspend(t, yielded)
}
