package sandbox

import (
	"errors"
	"fmt"
	"math"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/durable"
)

// loop is one run of a loop in a plan. It keeps a copy of all that the loop could change, as that was
// when it was entered. Its state is how things differ from the copy.
type loop struct {
	task      *Task
	variables *lua.LFunction // a closure over those from outside it
	varargs   *lua.LTable    // or nil

	links     map[lua.LValue]link // to each object that it could reach, stopping at the frozen
	frozen    []lua.LValue
	copies    []original
	slots     []lua.LValue // of all the copies
	shown     int          // tables and functions that had been turned into text
	hindrance error
}

// original is a table or a closure as it was. Its slots are its list and then its other values, or else its variables.
type original struct {
	object             lua.LValue
	first, items, keys int
	metatable          lua.LValue
}

// loopTally is what a task has spent on loops since it last blocked.
type loopTally struct{ entered, copied int }

// Copying is not charged, since released scripts must keep their budgets. These bound it instead.
const (
	mostSlots       = 1 << 15 // that one loop can reach
	mostSlotsInTurn = 1 << 18
	fewSlots        = 64 // that a loop can always have
)

// What the calls of the two helpers cost is given back, for the same reason.
const whileRefund, forRefund, lapRefund = 5, 8, 4

func (vm *VM) enterLoop(a Args) int {
	t, variables := vm.task, a.function(1)
	head := *vm.Sites.At(variables.Proto.LineDefined).Loop
	if head.Shape.IsFor() {
		vm.meter.left += forRefund
	} else {
		vm.meter.left += whileRefund
	}
	// The calls of a loop in a coroutine are mixed with those of whoever resumes it.
	if t.Journal == nil || t.innermostCoroutine() != nil {
		return 0
	}
	l := &loop{task: t, variables: variables, shown: len(t.ids)}
	if a.Count() > 1 {
		l.varargs = vm.NewTable(a.Count()-1, 0)
		for i := 2; i <= a.Count(); i++ {
			l.varargs.RawSetInt(i-1, a.State.Get(i))
		}
	}
	l.hindrance = l.copyAll(max(min(mostSlots, mostSlotsInTurn-t.loops.copied), fewSlots))
	head.Ordinal, head.Start = t.loops.entered, startOf(variables)
	t.loops = loopTally{t.loops.entered + 1, t.loops.copied + len(l.slots)}
	if laps := t.Journal.EnterLoop(head, l); laps != nil {
		return a.Return(&lua.LUserData{Value: laps})
	}
	return 0
}

func (vm *VM) endLap(a Args) int {
	vm.meter.left += lapRefund
	if watched, is := a.State.Get(1).(*lua.LUserData); is {
		watched.Value.(durable.Laps).EndLap()
	}
	return 0
}

// startOf leaves out the variables' names, and their order, since a patch may change those. Saves hold the result.
func startOf(variables *lua.LFunction) (sum uint32) {
	for _, cell := range variables.Upvalues {
		switch v := cell.Value().(type) {
		case lua.LString:
			sum += durable.Hash(string(v[:min(len(v), 64)]))
		case lua.LNumber:
			if !math.IsNaN(float64(v)) {
				bits := math.Float64bits(float64(v))
				sum += uint32((bits ^ bits>>32) * 0x9e3779b97f4a7c15 >> 32)
			}
		}
	}
	return sum
}

// roots are where every name of an object starts. Saves hold their positions.
func (l *loop) roots() [3]lua.LValue {
	roots := [3]lua.LValue{l.variables, nil, l.task.vm.Globals}
	if l.varargs != nil {
		roots[1] = l.varargs
	}
	return roots
}

func (l *loop) copyAll(room int) error {
	vm := l.task.vm
	l.links = map[lua.LValue]link{}
	reach := func(held lua.LValue, by link) {
		if _, known := l.links[held]; known {
			return
		}
		if l.links[held] = by; vm.isFrozen(held, by) {
			l.frozen = append(l.frozen, held)
		} else {
			l.copies = append(l.copies, original{object: held})
		}
	}
	for _, root := range l.roots() {
		if root != nil {
			reach(root, link{})
		}
	}
	for i := 0; i < len(l.copies); i++ { //nolint:intrange // it grows
		if err := l.copy(&l.copies[i], room); err != nil {
			return err
		}
		vm.eachLink(l.copies[i].object, reach)
	}
	return nil
}

var errTooMuch = fmt.Errorf("it uses tables of more than %d entries in all, counting those that have been emptied", mostSlots)

func (l *loop) copy(o *original, room int) error {
	vm := l.task.vm
	o.first = len(l.slots)
	switch object := o.object.(type) {
	case *lua.LTable:
		o.items, o.keys, o.metatable = len(vm.list(object)), len(vm.otherKeys(object)), object.Metatable
		if o.first+o.items+o.keys > room {
			return errTooMuch
		}
		l.slots = append(l.slots, vm.list(object)...)
		for _, key := range vm.otherKeys(object) {
			l.slots = append(l.slots, object.RawGetH(key))
		}
	case *lua.LFunction:
		if object.IsG && len(object.Upvalues) > 0 {
			return errors.New("it uses a coroutine or a gmatch iterator from outside it")
		}
		for _, cell := range object.Upvalues {
			l.slots = append(l.slots, cell.Value())
		}
	case *lua.LState:
		return errors.New("it uses a coroutine from outside it")
	}
	return nil
}
