package npc

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
)

// Fact is a name with arguments: a belief, a goal or, with [Any], a pattern.
type Fact struct {
	Name string
	Args []Value
}

// NewFact is shorthand for a Fact literal.
func NewFact(name string, args ...Value) Fact { return Fact{name, args} }

// String formats f as "hungry" or "friend(Bob)".
func (f Fact) String() string {
	if len(f.Args) == 0 {
		return f.Name
	}
	args := make([]string, len(f.Args))
	for i, arg := range f.Args {
		args[i] = cmp.Or(arg.String(), `""`)
	}
	return f.Name + "(" + strings.Join(args, ", ") + ")"
}

func (f Fact) clone() Fact { return Fact{f.Name, slices.Clone(f.Args)} }

// factUse says whether a Fact may hold Any.
type factUse bool

const (
	asFact    factUse = false
	asPattern factUse = true
)

// factProblem says why name and args cannot be used, or returns "".
func factProblem(name string, args []Value, use factUse, limits *Limits) string {
	if name == "" {
		return "the name is empty"
	}
	size := len(name)
	for i := range args {
		size += 8 + len(args[i].text)
		if what := forbiddenArgument(&args[i], use); what != "" {
			return fmt.Sprintf("argument %d of %q is %s", i+1, name, what)
		}
	}
	if size > limits.FactSize {
		return fmt.Sprintf("a fact or goal of %d bytes is over the limit of %d", size, limits.FactSize)
	}
	return ""
}

func forbiddenArgument(arg *Value, use factUse) string {
	switch bits := arg.bits; {
	case bits == uint64(KindNil):
		return "nil; it must be a string, a number or a boolean"
	case bits == uint64(KindTable):
		return "a table; it must be a string, a number or a boolean"
	case bits == uint64(KindAny) && use == asFact:
		return "ANY, which belongs in patterns only"
	case bits == ^math.Float64bits(math.NaN()):
		return "NaN (not a number), as from 0/0"
	}
	return ""
}

func matches(pattern, args []Value) bool {
	if len(pattern) != len(args) {
		return false
	}
	for i := range pattern {
		if want, got := &pattern[i], &args[i]; want.bits != got.bits {
			if want.bits != uint64(KindAny) {
				return false
			}
		} else if want.bits < uint64(KindNumber) && want.text != got.text {
			return false
		}
	}
	return true
}

// refill copies values into old storage. For so few, a loop beats append's call into the runtime.
func refill(storage, values []Value) []Value {
	storage = storage[:0]
	for i := range values { //nolint:staticcheck // see above
		storage = append(storage, values[i])
	}
	return storage
}

// hashName is FNV-1a. It seeds random streams, so it must never change.
func hashName(name string) uint64 {
	hash := uint64(14695981039346656037)
	for i := range len(name) {
		hash = (hash ^ uint64(name[i])) * 1099511628211
	}
	return hash
}

// key is a name with its hash, which settles most comparisons.
type key struct {
	name string
	hash uint64
}

func keyOf(name string) key { return key{name, hashName(name)} }
