package bridge

import (
	"errors"
	"fmt"
	"math"
	"time"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
)

// maxTableDepth also stops a table that holds itself.
const maxTableDepth = 32

// ToValue copies a Lua value out. Only data can leave a plan, since only data can be saved.
func (r *Runtime) ToValue(value lua.LValue) (npc.Value, error) {
	if n, isNumber := value.(lua.LNumber); isNumber {
		return npc.Number(float64(n)), nil
	}
	room := r.limits.StringSize
	return r.copyOut(value, 0, &room)
}

func (r *Runtime) copyOut(value lua.LValue, depth int, room *int) (npc.Value, error) {
	switch v := value.(type) {
	case lua.LString:
		*room -= len(v)
		return npc.Text(string(v)), nil
	case lua.LNumber:
		return npc.Number(float64(v)), nil
	case lua.LBool:
		return npc.Bool(bool(v)), nil
	case *lua.LNilType:
		return npc.Value{}, nil
	case *lua.LTable:
		if v == r.self {
			return npc.Value{}, errors.New("me cannot be passed on; pass me.name")
		}
		return r.copyTableOut(v, depth, room)
	}
	if value == r.wildcard {
		return npc.Any(), nil
	}
	if placeholder, is := placeholderIn(value); is {
		return npc.Value{}, fmt.Errorf("%v belongs in needs and unless only; in run, its value is one of the arguments", placeholder)
	}
	return npc.Value{}, fmt.Errorf("a %s cannot leave a plan; pass strings, numbers, booleans or tables of them", value.Type())
}

func (r *Runtime) copyTableOut(table *lua.LTable, depth int, room *int) (npc.Value, error) {
	const entrySize = 16
	if depth == maxTableDepth {
		return npc.Value{}, fmt.Errorf("a table holds itself, or is nested deeper than the limit of %d", maxTableDepth)
	}
	var entries []npc.Entry
	for key, item := r.VM.Next(table, lua.LNil); key != lua.LNil; key, item = r.VM.Next(table, key) {
		k, keyErr := r.copyOut(key, depth+1, room)
		v, err := r.copyOut(item, depth+1, room)
		if err = errors.Join(keyErr, err); err != nil {
			return npc.Value{}, err
		}
		*room -= entrySize
		if *room < 0 {
			return npc.Value{}, fmt.Errorf("a table is larger than the limit of %d bytes", r.limits.StringSize)
		}
		entries = append(entries, npc.Entry{Key: k, Value: v})
	}
	r.copied += 4 * len(entries)
	return npc.Table(entries...), nil
}

// toLua copies a value in.
func (r *Runtime) toLua(value npc.Value) lua.LValue {
	gaps := r.limits.TableSize
	return r.copyIn(value, &gaps)
}

// copyIn counts down the empty slots that all of a value's tables may have between them.
func (r *Runtime) copyIn(value npc.Value, gaps *int) lua.LValue {
	switch value.Kind() {
	case npc.KindText:
		return lua.LString(value.Text())
	case npc.KindNumber:
		return r.VM.Number(value.Number())
	case npc.KindBool:
		return lua.LBool(value.Bool())
	case npc.KindAny:
		return r.wildcard
	case npc.KindTable:
		return r.copyTableIn(value.Entries(), gaps)
	}
	return lua.LNil
}

func (r *Runtime) copyTableIn(entries []npc.Entry, gaps *int) lua.LValue {
	items := 0
	for items < len(entries) && entries[items].Key == npc.Number(float64(items+1)) {
		items++
	}
	table := r.VM.NewTable(items, len(entries)-items)
	length := 0
	for _, entry := range entries {
		// gopher-lua fills every slot below an index, so one that is too far out becomes text.
		switch gap := entry.Key.Number() - float64(length+1); {
		case entry.Key.Kind() == npc.KindNil:
		case gap > float64(*gaps) || math.IsNaN(gap):
			table.RawSetString(entry.Key.String(), r.copyIn(entry.Value, gaps))
		default:
			if gap >= 0 {
				length, *gaps, r.copied = length+int(gap)+1, *gaps-int(gap), r.copied+int(gap)/2
			}
			table.RawSet(r.copyIn(entry.Key, gaps), r.copyIn(entry.Value, gaps))
		}
	}
	r.copied += 4 * len(entries)
	return table
}

// ToFact reads "hungry" or { "friend", "Bob" }.
func (r *Runtime) ToFact(value lua.LValue) (npc.Fact, error) {
	if name, ok := value.(lua.LString); ok {
		return npc.Fact{Name: string(name)}, nil
	}
	table, ok := value.(*lua.LTable)
	if !ok || table.RawGetInt(1).Type() != lua.LTString {
		return npc.Fact{}, fmt.Errorf(`%s is not a fact; write "hungry", or { "friend", "Bob" } in braces of its own`, r.Describe(value))
	}
	fact := npc.Fact{Name: table.RawGetInt(1).String()}
	for i := 2; i <= table.Len(); i++ {
		if placeholder, is := placeholderIn(table.RawGetInt(i)); is {
			fact.Args = append(fact.Args, placeholder) // package npc knows where one may stand
			continue
		}
		arg, err := r.ToValue(table.RawGetInt(i))
		if err != nil {
			return fact, fmt.Errorf("argument %d of %q: %w", i-1, fact.Name, err)
		}
		fact.Args = append(fact.Args, arg)
	}
	r.VM.Charge(len(fact.Args))
	return fact, nil
}

// ToDuration reads seconds, or a string such as "1h30m".
func (r *Runtime) ToDuration(value lua.LValue) (time.Duration, error) {
	if kind := value.Type(); kind != lua.LTNumber && kind != lua.LTString {
		return 0, fmt.Errorf(`a duration is seconds or a string like "1h30m", not %s`, r.Describe(value))
	}
	data, _ := r.ToValue(value) // strings and numbers always convert
	return data.Duration()
}

// Describe names a value in a message.
func (r *Runtime) Describe(value lua.LValue) string {
	if placeholder, is := placeholderIn(value); is {
		return placeholder.String()
	}
	switch kind := value.Type(); {
	case value == r.wildcard:
		return "ANY"
	case value == r.self:
		return "me"
	case kind == lua.LTString:
		return fmt.Sprintf("the string %.40q", value.String())
	case kind == lua.LTNumber:
		return "the number " + value.String()
	case kind == lua.LTNil || kind == lua.LTBool:
		return value.String()
	}
	return "a " + value.Type().String()
}
