package sandbox

import (
	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/scripting/internal/compile"
)

// link is one way in which an object holds a value. A chain of them names an object in a way that outlasts a patch.
type link struct {
	from lua.LValue
	kind linkKind
	key  lua.LValue // a table's key, a variable's name or a position
}

// linkKind numbers are in saves.
type linkKind uint8

const (
	byKey      linkKind = iota // a value in a table
	byVariable                 // of a closure
	byMetatable
	asKey    // a key of a table, by its position
	asLength // no link, but says how long a list was before the loop changed that
	linkKindCount
)

func isObject(value lua.LValue) bool {
	switch value.(type) {
	case *lua.LTable, *lua.LFunction, *lua.LState, *lua.LUserData:
		return true
	}
	return false
}

// eachLink visits the objects that one holds. A key comes before the value that it names.
func (vm *VM) eachLink(object lua.LValue, visit func(held lua.LValue, by link)) {
	switch o := object.(type) {
	case *lua.LTable:
		for i, item := range vm.list(o) {
			if isObject(item) {
				visit(item, link{o, byKey, vm.Number(float64(i + 1))})
			}
		}
		for i, key := range vm.otherKeys(o) {
			if isObject(key) {
				visit(key, link{o, asKey, vm.Number(float64(i))})
			}
			if value := o.RawGetH(key); isObject(value) {
				visit(value, link{o, byKey, key})
			}
		}
		if isObject(o.Metatable) {
			visit(o.Metatable, link{o, byMetatable, lua.LNil})
		}
	case *lua.LFunction:
		for i, name := range variablesOf(o) {
			if value := o.Upvalues[i].Value(); isObject(value) && !compile.IsHelper(name) {
				visit(value, link{o, byVariable, lua.LString(name)})
			}
		}
	}
}

func variablesOf(fn *lua.LFunction) []string {
	if fn.IsG {
		return nil
	}
	return fn.Proto.DbgUpvalues
}

// cellOf returns nil unless the link is to a variable that exists.
func cellOf(l link) *lua.Upvalue {
	if fn, isFunction := l.from.(*lua.LFunction); isFunction && l.kind == byVariable {
		for i, name := range variablesOf(fn) {
			if l.key == lua.LString(name) && !compile.IsHelper(name) {
				return fn.Upvalues[i]
			}
		}
	}
	return nil
}

// follow returns the object at the end of a link, or Go's nil.
func (vm *VM) follow(l link) lua.LValue {
	var held lua.LValue
	table, isTable := l.from.(*lua.LTable)
	switch cell := cellOf(l); {
	case cell != nil:
		held = cell.Value()
	case !isTable || l.key == nil:
	case l.kind == byKey:
		held = table.RawGet(l.key)
	case l.kind == byMetatable:
		held = table.Metatable
	case l.kind == asKey:
		if n, is := l.key.(lua.LNumber); is && n >= 0 && n < lua.LNumber(len(vm.otherKeys(table))) {
			held = vm.otherKeys(table)[int(n)]
		}
	}
	if !isObject(held) {
		return nil
	}
	return held
}

// pathsFrom gives the last link of a shortest way to each object that a frozen one leads to.
func (vm *VM) pathsFrom(root lua.LValue) map[lua.LValue]link {
	paths := vm.frozenPaths[root]
	if paths != nil {
		return paths
	}
	paths = map[lua.LValue]link{root: {}}
	for queue := []lua.LValue{root}; len(queue) > 0; queue = queue[1:] {
		vm.eachLink(queue[0], func(held lua.LValue, by link) {
			if _, known := paths[held]; !known {
				paths[held], queue = by, append(queue, held)
			}
		})
	}
	vm.frozenPaths[root] = paths
	return paths
}

// isFrozen reports whether an object was made while the scripts loaded, as far as that shows from it or from what holds it.
func (vm *VM) isFrozen(object lua.LValue, by link) bool {
	if table, isTable := object.(*lua.LTable); isTable {
		_, frozen := vm.frozen[table]
		return frozen
	}
	_, frozen := vm.frozenCells[cellOf(by)]
	return frozen
}
