package scripting

import (
	"time"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
)

// gate is the one way from Lua to the NPC. It keeps the two budgets in step and
// turns a call that went wrong into a Lua error. It reports whether the call blocked.
func (r *runtime) gate(name string, do func(*npc.Me)) (blocked bool) {
	me := r.current.me
	r.settleBudget(me, r.vm.Left())
	do(me)
	status, reason := me.Status()
	if status == npc.Blocked {
		return true
	}
	if status == npc.Halted {
		r.vm.Stopf("%s", reason)
	}
	me.Recover() // Lua decides: a pcall may catch it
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
	r.vm.Define(r.methods, m.name, func(a sandbox.Args) int {
		if a.State.Get(1) != r.self {
			r.vm.Errorf("write me:%s(...) with a colon, not me.%s(...)", m.name, m.name)
		}
		if m.blocks {
			r.vm.MustBeAbleToBlock("me:" + m.name)
		}
		if m.direct != nil {
			return m.direct(a)
		}
		c := &r.current.call
		c.Args, c.answer = a, nil
		if r.gate(m.name, func(*npc.Me) { m.call(c) }) {
			return r.vm.Block()
		}
		if c.answer != nil {
			return a.Return(c.answer)
		}
		results := c.me.Results()
		for _, result := range results {
			a.State.Push(r.toLua(result))
		}
		return len(results)
	})
}

// call is a method call in progress. Its arguments count from 1, which is me.
type call struct {
	sandbox.Args
	runtime  *runtime
	receiver string // "me" or "t", for messages
	me       *npc.Me
	buffer   []npc.Value
	answer   lua.LValue // if set, the result in the place of me.Results
}

func (c *call) bad(i int, parameter, want string) {
	c.VM.Errorf("%s:%s: %s must be %s, not %s", c.receiver, c.Name, parameter, want, c.runtime.describe(c.State.Get(i)))
}

func (c *call) text(i int, parameter string) string {
	text, ok := c.State.Get(i).(lua.LString)
	if !ok {
		c.bad(i, parameter, "a string")
	}
	return string(text)
}

// other reads the optional name that a relation is held towards.
func (c *call) other(i int) string {
	if c.State.Get(i) == lua.LNil {
		return ""
	}
	return c.text(i, "who")
}

func (c *call) number(i int, parameter string) float64 {
	n, ok := c.State.Get(i).(lua.LNumber)
	if !ok {
		c.bad(i, parameter, "a number")
	}
	return float64(n)
}

func (c *call) duration(i int) time.Duration {
	d, err := c.runtime.toDuration(c.State.Get(i))
	c.check(err)
	return d
}

// values returns the arguments from first on, until the next call.
func (c *call) values(first int) []npc.Value {
	c.buffer = c.buffer[:0]
	for i := first; i <= c.Count(); i++ {
		value, err := c.runtime.toValue(c.State.Get(i))
		c.check(err)
		c.buffer = append(c.buffer, value)
	}
	return c.buffer
}

func (c *call) check(err error) {
	if err != nil {
		c.VM.Errorf("%s:%s: %v", c.receiver, c.Name, err)
	}
}
