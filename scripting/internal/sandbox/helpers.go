package sandbox

import (
	"math"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/scripting/internal/compile"
)

// openHelpers provides what package compile's rewritten code calls.
func (vm *VM) openHelpers() {
	vm.helpers = make([]lua.LValue, compile.HelperCount)
	vm.helpers[compile.Globals] = vm.Globals
	provide := func(h compile.Helper, fn func(Args) int) {
		vm.helpers[h] = vm.Function(func(state *lua.LState) int { return fn(Args{VM: vm, State: state}) })
	}
	provide(compile.Store, vm.store)
	provide(compile.Concatenate, vm.concatenate)
	provide(compile.Modulo, vm.arithmetic("__mod", modulo))
	provide(compile.EnterLoop, vm.enterLoop)
	provide(compile.EndLap, vm.endLap)
	provide(compile.Identity, func(Args) int { return 1 })
	provide(compile.Sealed, func(a Args) int { return a.Return(lua.LBool(vm.sealed)) })
	provide(compile.CheckKey, func(a Args) int {
		vm.checkKey(a.State.Get(1), 0)
		return 1
	})
	provide(compile.Extend, func(a Args) int {
		table, count := a.table(), a.integer(2)
		for i := 3; i <= a.Count(); i++ {
			table.RawSetInt(count+i-2, a.State.Get(i))
		}
		return a.Return(table)
	})
	provide(compile.ForBound, func(a Args) int {
		if value := a.State.Get(1); value.Type() != lua.LTNumber {
			n, ok := asNumber(value)
			if !ok {
				vm.Errorf("'for' needs numbers, and got a %s value", value.Type())
			}
			return a.returnNumber(n)
		}
		return 1
	})
	provide(compile.CheckLocal, func(a Args) int {
		if vm.sealed && a.State.Get(1) != lua.LTrue {
			vm.refuseChange("the variable '" + a.Text(2) + "'")
		}
		return 0
	})
}

func (vm *VM) metamethod(value lua.LValue, event string) lua.LValue {
	return vm.main.GetMetaField(value, event)
}

// operatorFor returns the first metamethod that two operands have, ignoring those of strings.
func (vm *VM) operatorFor(left, right lua.LValue, event string) lua.LValue {
	for _, operand := range [...]lua.LValue{left, right} {
		if handler := vm.metamethod(operand, event); handler != lua.LNil && operand.Type() != lua.LTString {
			return handler
		}
	}
	return lua.LNil
}

func modulo(a, b float64) float64 { return a - float64(math.Floor(a/b)*b) }

// arithmetic makes an operator that converts strings as Lua does.
func (vm *VM) arithmetic(event string, operate func(a, b float64) float64) func(Args) int {
	return func(a Args) int {
		left, right := a.State.Get(1), a.State.Get(2)
		if event == "__unm" {
			right = left
		}
		x, leftOK := asNumber(left)
		y, rightOK := asNumber(right)
		if leftOK && rightOK {
			return a.returnNumber(operate(x, y))
		}
		handler := vm.operatorFor(left, right, event)
		if handler == lua.LNil {
			vm.Errorf("%s", vm.badArithmetic(vm.Here(), left, right))
		}
		return a.Return(vm.Call(a, handler, left, right))
	}
}

func (vm *VM) concatenate(a Args) int {
	last := a.Count()
	for last > 1 {
		first := last + 1
		for first > 1 && lua.LVCanConvToString(a.State.Get(first-1)) {
			first--
		}
		if first < last {
			a.State.Replace(first, vm.join(a, first, last))
			last = first
			continue
		}
		left, right := a.State.Get(last-1), a.State.Get(last)
		handler := vm.operatorFor(left, right, "__concat")
		if handler == lua.LNil {
			culprit := last - 1
			if lua.LVCanConvToString(left) {
				culprit = last
			}
			vm.Errorf("%s", vm.misuse("concatenate", vm.Here(), culprit-1, a.State.Get(culprit)))
		}
		last--
		a.State.Replace(last, vm.Call(a, handler, left, right))
	}
	return a.Return(a.State.Get(1))
}

func (vm *VM) join(a Args, first, last int) lua.LValue {
	var few [8]string
	parts, size := few[:0], 0
	for i := first; i <= last; i++ {
		part, _ := asText(a.State.Get(i))
		parts, size = append(parts, part), size+len(part)
	}
	vm.Reserve(size)
	vm.Charge(len(parts))
	return lua.LString(strings.Join(parts, ""))
}

// store is assignment to a field or a global.
func (vm *VM) store(a Args) int {
	const longestChain = 100
	target, key, value := a.State.Get(1), a.State.Get(2), a.State.Get(3)
	for range longestChain {
		table, isTable := target.(*lua.LTable)
		handler := lua.LNil
		if !isTable || table.Metatable != lua.LNil && table.RawGet(key) == lua.LNil {
			handler = vm.metamethod(target, "__newindex")
		}
		switch {
		case handler.Type() == lua.LTFunction:
			vm.Call(a, handler, target, key, value)
			return 0
		case handler != lua.LNil:
			target = handler
		case isTable:
			vm.RawSet(table, key, value)
			return 0
		default:
			vm.Errorf("%s", vm.misuse("index", vm.Here(), 0, target))
		}
	}
	vm.Errorf("loop in settable")
	return 0
}
