package forms

import (
	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
)

var thresholdClass = newClass("Threshold",
	field("above", number, func(t *npc.Threshold) *float64 { return &t.Level },
		"It is triggered by a rise from this level or under it, to above it."),
	field("below", number, func(t *npc.Threshold) *float64 { return &t.Level },
		"It is triggered by a fall from this level or over it, to below it."),
).listing("Feeling", func(_ *Table, item lua.LValue, t *npc.Threshold) { t.Propensity = item.String() })

var crossing = kind[npc.Threshold]{luaType: "Threshold", words: "table", class: thresholdClass.Class, read: func(t *Table, field string, into *npc.Threshold) {
	faults, inner := len(*t.faults), t.nested(field)
	if inner != nil {
		thresholdClass.read(inner, into)
		into.Below = inner.Has("below")
		if inner.entries.Len() != 1 || inner.entries.RawGetInt(1).Type() != lua.LTString || inner.Has("above") == inner.Has("below") {
			t.Report(field, `%s takes one name, and either above or below, as in { "fear", above = 0.5 }`, field)
		}
	}
	if len(*t.faults) > faults {
		*into = npc.Threshold{}
	}
}}
