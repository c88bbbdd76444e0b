// Package calls is the one table of the calls on me. The runtime, check, the stubs and the reference all follow from it.
package calls

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
)

// All returns every call, in the order of the reference.
func All() []bridge.Method {
	return slices.Concat(everyday, voices, beliefs, levels, goals, messages, claims, models)
}

var everyday = []bridge.Method{
	{
		Signature: sign("say", "", "Speaks.", param("text", bridge.Words, bridge.Mentions)),
		Run: func(me *npc.Me, c *bridge.Call) {
			const lineCost = 50 // bounds what an endless loop can say
			me.Spend(lineCost + len(c.Text(0))/16)
			me.Say(c.Text(0))
		},
	},
	{
		Signature: sign("wait", "", "Waits so long, and at least until the next tick.", plain("duration", bridge.Duration)),
		Blocks:    true,
		Run:       func(me *npc.Me, c *bridge.Call) { me.Wait(c.Duration()) },
	},
	{
		Signature: sign("now", "number", "Gives the simulated seconds since the world began."),
		Run:       func(me *npc.Me, c *bridge.Call) { c.Return(npc.Number(me.Now().Seconds())) },
	},
	{
		Signature: sign("random", "number", "Works as `math.random` does. Both draw on this NPC's own stream.",
			optional("m", bridge.Integer), optional("n", bridge.Integer)),
		Direct: func(a sandbox.Args) int { return a.VM.RandomBetween(a, 2) },
	},
	{
		Signature: sign("release", "", "Gives up the body and carries on."),
		Run:       func(me *npc.Me, _ *bridge.Call) { me.Release() },
	},
}

var voices = []bridge.Method{
	{
		Signature: sign("speak", "string?", "Says one of the `lines` of that name, with its arguments for `{1}`, `{2}`... It gives the text, untranslated, or `nil` if none fits.",
			param("name", bridge.Lines, bridge.Mentions), fillers),
		Run: func(me *npc.Me, c *bridge.Call) { me.Speak(c.Text(0), c.From(1)...) },
	},
	{
		Signature: sign("narrate", "", "Prints a text that is meant for the player, and so is translated, with its arguments for `{1}`, `{2}`...",
			param("text", bridge.Text, bridge.Mentions), arguments),
		Run: withFact((*npc.Me).Narrate),
	},
}

var beliefs = []bridge.Method{
	{
		Signature: sign("believe", "", "Adds a fact.", beliefGiven, arguments),
		Run:       withFact((*npc.Me).Believe),
	},
	{
		Signature: sign("forget", "", "Removes every match, whatever its source.", belief, pattern),
		Run:       withFact((*npc.Me).Forget),
	},
	{
		Signature: sign("believes", "boolean", "Says whether any fact matches.", beliefRead, pattern),
		Run:       func(me *npc.Me, c *bridge.Call) { me.Believes(c.Text(0), c.From(1)...) },
	},
	{
		Signature: sign("all", "Argument[][]", "Gives the matches' argument lists, oldest first.", beliefRead, pattern),
		Run:       func(me *npc.Me, c *bridge.Call) { me.All(c.Text(0), c.From(1)...) },
	},
	{
		Signature: sign("set", "", "Takes any keys and then a value, as in `me:set(\"price\", \"egg\", 3)`. It forgets the old fact with those keys, and then believes the new. "+
			"An equal value changes nothing, and `nil` only forgets.", beliefGiven, plain(bridge.Rest, bridge.ArgumentOrNil)),
		Run: withFact((*npc.Me).Set),
	},
	{
		Signature: sign("get", "any", "Gives the last argument of the oldest fact with these keys, or `nil`.", beliefRead, arguments),
		Run:       func(me *npc.Me, c *bridge.Call) { me.Get(c.Text(0), c.From(1)...) },
	},
	{
		Signature: sign("source", "Source?", "Tells how the oldest match came, or gives `nil`. The table has `how` and `age`, and for hearsay `teller`, `origin` and `hops`.", beliefRead, pattern),
		Run:       func(me *npc.Me, c *bridge.Call) { me.Source(c.Text(0), c.From(1)...) },
	},
	{
		Signature: sign("wait_for", "boolean", "Waits until a fact matches and gives true, or gives false after the timeout.",
			param("pattern", bridge.Fact, bridge.Reads), optional("timeout", bridge.Duration)),
		Blocks: true,
		Run: func(me *npc.Me, c *bridge.Call) {
			timeout := npc.Forever
			if c.Has(1) {
				timeout = c.Duration()
			}
			me.WaitFor(timeout, c.Fact().Name, c.Fact().Args...)
		},
	},
}

var levels = []bridge.Method{
	{
		Signature: sign("level", "number", "Gives a trait, a mood or an aspect, or a relation towards `who`.", plain("name", bridge.Propensity), towards),
		Run:       func(me *npc.Me, c *bridge.Call) { me.LevelTowards(c.Text(0), c.Text(1)) },
	},
	{
		Signature: sign("feel", "", "Shifts a mood, or a relation towards `who`, within -1 and 1.",
			plain("mood", bridge.Feeling), plain("change", bridge.Number), towards),
		Run: func(me *npc.Me, c *bridge.Call) { me.FeelTowards(c.Text(0), c.Text(2), c.Number(1)) },
	},
}

