package sandbox

import (
	"fmt"

	lua "github.com/yuin/gopher-lua"
)

// Run is Start for a function that will not block. It spares the two switches of thread.
func (t *Task) Run(budget int, fn *lua.LFunction, args []lua.LValue) (state State) {
	vm := t.vm
	plain := vm.takePlainThread()
	t.threads = append(t.threads, plain)
	outerTask, outerMeter := t.begin(budget)
	defer func() {
		if state != Finished {
			vm.noteCrash(plain, fmt.Sprint(recover()))
			vm.clear()
		}
		t.end(outerTask, outerMeter)
	}()
	state = Faulted
	plain.state.Push(fn)
	for _, arg := range args {
		plain.state.Push(arg)
	}
	plain.state.Call(len(args), lua.MultRet)
	if results := vm.stack(plain.state); len(results) > 0 {
		t.results = append(t.results, results...)
		plain.state.SetTop(0)
	}
	t.threads[0], t.threads = nil, t.threads[:0]
	if cap(vm.stack(plain.state)) <= maxIdleCapacity {
		vm.plain = append(vm.plain, plain)
	}
	return Finished
}

func (vm *VM) takePlainThread() *thread {
	if last := len(vm.plain) - 1; last >= 0 {
		t := vm.plain[last]
		vm.plain = vm.plain[:last]
		return t
	}
	state, _ := vm.main.NewThread()
	return vm.adopt(state)
}

// CallsOnly reports whether all that fn calls are methods of its first argument, of the names allowed.
func CallsOnly(fn *lua.LFunction, allowed func(method string) bool) bool {
	if fn == nil || fn.IsG || fn.Proto.NumParameters == 0 {
		return false
	}
	const constant = 1 << 8
	var holdsMethod [256]bool // by register
	for _, word := range fn.Proto.Code {
		switch i := instruction(word); i.op() {
		case lua.OP_SELF:
			holdsMethod[i.a()] = i.b() == 0 && i.c() >= constant && allowed(fn.Proto.Constants[i.c()-constant].String())
		case lua.OP_CALL, lua.OP_TAILCALL:
			if !holdsMethod[i.a()] {
				return false
			}
			holdsMethod[i.a()] = false
		case lua.OP_CLOSURE:
			return false // it might reassign the first argument
		case lua.OP_RETURN, lua.OP_JMP, lua.OP_EQ, lua.OP_LT, lua.OP_LE, lua.OP_NOP:
			continue // these write to no register
		}
		if instruction(word).a() == 0 {
			return false
		}
	}
	return true
}
