package scripting

import (
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
)

// method is one me:name(...).
type method struct {
	name string
	// signature and doc are for editors; see Library.Stubs.
	signature, doc string
	blocks         bool
	call           func(*call)
	direct         func(sandbox.Args) int // in the place of call, for one that goes through the gate itself
}

func methods() []method {
	return []method{
		{
			name: "now", signature: "(): number", doc: "Simulated seconds since the world began.",
			call: func(c *call) { c.answer = lua.LNumber(c.me.Now().Seconds()) },
		},
		{
			name: "random", signature: "(m?: integer, n?: integer): number", doc: "As math.random, from this NPC's own stream.",
			direct: func(a sandbox.Args) int { return a.VM.RandomBetween(a, 2) },
		},

		{
			name: "believe", signature: "(name: string, ...: Argument)", doc: "Adds a fact.",
			call: withFact("name", (*npc.Me).Believe),
		},
		{
			name: "forget", signature: "(name: string, ...: Pattern)", doc: "Removes every match, whatever its source.",
			call: withFact("name", (*npc.Me).Forget),
		},
		{
			name: "believes", signature: "(name: string, ...: Pattern): boolean", doc: "Whether any fact matches.",
			call: func(c *call) { c.me.Believes(c.text(2, "name"), c.values(3)...) },
		},
		{
			name: "all", signature: "(name: string, ...: Pattern): Argument[][]", doc: "The matches' argument lists, oldest first.",
			call: func(c *call) { c.me.All(c.text(2, "name"), c.values(3)...) },
		},
		{
			name: "set", signature: "(name: string, ...: Argument?)", doc: "Replaces a fact's last argument; nil forgets the fact.",
			call: withFact("name", (*npc.Me).Set),
		},
		{
			name: "get", signature: "(name: string, ...: Argument): any", doc: "The last argument of the fact with these keys, or nil.",
			call: func(c *call) { c.me.Get(c.text(2, "name"), c.values(3)...) },
		},
		{
			name: "level", signature: "(name: Propensity, who?: string): number", doc: "A trait, a mood, or a relation towards someone.",
			call: func(c *call) { c.me.LevelTowards(c.text(2, "name"), c.other(3)) },
		},
		{
			name: "feel", signature: "(mood: Feeling, change: number, who?: string)", doc: "Shifts a mood or a relation, within -1 and 1.",
			call: func(c *call) { c.me.FeelTowards(c.text(2, "mood"), c.other(4), c.number(3, "change")) },
		},

		{
			name: "utility", signature: "(plan: string): number", doc: "How well a plan would serve the present desires.",
			call: func(c *call) { c.me.Utility(c.text(2, "plan")) },
		},
		{
			name: "appraise", signature: "(network: NetworkName, who?: string): Appraisal", doc: "Evaluates a network, reading relations towards someone.",
			call: func(c *call) { c.me.Appraise(c.text(2, "network"), c.other(3)) },
		},
		{
			name: "dwell_on", signature: "(network: NetworkName, who?: string)", doc: "Lets a network's emotions feed moods.",
			call: func(c *call) { c.me.DwellOn(c.text(2, "network"), c.other(3)) },
		},

		{
			name: "achieve", signature: "(goal: Goal, ...: Argument): any", doc: "Pursues a subgoal and gives its results. Its failure fails this plan.",
			blocks: true, call: withFact("goal", (*npc.Me).Achieve),
		},
		{
			name: "try", signature: "(goal: Goal, ...: Argument): boolean, any", doc: "As achieve, but gives true and the results, or false and a reason.",
			blocks: true, call: withFact("goal", (*npc.Me).Try),
		},
		{
			name: "post", signature: "(goal: Goal, ...: Argument)", doc: "Starts a separate intention in the next tick.",
			call: withFact("goal", (*npc.Me).Post),
		},
		{
			name: "drop", signature: "(goal: Goal)", doc: "Ends every intention that pursues a goal, and pending posts of it.",
			call: func(c *call) { c.me.Drop(c.text(2, "goal")) },
		},
		{
			name: "fail", signature: "(reason?: string)", doc: "Fails this plan.",
			call: fail,
		},
		{
			name: "failure", signature: "(): string?", doc: "Why the last plan for this event failed.",
			call: func(c *call) { c.answer = textOrNil(c.me.Failure()) },
		},
		{
			name: "wait", signature: "(duration: Duration)", doc: "Blocks for a time.",
			blocks: true, call: func(c *call) { c.me.Wait(c.duration(2)) },
		},
		{
			name: "wait_for", signature: "(pattern: Fact, timeout?: Duration): boolean", doc: "Blocks until a fact holds; false on timeout.",
			blocks: true, call: waitFor,
		},
		{
			name: "release", signature: "()", doc: "Gives up the body and carries on.",
			call: func(c *call) { c.me.Release() },
		},

		{
			name: "tell", signature: "(who: string, name: string, ...: Argument)", doc: "Gives another a belief.",
			call: withMessage("name", (*npc.Me).Tell),
		},
		{
			name: "untell", signature: "(who: string, name: string, ...: Pattern)", doc: "Withdraws what was told.",
			call: withMessage("name", (*npc.Me).Untell),
		},
		{
			name: "broadcast", signature: "(name: string, ...: Argument)", doc: "Tells everyone else.",
			call: withFact("name", (*npc.Me).Broadcast),
		},
		{
			name: "request", signature: "(who: string, goal: Goal, ...: Argument)", doc: "Gives another a goal, and carries on.",
			call: withMessage("goal", (*npc.Me).Request),
		},
		{
			name: "delegate", signature: "(who: string, goal: Goal, ...: Argument): any", doc: "Gives another a goal and waits, sharing its results or failure.",
			blocks: true, call: withMessage("goal", (*npc.Me).Delegate),
		},
		{
			name: "ask", signature: "(who: string, name: string, ...: Pattern): Argument[]?", doc: "Waits for another's oldest match.",
			blocks: true, call: withMessage("name", (*npc.Me).Ask),
		},
		{
			name: "ask_all", signature: "(who: string, name: string, ...: Pattern): Argument[][]", doc: "Waits for all of another's matches.",
			blocks: true, call: withMessage("name", (*npc.Me).AskAll),
		},
		{
			name: "sender", signature: "(): string?", doc: "Who caused this intention, if not the NPC itself.",
			call: func(c *call) { c.answer = textOrNil(c.me.Sender()) },
		},
		{
			name: "say", signature: "(text: string|number)", doc: "Speaks.",
			call: say,
		},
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

// neverWaits reports whether it is plain from a function's code that it cannot block.
func neverWaits(fn *lua.LFunction) bool {
	return sandbox.CallsOnly(fn, func(name string) bool {
		return slices.ContainsFunc(methods(), func(m method) bool { return m.name == name && !m.blocks })
	})
}
