// Package bridge joins one world's Lua state to package npc: it turns Lua functions
// into plans' code and conditions, calls on me into calls on an [npc.Me], and copies values both ways.
package bridge

import (
	"maps"
	"math/rand/v2"
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/origin"
	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
	"github.com/townsfolk/townsfolk/scripting/internal/source"
)

// Runtime is one world's Lua state.
type Runtime struct {
	VM     *sandbox.VM
	limits source.Limits
	host   npc.Host

	// self is every plan's `me`. One will do, since it cannot pass between NPCs.
	self            *lua.LTable
	wildcard        lua.LValue
	placeholderMeta *lua.LTable
	// loadRandom serves math.random until there is an NPC to ask.
	loadRandom *rand.Rand

	kept  []lua.LValue // what the library holds, to be made read-only
	codes []*code

	current *routine
	idle    []*routine
	copied  int // work done converting tables, not yet charged
}

// New makes a state for a set of scripts, and runs none of them.
func New(set *source.Set, host npc.Host) (*Runtime, error) {
	limits := set.Limits
	r := &Runtime{limits: limits, host: host, loadRandom: rand.New(rand.NewPCG(host.Seed, 0))}
	vm, err := sandbox.New(sandbox.Config{
		Sites:      &set.Sites,
		StringSize: limits.StringSize, TableSize: limits.TableSize, Memory: limits.Memory, CallDepth: limits.CallDepth,
		Print: r.print, Random: r.random,
		StateAdvice: "keep it in a belief with me:set",
	})
	if err != nil {
		return nil, err
	}
	r.VM = vm
	meta := r.newHiddenMetatable()
	vm.Define(meta, "__tostring", func(a sandbox.Args) int { return a.Return(lua.LString("ANY")) })
	r.wildcard = &lua.LUserData{Metatable: meta}
	vm.Globals.RawSetString("ANY", r.wildcard)
	r.openPlaceholders()
	r.openMe()
	return r, nil
}

func (r *Runtime) newHiddenMetatable() *lua.LTable {
	meta := r.VM.NewTable(0, 4)
	meta.RawSetString("__metatable", lua.LFalse)
	return meta
}

func (r *Runtime) openMe() {
	vm := r.VM
	r.self = vm.NewTable(0, 64)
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

// Keep marks a value that the library holds on to, so that Seal reaches it.
func (r *Runtime) Keep(value lua.LValue) { r.kept = append(r.kept, value) }

// Seal ends loading. It gives me the built-in calls, and a method for each action: those
// that the game registered and those declared. An action hides a built-in call of its name,
// but one that only an added script declares does not hide it from the built-in scripts.
func (r *Runtime) Seal(builtIn []Method, declared []npc.ActionSpec) {
	canBlock := map[string]bool{}
	maps.Copy(canBlock, r.host.Actions)
	added := map[string]bool{}
	for _, spec := range declared {
		_, registered := r.host.Actions[spec.Name]
		canBlock[spec.Name] = canBlock[spec.Name] || spec.Body || !registered && spec.Takes > 0
		added[spec.Name] = !registered && spec.At.File != "" && !origin.IsBuiltIn(spec.At.File)
	}
	instant := map[string]bool{}
	for _, m := range builtIn {
		if _, hidden := canBlock[m.Name]; !hidden {
			r.addMethod(m)
			instant[m.Name] = !m.Blocks
		}
	}
	for _, name := range slices.Sorted(maps.Keys(canBlock)) {
		action := Method{Signature: ActionSignature(name), Blocks: canBlock[name], Run: func(me *npc.Me, c *Call) { me.Do(name, c.From(0)...) }}
		if i := slices.IndexFunc(builtIn, func(m Method) bool { return m.Name == name }); i >= 0 && added[name] {
			r.addSharedName(builtIn[i], action)
		} else {
			r.addMethod(action)
		}
	}
	for _, c := range r.codes {
		c.neverWaits = sandbox.CallsOnly(c.fn, func(method string) bool { return instant[method] })
	}
	r.VM.Seal(append(r.kept, r.self))
}

func (r *Runtime) print(text string) {
	switch {
	case r.current != nil:
		me := r.enterGate()
		me.Print(text)
		r.leaveGate(me, "print")
	case r.host.Print != nil:
		r.host.Print(text)
	}
}

func (r *Runtime) random() float64 {
	if r.current == nil {
		return r.loadRandom.Float64()
	}
	me := r.enterGate()
	n := me.Random()
	r.leaveGate(me, "random")
	return n
}
