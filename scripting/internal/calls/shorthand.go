package calls

import (
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
)

func sign(name, results, doc string, params ...bridge.Param) bridge.Signature {
	return bridge.Signature{Name: name, Params: params, Results: results, Doc: doc}
}

func param(name string, kind bridge.Type, use bridge.Use) bridge.Param {
	return bridge.Param{Name: name, Type: kind, Use: use}
}

func plain(name string, kind bridge.Type) bridge.Param { return bridge.Param{Name: name, Type: kind} }

func optional(name string, kind bridge.Type) bridge.Param {
	return bridge.Param{Name: name, Type: kind, Optional: true}
}

// The parameters that several calls have.
var (
	belief      = plain("name", bridge.Belief)
	beliefGiven = param("name", bridge.Belief, bridge.Supplies)
	beliefRead  = param("name", bridge.Belief, bridge.Reads)
	goalPosted  = param("goal", bridge.Goal, bridge.Supplies)
	arguments   = plain(bridge.Rest, bridge.Argument)
	fillers     = plain(bridge.Rest, bridge.ArgumentOrNil)
	pattern     = plain(bridge.Rest, bridge.Pattern)
	who         = plain("who", bridge.Text)
	thing       = plain("thing", bridge.Argument)
	towards     = optional("who", bridge.Text)
)

func withFact(do func(me *npc.Me, name string, args ...npc.Value)) func(*npc.Me, *bridge.Call) {
	return func(me *npc.Me, c *bridge.Call) { do(me, c.Text(0), c.From(1)...) }
}

func withMessage(do func(me *npc.Me, who, name string, args ...npc.Value)) func(*npc.Me, *bridge.Call) {
	return func(me *npc.Me, c *bridge.Call) { do(me, c.Text(0), c.Text(1), c.From(2)...) }
}

func textOrNil(text string) npc.Value {
	if text == "" {
		return npc.Value{}
	}
	return npc.Text(text)
}
