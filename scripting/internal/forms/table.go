package forms

import (
	"fmt"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
)

// Declaration is one `kind "name" { ... }`.
type Declaration struct {
	Kind, Name string
	At         npc.Position
	Lines      map[string]int // of its fields, by paths such as "effects.fear"
}

// PositionOf finds a field's own line, where the table was written out in place.
func (d *Declaration) PositionOf(field string) npc.Position {
	at := d.At
	for ; field != ""; field = field[:max(strings.LastIndexByte(field, '.'), 0)] {
		if line, known := d.Lines[field]; known {
			at.Line = line
			break
		}
	}
	return at
}

// Fault words an error in one of its fields, or with "" in the whole.
func (d *Declaration) Fault(field, format string, args ...any) *npc.Error {
	return &npc.Error{
		Position: d.PositionOf(field), Field: field,
		Message: fmt.Sprintf("%s %q: ", d.Kind, d.Name) + fmt.Sprintf(format, args...),
	}
}

// Cost is what a declaration or a fault is charged, which bounds how many an endless loop can make.
const Cost = 200

// Table is a declaration's table, or one inside it. Reading goes on after a fault, so that one pass finds them all.
type Table struct {
	*Declaration
	runtime *bridge.Runtime
	entries *lua.LTable
	prefix  string // "choose." within choose
	item    string // "2." within the second item of a list, which messages leave out
	faults  *[]*npc.Error
}

// NewTable readies entries for reading. Their faults are appended to faults.
func NewTable(r *bridge.Runtime, d *Declaration, entries *lua.LTable, faults *[]*npc.Error) *Table {
	return &Table{Declaration: d, runtime: r, entries: entries, faults: faults}
}

// Has reports whether a field is given.
func (t *Table) Has(field string) bool { return t.get(field) != lua.LNil }

// Report adds a fault in one of the table's fields.
func (t *Table) Report(field, format string, args ...any) {
	t.runtime.VM.Charge(Cost)
	*t.faults = append(*t.faults, t.Fault(t.item+t.prefix+field, format, args...))
}

func (t *Table) get(field string) lua.LValue { return t.entries.RawGetString(field) }

func (t *Table) names() []string { return t.runtime.VM.Names(t.entries) }

// typed returns a field that is given, or reports that it is not what it must be.
func typed[T lua.LValue](t *Table, field, want string) (T, bool) {
	value, ok := t.get(field).(T)
	if !ok {
		t.Report(field, "%s%s must be %s, not %s", t.prefix, field, want, t.runtime.Describe(t.get(field)))
	}
	return value, ok
}

// nested returns nil if the field is no table.
func (t *Table) nested(field string) *Table {
	entries, ok := typed[*lua.LTable](t, field, "a table")
	if !ok {
		return nil
	}
	return &Table{t.Declaration, t.runtime, entries, t.prefix + field + ".", t.item, t.faults}
}

func (t *Table) rejectList() {
	if last := t.entries.Len(); last > 0 {
		t.Report("", "%s has no field name; write name = value", t.runtime.Describe(t.entries.RawGetInt(last)))
	}
}
