package npc

import "github.com/townsfolk/townsfolk/internal/wire"

// Entry is one key of a table and its value.
type Entry struct{ Key, Value Value }

// Table returns a Value that a script receives as a table with these entries.
func Table(entries ...Entry) Value {
	var w wire.Writer
	for _, entry := range entries {
		writeValue(&w, entry.Key)
		writeValue(&w, entry.Value)
	}
	return Value{text: string(w), bits: uint64(KindTable)}
}

// List returns a table whose keys are 1, 2, 3 and so on.
func List(items ...Value) Value {
	entries := make([]Entry, len(items))
	for i, item := range items {
		entries[i] = Entry{Number(float64(i + 1)), item}
	}
	return Table(entries...)
}

// Entries returns the entries of a table in order, or nil for another kind.
func (v Value) Entries() []Entry {
	if v.Kind() != KindTable {
		return nil
	}
	var entries []Entry
	for r := wire.NewReader(v.text); r.More(); {
		entries = append(entries, Entry{readValue(&r), readValue(&r)})
	}
	return entries
}

func writeValue(w *wire.Writer, v Value) {
	w.Uint(uint64(v.Kind()))
	switch v.Kind() {
	case KindBool:
		w.Bool(v.Bool())
	case KindNumber:
		w.Float(v.Number())
	case KindText, KindTable:
		w.Text(v.text)
	}
}

func readValue(r *wire.Reader) Value {
	switch kind := r.Uint(); kind {
	case uint64(KindNil), uint64(KindAny):
		return Value{bits: kind}
	case uint64(KindBool):
		return Bool(r.Bool())
	case uint64(KindNumber):
		return Number(r.Float())
	case uint64(KindText), uint64(KindTable):
		return Value{text: r.Text(), bits: kind}
	default:
		r.Break()
		return Value{}
	}
}

// readSoundValue is readValue for data from outside, whose tables may be damaged or endlessly nested.
func readSoundValue(r *wire.Reader) Value {
	const deepest = 1000
	v := readValue(r)
	if !v.isSound(deepest) {
		r.Break()
		return Value{}
	}
	return v
}

func (v Value) isSound(depth int) bool {
	if v.Kind() != KindTable {
		return true
	}
	r := wire.NewReader(v.text)
	for r.More() {
		if depth == 0 || !readValue(&r).isSound(depth-1) || !readValue(&r).isSound(depth-1) {
			return false
		}
	}
	return !r.Broken()
}
