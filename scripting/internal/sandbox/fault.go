package sandbox

import (
	"fmt"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/scripting/internal/compile"
)

// FaultKind says whether a fault is a mistake, and whether pcall catches it.
type FaultKind uint8

// The kinds of fault.
const (
	Error   FaultKind = iota // a mistake
	Failure                  // not a mistake, and without a position
	Fatal                    // nothing catches it
)

// Fault is why a task stopped early.
type Fault struct {
	Kind    FaultKind
	Message string         // without a position
	Trace   []compile.Site // innermost first
	value   lua.LValue     // what pcall gives
}

// maxTrace bounds the cost of an error inside deep recursion.
const maxTrace = 64

// Errorf raises a Lua error at the script's current line.
func (vm *VM) Errorf(format string, args ...any) { vm.raise(vm.newError(fmt.Sprintf(format, args...))) }

// Fail raises a [Failure].
func (vm *VM) Fail(reason string) {
	vm.raise(&Fault{Kind: Failure, Message: reason, value: lua.LString(reason)})
}

// Stopf raises a [Fatal] fault.
func (vm *VM) Stopf(format string, args ...any) {
	fault := vm.newError(fmt.Sprintf(format, args...))
	fault.Kind = Fatal
	vm.raise(fault)
}

func (vm *VM) raise(fault *Fault) {
	vm.task.fault = fault
	panic(&lua.ApiError{Object: lua.LNil})
}

func (vm *VM) newError(message string) *Fault {
	fault := &Fault{Message: message, Trace: vm.task.Trace(), value: lua.LString(message)}
	if len(fault.Trace) > 0 {
		fault.value = lua.LString(prefix(fault.Trace[0]) + message)
	}
	return fault
}

func prefix(site compile.Site) string {
	if site.File == "" {
		return ""
	}
	return fmt.Sprintf("%s:%d: ", site.File, site.Line)
}

// Trace returns the script's calls in progress, innermost first.
func (t *Task) Trace() []compile.Site {
	var trace []compile.Site
	add := func(site int) {
		if site != 0 && len(trace) < maxTrace {
			trace = append(trace, t.vm.Sites.At(site))
		}
	}
	for i := len(t.threads) - 1; i >= 0; i-- {
		add(t.threads[i].lostSite)
		for f := t.vm.topFrame(t.threads[i].state); f.exists() && len(trace) < maxTrace; f = f.caller() {
			add(f.site())
		}
	}
	return trace
}

// Here returns where the script called the running Go function.
func (vm *VM) Here() compile.Site {
	if trace := vm.task.Trace(); len(trace) > 0 {
		return trace[0]
	}
	return compile.Site{}
}

// throw is Lua's error function.
func (vm *VM) throw(a Args) int {
	value, level := a.State.Get(1), a.OptionalInt(2, 1)
	if text, ok := asText(value); ok && level > 0 {
		vm.Reserve(len(text))
		value = lua.LString(prefix(vm.siteAtLevel(a.State, level)) + text)
	}
	vm.raiseValue(a, value)
	return 0
}

func (vm *VM) raiseValue(a Args, value lua.LValue) {
	message, isText := asText(value)
	if !isText {
		message = fmt.Sprintf("error raised with a %s value", value.Type())
		if vm.metamethod(value, "__tostring") != lua.LNil {
			message = vm.ToString(a, value)
		}
	}
	fault := &Fault{Message: message, Trace: vm.task.Trace(), value: value}
	for i, site := range fault.Trace {
		if rest, found := strings.CutPrefix(message, prefix(site)); found {
			fault.Message, fault.Trace = rest, fault.Trace[i:]
			break
		}
	}
	vm.raise(fault)
}

func (vm *VM) siteAtLevel(state *lua.LState, level int) compile.Site {
	f := vm.topFrame(state)
	for ; level > 0 && f.exists(); level-- {
		if f.tailCalled() {
			return compile.Site{}
		}
		f = f.caller()
	}
	if !f.exists() {
		return compile.Site{}
	}
	return vm.Sites.At(f.site())
}

func (vm *VM) stackOverflow() string {
	return fmt.Sprintf("stack overflow: calls are nested deeper than the limit of %d, or hold too many values", vm.CallDepth)
}
