package sandbox

import (
	"fmt"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/durable"
)

// Task is one call of a Lua function, which may block and be resumed.
// Tasks nest: a Go function that one has called may run another.
type Task struct {
	vm *VM
	// threads holds the task's own, then one for each pcall or coroutine it is inside.
	threads    []*thread
	suspended  int // how many of them have yielded, and so are not on the Go stack
	results    []lua.LValue
	fault      *Fault
	ids        map[lua.LValue]int
	caught     bool
	untilAudit int
	loops      loopTally
	// Journal, if it is not nil, hears of the loops that the task enters.
	Journal durable.Journal
	// Left is what remains of the budget when the task stops. It is negative if that ran out.
	Left int
}

// State is where a task has stopped.
type State uint8

// The states.
const (
	Finished State = iota
	Blocked
	Faulted
)

// maxNesting is Lua's own limit on nested calls through C.
const maxNesting = 200

// NewTask returns a task that is ready to start.
func (vm *VM) NewTask() *Task { return &Task{vm: vm, untilAudit: auditInterval} }

// Close forgets all that the task did, so that it can start again.
func (t *Task) Close() {
	if len(t.threads) > 0 {
		clear(t.threads)
	}
	if len(t.results) > 0 {
		clear(t.results)
	}
	t.threads, t.results, t.suspended, t.fault, t.ids, t.untilAudit = t.threads[:0], t.results[:0], 0, nil, nil, auditInterval
	t.Journal, t.caught = nil, false
}

// Results returns what a finished task returned.
func (t *Task) Results() []lua.LValue { return t.results }

// Fault returns why a task faulted.
func (t *Task) Fault() *Fault { return t.fault }

// HasCaught reports whether a pcall or a coroutine has caught an [Error].
func (t *Task) HasCaught() bool { return t.caught }

// Start calls fn, which may run budget instructions.
func (t *Task) Start(budget int, fn *lua.LFunction, args []lua.LValue) State {
	t.threads = append(t.threads, t.vm.takeThread())
	t.vm.send(fn)
	return t.Resume(budget, args)
}

// Resume makes the call that the task is blocked in return results.
func (t *Task) Resume(budget int, results []lua.LValue) State {
	for _, value := range results {
		t.vm.send(value)
	}
	return t.drive(budget, false)
}

// Protected reports whether a blocked task is inside a pcall.
func (t *Task) Protected() bool { return len(t.threads) > 1 }

// Fail makes the call that the task is blocked in fail, as [VM.Fail] would.
func (t *Task) Fail(budget int, reason string) State {
	t.fault = &Fault{Kind: Failure, Message: reason, value: lua.LString(reason)}
	return t.drive(budget, true)
}

func (t *Task) runInnermost() signal {
	t.suspended = len(t.threads) - 1
	return t.vm.run(t.innermost())
}

func (t *Task) innermost() *thread { return t.threads[len(t.threads)-1] }

// begin makes t the running task, and returns what end must restore.
func (t *Task) begin(budget int) (outerTask *Task, outerMeter meter) {
	outerTask, outerMeter, t.vm.task = t.vm.task, t.vm.meter, t
	t.vm.meter.set(budget, t.untilAudit)
	t.loops = loopTally{}
	return outerTask, outerMeter
}

func (t *Task) end(outerTask *Task, outerMeter meter) {
	t.Left, t.untilAudit = t.vm.meter.left, t.vm.meter.untilAudit()
	t.vm.task, t.vm.meter = outerTask, outerMeter
}

// drive finishes the pcalls that were suspended around a blocking call, from the inside out.
func (t *Task) drive(budget int, failing bool) (state State) {
	vm := t.vm
	outerTask, outerMeter := t.begin(budget)
	defer func() {
		if cause := recover(); cause != nil {
			t.fault, state = vm.faultFromPanic(fmt.Sprint(cause)), Faulted
		}
		vm.clear()
		t.end(outerTask, outerMeter)
	}()
	stopped := crashed
	if !failing {
		stopped = t.runInnermost()
	}
	for ; ; stopped = t.runInnermost() {
		switch {
		case stopped == blocked:
			t.suspended = len(t.threads)
			return Blocked
		case stopped == crashed && (len(t.threads) == 1 || t.fault.Kind == Fatal):
			return Faulted
		case len(t.threads) == 1:
			if results := vm.received(); len(results) > 0 {
				t.results = append(t.results, results...)
			}
			t.leave(parked)
			return Finished
		case stopped == crashed:
			vm.clear()
			vm.send(lua.LFalse)
			vm.send(t.catch())
		}
		// A clean return leaves true and the results where the next thread finds them.
		t.leave(stopped)
	}
}

// enter runs a thread from inside a Go function, with that function's arguments from first on.
func (t *Task) enter(inner *thread, a Args, first int) signal {
	for i := first; i <= a.Count(); i++ {
		t.vm.send(a.State.Get(i))
	}
	a.State.SetTop(0)
	t.threads = append(t.threads, inner)
	return t.vm.run(inner)
}

func (t *Task) checkNesting() {
	if len(t.threads) >= maxNesting {
		t.vm.Errorf("stack overflow: pcall and coroutines are nested deeper than the limit of %d", maxNesting)
	}
}

func (t *Task) leave(stopped signal) {
	last := len(t.threads) - 1
	if stopped == parked && !t.threads[last].coroutine {
		t.vm.recycle(t.threads[last])
	}
	t.threads[last] = nil
	t.threads = t.threads[:last]
}

// catch takes the pending fault's value, or passes on one that cannot be caught.
func (t *Task) catch() lua.LValue {
	fault := t.fault
	if fault.Kind == Fatal {
		t.vm.raise(fault)
	}
	t.fault, t.caught = nil, t.caught || fault.Kind == Error
	return fault.value
}

// report returns from the Go function that entered a thread: true and its values, or false and its error.
func (t *Task) report(a Args, stopped signal) int {
	t.leave(stopped)
	if stopped == crashed {
		t.vm.clear()
		return a.Return(lua.LFalse, t.catch())
	}
	a.State.Push(lua.LTrue)
	n := a.Return(t.vm.received()...)
	t.vm.clear()
	return n + 1
}

// pcall runs its function on a thread of its own. That lets it block, and
// spares the caller's upvalues, which gopher-lua closes on any error.
func (vm *VM) pcall(a Args) int {
	t := vm.task
	a.Any(1)
	t.checkNesting()
	caller := t.innermost()
	stopped := t.enter(vm.takeThread(), a, 1)
	if stopped == blocked {
		vm.clear()
		return vm.suspend(caller, blocked)
	}
	return t.report(a, stopped)
}

// Call runs a function from inside a Go function, and returns its first result.
func (vm *VM) Call(a Args, fn lua.LValue, args ...lua.LValue) lua.LValue {
	vm.Charge(4)
	a.State.Push(fn)
	a.State.Call(a.Return(args...), 1)
	result := a.State.Get(-1)
	a.State.Pop(1)
	return result
}

// MustBeAbleToBlock raises an error unless the running Go function can call Block.
func (vm *VM) MustBeAbleToBlock(name string) {
	t := vm.task
	for _, running := range t.threads[t.suspended:] {
		if running.coroutine || !vm.canSuspend(running) {
			vm.Errorf("%s cannot wait inside a comparator, an iterator, a metamethod, a gsub function or a coroutine", name)
		}
	}
}

// Block suspends the running task. A Go function returns what it gives.
func (vm *VM) Block() int {
	t := vm.task.innermost()
	t.state.SetTop(0)
	return vm.suspend(t, blocked)
}
