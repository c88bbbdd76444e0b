package npc

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"
)

// MarshalJSON writes a list as an array, and any other table as an object,
// whose keys become text. [Any], NaN and infinities are errors.
func (v Value) MarshalJSON() ([]byte, error) {
	switch v.Kind() {
	case KindNil:
		return []byte("null"), nil
	case KindBool:
		return json.Marshal(v.Bool())
	case KindText:
		return json.Marshal(v.text)
	case KindNumber:
		return json.Marshal(v.Number())
	case KindTable:
		items, fields := []Value{}, map[string]Value{}
		for i, entry := range v.Entries() {
			fields[entry.Key.String()] = entry.Value
			if entry.Key == Number(float64(i+1)) {
				items = append(items, entry.Value)
			}
		}
		if len(items) == len(fields) {
			return json.Marshal(items)
		}
		return json.Marshal(fields)
	}
	return nil, errors.New("npc: ANY has no form in JSON")
}

// UnmarshalJSON reads any JSON. An object's entries are sorted by key.
func (v *Value) UnmarshalJSON(data []byte) error {
	var decoded any
	if err := json.Unmarshal(data, &decoded); err != nil {
		return err
	}
	*v = valueOfJSON(decoded)
	return nil
}

func valueOfJSON(decoded any) Value {
	var entries []Entry
	switch d := decoded.(type) {
	case nil:
		return Value{}
	case bool:
		return Bool(d)
	case string:
		return Text(d)
	case float64:
		return Number(d)
	case []any:
		for i, item := range d {
			entries = append(entries, Entry{Number(float64(i + 1)), valueOfJSON(item)})
		}
	case map[string]any:
		for _, key := range slices.Sorted(maps.Keys(d)) {
			entries = append(entries, Entry{Text(key), valueOfJSON(d[key])})
		}
	}
	return Table(entries...)
}
