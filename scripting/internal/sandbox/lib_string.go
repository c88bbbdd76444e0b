package sandbox

import (
	"math"
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"
)

func (vm *VM) openString() {
	library := vm.library("string", []export{
		{"byte", vm.stringByte},
		{"char", stringChar},
		{"find", vm.stringFind},
		{"format", vm.stringFormat},
		{"gmatch", vm.stringGmatch},
		{"gsub", vm.stringGsub},
		{"len", func(a Args) int { return a.returnNumber(float64(len(a.Text(1)))) }},
		{"lower", vm.editBytes(shiftCase('A', 'a'))},
		{"match", vm.stringMatch},
		{"rep", vm.stringRep},
		{"reverse", vm.editBytes(slices.Reverse[[]byte])},
		{"sub", vm.stringSub},
		{"upper", vm.editBytes(shiftCase('a', 'A'))},
	})
	// gopher-lua asks these before it converts a string itself, which it does wrongly.
	meta := vm.NewTable(0, 8)
	for _, operator := range []struct {
		event   string
		operate func(a, b float64) float64
	}{
		{"__add", func(a, b float64) float64 { return a + b }},
		{"__sub", func(a, b float64) float64 { return a - b }},
		{"__mul", func(a, b float64) float64 { return a * b }},
		{"__div", func(a, b float64) float64 { return a / b }},
		{"__pow", math.Pow},
		{"__unm", func(a, _ float64) float64 { return -a }},
	} {
		vm.Define(meta, operator.event, vm.arithmetic(operator.event, operator.operate))
	}
	meta.RawSetString("__index", library)
	vm.main.SetMetatable(lua.LString(""), meta)
}

// span turns Lua's inclusive, possibly negative, positions into slice bounds.
func span(length, first, last int) (from, to int) {
	if first < 0 {
		first += length + 1
	}
	if last < 0 {
		last += length + 1
	}
	from = min(max(first-1, 0), length)
	return from, max(min(last, length), from)
}

// part returns a copy, so that a short piece does not keep a long string alive unmeasured.
func (vm *VM) part(s string, from, to int) lua.LValue {
	vm.Reserve(to - from)
	return lua.LString(strings.Clone(s[from:to]))
}

func (vm *VM) stringSub(a Args) int {
	s := a.Text(1)
	from, to := span(len(s), a.integer(2), a.OptionalInt(3, -1))
	return a.Return(vm.part(s, from, to))
}

func (vm *VM) stringByte(a Args) int {
	s, first := a.Text(1), a.OptionalInt(2, 1)
	from, to := span(len(s), first, a.OptionalInt(3, first))
	if to-from > maxResults {
		vm.Errorf("string slice too long")
	}
	vm.Charge(to - from)
	for _, b := range []byte(s[from:to]) {
		a.State.Push(vm.Number(float64(b)))
	}
	return to - from
}

func stringChar(a Args) int {
	codes := make([]byte, a.Count())
	for i := range codes {
		code := a.integer(i + 1)
		if code < 0 || code > math.MaxUint8 {
			a.bad(i+1, "invalid value")
		}
		codes[i] = byte(code)
	}
	return a.returnText(string(codes))
}

func (vm *VM) stringRep(a Args) int {
	s, times := a.Text(1), max(a.integer(2), 0)
	vm.Reserve(int(min(float64(len(s))*float64(times), math.MaxInt32)))
	return a.returnText(strings.Repeat(s, times))
}

func (vm *VM) editBytes(edit func([]byte)) func(Args) int {
	return func(a Args) int {
		s := a.Text(1)
		vm.Reserve(len(s))
		edited := []byte(s)
		edit(edited)
		return a.returnText(string(edited))
	}
}

// shiftCase changes ASCII letters only, as the C locale does.
func shiftCase(from, to byte) func([]byte) {
	return func(text []byte) {
		for i, c := range text {
			if c >= from && c < from+26 {
				text[i] = c - from + to
			}
		}
	}
}
