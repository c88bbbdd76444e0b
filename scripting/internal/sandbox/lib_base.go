package sandbox

import (
	"strconv"
	"strings"

	lua "github.com/yuin/gopher-lua"
)

// maxResults bounds what one call may return, well inside maxRegisters.
const maxResults = 4000

func (vm *VM) openBase() {
	vm.Globals.RawSetString("_G", vm.Globals)
	vm.Globals.RawSetString("_VERSION", lua.LString("Lua 5.1"))
	vm.defineAll(vm.Globals, []export{
		{"assert", vm.assert},
		{"error", vm.throw},
		{"getmetatable", func(a Args) int { return a.Return(a.State.GetMetatable(a.Any(1))) }},
		{"next", vm.next},
		{"pcall", vm.pcall},
		{"print", vm.print},
		{"rawequal", func(a Args) int { return a.Return(lua.LBool(a.State.RawEqual(a.Any(1), a.Any(2)))) }},
		{"rawget", func(a Args) int { return a.Return(a.table().RawGet(a.Any(2))) }},
		{"rawset", func(a Args) int {
			vm.RawSet(a.table(), a.Any(2), a.Any(3))
			return a.Return(a.table())
		}},
		{"select", selectArguments},
		{"setmetatable", vm.setMetatable},
		{"tonumber", toNumber},
		{"tostring", func(a Args) int { return a.returnText(vm.ToString(a, a.Any(1))) }},
		{"type", func(a Args) int { return a.returnText(a.Any(1).Type().String()) }},
		{"unpack", vm.unpack},
	})
	next := vm.Globals.RawGetString("next")
	vm.Define(vm.Globals, "pairs", func(a Args) int { return a.Return(next, a.table(), lua.LNil) })
	nextItem := vm.Function(func(state *lua.LState) int {
		a := Args{vm, state, "ipairs"}
		i := a.integer(2) + 1
		if value := a.table().RawGetInt(i); value != lua.LNil {
			return a.Return(vm.Number(float64(i)), value)
		}
		return 0
	})
	vm.Define(vm.Globals, "ipairs", func(a Args) int { return a.Return(nextItem, a.table(), vm.Number(0)) })
}

func (vm *VM) assert(a Args) int {
	if lua.LVAsBool(a.Any(1)) {
		return a.Count()
	}
	if a.absent(2) {
		vm.Errorf("assertion failed!")
	}
	vm.Errorf("%s", a.Text(2))
	return 0
}

func (vm *VM) next(a Args) int {
	key, value := vm.Next(a.table(), a.State.Get(2))
	if key == lua.LNil {
		return a.Return(key)
	}
	return a.Return(key, value)
}

func (vm *VM) print(a Args) int {
	const lineCost = 50 // bounds what an endless loop can print
	parts := make([]string, a.Count())
	size := len(parts)
	for i := range parts {
		parts[i] = vm.ToString(a, a.State.Get(i+1))
		size += len(parts[i])
	}
	vm.Reserve(size)
	vm.Charge(lineCost)
	vm.Print(strings.Join(parts, "\t"))
	return 0
}

// ToString is Lua's tostring.
func (vm *VM) ToString(a Args, value lua.LValue) string {
	if text, ok := asText(value); ok {
		return text
	}
	if handler := vm.metamethod(value, "__tostring"); handler != lua.LNil {
		text, ok := asText(vm.Call(a, handler, value))
		if !ok {
			vm.Errorf("'__tostring' must return a string")
		}
		return text
	}
	if kind := value.Type(); kind == lua.LTNil || kind == lua.LTBool {
		return value.String()
	}
	return vm.address(value)
}

func selectArguments(a Args) int {
	count := a.Count() - 1
	if a.State.Get(1) == lua.LString("#") {
		return a.returnNumber(float64(count))
	}
	a.VM.Charge(count / 4)
	n := a.integer(1)
	if n < 0 {
		n += count + 1
	}
	if n < 1 {
		a.bad(1, "index out of range")
	}
	return max(count-n+1, 0)
}

func (vm *VM) setMetatable(a Args) int {
	table, meta := a.table(), a.State.Get(2)
	if a.Count() < 2 || meta != lua.LNil && meta.Type() != lua.LTTable {
		a.bad(2, "nil or table expected")
	}
	if vm.metamethod(table, "__metatable") != lua.LNil {
		vm.Errorf("cannot change a protected metatable")
	}
	vm.mustBeWritable(table, lua.LNil)
	table.Metatable = meta
	return a.Return(table)
}

func toNumber(a Args) int {
	base := a.OptionalInt(2, 10)
	if base == 10 {
		if n, ok := asNumber(a.Any(1)); ok {
			return a.returnNumber(n)
		}
		return a.Return(lua.LNil)
	}
	digits := strings.ToLower(strings.TrimSpace(a.Text(1)))
	a.VM.Reserve(len(digits))
	if base < 2 || base > 36 {
		a.bad(2, "base out of range")
	}
	if base == 16 {
		digits = strings.TrimPrefix(digits, "0x")
	}
	n, err := strconv.ParseUint(digits, base, 64)
	if err != nil {
		return a.Return(lua.LNil)
	}
	return a.returnNumber(float64(n))
}

func (vm *VM) unpack(a Args) int {
	table := a.table()
	first, last := a.OptionalInt(2, 1), a.OptionalInt(3, table.Len())
	count := max(last-first+1, 0)
	if count > maxResults {
		vm.Errorf("too many results to unpack")
	}
	vm.Charge(count)
	for i := first; i <= last; i++ {
		a.State.Push(table.RawGet(vm.Number(float64(i))))
	}
	return count
}
