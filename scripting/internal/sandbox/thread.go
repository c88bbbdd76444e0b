package sandbox

import (
	"strings"

	lua "github.com/yuin/gopher-lua"
)

// thread is a gopher-lua coroutine inside the driver. It serves a task, a
// pcall or a script's coroutine, and goes back to the pool if it ends cleanly.
type thread struct {
	state     *lua.LState
	wanted    int // results that the call it is suspended in expects, or lua.MultRet
	lostSite  int // where it made that call, if a tail call has discarded the frame
	coroutine bool
}

// signal is why a thread stopped running.
type signal uint8

const (
	crashed signal = iota
	parked         // its function returned
	blocked
	yielded
)

const (
	threadCost      = 300 // instructions, for making one
	maxIdleThreads  = 256
	maxIdleCapacity = 256 // registers
)

func (vm *VM) park(*lua.LState) int {
	vm.signal = parked
	return -1
}

func (vm *VM) takeThread() *thread {
	if last := len(vm.idle) - 1; last >= 0 {
		t := vm.idle[last]
		vm.idle = vm.idle[:last]
		return t
	}
	state, _ := vm.main.NewThread()
	// Unmetered: whether the pool was empty must not show in a budget.
	_, _, _ = vm.main.Resume(state, vm.driver)
	return vm.adopt(state)
}

func (vm *VM) adopt(state *lua.LState) *thread {
	state.SetContext(&vm.meter)
	state.Panic = vm.onRuntimeError
	return &thread{state: state, wanted: lua.MultRet}
}

func (vm *VM) recycle(t *thread) {
	if len(vm.idle) < maxIdleThreads && cap(vm.stack(t.state)) <= maxIdleCapacity {
		t.wanted, t.lostSite = lua.MultRet, 0
		vm.idle = append(vm.idle, t)
	}
}

// send queues a value for the next thread to run.
func (vm *VM) send(value lua.LValue) { vm.main.Push(value) }

// received returns what the last thread passed back, until clear or send.
func (vm *VM) received() []lua.LValue { return vm.stack(vm.main)[2:] }

func (vm *VM) clear() { vm.main.SetTop(1) }

// run resumes a thread with what was sent.
func (vm *VM) run(t *thread) signal {
	if t.wanted != lua.MultRet {
		// gopher-lua would leave missing results uninitialised.
		vm.main.SetTop(1 + t.wanted)
	}
	t.lostSite = 0
	vm.main.Replace(1, t.state)
	vm.resume(vm.main)
	if ok, _ := vm.stack(vm.main)[1].(lua.LBool); ok {
		return vm.signal
	}
	vm.noteCrash(t, vm.main.Get(3).String())
	return crashed
}

// noteCrash charges for a thread that is lost, and explains the panic unless the sandbox raised it.
func (vm *VM) noteCrash(t *thread, cause string) {
	size := cap(vm.stack(t.state))
	vm.meter.left -= threadCost + max(size-maxIdleCapacity, 0)*8
	if vm.task.fault == nil {
		vm.task.fault = vm.faultFromPanic(cause)
	}
}

// faultFromPanic explains a Go panic that gopher-lua recovered.
func (vm *VM) faultFromPanic(cause string) *Fault {
	if strings.Contains(cause, "overflow") {
		return vm.newError(vm.stackOverflow())
	}
	return vm.newError("internal error: " + cause)
}

// suspend makes the Go function that a thread is in yield its stack's values.
func (vm *VM) suspend(t *thread, why signal) int {
	call := vm.topFrame(t.state)
	t.wanted = call.resultsWanted()
	if caller := call.caller(); caller.instruction().op() == lua.OP_TAILCALL {
		t.lostSite = caller.site()
	}
	vm.signal = why
	return -1
}

// canSuspend reports whether only plain Lua calls lie under a thread's Go
// function. Under anything else, gopher-lua has a Go frame that cannot yield.
func (vm *VM) canSuspend(t *thread) bool {
	for f := vm.topFrame(t.state).caller(); f.exists(); f = f.caller() {
		if f.function().IsG {
			return false
		}
		if op := f.instruction().op(); op != lua.OP_CALL && op != lua.OP_TAILCALL {
			return false
		}
	}
	return true
}
