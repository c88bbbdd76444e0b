package npc

import (
	"cmp"
	"strconv"

	"github.com/townsfolk/townsfolk/npc/internal/journal"
)

// call is how a journal knows a call: by its kind and its name, and then by a hash of its arguments.
type call struct {
	op   op
	name string // of the action, goal, belief or the like
	with Value  // an argument that is not among the rest, as whom a message is for
}

// identify must give the same in every release, since saves hold it.
func (c *call) identify(args []Value) journal.Call {
	first := c.with.mix(1)
	hash := first
	for i := range args {
		if hash = args[i].mix(hash); i == 0 && c.with.Kind() == KindNil {
			first = hash
		}
	}
	return journal.Call{Op: journal.Op(c.op), Name: c.name, Args: journal.HashArgs(uint32(first>>32), uint32(hash>>32))}
}

func (v *Value) mix(hash uint64) uint64 {
	const odd = 0x9e3779b97f4a7c15
	hash = (hash ^ hash>>32 ^ v.bits) * odd
	for i := range len(v.text) {
		hash = (hash ^ uint64(v.text[i])) * odd
	}
	return (hash ^ hash>>32) * odd
}

// natureOf tells a journal what the present library and game make of a call.
func (w *World) natureOf(c journal.Call) journal.Nature {
	o := op(c.Op)
	n := journal.Nature{Family: c.Op, Reads: o.mode() == reading && o != opPrint, Blocks: w.mayBlock(c), Speaks: o.speaks()}
	n.Word = cmp.Or(c.Name, o.String())
	switch o {
	case opDo:
		what := w.actions[c.Name]
		n.Gone, n.Reads = what == nil, what != nil && what.Query
	case opAchieve, opTry, opInsist:
		n.Family, n.Gone = journal.Op(opAchieve), w.catalog.responses[c.Name] == nil
	case opPost, opRequest, opDelegate:
		n.Gone = w.catalog.responses[c.Name] == nil
	case opSpeak:
		n.Gone = w.catalog.lines[c.Name] == nil
	}
	return n
}

func (w *World) mayBlock(c journal.Call) bool {
	if op(c.Op) != opDo {
		return op(c.Op).mode() == acting && c.Op != journal.Checkpoint
	}
	what := w.actions[c.Name]
	return what != nil && what.mayBlock()
}

// describeCall spells a call as a script does.
func describeCall(c journal.Call) string {
	switch {
	case c.Op == journal.Checkpoint:
		return "a loop"
	case c.Name == "" || op(c.Op) == opDo:
		return cmp.Or(c.Name, op(c.Op).String())
	}
	return op(c.Op).String() + " " + strconv.Quote(c.Name)
}
