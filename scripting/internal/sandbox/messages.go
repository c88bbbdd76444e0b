package sandbox

import (
	"fmt"
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/scripting/internal/compile"
)

// onRuntimeError replaces gopher-lua's own errors with Lua's, which name the variable at fault.
func (vm *VM) onRuntimeError(state *lua.LState) {
	raw := state.Get(-1).String()
	if _, rest, found := strings.Cut(raw, ": "); found {
		raw = rest // its position is a site index
	}
	switch f := vm.topFrame(state); {
	case strings.Contains(raw, "overflow"):
		raw = vm.stackOverflow()
	case strings.Contains(raw, "too many recursions"):
		raw = "loop in gettable"
	case f.exists() && !f.function().IsG:
		raw = vm.explain(state, f, raw)
	}
	vm.Errorf("%s", raw)
}

func (vm *VM) explain(state *lua.LState, f frame, raw string) string {
	registers := vm.stack(state)
	value := func(operand int) lua.LValue {
		const constantBit = 1 << 8
		if operand&constantBit != 0 {
			return f.function().Proto.Constants[operand&^constantBit]
		}
		if i := f.base() + operand; i < len(registers) && registers[i] != nil {
			return registers[i]
		}
		return lua.LNil
	}
	site := vm.Sites.At(f.site())
	switch i := f.instruction(); i.op() {
	case lua.OP_GETTABLE, lua.OP_GETTABLEKS:
		return vm.misuse("index", site, 0, value(i.b()))
	case lua.OP_SELF:
		return vm.misuse("index", site, 1, value(i.b()))
	case lua.OP_CALL, lua.OP_TAILCALL, lua.OP_TFORLOOP:
		return vm.misuse("call", site, 0, value(i.a()))
	case lua.OP_LEN:
		return vm.misuse("get length of", site, 0, value(i.b()))
	case lua.OP_UNM:
		return vm.misuse("perform arithmetic on", site, 0, value(i.b()))
	case lua.OP_ADD, lua.OP_SUB, lua.OP_MUL, lua.OP_DIV, lua.OP_POW:
		return vm.badArithmetic(site, value(i.b()), value(i.c()))
	case lua.OP_LT, lua.OP_LE:
		return badComparison(value(i.b()), value(i.c()))
	}
	return raw
}

func badComparison(a, b lua.LValue) string {
	if a.Type() == b.Type() {
		return fmt.Sprintf("attempt to compare two %s values", a.Type())
	}
	return fmt.Sprintf("attempt to compare %s with %s", a.Type(), b.Type())
}

func (vm *VM) badArithmetic(site compile.Site, a, b lua.LValue) string {
	if _, ok := asNumber(a); ok {
		return vm.misuse("perform arithmetic on", site, 1, b)
	}
	return vm.misuse("perform arithmetic on", site, 0, a)
}

func (vm *VM) misuse(verb string, site compile.Site, operand int, value lua.LValue) string {
	if operand >= len(site.Operands) || site.Operands[operand].Kind == "" {
		return fmt.Sprintf("attempt to %s a %s value", verb, value.Type())
	}
	o := site.Operands[operand]
	message := fmt.Sprintf("attempt to %s %s '%s' (a %s value)", verb, o.Kind, o.Name, value.Type())
	if value == lua.LNil {
		message += vm.hint(site, o)
	}
	return message
}

func (vm *VM) hint(site compile.Site, missing compile.Operand) string {
	closed := []string{"io", "os", "debug", "package", "load", "loadstring", "loadfile", "dofile", "getfenv", "setfenv", "module", "collectgarbage"}
	switch {
	case missing.Kind == "global" && slices.Contains(closed, missing.Name):
		return fmt.Sprintf("; scripts have no %s, so that runs can be repeated and saved", missing.Name)
	case missing.Kind == "global" && missing.Name == "me":
		return "; make me the function's first parameter"
	case missing.Kind == "global":
		vm.Charge(10 * len(vm.Sites.Locals(site.File)))
		return suggest.Hint(missing.Name, append(vm.Names(vm.Globals), vm.Sites.Locals(site.File)...))
	}
	if owner, ok := vm.Globals.RawGetString(missing.Owner).(*lua.LTable); ok {
		return suggest.Hint(missing.Name, vm.Names(owner))
	}
	return ""
}

// Names returns a table's string keys, oldest first.
func (vm *VM) Names(table *lua.LTable) []string {
	var names []string
	for _, key := range vm.otherKeys(table) {
		if name, ok := key.(lua.LString); ok && table.RawGetH(key) != lua.LNil {
			names = append(names, string(name))
		}
	}
	vm.meter.left -= 10 * len(names)
	return names
}
