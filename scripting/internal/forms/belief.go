package forms

import (
	"strings"
	"time"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
)

type belief struct {
	npc.BeliefSpec
	external bool
}

var beliefClass = newClass("Belief",
	field("single", boolean, func(b *belief) *bool { return &b.Single },
		"There is one fact for each set of keys, which are all the arguments but the last. The newer replaces the older, whatever their sources."),
	field("lasts", length, func(b *belief) *time.Duration { return &b.Lasts },
		"It is forgotten so long after it was last given. A percept lasts that long after it is withdrawn."),
	field("passing", boolean, func(b *belief) *bool { return &b.Passing },
		"It is never held. Each time it is believed, told or perceived, it triggers plans."),
	field("trust", levels, func(b *belief) *map[string]float64 { return &b.Trust },
		"It is believed from a teller only if these relations towards them are at least so high, as in `{ liking = 0 }`."),
	field("external", boolean, func(b *belief) *bool { return &b.external },
		"The game supplies it, as with `external`."),
).listing("string", readParam)

func readBelief(t *Table) func(*Declared) {
	b := belief{BeliefSpec: npc.BeliefSpec{Name: t.Name, At: t.At}}
	beliefClass.read(t, &b)
	return func(d *Declared) {
		d.Beliefs = append(d.Beliefs, b.BeliefSpec)
		if b.external {
			d.Externals = append(d.Externals, b.Name)
		}
	}
}

// readParam reads "amount" or "amount: number".
func readParam(t *Table, item lua.LValue, b *belief) {
	text, isText := item.(lua.LString)
	if !isText {
		t.Report("", `an argument is a name such as "who" or "amount: number", not %s`, t.runtime.Describe(item))
		return
	}
	name, word, typed := strings.Cut(string(text), ":")
	name, word = strings.TrimSpace(name), strings.TrimSpace(word)
	kind, known := map[string]npc.ValueKind{"string": npc.KindText, "number": npc.KindNumber, "boolean": npc.KindBool, "any": npc.KindNil}[word]
	if typed && !known {
		t.Report("", "the type of %s is %q; it must be string, number or boolean%s", name, word, suggest.Hint(word, []string{"string", "number", "boolean"}))
	}
	b.Params = append(b.Params, npc.Param{Name: name, Kind: kind})
}
