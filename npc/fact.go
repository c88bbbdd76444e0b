package npc

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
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
	return f.Name + "(" + joinValues(f.Args) + ")"
}

func joinValues(values []Value) string {
	words := make([]string, len(values))
	for i, v := range values {
		words[i] = cmp.Or(v.String(), `""`)
	}
	return strings.Join(words, ", ")
}

func (f Fact) clone() Fact { return Fact{f.Name, slices.Clone(f.Args)} }

// factUse says what a Fact may hold besides data.
type factUse uint8

const (
	asFact      factUse = iota
	asBelief            // data alone, and as it is declared
	asPattern           // Any
	asCondition         // placeholders too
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
	case bits == uint64(KindAny) && arg.text != "" && use != asCondition:
		return arg.text + ", which belongs in needs and unless only"
	case bits == uint64(KindAny) && use < asPattern:
		return "ANY, which belongs in patterns only"
	case bits == ^math.Float64bits(math.NaN()):
		return "NaN (not a number), as from 0/0"
	}
	return ""
}

// pattern is a fact in which [Any] may stand.
type pattern = beliefs.Pattern[Value]

// patternOf shares args, so the result must not outlive them. Where it is inlined the pattern is built on the stack.
func patternOf(key beliefs.Key, args []Value) *pattern {
	return &pattern{Key: key, Args: args, Any: Any()}
}
