package sandbox

import (
	"slices"
	"sort"
	"strings"

	lua "github.com/yuin/gopher-lua"
)

func (vm *VM) openTable() {
	vm.library("table", []export{
		{"concat", vm.tableConcat},
		{"getn", func(a Args) int { return a.returnNumber(float64(a.table().Len())) }},
		{"insert", vm.tableInsert},
		{"maxn", vm.tableMaxN},
		{"remove", vm.tableRemove},
		{"sort", vm.tableSort},
	})
}

// itemsPerInstruction is the rate at which shifting a list is charged.
const itemsPerInstruction = 32

func (vm *VM) tableConcat(a Args) int {
	table, separator := a.table(), ""
	if !a.absent(2) {
		separator = a.Text(2)
	}
	var joined strings.Builder
	for i, last := a.OptionalInt(3, 1), a.OptionalInt(4, table.Len()); i <= last; i++ {
		item := table.RawGet(vm.Number(float64(i)))
		text, ok := asText(item)
		if !ok {
			vm.Errorf("invalid value (%s) at index %d in table for 'concat'", item.Type(), i)
		}
		vm.write(&joined, text)
		if i < last {
			vm.write(&joined, separator)
		}
	}
	return a.returnText(joined.String())
}

// write adds to a string under construction, within the limits.
func (vm *VM) write(to *strings.Builder, text string) {
	vm.checkSize(to.Len() + len(text))
	vm.Charge(1 + len(text)/bytesPerInstruction)
	to.WriteString(text)
}

func (vm *VM) tableInsert(a Args) int {
	table := a.table()
	if a.Count() != 2 && a.Count() != 3 {
		vm.Errorf("wrong number of arguments to 'insert'")
	}
	end, value := table.Len()+1, a.State.Get(a.Count())
	position := end
	if a.Count() == 3 {
		position = a.integer(2)
	}
	if position < 1 {
		a.bad(2, "position out of bounds")
	}
	if position >= end {
		vm.RawSet(table, vm.Number(float64(position)), value)
		return 0
	}
	vm.mustBeWritable(table, lua.LNil)
	vm.checkKey(lua.LNumber(end), end)
	vm.Charge((end - position) / itemsPerInstruction)
	table.Insert(position, value)
	return 0
}

func (vm *VM) tableRemove(a Args) int {
	table := a.table()
	length := table.Len()
	position := a.OptionalInt(2, length)
	if position < 1 || position > length {
		return 0
	}
	vm.mustBeWritable(table, lua.LNil)
	vm.Charge((length - position) / itemsPerInstruction)
	removed := table.Remove(position)
	vm.trim(table)
	return a.Return(removed)
}

func (vm *VM) tableMaxN(a Args) int {
	table := a.table()
	highest := lua.LNumber(table.Len())
	vm.Charge(len(vm.otherKeys(table)))
	for _, key := range vm.otherKeys(table) {
		if n, ok := key.(lua.LNumber); ok && table.RawGetH(key) != lua.LNil {
			highest = max(highest, n)
		}
	}
	return a.Return(highest)
}

// tableSort is stable, and sorts a copy in case the comparator changes the table.
func (vm *VM) tableSort(a Args) int {
	table := a.table()
	vm.mustBeWritable(table, lua.LNil)
	less := func(x, y lua.LValue) bool {
		if vm.Charge(1); x.Type() != y.Type() || x.Type() != lua.LTNumber && x.Type() != lua.LTString && vm.metamethod(x, "__lt") == lua.LNil {
			vm.Errorf("%s", badComparison(x, y))
		}
		return a.State.LessThan(x, y)
	}
	if !a.absent(2) {
		comparator := a.function(2)
		less = func(x, y lua.LValue) bool { return lua.LVAsBool(vm.Call(a, comparator, x, y)) }
	}
	items := slices.Clone(vm.list(table)[:table.Len()])
	sort.SliceStable(items, func(i, j int) bool { return less(items[i], items[j]) })
	for i, item := range items {
		table.RawSetInt(i+1, item)
	}
	return 0
}
