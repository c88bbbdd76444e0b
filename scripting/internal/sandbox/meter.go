package sandbox

import (
	"time"

	lua "github.com/yuin/gopher-lua"
)

// meter is a context whose Done, which gopher-lua calls before each
// instruction, counts. A count gives the same result on every run; a timer would not.
type meter struct {
	vm         *VM
	left       int
	auditAt    int // the value of left at which memory is next measured
	checkpoint int // auditAt, or 0 if the budget ends first
}

const (
	auditInterval = 20_000
	// bytesPerInstruction is the rate at which copying or scanning text is charged.
	bytesPerInstruction = 16
)

func (m *meter) Deadline() (time.Time, bool) { return time.Time{}, false }
func (m *meter) Err() error                  { return nil }
func (m *meter) Value(any) any               { return nil }

func (m *meter) Done() <-chan struct{} {
	if m.left--; m.left < m.checkpoint {
		m.vm.checkLimits()
	}
	return nil
}

func (m *meter) set(budget, untilAudit int) {
	m.left, m.auditAt = budget, budget-untilAudit
	m.checkpoint = max(m.auditAt, 0)
}

func (m *meter) untilAudit() int { return m.left - m.auditAt }

// Left returns what remains of the running task's budget.
func (vm *VM) Left() int { return vm.meter.left }

// Charge counts a Go function's work against the running task's budget, if one is running.
func (vm *VM) Charge(instructions int) {
	if vm.meter.left -= instructions; vm.meter.left < vm.meter.checkpoint && vm.task != nil {
		vm.checkLimits()
	}
}

func (vm *VM) checkLimits() {
	if vm.meter.left < 0 {
		vm.Stopf("the instruction budget is used up")
	}
	size, objects := vm.measure()
	if size > vm.memoryLimit() {
		vm.Stopf("the script's tables and strings take more than the limit of %d bytes", vm.memoryLimit())
	}
	// Spaced by what it cost, so that measuring stays a fraction of the work.
	vm.meter.set(vm.meter.left, max(auditInterval, 2*objects))
}

// memoryLimit is more generous while loading, which builds what all tasks share.
func (vm *VM) memoryLimit() int {
	if vm.sealed {
		return vm.Memory
	}
	return 4 * vm.Memory
}

// Reserve must precede the making of a string. It charges for it and enforces the limit.
func (vm *VM) Reserve(size int) {
	vm.checkSize(size)
	vm.Charge(size / bytesPerInstruction)
}

func (vm *VM) checkSize(size int) {
	if size > vm.StringSize {
		vm.Stopf("a string would be longer than the limit of %d bytes", vm.StringSize)
	}
}

// measure estimates the memory that the running task holds.
func (vm *VM) measure() (size, objects int) {
	var roots []lua.LValue
	for _, t := range vm.task.threads {
		roots = append(roots, vm.stack(t.state)...)
	}
	if !vm.sealed {
		roots = append(roots, vm.Globals)
	}
	// Rough costs in gopher-lua, whose tables keep each name in two maps and a list.
	const slot, object, names, name, shortString = 24, 100, 1500, 120, 64
	seenText := map[*byte]struct{}{}
	objects = vm.walk(roots, func(value lua.LValue) {
		size += slot
		switch v := value.(type) {
		case lua.LString:
			if len(v) > shortString {
				if _, seen := seenText[storage(v)]; seen {
					return
				}
				seenText[storage(v)] = struct{}{}
			}
			size += len(v)
		case *lua.LTable:
			size += object + (cap(vm.list(v))-len(vm.list(v)))*slot
			if keys := len(vm.otherKeys(v)); keys > 0 {
				size += names + keys*name
			}
		case *lua.LFunction:
			size += object
		case *lua.LState:
			size += 30*object + cap(vm.stack(v))*slot
		}
	})
	return size + len(vm.task.ids)*name, objects
}
