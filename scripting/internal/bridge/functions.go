package bridge

import (
	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/durable"
	"github.com/townsfolk/townsfolk/npc"
)

// code is a plan's run function.
type code struct {
	runtime    *Runtime
	fn         *lua.LFunction
	outline    durable.Outline // once it has been asked for
	neverWaits bool            // it is plain from its code that it cannot block
}

// Version is empty: a run of Lua is known by its calls alone.
func (c *code) Version() string { return "" }

func (c *code) Outline() durable.Outline {
	if c.outline == "" && !c.fn.IsG {
		c.outline = durable.NewOutline(c.runtime.VM.Sites.At(c.fn.Proto.LineDefined).Words)
	}
	return c.outline
}

func (c *code) Begin() npc.Routine { return c.runtime.begin(c.fn, c.neverWaits) }

// Code makes a plan's steps.
func (r *Runtime) Code(fn *lua.LFunction) npc.Code {
	c := &code{runtime: r, fn: fn}
	r.codes = append(r.codes, c)
	return c
}

// Condition makes a when or a keep.
func (r *Runtime) Condition(fn *lua.LFunction) func(*npc.Me) bool {
	return func(me *npc.Me) bool {
		rt := r.begin(fn, true)
		defer rt.Close()
		return rt.run(me, me.Args()) && lua.LVAsBool(rt.result())
	}
}

// Cleanup makes a plan's cleanup.
func (r *Runtime) Cleanup(fn *lua.LFunction) func(*npc.Me, npc.Ending) {
	return func(me *npc.Me, how npc.Ending) {
		rt := r.begin(fn, true)
		defer rt.Close()
		// The plan's arguments follow, so that it knows what to clean up.
		rt.run(me, append([]npc.Value{npc.Text(string(how))}, me.Args()...))
	}
}

// Candidates makes a for_each that is a function.
func (r *Runtime) Candidates(fn *lua.LFunction) func(*npc.Me) []npc.Value {
	return func(me *npc.Me) []npc.Value {
		rt := r.begin(fn, true)
		defer rt.Close()
		if !rt.run(me, me.Args()) || lua.LVIsFalse(rt.result()) {
			return nil
		}
		list, err := r.ToValue(rt.result())
		if err != nil || list.Kind() != npc.KindTable {
			rt.abortAtDefinition("for_each must return a list of names, numbers or booleans")
			return nil
		}
		var targets []npc.Value
		for _, entry := range list.Entries() {
			targets = append(targets, entry.Value)
		}
		return targets
	}
}
