package npc

import (
	"cmp"
	"math"
	"strconv"
	"strings"
)

// ValueKind is the type of a [Value].
type ValueKind uint8

// The kinds of [Value].
const (
	KindNil ValueKind = iota
	KindBool
	KindText
	KindTable
	KindAny // [Any], [Var] and [TriggerArg]
	KindNumber
)

// String returns "nil", "boolean", "text", "table", "any" or "number".
func (k ValueKind) String() string { return nameOf(int(k), "nil boolean text table any number") }

// Value is an argument or a result. Facts and goals hold text, numbers and
// booleans; results and the arguments of actions may also be nil or tables.
// Values are immutable and can be compared with ==. The zero Value is nil.
type Value struct {
	// bits is a ValueKind, or a number's bits inverted. The two cannot collide:
	// only NaNs invert to so little, and Number stores a NaN that does not.
	// It stands first because == goes field by field, and it settles most comparisons.
	bits uint64
	text string
}

// Text returns s as a Value.
func Text(s string) Value { return Value{text: s, bits: uint64(KindText)} }

// Number returns n as a Value.
func Number(n float64) Value {
	switch {
	case n == 0:
		n = 0 // drops the sign of a negative zero, so that == holds
	case math.IsNaN(n):
		n = math.NaN()
	}
	return Value{bits: ^math.Float64bits(n)}
}

// Bool returns b as a Value.
func Bool(b bool) Value {
	if b {
		return Value{text: "true", bits: uint64(KindBool)}
	}
	return Value{bits: uint64(KindBool)}
}

// Any returns the Value that matches any one argument in a pattern.
func Any() Value { return Value{bits: uint64(KindAny)} }

// Kind returns the type of v.
func (v Value) Kind() ValueKind { return ValueKind(min(v.bits, uint64(KindNumber))) }

// Text returns the text in v, or "" for another kind.
func (v Value) Text() string {
	if v.Kind() != KindText {
		return ""
	}
	return v.text
}

// Number returns the number in v, or 0 for another kind.
func (v Value) Number() float64 {
	if v.Kind() != KindNumber {
		return 0
	}
	return math.Float64frombits(^v.bits)
}

// Bool is false for nil and false and true for all else, as in Lua.
func (v Value) Bool() bool { return v != Value{} && v != Bool(false) }

// String formats v for people. Text is not quoted.
func (v Value) String() string {
	switch v.Kind() {
	case KindBool:
		return strconv.FormatBool(v.Bool())
	case KindText:
		return v.text
	case KindNumber:
		return strconv.FormatFloat(v.Number(), 'g', 14, 64)
	case KindAny:
		return cmp.Or(v.text, "ANY")
	case KindTable:
		return v.formatTable()
	default:
		return "nil"
	}
}

func (v Value) formatTable() string {
	var parts []string
	for i, entry := range v.Entries() {
		if entry.Key == Number(float64(i+1)) {
			parts = append(parts, entry.Value.String())
		} else {
			parts = append(parts, entry.Key.String()+" = "+entry.Value.String())
		}
	}
	return "{" + strings.Join(parts, ", ") + "}"
}
