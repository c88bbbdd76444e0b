package forms

import (
	"math"
	"strconv"
	"time"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
)

var (
	text = textAs[string]("string")

	number = kind[float64]{luaType: "number", words: "number", read: func(t *Table, field string, into *float64) {
		if n, ok := typed[lua.LNumber](t, field, "a number"); ok {
			*into = float64(n)
		}
	}}

	integer = converted(number, func(t *Table, field string, n float64, into *int) {
		if n != math.Trunc(n) || math.Abs(n) > math.MaxInt32 {
			t.Report(field, "%s%s is %g; it must be a whole number of at most nine digits", t.prefix, field, n)
			return
		}
		*into = int(n)
	}).as("integer").called("whole number")

	boolean = kind[bool]{luaType: "boolean", words: "boolean", read: func(t *Table, field string, into *bool) {
		value, _ := typed[lua.LBool](t, field, "true or false")
		*into = bool(value)
	}}

	duration = kind[time.Duration]{luaType: "Duration", words: "duration", read: func(t *Table, field string, into *time.Duration) {
		d, err := t.runtime.ToDuration(t.get(field))
		if err != nil {
			t.Report(field, "%s: %v", field, err)
		}
		*into = d
	}}

	// length is a duration for which zero, in Go, stands for none.
	length = kind[time.Duration]{luaType: duration.luaType, words: duration.words, read: func(t *Table, field string, into *time.Duration) {
		faults := len(*t.faults)
		duration.read(t, field, into)
		if *into == 0 && len(*t.faults) == faults {
			t.Report(field, "%s is 0; make it longer, or leave it out", field)
		}
	}}

	data = kind[npc.Value]{luaType: "any", words: "any data", read: func(t *Table, field string, into *npc.Value) {
		value, err := t.runtime.ToValue(t.get(field))
		if err != nil {
			t.Report(field, "%s: %v", field, err)
		}
		*into = value
	}}

	levels  = levelsBy[string]("Levels")
	effects = levels.as("Effects")
	amounts = levels.as("table<string,number>")

	facts = kind[[]npc.Fact]{luaType: "Fact[]", words: "list of facts", read: readFacts}

	names = kind[[]string]{luaType: "string[]", words: "list of names", read: func(t *Table, field string, into *[]string) {
		var list []npc.Fact
		readFacts(t, field, &list)
		for _, name := range list {
			*into = append(*into, name.String())
		}
	}}

	patterns = kind[[]npc.Fact]{luaType: "Fact[]", words: "list of patterns", read: readFacts, patterns: func(list *[]npc.Fact) []npc.Fact { return *list }}

	pattern = kind[npc.Fact]{
		luaType: "Fact", words: "pattern",
		read:     func(t *Table, field string, into *npc.Fact) { *into, _ = readFact(t, field, t.get(field)) },
		patterns: func(f *npc.Fact) []npc.Fact { return []npc.Fact{*f} },
	}
)

// textAs reads a string as any type of string. Package npc checks the words that luaType lists.
func textAs[S ~string](luaType string) kind[S] {
	return kind[S]{luaType: luaType, words: "string", read: func(t *Table, field string, into *S) {
		value, _ := typed[lua.LString](t, field, "a string")
		*into = S(value)
	}}
}

// either is a choice of two words. The usual one leaves the default; the other sets value.
func either[V any](usual, other string, value V) kind[V] {
	return converted(text, func(t *Table, field, word string, into *V) {
		if word == other {
			*into = value
		} else if word != "" && word != usual {
			t.Report(field, "%s is %q; it must be %s or %s", field, word, usual, other)
		}
	}).as(strconv.Quote(usual) + "|" + strconv.Quote(other))
}

func levelsBy[K ~string](luaType string) kind[map[K]float64] {
	return kind[map[K]float64]{luaType: luaType, words: "numbers by name", read: func(t *Table, field string, into *map[K]float64) {
		inner := t.nested(field)
		if inner == nil {
			return
		}
		*into = readEach[K](inner, number)
		if inner.entries.Len() > 0 {
			t.Report(field, "%s takes names with levels, as in { openness = 0.5 }, not a list", field)
		}
	}}
}

// function is the kind of a Lua function, which wrap turns into what package npc calls.
func function[V any](luaType, words string, wrap func(*bridge.Runtime, *lua.LFunction) V) kind[V] {
	return kind[V]{luaType: luaType, words: words, read: func(t *Table, field string, into *V) {
		if fn := readFunction(t, field); fn != nil {
			*into = wrap(t.runtime, fn)
		}
	}}
}

func readFunction(t *Table, field string) *lua.LFunction {
	fn, ok := typed[*lua.LFunction](t, field, "a function")
	if ok {
		t.runtime.Keep(fn)
	}
	return fn
}

func readFacts(t *Table, field string, into *[]npc.Fact) {
	list, isTable := t.get(field).(*lua.LTable)
	if !isTable {
		list = t.runtime.VM.NewTable(1, 0)
		list.Append(t.get(field)) // one name may stand without braces
	}
	if names := t.runtime.VM.Names(list); len(names) > 0 {
		t.Report(field, `%s is a list; write { %q, value }, not %s = value`, field, names[0], names[0])
	}
	for i := 1; i <= list.Len(); i++ {
		if fact, ok := readFact(t, field, list.RawGetInt(i)); ok {
			*into = append(*into, fact)
		}
	}
}

func readFact(t *Table, field string, value lua.LValue) (npc.Fact, bool) {
	fact, err := t.runtime.ToFact(value)
	if err != nil {
		t.Report(field, "in %s, %v", field, err)
	}
	return fact, err == nil
}

// isZero tells a written 0 from a field that is absent or faulty. In Go, zero often stands for the default.
func (t *Table) isZero(field string) bool { return t.get(field) == lua.LNumber(0) }
