package npc

import (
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
		args[i] = arg.String()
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
	for i, arg := range args {
		size += 8 + len(arg.text)
		if what := forbiddenArgument(arg, use); what != "" {
			return fmt.Sprintf("argument %d of %q is %s", i+1, name, what)
		}
	}
	if size > limits.FactSize {
		return fmt.Sprintf("a fact or goal of %d bytes is over the limit of %d", size, limits.FactSize)
	}
	return ""
}

func forbiddenArgument(arg Value, use factUse) string {
	switch kind := arg.Kind(); {
	case kind == KindNil:
		return "nil; it must be a string, a number or a boolean"
	case kind == KindTable:
		return "a table; it must be a string, a number or a boolean"
	case kind == KindAny && use == asFact:
		return "ANY, which belongs in patterns only"
	case math.IsNaN(arg.Number()):
		return "NaN (not a number), as from 0/0"
	}
	return ""
}

func matches(pattern, args []Value) bool {
	if len(pattern) != len(args) {
		return false
	}
	for i, want := range pattern {
		if want != args[i] && want.Kind() != KindAny {
			return false
		}
	}
	return true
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

func (k key) is(other key) bool { return k.hash == other.hash && k.name == other.name }
