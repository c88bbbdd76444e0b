package bridge

import (
	"time"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
)

// Call is a method call whose arguments have been checked. They count from 0, as its parameters do.
type Call struct {
	// Answer, if it is set, is the call's one result.
	Answer lua.LValue

	runtime  *Runtime
	values   []npc.Value
	duration time.Duration
	fact     npc.Fact
}

// NewCall returns a call that is ready for [Call.Decode].
func (r *Runtime) NewCall() *Call { return &Call{runtime: r} }

// Decode takes in a call's arguments, or raises a Lua error that names the method and the parameter.
func (c *Call) Decode(method string, params []Param, arguments []lua.LValue) {
	var rest *Param
	count := len(params)
	if count > 0 && params[count-1].Name == Rest {
		rest, params = &params[count-1], params[:count-1]
		count = max(len(params), len(arguments))
	}
	if cap(c.values) < count {
		c.values = make([]npc.Value, count)
	}
	c.Answer, c.values = nil, c.values[:count]
	// Most arguments are names and numbers, which are taken here without a further call.
	for i := range params {
		if i >= len(arguments) {
			c.values[i] = c.decode(method, &params[i], lua.LNil)
		} else if text, isText := arguments[i].(lua.LString); isText && params[i].Type <= Words {
			c.values[i] = npc.Text(string(text))
		} else {
			c.values[i] = c.decode(method, &params[i], arguments[i])
		}
	}
	for i := len(params); i < count; i++ {
		if n, isNumber := arguments[i].(lua.LNumber); isNumber {
			c.values[i] = npc.Number(float64(n))
		} else {
			c.values[i] = c.decode(method, rest, arguments[i])
		}
	}
}

// decode gives true for an argument that is kept apart from the values.
func (c *Call) decode(method string, p *Param, argument lua.LValue) npc.Value {
	if p.Optional && argument == lua.LNil {
		return npc.Value{}
	}
	r, value, want := c.runtime, npc.Bool(true), ""
	var err error
	switch p.Type {
	case Argument, ArgumentOrNil, Pattern, Data:
		value, err = r.ToValue(argument)
	case Things:
		value, err = r.ToValue(argument)
		if list, isTable := argument.(*lua.LTable); argument == lua.LNil || isTable && len(r.VM.Names(list)) > 0 {
			want = "a list"
		}
	case Number:
		n, isNumber := argument.(lua.LNumber)
		if isNumber {
			return npc.Number(float64(n))
		}
		want = "a number"
	case Duration:
		c.duration, err = r.ToDuration(argument)
	case Fact:
		c.fact, err = r.ToFact(argument)
	case Integer:
	case Character, StandIn:
		if argument.Type() != lua.LTTable {
			want = "a table"
		}
	default:
		if n, isNumber := argument.(lua.LNumber); isNumber && p.Type == Words {
			return npc.Text(sandbox.FormatNumber(float64(n)))
		}
		want = "a string"
	}
	if want != "" {
		r.VM.Errorf("%s: %s must be %s, not %s", method, p.Name, want, r.Describe(argument))
	}
	if err != nil {
		r.VM.Errorf("%s: %v", method, err)
	}
	return value
}

// Has reports whether an optional argument was given.
func (c *Call) Has(i int) bool { return c.values[i].Kind() != npc.KindNil }

// Text returns a string argument, or "" if it was left out.
func (c *Call) Text(i int) string { return c.values[i].Text() }

// Number returns a number argument.
func (c *Call) Number(i int) float64 { return c.values[i].Number() }

// Duration returns the argument of that type, if it was given.
func (c *Call) Duration() time.Duration { return c.duration }

// Fact returns the argument of that type.
func (c *Call) Fact() npc.Fact { return c.fact }

// Things returns the items of such an argument.
func (c *Call) Things(i int) (things []npc.Value) {
	if c.values[i].Kind() != npc.KindTable {
		return []npc.Value{c.values[i]}
	}
	for _, entry := range c.values[i].Entries() {
		things = append(things, entry.Value)
	}
	return things
}

// From returns the arguments from one on, until the next call.
func (c *Call) From(i int) []npc.Value { return c.values[i:] }

// Return makes a value the call's one result.
func (c *Call) Return(value npc.Value) { c.Answer = c.runtime.toLua(value) }
