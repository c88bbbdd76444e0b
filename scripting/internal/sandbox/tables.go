package sandbox

import (
	"math"

	lua "github.com/yuin/gopher-lua"
)

// listIndex returns a key that gopher-lua stores in a table's list part, or 0.
func listIndex(key lua.LValue) int {
	if n, ok := key.(lua.LNumber); ok && n >= 1 && n < lua.LNumber(lua.MaxArrayIndex) && n == lua.LNumber(int(n)) {
		return int(n)
	}
	return 0
}

// checkKey charges for a key about to be added to a table whose list has that length.
func (vm *VM) checkKey(key lua.LValue, length int) {
	if key == lua.LNil {
		vm.Errorf("table index is nil")
	}
	if n, ok := key.(lua.LNumber); ok && math.IsNaN(float64(n)) {
		vm.Errorf("table index is NaN")
	}
	// gopher-lua fills in every index below a whole-number key.
	index := listIndex(key)
	if index > vm.TableSize {
		vm.Stopf("the index %d is past the limit of %d on a table's size; for a sparse table use tostring(n) as the key", index, vm.TableSize)
	}
	vm.Charge(max(index-length, 0) / 2)
}

// RawSet is the one way in which a script changes a table's entries.
func (vm *VM) RawSet(table *lua.LTable, key, value lua.LValue) {
	vm.mustBeWritable(table, key)
	length, index := len(vm.list(table)), listIndex(key)
	if value == lua.LNil && index > 0 {
		if index <= length {
			table.RawSetInt(index, value)
			vm.trim(table)
		}
		return
	}
	vm.checkKey(key, length)
	keys := len(vm.otherKeys(table))
	table.RawSet(key, value)
	if len(vm.otherKeys(table)) > keys {
		if vm.Charge(4); keys >= vm.TableSize {
			vm.Stopf("a table has had more than the limit of %d keys", vm.TableSize)
		}
	}
}

// trim drops the nils at the end of a list, which # would otherwise scan every time.
func (vm *VM) trim(table *lua.LTable) {
	for list := vm.list(table); len(list) > 0 && list[len(list)-1] == lua.LNil; list = vm.list(table) {
		table.Remove(len(list))
	}
}

// Next returns the entry after key: list items in order, then the rest in the order first set.
func (vm *VM) Next(table *lua.LTable, key lua.LValue) (lua.LValue, lua.LValue) {
	list, keys := vm.list(table), vm.otherKeys(table)
	from := listIndex(key)
	if from == 0 && key != lua.LNil {
		return table.Next(key)
	}
	for i := from; i < len(list); i++ {
		if list[i] != lua.LNil {
			vm.meter.left -= (i - from) / 8
			return vm.Number(float64(i + 1)), list[i]
		}
	}
	for _, key := range keys {
		if value := table.RawGetH(key); value != lua.LNil {
			return key, value
		}
		vm.meter.left--
	}
	return lua.LNil, lua.LNil
}
