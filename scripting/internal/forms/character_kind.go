package forms

import (
	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
)

var kindClass = newClass("CharacterKind", append([]entry[npc.CharacterKind]{
	field("propensities", levelsOrRanges, whole[npc.CharacterKind],
		"As a character's, but a range such as `{ 0.2, 0.9 }` may stand for a level. Each of the kind draws their own from it."),
	field("count", integer, func(k *npc.CharacterKind) *int { return &k.Count },
		"How many join the cast, named `\"guard 1\"` and so on. By default none do, and the game spawns them."),
}, within(personalFields, func(k *npc.CharacterKind) *npc.Character { return &k.Character })...)...)

func readKind(t *Table) func(*Declared) {
	k := npc.CharacterKind{Character: npc.Character{Name: t.Name, At: t.At}}
	kindClass.read(t, &k)
	return func(d *Declared) { d.Kinds = append(d.Kinds, k) }
}

var levelsOrRanges = kind[npc.CharacterKind]{
	luaType: "table<string,number|number[]>", words: "numbers or ranges by name",
	read: func(t *Table, field string, into *npc.CharacterKind) {
		inner := t.nested(field)
		if inner == nil {
			return
		}
		inner.rejectList()
		into.Propensities, into.Ranges = map[string]float64{}, map[string]npc.Range{}
		for _, name := range inner.names() {
			if level, is := inner.get(name).(lua.LNumber); is {
				into.Propensities[name] = float64(level)
			} else if r, is := rangeIn(inner.get(name)); is {
				into.Ranges[name] = r
			} else {
				inner.Report(name, "%s.%s must be a number, or a range such as { 0.2, 0.9 }", field, name)
			}
		}
	},
}

func rangeIn(value lua.LValue) (npc.Range, bool) {
	pair, isTable := value.(*lua.LTable)
	if !isTable || pair.Len() != 2 {
		return npc.Range{}, false
	}
	low, hasLow := pair.RawGetInt(1).(lua.LNumber)
	high, hasHigh := pair.RawGetInt(2).(lua.LNumber)
	return npc.Range{Low: float64(low), High: float64(high)}, hasLow && hasHigh
}
