package sandbox

import (
	"errors"
	"fmt"
	"math"
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/scripting/internal/compile"
)

// A loop's state is its task's tally, the names and types of its variables, and then assignments:
// each is a link and the value that it now holds. A value starts with one of these.
const (
	nilTag = iota
	falseTag
	trueTag
	numberTag
	textTag
	seenTag      // an object that has been written already, by its number
	newTag       // a table made in the loop, whose entries are assignments
	rootTag      // by its position
	variablesTag // the closure over the loop's variables
	linkedTag    // an older object, by a link to it
)

// longestChain of links that may name an object.
const longestChain = 100

type stateWriter struct {
	*loop
	vm      *VM
	out     wire.Writer
	numbers map[lua.LValue]int
	fresh   []*lua.LTable // whose entries are yet to be written
	scanned int
	limit   int
	blame   string // the variable being written
	err     error
}

// State implements durable.Loop.
func (l *loop) State(limit int) (state []byte, cost int, err error) {
	switch {
	case l.hindrance != nil:
		return nil, 0, l.hindrance
	case len(l.task.ids) != l.shown:
		return nil, 0, errors.New("it turns a table or a function into text")
	case !l.canRestart():
		return nil, 0, errors.New("its step does not add up exactly")
	}
	w := &l.task.vm.stateWriter
	*w = stateWriter{loop: l, vm: l.task.vm, limit: limit, out: w.out[:0]}
	defer func() { *w = stateWriter{out: w.out} }()
	w.out.Count(l.task.loops.entered)
	w.out.Count(l.task.loops.copied)
	w.names()
	for i := 0; i < len(l.copies) && w.err == nil; i++ {
		w.changes(&l.copies[i])
	}
	for ; len(w.fresh) > 0 && w.err == nil; w.fresh = w.fresh[1:] {
		w.changes(&original{object: w.fresh[0], metatable: lua.LNil})
	}
	return w.out, w.scanned + len(w.out)/8, w.err
}

// canRestart holds unless a numeric for, which first takes its step off its start, would be off by a rounding.
func (l *loop) canRestart() bool {
	names := variablesOf(l.variables)
	if len(names) < 2 || names[len(names)-1] != compile.LoopStep {
		return true
	}
	index, _ := l.variables.Upvalues[len(names)-2].Value().(lua.LNumber)
	step, _ := l.variables.Upvalues[len(names)-1].Value().(lua.LNumber)
	return float64(index-step)+float64(step) == float64(index)
}

// names lets a variable be found again if a patch renames it.
func (w *stateWriter) names() {
	names := variablesOf(w.variables)
	w.out.Count(len(names))
	for i, name := range names {
		w.out.Text(name)
		w.out.Count(int(w.slots[i].Type()))
	}
}

func (w *stateWriter) changes(o *original) {
	switch object := o.object.(type) {
	case *lua.LFunction:
		w.scanned += len(object.Upvalues)
		for i, name := range variablesOf(object) {
			if value := object.Upvalues[i].Value(); !same(value, w.slots[o.first+i]) {
				w.blame = name
				w.assign(link{object, byVariable, lua.LString(name)}, value)
			}
		}
	case *lua.LTable:
		w.blame = ""
		w.tableChanges(object, o)
	}
}

func (w *stateWriter) tableChanges(table *lua.LTable, o *original) {
	list, keys := w.vm.list(table), w.vm.otherKeys(table)
	if w.scanned += max(len(list), o.items) + len(keys); w.scanned > mostSlots {
		w.err = errTooMuch
		return
	}
	itemOf := func(items []lua.LValue, i int) lua.LValue {
		if i >= len(items) || items[i] == nil {
			return lua.LNil
		}
		return items[i]
	}
	if _, isOld := w.links[table]; isOld && len(list) != o.items {
		w.assign(link{table, asLength, lua.LNil}, lua.LNumber(o.items))
	}
	for i := range max(len(list), o.items) {
		if item := itemOf(list, i); !same(item, itemOf(w.slots[o.first:][:o.items], i)) {
			w.assign(link{table, byKey, w.vm.Number(float64(i + 1))}, item)
		}
	}
	// A key that has come and gone is written too, since it keeps its place in the order of pairs.
	for i, key := range keys {
		if value := table.RawGetH(key); i >= o.keys || !same(value, w.slots[o.first+o.items+i]) {
			w.assign(link{table, byKey, key}, value)
		}
	}
	if table.Metatable != o.metatable {
		w.assign(link{table, byMetatable, lua.LNil}, table.Metatable)
	}
}

