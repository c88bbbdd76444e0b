// Package sandbox runs Lua 5.1 on gopher-lua: closed, bounded, repeatable, and
// able to block anywhere that a plain call can reach. It knows nothing of NPCs.
package sandbox

import (
	"fmt"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/scripting/internal/compile"
)

// Config sets up a VM. Every field is required.
type Config struct {
	Sites      *compile.Sites
	StringSize int // bytes
	TableSize  int // entries
	Memory     int // bytes that one task holds
	CallDepth  int

	Print  func(text string)
	Random func() float64 // in [0, 1)
	// StateAdvice ends the error about writing to what was built at load time.
	StateAdvice string
}

// VM is one Lua state. It is not safe for concurrent use.
type VM struct {
	Config
	layout
	main    *lua.LState // runs no code; it only passes values to and from threads
	resume  lua.LGFunction
	driver  *lua.LFunction
	Globals *lua.LTable
	helpers []lua.LValue

	meter   meter
	task    *Task
	idle    []*thread
	plain   []*thread // idle, and outside the driver
	signal  signal
	numbers []lua.LValue

	sealed      bool
	frozen      map[*lua.LTable]struct{}
	frozenCells map[*lua.Upvalue]struct{}
	frozenPaths map[lua.LValue]map[lua.LValue]link // by where they start, once they have been asked for
	loadedIDs   map[lua.LValue]int
	stateWriter stateWriter // kept for its memory
	patterns    patternCache
}

const (
	maxRegisters = 1 << 14
	// Small, because each blocked plan holds a thread.
	initialRegisters = 32
)

// driverSource lets one thread run function after function.
const driverSource = `
local park = ...
local function serve(f, ...) return serve(park(f(...))) end
return function() return serve(park()) end`

// preludeSource is the part of the library that must be able to block.
const preludeSource = `
local pcall, select = pcall, select
local function finish(handler, ok, ...)
  if ok then return true, ... end
  return false, (select(2, pcall(handler, (...))))
end
function xpcall(f, handler) return finish(handler, pcall(f)) end`

// New makes a VM with the standard library.
func New(config Config) (*VM, error) {
	vm := &VM{Config: config, loadedIDs: map[lua.LValue]int{}}
	var err error
	if vm.layout, err = readLayout(); err != nil {
		return nil, err
	}
	vm.meter.vm = vm
	vm.main = lua.NewState(lua.Options{
		SkipOpenLibs: true, MinimizeStackMemory: true,
		// The driver and a Go function take two frames that are not the script's.
		CallStackSize: config.CallDepth + 2, RegistrySize: 128, RegistryMaxSize: maxRegisters,
	})
	vm.main.Options.RegistrySize = initialRegisters // threads inherit it
	vm.borrowResume()
	vm.Globals = vm.main.CreateTable(0, 64)
	vm.main.Env = vm.Globals
	for n := range 256 {
		vm.numbers = append(vm.numbers, lua.LNumber(n))
	}
	vm.openHelpers()
	vm.openBase()
	vm.openString()
	vm.openTable()
	vm.openMath()
	vm.openCoroutine()
	return vm, vm.loadOwnLua()
}

// borrowResume takes gopher-lua's coroutine.resume, which unlike LState.Resume allocates nothing.
func (vm *VM) borrowResume() {
	lua.OpenCoroutine(vm.main)
	vm.resume = vm.main.GetField(vm.main.Get(-1), "resume").(*lua.LFunction).GFunction
	vm.main.SetTop(1)
}

func (vm *VM) loadOwnLua() error {
	load := func(source string) (*lua.LFunction, error) {
		proto, fault := compile.File("", source, &compile.Sites{})
		if fault != nil {
			return nil, fault
		}
		return vm.Instantiate(proto), nil
	}
	prelude, err := load(preludeSource)
	if err != nil {
		return err
	}
	makeDriver, err := load(driverSource)
	if err != nil {
		return err
	}
	vm.driver = vm.callUnmetered(makeDriver, vm.Function(vm.park))
	task := vm.NewTask()
	defer task.Close()
	if task.Start(1000, prelude, nil) != Finished {
		return fmt.Errorf("loading the Lua library: %s", task.Fault().Message)
	}
	return nil
}

// Instantiate returns the function that runs a compiled file in this VM.
func (vm *VM) Instantiate(proto *lua.FunctionProto) *lua.LFunction {
	return vm.callUnmetered(vm.main.NewFunctionFromProto(proto), vm.helpers...)
}

// callUnmetered runs Lua that only makes a closure, and so needs no budget and cannot fail.
func (vm *VM) callUnmetered(maker *lua.LFunction, args ...lua.LValue) *lua.LFunction {
	state, _ := vm.main.NewThread()
	state.Push(maker)
	for _, arg := range args {
		state.Push(arg)
	}
	state.Call(len(args), 1)
	return state.Get(-1).(*lua.LFunction)
}

// Function wraps a Go function.
func (vm *VM) Function(fn lua.LGFunction) *lua.LFunction { return vm.main.NewFunction(fn) }

// NewTable makes a table with room for so many list items and names.
func (vm *VM) NewTable(items, names int) *lua.LTable { return vm.main.CreateTable(items, names) }

// Number boxes n, without allocating if it is a small whole number.
func (vm *VM) Number(n float64) lua.LValue {
	if i := int(n); n >= 0 && n < float64(len(vm.numbers)) && float64(i) == n {
		return vm.numbers[i]
	}
	return lua.LNumber(n)
}

// export is a named function of a library.
type export struct {
	name string
	fn   func(Args) int
}

// Define adds a function to a table. Its name appears in argument errors.
func (vm *VM) Define(table *lua.LTable, name string, fn func(Args) int) {
	table.RawSetString(name, vm.Function(func(state *lua.LState) int { return fn(Args{vm, state, name}) }))
}

func (vm *VM) defineAll(table *lua.LTable, exports []export) *lua.LTable {
	for _, e := range exports {
		vm.Define(table, e.name, e.fn)
	}
	return table
}

func (vm *VM) library(name string, exports []export) *lua.LTable {
	table := vm.defineAll(vm.NewTable(0, len(exports)), exports)
	vm.Globals.RawSetString(name, table)
	return table
}
