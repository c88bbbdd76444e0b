package sandbox

import (
	"math"
	"strconv"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/scripting/internal/compile"
)

// Args are those of a call to a Go function, counted from 1.
type Args struct {
	VM    *VM
	State *lua.LState
	Name  string
}

// Arguments returns those of the running Go function in place, which is quicker than asking for each.
func (vm *VM) Arguments(state *lua.LState) []lua.LValue {
	return vm.stack(state)[vm.topFrame(state).base():]
}

// Count returns the number of arguments.
func (a Args) Count() int { return a.State.GetTop() }

// Return pushes results and returns their number.
func (a Args) Return(values ...lua.LValue) int {
	for _, value := range values {
		a.State.Push(value)
	}
	return len(values)
}

func (a Args) returnNumber(n float64) int { return a.Return(a.VM.Number(n)) }
func (a Args) returnText(s string) int    { return a.Return(lua.LString(s)) }

func (a Args) bad(i int, problem string) {
	// As in Lua, the receiver of a method call is not counted.
	if operands := a.VM.Here().Operands; len(operands) > 0 && operands[0].Kind == "method" && operands[0].Name == a.Name && i > 1 {
		i--
	}
	a.VM.Errorf("bad argument #%d to '%s' (%s)", i, a.Name, problem)
}

func (a Args) expected(i int, want string) {
	got := a.State.Get(i).Type().String()
	if i > a.Count() {
		got = "no value"
	}
	a.bad(i, want+" expected, got "+got)
}

func (a Args) absent(i int) bool { return a.State.Get(i) == lua.LNil }

// Any returns an argument that must be given, though it may be nil.
func (a Args) Any(i int) lua.LValue {
	if i > a.Count() {
		a.bad(i, "value expected")
	}
	return a.State.Get(i)
}

// Text returns a string argument, converting a number.
func (a Args) Text(i int) string {
	text, ok := asText(a.State.Get(i))
	if !ok {
		a.expected(i, "string")
	}
	return text
}

func (a Args) number(i int) float64 {
	n, ok := asNumber(a.State.Get(i))
	if !ok {
		a.expected(i, "number")
	}
	return n
}

// integer truncates, and clamps to a range that is safe to add within on any platform.
func (a Args) integer(i int) int {
	const bound = 1 << 29
	n := a.number(i)
	if math.IsNaN(n) {
		return 0
	}
	return int(min(max(n, -bound), bound))
}

// OptionalInt returns a whole-number argument, or fallback for nil.
func (a Args) OptionalInt(i, fallback int) int {
	if a.absent(i) {
		return fallback
	}
	return a.integer(i)
}

// table returns the first argument.
func (a Args) table() *lua.LTable {
	table, ok := a.State.Get(1).(*lua.LTable)
	if !ok {
		a.expected(1, "table")
	}
	return table
}

func (a Args) function(i int) *lua.LFunction {
	fn, ok := a.State.Get(i).(*lua.LFunction)
	if !ok {
		a.expected(i, "function")
	}
	return fn
}

func asText(value lua.LValue) (string, bool) {
	switch v := value.(type) {
	case lua.LString:
		return string(v), true
	case lua.LNumber:
		return FormatNumber(float64(v)), true
	}
	return "", false
}

func asNumber(value lua.LValue) (float64, bool) {
	const longestNumeral = 1000 // parsing is not charged
	switch v := value.(type) {
	case lua.LNumber:
		return float64(v), true
	case lua.LString:
		if len(v) <= longestNumeral {
			return compile.ParseNumber(string(v))
		}
	}
	return 0, false
}

// FormatNumber is C's %.14g, except that zero and NaN never have a sign.
func FormatNumber(n float64) string {
	switch {
	case n == 0:
		return "0"
	case math.IsNaN(n):
		return "nan"
	case math.IsInf(n, 1):
		return "inf"
	case math.IsInf(n, -1):
		return "-inf"
	}
	return strconv.FormatFloat(n, 'g', 14, 64)
}
