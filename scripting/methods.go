package scripting

import (
	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
)

// method is one me:name(...).
type method struct {
	name   string
	blocks bool
	call   func(*call)
	direct func(sandbox.Args) int // in the place of call, for one that goes through the gate itself
}

func methods() []method {
	return []method{
		{name: "now", call: func(c *call) { c.answer = lua.LNumber(c.me.Now().Seconds()) }},
		{name: "random", direct: func(a sandbox.Args) int { return a.VM.RandomBetween(a, 2) }},

		{name: "believe", call: withFact("name", (*npc.Me).Believe)},
		{name: "forget", call: withFact("name", (*npc.Me).Forget)},
		{name: "believes", call: func(c *call) { c.me.Believes(c.text(2, "name"), c.values(3)...) }},
		{name: "all", call: func(c *call) { c.me.All(c.text(2, "name"), c.values(3)...) }},
		{name: "set", call: withFact("name", (*npc.Me).Set)},
		{name: "get", call: func(c *call) { c.me.Get(c.text(2, "name"), c.values(3)...) }},
		{name: "level", call: func(c *call) { c.me.LevelTowards(c.text(2, "name"), c.other(3)) }},
		{name: "feel", call: func(c *call) { c.me.FeelTowards(c.text(2, "mood"), c.other(4), c.number(3, "change")) }},

		{name: "achieve", blocks: true, call: withFact("goal", (*npc.Me).Achieve)},
		{name: "try", blocks: true, call: withFact("goal", (*npc.Me).Try)},
		{name: "post", call: withFact("goal", (*npc.Me).Post)},
		{name: "drop", call: func(c *call) { c.me.Drop(c.text(2, "goal")) }},
		{name: "fail", call: fail},
		{name: "failure", call: func(c *call) { c.answer = textOrNil(c.me.Failure()) }},
		{name: "wait", blocks: true, call: func(c *call) { c.me.Wait(c.duration(2)) }},
		{name: "wait_for", blocks: true, call: waitFor},
		{name: "release", call: func(c *call) { c.me.Release() }},

		{name: "tell", call: withMessage("name", (*npc.Me).Tell)},
		{name: "untell", call: withMessage("name", (*npc.Me).Untell)},
		{name: "broadcast", call: withFact("name", (*npc.Me).Broadcast)},
		{name: "request", call: withMessage("goal", (*npc.Me).Request)},
		{name: "delegate", blocks: true, call: withMessage("goal", (*npc.Me).Delegate)},
		{name: "ask", blocks: true, call: withMessage("name", (*npc.Me).Ask)},
		{name: "ask_all", blocks: true, call: withMessage("name", (*npc.Me).AskAll)},
		{name: "sender", call: func(c *call) { c.answer = textOrNil(c.me.Sender()) }},
		{name: "say", call: say},
	}
}

func withFact(parameter string, do func(*npc.Me, string, ...npc.Value)) func(*call) {
	return func(c *call) { do(c.me, c.text(2, parameter), c.values(3)...) }
}

func withMessage(parameter string, do func(*npc.Me, string, string, ...npc.Value)) func(*call) {
	return func(c *call) { do(c.me, c.text(2, "who"), c.text(3, parameter), c.values(4)...) }
}

func textOrNil(text string) lua.LValue {
	if text == "" {
		return lua.LNil
	}
	return lua.LString(text)
}

func fail(c *call) {
	if c.State.Get(2) == lua.LNil {
		c.me.Fail("")
	} else {
		c.me.Fail(c.words(2, "reason"))
	}
}

func say(c *call) {
	const lineCost = 50 // bounds what an endless loop can say
	text := c.words(2, "text")
	c.me.Spend(lineCost + len(text)/16)
	c.me.Say(text)
}

// words is text for which a number will do.
func (c *call) words(i int, parameter string) string {
	if c.State.Get(i).Type() == lua.LTNumber {
		return c.Text(i)
	}
	return c.text(i, parameter)
}

func waitFor(c *call) {
	pattern, err := c.runtime.toFact(c.State.Get(2))
	c.check(err)
	timeout := npc.Forever
	if c.State.Get(3) != lua.LNil {
		timeout = c.duration(3)
	}
	c.me.WaitFor(timeout, pattern.Name, pattern.Args...)
}
