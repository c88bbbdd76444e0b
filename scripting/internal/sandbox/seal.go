package sandbox

import (
	"fmt"

	lua "github.com/yuin/gopher-lua"
)

// Seal ends loading. Globals, and every table and local variable that they or
// roots lead to, are read-only from now on.
func (vm *VM) Seal(roots []lua.LValue) {
	frozen, cells := map[*lua.LTable]struct{}{}, map[*lua.Upvalue]struct{}{}
	roots = append(roots, vm.Globals, vm.main.GetMetatable(lua.LString("")))
	vm.walk(roots, func(value lua.LValue) {
		switch v := value.(type) {
		case *lua.LTable:
			frozen[v] = struct{}{}
		case *lua.LFunction:
			for _, cell := range v.Upvalues {
				cells[cell] = struct{}{}
			}
		}
	})
	vm.frozen, vm.frozenCells, vm.sealed = frozen, cells, true
	vm.frozenPaths = map[lua.LValue]map[lua.LValue]link{}
}

// Sealed reports whether loading is over.
func (vm *VM) Sealed() bool { return vm.sealed }

func (vm *VM) mustBeWritable(table *lua.LTable, key lua.LValue) {
	if _, frozen := vm.frozen[table]; !frozen {
		return
	}
	if table == vm.Globals && key.Type() == lua.LTString {
		vm.Errorf("cannot assign to the global '%s' from a running plan; declare it local, or %s", key, vm.StateAdvice)
	}
	vm.refuseChange("a table")
}

// mustBeYoung guards state that Go holds for a script. born is what Sealed said when it was made.
func (vm *VM) mustBeYoung(born bool, what string) {
	if vm.sealed && !born {
		vm.refuseChange(what)
	}
}

func (vm *VM) refuseChange(what string) {
	vm.Errorf("cannot change %s that was made while the scripts loaded, because all NPCs share it; %s", what, vm.StateAdvice)
}

// walk visits all that roots lead to, each object once, and stops at frozen
// tables. It returns the number of objects.
func (vm *VM) walk(roots []lua.LValue, visit func(lua.LValue)) int {
	seen := map[lua.LValue]struct{}{}
	var pending []lua.LValue
	reach := func(values ...lua.LValue) {
		for _, value := range values {
			switch v := value.(type) {
			case nil:
			case *lua.LTable, *lua.LFunction, *lua.LState:
				table, _ := v.(*lua.LTable)
				_, frozen := vm.frozen[table]
				if _, again := seen[v]; !again && !frozen {
					seen[v] = struct{}{}
					pending = append(pending, v)
				}
			default:
				visit(v)
			}
		}
	}
	for reach(roots...); len(pending) > 0; {
		object := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		visit(object)
		switch v := object.(type) {
		case *lua.LTable:
			reach(v.Metatable)
			reach(vm.list(v)...)
			for _, key := range vm.otherKeys(v) {
				reach(key, v.RawGetH(key))
			}
		case *lua.LFunction:
			for _, upvalue := range v.Upvalues {
				reach(upvalue.Value())
			}
		case *lua.LState:
			reach(vm.stack(v)...)
		}
	}
	return len(seen)
}

// address names an object by the order in which it was first shown, which
// unlike a pointer is the same on every run.
func (vm *VM) address(object lua.LValue) string {
	id, known := vm.loadedIDs[object]
	if !known {
		ids, first := vm.loadedIDs, 1
		if vm.sealed {
			if vm.task.ids == nil {
				vm.task.ids = map[lua.LValue]int{}
			}
			ids, first = vm.task.ids, len(vm.loadedIDs)+1
		}
		if id, known = ids[object]; !known {
			id = first + len(ids)
			ids[object] = id
		}
	}
	return fmt.Sprintf("%s: 0x%08x", object.Type(), id)
}