var goals = []bridge.Method{
	{
		Signature: sign("achieve", "any", "Pursues a subgoal now, and gives its results. Its failure fails this plan.", goalPosted, arguments),
		Blocks:    true,
		Run:       withFact((*npc.Me).Achieve),
	},
	{
		Signature: sign("try", "boolean, any", "Works as `achieve` does, but gives `true, results...` or `false, reason`.", goalPosted, arguments),
		Blocks:    true,
		Run:       withFact((*npc.Me).Try),
	},
	{
		Signature: sign("insist", "any", "Works as `achieve` does, but failure is not final: the goal is pursued afresh when the NPC's beliefs next change, or after a second. "+
			"Bound it with `timeout`.", goalPosted, arguments),
		Blocks: true,
		Run:    withFact((*npc.Me).Insist),
	},
	{
		Signature: sign("post", "", "Starts a separate intention in the next tick.", goalPosted, arguments),
		Run:       withFact((*npc.Me).Post),
	},
	{
		Signature: sign("drop", "", "Ends every intention that pursues this goal at any depth, and pending posts of it.", param("goal", bridge.Goal, bridge.Mentions)),
		Run:       func(me *npc.Me, c *bridge.Call) { me.Drop(c.Text(0)) },
	},
	{
		Signature: sign("fail", "", "Fails this plan.", optional("reason", bridge.Words)),
		Run:       func(me *npc.Me, c *bridge.Call) { me.Fail(c.Text(0)) },
	},
	{
		Signature: sign("reward", "", "Says how well this plan has turned out, from 0 to 1, for an NPC that learns.", plain("outcome", bridge.Number)),
		Run:       func(me *npc.Me, c *bridge.Call) { me.Reward(c.Number(0)) },
	},
	{
		Signature: sign("failure", "string?", "Gives why the last plan for this event failed, `\"no plan\"` if none applied, or `nil`."),
		Run:       func(me *npc.Me, c *bridge.Call) { c.Return(textOrNil(me.Failure())) },
	},
}

var messages = []bridge.Method{
	{
		Signature: sign("tell", "", "Gives another NPC a belief.", who, beliefGiven, arguments),
		Run:       withMessage((*npc.Me).Tell),
	},
	{
		Signature: sign("untell", "", "Withdraws what this NPC told another.", who, belief, pattern),
		Run:       withMessage((*npc.Me).Untell),
	},
	{
		Signature: sign("broadcast", "", "Tells everyone else.", beliefGiven, arguments),
		Run:       withFact((*npc.Me).Broadcast),
	},
	{
		Signature: sign("request", "", "Gives another NPC a goal, and carries on.", who, goalPosted, arguments),
		Run:       withMessage((*npc.Me).Request),
	},
	{
		Signature: sign("delegate", "any", "Gives another NPC a goal and waits, sharing its results or its failure. If the asker is dropped, the other carries on.",
			who, goalPosted, arguments),
		Blocks: true,
		Run:    withMessage((*npc.Me).Delegate),
	},
	{
		Signature: sign("ask", "Argument[]?", "Asks another NPC and waits. It gives the list of their oldest match's arguments, or `nil`, unless an `on_ask` plan answers for them.", who, belief, pattern),
		Blocks:    true,
		Run:       withMessage((*npc.Me).Ask),
	},
	{
		Signature: sign("ask_all", "Argument[][]", "Asks another NPC and waits. It gives the argument lists of all their matches.", who, belief, pattern),
		Blocks:    true,
		Run:       withMessage((*npc.Me).AskAll),
	},
	{
		Signature: sign("sender", "string?", "Gives the other NPC who caused this intention, or `nil`."),
		Run:       func(me *npc.Me, c *bridge.Call) { c.Return(textOrNil(me.Sender())) },
	},
}

var claims = []bridge.Method{
	{
		Signature: sign("claim", "Argument?", "Takes the first thing, of a list or of its arguments, that nobody else holds, and gives it, or `nil`. It is held until this plan ends in any way.",
			plain("things", bridge.Things), arguments),
		Run: func(me *npc.Me, c *bridge.Call) { me.Claim(append(c.Things(0), c.From(1)...)...) },
	},
	{
		Signature: sign("unclaim", "", "Lets go of a thing early.", thing),
		Run:       func(me *npc.Me, c *bridge.Call) { me.Unclaim(c.From(0)[0]) },
	},
	{
		Signature: sign("holder", "string?", "Gives who holds a thing, or `nil`.", thing),
		Run:       func(me *npc.Me, c *bridge.Call) { me.Holder(c.From(0)[0]) },
	},
}

var models = []bridge.Method{
	{
		Signature: sign("utility", "number", "Gives how well a plan would serve the present desires.", plain("plan", bridge.Plan)),
		Run:       func(me *npc.Me, c *bridge.Call) { me.Utility(c.Text(0)) },
	},
	{
		Signature: sign("appraise", "Appraisal", "Evaluates a network, reading relations towards `who`.", plain("network", bridge.Network), towards),
		Run:       func(me *npc.Me, c *bridge.Call) { me.Appraise(c.Text(0), c.Text(1)) },
	},
	{
		Signature: sign("dwell_on", "", "Lets a network's emotions feed moods.", plain("network", bridge.Network), towards),
		Run:       func(me *npc.Me, c *bridge.Call) { me.DwellOn(c.Text(0), c.Text(1)) },
	},
}
