package sandbox

import (
	"math"
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/scripting/internal/compile"
)

// stateReader reads what a stateWriter wrote, perhaps of other code. Go's nil stands for an object that it cannot find.
type stateReader struct {
	*loop
	vm      *VM
	in      wire.Reader
	renamed map[lua.LValue]lua.LValue
	objects []lua.LValue
	resized []resized
	room    int // for lists to grow by
}

// resized is a list that the loop has made longer or shorter, and whose first length a patch has changed.
type resized struct {
	list  *lua.LTable
	added []lua.LValue
}

// Restore implements durable.Loop.
func (l *loop) Restore(state string) bool {
	r := &stateReader{loop: l, vm: l.task.vm, in: wire.NewReader(state), room: mostSlots}
	l.task.loops = loopTally{int(min(r.in.Uint(), math.MaxInt32)), int(min(r.in.Uint(), math.MaxInt32))}
	r.readNames()
	type assignment struct {
		to    link
		value lua.LValue
	}
	// Links are to things as they were, so all are followed before anything is changed.
	var assignments []assignment
	for r.in.More() {
		assignments = append(assignments, assignment{r.link(0), r.value(0)})
	}
	whole := !r.in.Broken()
	for i := 0; i < len(assignments) && !r.in.Broken(); i++ {
		whole = r.assign(assignments[i].to, assignments[i].value) && whole
	}
	for _, edited := range r.resized {
		r.rejoin(edited)
	}
	return whole
}

// readNames takes a variable that has gone to be the first new one that starts with a value of the same type.
func (r *stateReader) readNames() {
	now := variablesOf(r.variables)
	var names []string
	var types []lua.LValueType
	for left := r.in.Count(); left > 0 && !r.in.Broken(); left-- {
		names, types = append(names, r.in.Text()), append(types, lua.LValueType(r.in.Uint()))
	}
	r.renamed = map[lua.LValue]lua.LValue{}
	for k, name := range now {
		if compile.IsHidden(name) || slices.Contains(names, name) {
			continue
		}
		for i, old := range names {
			if !compile.IsHidden(old) && types[i] == r.variables.Upvalues[k].Value().Type() && r.renamed[lua.LString(old)] == nil && !slices.Contains(now, old) {
				r.renamed[lua.LString(old)] = lua.LString(name)
				break
			}
		}
	}
}

func (r *stateReader) link(depth int) link {
	l := link{from: r.value(depth), kind: linkKind(min(r.in.Uint(), uint64(linkKindCount))), key: r.value(depth)}
	if l.kind != byVariable {
		return l
	}
	position := r.in.Uint()
	switch fn, isFunction := l.from.(*lua.LFunction); {
	case !isFunction || cellOf(l) != nil:
	case fn == r.variables:
		l.key = r.renamed[l.key]
	case position < uint64(len(variablesOf(fn))): // it has been renamed, most likely
		l.key = lua.LString(variablesOf(fn)[position])
	}
	return l
}

func (r *stateReader) value(depth int) lua.LValue {
	var object lua.LValue
	switch tag := r.in.Uint(); {
	case tag == nilTag:
		return lua.LNil
	case tag == falseTag || tag == trueTag:
		return lua.LBool(tag == trueTag)
	case tag == numberTag:
		return lua.LNumber(r.in.Float())
	case tag == textTag:
		return lua.LString(r.in.Text())
	case tag == variablesTag:
		return r.variables
	case tag == seenTag:
		return r.oneOf(r.objects)
	case tag == newTag:
		object = r.vm.NewTable(0, 0)
	case tag == rootTag:
		roots := r.roots()
		object = r.oneOf(roots[:])
	case tag == linkedTag && depth < longestChain:
		object = r.vm.follow(r.link(depth + 1))
	default:
		r.in.Break()
	}
	r.objects = append(r.objects, object)
	return object
}

func (r *stateReader) oneOf(objects []lua.LValue) lua.LValue {
	if n := r.in.Uint(); n < uint64(len(objects)) {
		return objects[n]
	}
	r.in.Break()
	return nil
}

// assign reports whether it could. It never changes what is frozen.
func (r *stateReader) assign(to link, value lua.LValue) bool {
	if value == nil || to.key == nil {
		return false
	}
	if cell := cellOf(to); cell != nil {
		_, frozen := r.vm.frozenCells[cell]
		if !frozen {
			cell.SetValue(value)
		}
		return !frozen
	}
	table, isTable := to.from.(*lua.LTable)
	switch {
	case !isTable || r.vm.isFrozen(table, link{}):
		return false
	case to.kind == asLength:
		r.setAside(table, value)
		return true
	case to.kind == byMetatable && (value == lua.LNil || value.Type() == lua.LTTable):
		table.Metatable = value
		return true
	}
	return to.kind == byKey && r.set(table, to.key, value)
}

// setAside takes off the items that a patch has added to a list, out of the way of the loop's changes.
func (r *stateReader) setAside(list *lua.LTable, oldLength lua.LValue) {
	items := r.vm.list(list)
	if n, is := oldLength.(lua.LNumber); is && n >= 0 && n != lua.LNumber(len(items)) {
		from := int(min(n, lua.LNumber(len(items))))
		r.resized = append(r.resized, resized{list, slices.Clone(items[from:])})
		r.truncate(list, from)
	}
}

func (r *stateReader) truncate(list *lua.LTable, length int) {
	for len(r.vm.list(list)) > length {
		list.Remove(len(r.vm.list(list)))
	}
}

// rejoin closes the gaps that removed items have left, and puts the added ones last.
func (r *stateReader) rejoin(edited resized) {
	items := slices.Concat(r.vm.list(edited.list), edited.added)
	r.truncate(edited.list, 0)
	for _, item := range items {
		if item != nil {
			edited.list.Append(item) // which skips nil
		}
	}
}

func (r *stateReader) set(table *lua.LTable, key, value lua.LValue) bool {
	if n, isNumber := key.(lua.LNumber); key == lua.LNil || isNumber && math.IsNaN(float64(n)) {
		return false
	}
	index := listIndex(key)
	growth := max(index-len(r.vm.list(table)), 0)
	if growth > r.room {
		return false
	}
	if r.room -= growth; index == 0 {
		table.RawSet(key, lua.LTrue) // so that a key which holds nil has its place
	}
	table.RawSet(key, value)
	r.vm.trim(table)
	return true
}
