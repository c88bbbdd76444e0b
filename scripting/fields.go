package scripting

import (
	"math"
	"slices"
	"time"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
)

// fields reads a declaration's table. A field that is absent or faulty gives
// zero, so that one pass finds every fault.
type fields struct {
	*declaration
	declarer *declarer
	prefix   string // "choose." within choose
	table    *lua.LTable
	known    []string
}

func (d *declarer) fieldsOf(decl *declaration, prefix string, table *lua.LTable) *fields {
	return &fields{declaration: decl, declarer: d, prefix: prefix, table: table}
}

func (f *fields) fault(field, format string, args ...any) {
	f.declarer.vm.Charge(declarationCost)
	f.declarer.fault(f.declaration, f.prefix+field, format, args...)
}

func (f *fields) get(field string) lua.LValue {
	f.known = append(f.known, field)
	return f.table.RawGetString(field)
}

func typed[T lua.LValue](f *fields, field, want string) (T, bool) {
	raw := f.get(field)
	value, ok := raw.(T)
	if !ok && raw != lua.LNil {
		f.fault(field, "%s%s must be %s, not %s", f.prefix, field, want, f.declarer.describe(raw))
	}
	return value, ok
}

func (f *fields) text(field string) string {
	value, _ := typed[lua.LString](f, field, "a string")
	return string(value)
}

// trigger gives a faulty trigger some name, so that it is not also reported as missing.
func (f *fields) trigger(field string) string {
	name, ok := typed[lua.LString](f, field, "a name; its arguments follow me in run, so it is one string")
	if !ok && f.get(field) != lua.LNil {
		return "?"
	}
	return string(name)
}

func (f *fields) number(field string) float64 {
	value, _ := typed[lua.LNumber](f, field, "a number")
	return float64(value)
}

func (f *fields) integer(field string) int {
	n := f.number(field)
	if n != math.Trunc(n) || math.Abs(n) > math.MaxInt32 {
		f.fault(field, "%s%s is %g; it must be a whole number of at most nine digits", f.prefix, field, n)
		return 0
	}
	return int(n)
}

func (f *fields) boolean(field string) bool {
	value, _ := typed[lua.LBool](f, field, "true or false")
	return bool(value)
}

func (f *fields) function(field string) *lua.LFunction {
	fn, ok := typed[*lua.LFunction](f, field, "a function")
	if ok {
		f.declarer.functions = append(f.declarer.functions, fn)
	}
	return fn
}

func (f *fields) duration(field string) time.Duration {
	value := f.get(field)
	if value == lua.LNil {
		return 0
	}
	d, err := f.declarer.toDuration(value)
	if err != nil {
		f.fault(field, "%s: %v", field, err)
	}
	return d
}

func (f *fields) data(field string) npc.Value {
	value, err := f.declarer.toValue(f.get(field))
	if err != nil {
		f.fault(field, "%s: %v", field, err)
	}
	return value
}

// nested returns nil if there is no such table.
func (f *fields) nested(field string) *fields {
	table, ok := typed[*lua.LTable](f, field, "a table")
	if !ok {
		return nil
	}
	return f.declarer.fieldsOf(f.declaration, f.prefix+field+".", table)
}

func (f *fields) levels(field string) map[string]float64 {
	inner := f.nested(field)
	if inner == nil {
		return nil
	}
	levels := map[string]float64{}
	for _, name := range f.declarer.vm.Names(inner.table) {
		levels[name] = inner.number(name)
	}
	if inner.table.Len() > 0 {
		f.fault(field, "%s takes names with levels, as in { openness = 0.5 }, not a list", field)
	}
	return levels
}

// byName reads a table whose keys are the script's own names. It returns nil if there is none.
func byName[T any](f *fields, field string, read func(table *fields, name string) T) map[string]T {
	table := f.nested(field)
	if table == nil {
		return nil
	}
	all := map[string]T{}
	for _, name := range f.declarer.vm.Names(table.table) {
		all[name] = read(table, name)
	}
	table.rejectUnknown()
	return all
}

// record adapts a reader of a table with fixed fields to byName.
func record[T any](read func(*fields) T) func(*fields, string) T {
	return func(table *fields, name string) (value T) {
		if inner := table.nested(name); inner != nil {
			value = read(inner)
			inner.rejectUnknown()
		}
		return value
	}
}

func (f *fields) facts(field string) []npc.Fact {
	value := f.get(field)
	list, isTable := value.(*lua.LTable)
	if !isTable {
		list = f.declarer.vm.NewTable(1, 0)
		list.Append(value) // one name may stand without braces
	}
	if names := f.declarer.vm.Names(list); len(names) > 0 {
		f.fault(field, `%s is a list; write { %q, value }, not %s = value`, field, names[0], names[0])
	}
	var facts []npc.Fact
	for i := 1; i <= list.Len(); i++ {
		if fact, ok := f.fact(field, list.RawGetInt(i)); ok {
			facts = append(facts, fact)
		}
	}
	return facts
}

func (f *fields) fact(field string, value lua.LValue) (npc.Fact, bool) {
	fact, err := f.declarer.toFact(value)
	if err != nil {
		f.fault(field, "in %s, %v", field, err)
	}
	return fact, err == nil
}

func (f *fields) rejectUnknown() {
	for _, name := range f.declarer.vm.Names(f.table) {
		if !slices.Contains(f.known, name) {
			f.fault(name, "unknown field %q%s", f.prefix+name, suggest.Hint(name, f.known))
		}
	}
	if f.table.Len() > 0 {
		f.fault("", "%s has no field name; write name = value", f.declarer.describe(f.table.RawGetInt(f.table.Len())))
	}
}
