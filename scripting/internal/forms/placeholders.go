package forms

import (
	"math"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
)

// Placeholder is a global function whose result stands for an argument in needs and unless.
type Placeholder struct {
	bridge.Signature
	// Make has an argument that fits the signature. It gives a problem in place of a value if it is unfit for all that.
	Make func(*bridge.Call) (value npc.Value, problem string)
}

// Placeholders returns them all. None was in the first release, so each gives way to a script's global.
func Placeholders() []Placeholder {
	return []Placeholder{
		{
			Signature: bridge.Signature{
				Name: "var", Params: []bridge.Param{{Name: "name", Type: bridge.Text}}, Results: "Wildcard",
				Doc: "Matches any value, and the same value wherever it stands in a plan's `needs` and `unless`.",
			},
			Make: func(c *bridge.Call) (npc.Value, string) { return npc.Var(c.Text(0)), "" },
		},
		{
			Signature: bridge.Signature{
				Name: "ARG", Params: []bridge.Param{{Name: "n", Type: bridge.Number}}, Results: "Wildcard",
				Doc: "Stands in `needs` and `unless` for the trigger's nth argument, counting from 1.",
			},
			Make: func(c *bridge.Call) (npc.Value, string) {
				if n := c.Number(0); n >= 1 && n <= math.MaxInt32 && n == math.Trunc(n) {
					return npc.TriggerArg(int(n) - 1), ""
				}
				return npc.Value{}, "n must be a whole number; the first argument is ARG(1)"
			},
		},
	}
}
