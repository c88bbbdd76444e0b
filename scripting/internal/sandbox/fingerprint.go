package sandbox

import (
	"crypto/sha256"
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/wire"
)

// Fingerprint hashes some functions with all the code and data that they can
// reach. What is built in counts for nothing, so a later release keeps it the same.
func (vm *VM) Fingerprint(functions []*lua.LFunction) string {
	f := &fingerprinter{vm: vm, numbers: map[lua.LValue]int{}}
	for _, fn := range functions {
		if f.text.Bool(fn != nil); fn != nil {
			f.value(fn)
		}
	}
	for done := 0; done < len(f.objects); {
		switch object := f.objects[done].(type) {
		case *lua.LTable:
			f.table(object)
		case *lua.LFunction:
			f.function(object)
		}
		done++
	}
	sum := sha256.Sum256(f.text)
	return string(sum[:8])
}

type fingerprinter struct {
	vm      *VM
	text    wire.Writer
	objects []lua.LValue
	numbers map[lua.LValue]int
}

// value writes a plain value, or an object's number, queueing it if it is new.
func (f *fingerprinter) value(value lua.LValue) {
	f.text.Text(value.Type().String())
	switch v := value.(type) {
	case lua.LNumber:
		f.text.Float(float64(v))
	case lua.LString, lua.LBool:
		f.text.Text(v.String())
	case *lua.LTable, *lua.LFunction:
		if _, known := f.numbers[v]; !known {
			f.numbers[v], f.objects = len(f.objects), append(f.objects, v)
		}
		f.text.Count(f.numbers[v])
	}
}

func (f *fingerprinter) table(table *lua.LTable) {
	vm := f.vm
	if slices.ContainsFunc(vm.builtIn, func(name string) bool { return vm.Globals.RawGetString(name) == table }) {
		return
	}
	f.value(table.Metatable)
	for i, item := range vm.list(table) {
		f.text.Count(i)
		f.value(item)
	}
	for _, key := range vm.otherKeys(table) {
		f.value(key)
		f.value(table.RawGetH(key))
	}
	f.text.Text("end")
}

func (f *fingerprinter) function(fn *lua.LFunction) {
	if fn.IsG {
		return
	}
	outline := f.vm.Sites.At(fn.Proto.LineDefined).Outline
	if outline == nil {
		return
	}
	f.text = append(f.text, outline.Hash[:]...)
	for _, name := range outline.Names {
		value := f.vm.Globals.RawGetString(name)
		if i := slices.Index(fn.Proto.DbgUpvalues, name); i >= 0 {
			value = fn.Upvalues[i].Value()
		} else if global, isFunction := value.(*lua.LFunction); value == lua.LNil || isFunction && global.IsG || slices.Contains(f.vm.builtIn, name) {
			continue
		}
		f.text.Text(name)
		f.value(value)
	}
}
