package sandbox

import (
	"fmt"
	"reflect"
	"unsafe"

	lua "github.com/yuin/gopher-lua"
)

// gopher-lua's API does not tell how many results a call wants, which
// instruction a frame is at, or how big a table is. This file reads those from
// its private fields. It never writes, and New refuses a version laid out otherwise.

type layout struct {
	frame, registry          uintptr // in LState
	registers, top           uintptr // in registry
	function, caller, pc     uintptr // in callFrame
	base, wanted, tailCalls  uintptr
	listPart, insertionOrder uintptr // in LTable
}

func readLayout() (l layout, err error) {
	find := func(in reflect.Type, name, wantType string) reflect.StructField {
		field, ok := in.FieldByName(name)
		if !ok || field.Type.String() != wantType {
			err = fmt.Errorf("this version of gopher-lua is not supported (no %s.%s); use v1.1.2", in.Name(), name)
			field.Type = reflect.TypeFor[*struct{}]()
		}
		return field
	}
	state, table := reflect.TypeFor[lua.LState](), reflect.TypeFor[lua.LTable]()
	frame, registry := find(state, "currentFrame", "*lua.callFrame"), find(state, "reg", "*lua.registry")
	l.frame, l.registry = frame.Offset, registry.Offset
	l.registers = find(registry.Type.Elem(), "array", "[]lua.LValue").Offset
	l.top = find(registry.Type.Elem(), "top", "int").Offset
	l.function = find(frame.Type.Elem(), "Fn", "*lua.LFunction").Offset
	l.caller = find(frame.Type.Elem(), "Parent", "*lua.callFrame").Offset
	l.pc = find(frame.Type.Elem(), "Pc", "int").Offset
	l.base = find(frame.Type.Elem(), "LocalBase", "int").Offset
	l.wanted = find(frame.Type.Elem(), "NRet", "int").Offset
	l.tailCalls = find(frame.Type.Elem(), "TailCall", "int").Offset
	l.listPart = find(table, "array", "[]lua.LValue").Offset
	l.insertionOrder = find(table, "keys", "[]lua.LValue").Offset
	return l, err
}

func field[T any](of unsafe.Pointer, offset uintptr) T { return *(*T)(unsafe.Add(of, offset)) }

// frame is one call on a thread's stack.
type frame struct {
	at     unsafe.Pointer
	layout *layout
}

func (l *layout) topFrame(state *lua.LState) frame {
	return frame{field[unsafe.Pointer](unsafe.Pointer(state), l.frame), l}
}

func (f frame) exists() bool             { return f.at != nil }
func (f frame) caller() frame            { return frame{field[unsafe.Pointer](f.at, f.layout.caller), f.layout} }
func (f frame) function() *lua.LFunction { return field[*lua.LFunction](f.at, f.layout.function) }
func (f frame) base() int                { return field[int](f.at, f.layout.base) }
func (f frame) resultsWanted() int       { return field[int](f.at, f.layout.wanted) }
func (f frame) tailCalled() bool         { return field[int](f.at, f.layout.tailCalls) > 0 }
func (f frame) pc() int                  { return max(field[int](f.at, f.layout.pc)-1, 0) }

// site is 0 for a Go function and for the sandbox's own Lua.
func (f frame) site() int {
	if f.function().IsG {
		return 0
	}
	return f.function().Proto.DbgSourcePositions[f.pc()]
}

// instruction is one word of gopher-lua's code.
type instruction uint32

func (f frame) instruction() instruction { return instruction(f.function().Proto.Code[f.pc()]) }

func (i instruction) op() int { return int(i >> 26) }
func (i instruction) a() int  { return int(i>>18) & 0xff }
func (i instruction) b() int  { return int(i) & 0x1ff }
func (i instruction) c() int  { return int(i>>9) & 0x1ff }

// stack returns a thread's registers in use. Some may be Go's nil.
func (l *layout) stack(state *lua.LState) []lua.LValue {
	registry := field[unsafe.Pointer](unsafe.Pointer(state), l.registry)
	return field[[]lua.LValue](registry, l.registers)[:field[int](registry, l.top)]
}

// list returns a table's values for the keys from 1 up, with nil in the holes.
func (l *layout) list(table *lua.LTable) []lua.LValue {
	return field[[]lua.LValue](unsafe.Pointer(table), l.listPart)
}

// otherKeys returns every other key the table has ever had, oldest first.
func (l *layout) otherKeys(table *lua.LTable) []lua.LValue {
	return field[[]lua.LValue](unsafe.Pointer(table), l.insertionOrder)
}

// storage identifies a string's bytes, so that a shared string is counted once.
func storage(s lua.LString) *byte { return unsafe.StringData(string(s)) }