// same tells 0 from -0, and takes a NaN for itself.
func same(a, b lua.LValue) bool {
	if x, is := a.(lua.LNumber); is {
		y, is := b.(lua.LNumber)
		return is && math.Float64bits(float64(x)) == math.Float64bits(float64(y))
	}
	return a == b
}

func (w *stateWriter) assign(to link, value lua.LValue) {
	if w.err != nil {
		return
	}
	w.link(to, nil, 0)
	w.value(value, nil, 0)
	if len(w.out) > w.limit {
		w.err = fmt.Errorf("what it has changed takes more than %d bytes", w.limit)
	}
}

// link and value take the paths that the object in hand was found by, if it is frozen.
func (w *stateWriter) link(l link, paths map[lua.LValue]link, depth int) {
	w.value(l.from, paths, depth)
	w.out.Count(int(l.kind))
	w.value(l.key, paths, depth)
	if fn, isFunction := l.from.(*lua.LFunction); isFunction && l.kind == byVariable {
		w.out.Count(slices.Index(variablesOf(fn), l.key.String()))
	}
}

func (w *stateWriter) value(value lua.LValue, paths map[lua.LValue]link, depth int) {
	switch v := value.(type) {
	case *lua.LNilType:
		w.out.Count(nilTag)
	case lua.LBool:
		if v {
			w.out.Count(trueTag)
		} else {
			w.out.Count(falseTag)
		}
	case lua.LNumber:
		w.out.Count(numberTag)
		w.out.Float(float64(v))
	case lua.LString:
		w.out.Count(textTag)
		w.out.Text(string(v))
	default:
		w.object(value, paths, depth)
	}
}

func (w *stateWriter) object(object lua.LValue, paths map[lua.LValue]link, depth int) {
	if object == w.variables { // most states hold nothing else, and so need no numbers
		w.out.Count(variablesTag)
		return
	}
	if number, seen := w.numbers[object]; seen {
		w.out.Count(seenTag)
		w.out.Count(number)
		return
	}
	by, known := w.links[object]
	table, isTable := object.(*lua.LTable)
	isNew := !known && isTable && !w.vm.isFrozen(table, link{})
	if !known && !isNew {
		by, paths = w.findFrozen(object, paths)
	}
	switch roots := w.roots(); {
	case isNew:
		w.out.Count(newTag)
		w.fresh = append(w.fresh, table)
	case known && by.from == nil:
		w.out.Count(rootTag)
		w.out.Count(slices.Index(roots[:], object))
	case by.from == nil:
		w.refuse("a " + object.Type().String() + " that it has made")
	case depth == longestChain:
		w.refuse(fmt.Sprintf("a table that lies more than %d deep", longestChain))
	default:
		w.out.Count(linkedTag)
		w.link(by, paths, depth+1)
	}
	if w.numbers == nil {
		w.numbers = map[lua.LValue]int{}
	}
	w.numbers[object] = len(w.numbers)
}

// findFrozen prefers what the loop's own variables lead to, and takes the globals last.
func (w *stateWriter) findFrozen(object lua.LValue, paths map[lua.LValue]link) (link, map[lua.LValue]link) {
	for i := len(w.frozen) - 1; i >= 0 && paths[object].from == nil; i-- {
		paths = w.vm.pathsFrom(w.frozen[i])
	}
	return paths[object], paths
}

func (w *stateWriter) refuse(what string) {
	holder := "a table"
	if w.blame != "" && !compile.IsHidden(w.blame) {
		holder = "the variable '" + w.blame + "'"
	}
	if w.err == nil {
		w.err = fmt.Errorf("%s keeps %s from one lap to the next", holder, what)
	}
}
