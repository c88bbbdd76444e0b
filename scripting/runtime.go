package scripting

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
)

// runtime is one world's Lua state.
type runtime struct {
	source *Library
	host   npc.Host
	vm     *sandbox.VM

	// self is every plan's `me`. One will do, since it cannot pass between NPCs.
	self     *lua.LTable
	wildcard lua.LValue
	// loadRandom serves math.random until there is an NPC to ask.
	loadRandom *rand.Rand

	current *routine
	idle    []*routine
	copied  int // work done converting tables, not yet charged
}

func newRuntime(source *Library, host npc.Host) (*runtime, error) {
	r := &runtime{source: source, host: host, loadRandom: rand.New(rand.NewPCG(host.Seed, 0))}
	limits := source.limits
	vm, err := sandbox.New(sandbox.Config{
		Sites:      &source.sites,
		StringSize: limits.StringSize, TableSize: limits.TableSize, Memory: limits.Memory, CallDepth: limits.CallDepth,
		Print: r.print, Random: r.random,
		StateAdvice: "keep it in a belief with me:set",
	})
	if err != nil {
		return nil, err
	}
	r.vm = vm
	for _, name := range slices.Sorted(maps.Keys(host.Actions)) {
		if isBuiltIn(name) {
			return nil, &npc.Error{Message: fmt.Sprintf("the game's action %q would hide the built-in me:%s; choose another name", name, name)}
		}
	}
	meta := r.newHiddenMetatable()
	vm.Define(meta, "__tostring", func(a sandbox.Args) int { return a.Return(lua.LString("ANY")) })
	r.wildcard = &lua.LUserData{Metatable: meta}
	vm.Globals.RawSetString("ANY", r.wildcard)
	r.openMe()
	return r, nil
}

func (r *runtime) newHiddenMetatable() *lua.LTable {
	meta := r.vm.NewTable(0, 4)
	meta.RawSetString("__metatable", lua.LFalse)
	return meta
}

func (r *runtime) openMe() {
	vm := r.vm
	r.self = vm.NewTable(0, 64)
	for _, m := range methods() {
		r.addMethod(m)
	}
	name := func(a sandbox.Args) int { return a.Return(lua.LString(r.current.me.Name())) }
	meta := r.newHiddenMetatable()
	vm.Define(meta, "__index", func(a sandbox.Args) int {
		if key := a.State.Get(2); key != lua.LString("name") {
			word := vm.ToString(a, key)
			vm.Errorf("me has no method or action %q%s", word, suggest.Hint(word, append(vm.Names(r.self), "name")))
		}
		return name(a)
	})
	vm.Define(meta, "__tostring", name)
	vm.Define(meta, "__newindex", func(a sandbox.Args) int {
		vm.Errorf("cannot assign to a field of me; keep it in a belief with me:set(%q, value)", vm.ToString(a, a.State.Get(2)))
		return 0
	})
	r.self.Metatable = meta
}

// seal adds the actions as methods of me, and ends loading.
func (r *runtime) seal(kept []lua.LValue, declared []npc.ActionSpec) {
	canBlock := map[string]bool{}
	maps.Copy(canBlock, r.host.Actions)
	for _, spec := range declared {
		_, registered := r.host.Actions[spec.Name]
		canBlock[spec.Name] = canBlock[spec.Name] || spec.Body || !registered && spec.Takes > 0
	}
	for _, name := range slices.Sorted(maps.Keys(canBlock)) {
		r.addMethod(method{name: name, blocks: canBlock[name], call: func(c *call) { c.me.Do(name, c.values(2)...) }})
	}
	r.vm.Seal(append(kept, r.self))
}

func (r *runtime) print(text string) {
	switch {
	case r.current != nil:
		me := r.enterGate()
		me.Print(text)
		r.leaveGate(me, "print")
	case r.host.Print != nil:
		r.host.Print(text)
	}
}

func (r *runtime) random() float64 {
	if r.current == nil {
		return r.loadRandom.Float64()
	}
	me := r.enterGate()
	n := me.Random()
	r.leaveGate(me, "random")
	return n
}
