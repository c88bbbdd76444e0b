package bridge

import (
	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
)

// Placeholder returns the Lua value that stands for a variable or a trigger's argument in a pattern.
func (r *Runtime) Placeholder(value npc.Value) lua.LValue {
	const cost = 50 // bounds the memory that a loop of them can take
	r.VM.Charge(cost + len(value.String())/16)
	return &lua.LUserData{Value: value, Metatable: r.placeholderMeta}
}

func placeholderIn(value lua.LValue) (placeholder npc.Value, is bool) {
	if data, isData := value.(*lua.LUserData); isData {
		placeholder, is = data.Value.(npc.Value)
	}
	return placeholder, is
}

func (r *Runtime) openPlaceholders() {
	r.placeholderMeta = r.newHiddenMetatable()
	r.VM.Define(r.placeholderMeta, "__tostring", func(a sandbox.Args) int {
		placeholder, _ := placeholderIn(a.State.Get(1))
		return a.Return(lua.LString(placeholder.String()))
	})
}
