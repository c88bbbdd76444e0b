package scripting

import (
	"time"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
)

// enterGate and leaveGate stand round every call from Lua to the NPC. They keep
// the two budgets in step and turn a call that went wrong into a Lua error.
func (r *runtime) enterGate() *npc.Me {
	r.settleBudget(r.current.me, r.vm.Left())
	return r.current.me
}

func (r *runtime) leaveGate(me *npc.Me, name string) (blocked bool) {
	status, reason := me.Status()
	switch status {
	case npc.Blocked:
		return true
	case npc.Halted:
		r.vm.Stopf("%s", reason)
	case npc.Failed, npc.Invalid:
		me.Recover() // Lua decides: a pcall may catch it
	}
	r.vm.Charge(r.vm.Left() - me.Spend(0))
	switch status {
	case npc.Failed:
		r.vm.Fail(reason)
	case npc.Invalid:
		r.vm.Errorf("me:%s: %s", name, reason)
	}
	return false
}

// settleBudget tells the core what Lua has used, given what Lua has left.
func (r *runtime) settleBudget(me *npc.Me, left int) {
	me.Spend(me.Spend(0) - left + r.copied)
	r.copied = 0
}

func (r *runtime) addMethod(m method) {
	qualified := "me:" + m.name
	r.self.RawSetString(m.name, r.vm.Function(func(state *lua.LState) int {
		arguments := r.vm.Arguments(state)
		if len(arguments) == 0 || !r.isSelf(arguments[0]) {
			r.vm.Errorf("write me:%s(...) with a colon, not me.%s(...)", m.name, m.name)
		}
		if m.blocks {
			r.vm.MustBeAbleToBlock(qualified)
		}
		if m.direct != nil {
			return m.direct(sandbox.Args{VM: r.vm, State: state, Name: m.name})
		}
		c := &r.current.call
		c.VM, c.State, c.Name, c.arguments, c.answer = r.vm, state, m.name, arguments, nil
		me := r.enterGate()
		if m.call(c); r.leaveGate(me, m.name) {
			return r.vm.Block()
		}
		if c.answer != nil {
			return c.Return(c.answer)
		}
		results := me.Results()
		for _, result := range results {
			state.Push(r.toLua(result))
		}
		return len(results)
	}))
}

func (r *runtime) isSelf(value lua.LValue) bool {
	object, _ := value.(*lua.LTable)
	return object == r.self
}

// call is a method call in progress. Its arguments count from 1, which is me.
type call struct {
	sandbox.Args
	arguments []lua.LValue
	runtime   *runtime
	receiver  string // "me" or "t", for messages
	me        *npc.Me
	buffer    []npc.Value
	answer    lua.LValue // if set, the result in the place of me.Results
}

func (c *call) argument(i int) lua.LValue {
	if i > len(c.arguments) {
		return lua.LNil
	}
	return c.arguments[i-1]
}

func (c *call) bad(i int, parameter, want string) {
	c.VM.Errorf("%s:%s: %s must be %s, not %s", c.receiver, c.Name, parameter, want, c.runtime.describe(c.argument(i)))
}

func (c *call) text(i int, parameter string) string {
	text, ok := c.argument(i).(lua.LString)
	if !ok {
		c.bad(i, parameter, "a string")
	}
	return string(text)
}

// other reads the optional name that a relation is held towards.
func (c *call) other(i int) string {
	if c.argument(i) == lua.LNil {
		return ""
	}
	return c.text(i, "who")
}

func (c *call) number(i int, parameter string) float64 {
	n, ok := c.argument(i).(lua.LNumber)
	if !ok {
		c.bad(i, parameter, "a number")
	}
	return float64(n)
}

func (c *call) duration(i int) time.Duration {
	d, err := c.runtime.toDuration(c.argument(i))
	c.check(err)
	return d
}

// values returns the arguments from first on, until the next call.
func (c *call) values(first int) []npc.Value {
	c.buffer = c.buffer[:0]
	for _, argument := range c.arguments[min(first-1, len(c.arguments)):] {
		value, err := c.runtime.toValue(argument)
		if err != nil {
			c.check(err)
		}
		c.buffer = append(c.buffer, value)
	}
	return c.buffer
}

func (c *call) check(err error) {
	if err != nil {
		c.VM.Errorf("%s:%s: %v", c.receiver, c.Name, err)
	}
}
