package forms

import (
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
)

// Class describes a table with fixed fields, for the stubs and the reference.
type Class struct {
	Name      string
	Fields    []Field
	Items     string // the type of its entries without a name, if it may have any
	ItemClass *Class // of those that are tables
}

// Field describes one field of a [Class].
type Field struct {
	Name    string
	LuaType string // as the Lua language server writes it
	Words   string // the same, for people
	Doc     string // whole sentences, in Markdown
	Class   *Class // of a table that the field holds, if any
}

// kind is the type of a field that becomes a V in Go.
type kind[V any] struct {
	luaType, words string
	class          *Class
	// read is called only for a field that is given. On a fault it reports, and may leave into as it was.
	read func(t *Table, field string, into *V)
	// patterns is set if the field asks about beliefs.
	patterns func(*V) []npc.Fact
}

// entry is one field of a table that becomes a T.
type entry[T any] struct {
	Field
	read     func(*Table, *T)
	patterns func(*T) []npc.Fact
}

// field makes an entry. place says where in a T its value goes.
func field[T, V any](name string, k kind[V], place func(*T) *V, doc string) entry[T] {
	e := entry[T]{
		Field: Field{name, k.luaType, k.words, doc, k.class},
		read:  func(t *Table, into *T) { k.read(t, name, place(into)) },
	}
	if k.patterns != nil {
		e.patterns = func(from *T) []npc.Fact { return k.patterns(place(from)) }
	}
	return e
}

// within makes entries for a T into entries for something that holds one.
func within[T, Outer any](entries []entry[T], place func(*Outer) *T) []entry[Outer] {
	outer := make([]entry[Outer], len(entries))
	for i, e := range entries {
		outer[i] = entry[Outer]{Field: e.Field, read: func(t *Table, into *Outer) { e.read(t, place(into)) }}
	}
	return outer
}

// whole is the place of a field that sets more than one part of a T.
func whole[T any](value *T) *T { return value }

// class is a table with fixed fields that becomes a T.
type class[T any] struct {
	*Class
	entries  []entry[T]
	readItem func(*Table, lua.LValue, *T)
}

// listing lets the class have entries without a name.
func (c class[T]) listing(luaType string, read func(*Table, lua.LValue, *T)) class[T] {
	c.Items, c.readItem = luaType, read
	return c
}

func newClass[T any](name string, entries ...entry[T]) class[T] {
	c := class[T]{Class: &Class{Name: name}, entries: entries}
	for _, e := range entries {
		c.Fields = append(c.Fields, e.Field)
	}
	return c
}

// read sets the parts of into whose fields are given, and reports any field that the class lacks.
func (c class[T]) read(t *Table, into *T) {
	known := make([]string, len(c.entries))
	for i, e := range c.entries {
		known[i] = e.Name
		if t.Has(e.Name) {
			e.read(t, into)
		}
	}
	for _, name := range t.names() {
		if !slices.Contains(known, name) {
			t.Report(name, "unknown field %q%s", t.prefix+name, suggest.Hint(name, known))
		}
	}
	if c.readItem == nil {
		t.rejectList()
		return
	}
	for i := range t.entries.Len() {
		c.readItem(t, t.entries.RawGetInt(i+1), into)
	}
}

// nested is the kind of a field that holds a table of the class.
func nested[T any](c class[T]) kind[T] {
	return kind[T]{luaType: c.Name, words: "table", class: c.Class, read: func(t *Table, field string, into *T) {
		if inner := t.nested(field); inner != nil {
			c.read(inner, into)
		}
	}}
}

// byName is the kind of a table whose keys are the script's own names.
func byName[K ~string, V any](keyType string, item kind[V]) kind[map[K]V] {
	return kind[map[K]V]{
		luaType: "table<" + keyType + "," + item.luaType + ">", words: "table by name", class: item.class,
		read: func(t *Table, field string, into *map[K]V) {
			if inner := t.nested(field); inner != nil {
				*into = readEach[K](inner, item)
				inner.rejectList()
			}
		},
	}
}

func readEach[K ~string, V any](t *Table, item kind[V]) map[K]V {
	all := map[K]V{}
	for _, name := range t.names() {
		var value V
		item.read(t, name, &value)
		all[K(name)] = value
	}
	return all
}

// converted is the kind of a field that is read as another kind, and then put in its place by set.
func converted[From, V any](k kind[From], set func(t *Table, field string, value From, into *V)) kind[V] {
	return kind[V]{luaType: k.luaType, words: k.words, class: k.class, read: func(t *Table, field string, into *V) {
		var value From
		k.read(t, field, &value)
		set(t, field, value, into)
	}}
}

// as gives a kind a narrower type in the stubs.
func (k kind[V]) as(luaType string) kind[V] {
	k.luaType = luaType
	return k
}

// called gives a kind other words in the reference.
func (k kind[V]) called(words string) kind[V] {
	k.words = words
	return k
}
