package luatest

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
)

// subject is a character in a test, with what they have done.
type subject struct {
	npc.NPC
	name   string
	latest map[string]*npc.Decision // in which each plan was an option
	chose  []string
	said   []string
	did    []npc.Fact
}

// mostNoted bounds what a long test keeps.
const mostNoted = 100_000

func (s *subject) note(e npc.Event) {
	if e.Kind == npc.Said && len(s.said) < mostNoted {
		s.said = append(s.said, e.Text)
	}
	if e.Kind == npc.PlanChosen && !slices.Contains(s.chose, e.Plan) {
		s.chose = append(s.chose, e.Plan)
	}
	if d := e.Explain(); d != nil {
		if s.latest == nil {
			s.latest = map[string]*npc.Decision{}
		}
		for _, o := range d.Options {
			s.latest[o.Plan] = d
		}
	}
}

func subjectMethods() []method {
	give := func(do func(npc.NPC, string, ...npc.Value)) func(*call) {
		return func(c *call) { do(c.who.NPC, c.Text(0), c.From(1)...) }
	}
	var (
		belief     = bridge.Param{Name: "name", Type: bridge.Belief}
		arguments  = bridge.Param{Name: bridge.Rest, Type: bridge.Argument}
		pattern    = bridge.Param{Name: bridge.Rest, Type: bridge.Pattern}
		propensity = bridge.Param{Name: "name", Type: bridge.Propensity}
		option     = bridge.Param{Name: "option", Type: bridge.Text}
		towards    = bridge.Param{Name: "who", Type: bridge.Text, Optional: true}
	)
	number := func(name string) bridge.Param { return bridge.Param{Name: name, Type: bridge.Number} }
	return slices.Concat(
		[]method{
			newMethod("perceive", "", "Gives a percept, as the game would.", give(npc.NPC.Perceive), belief, arguments),
			newMethod("unperceive", "", "Withdraws the percepts that match.", give(npc.NPC.Unperceive), belief, pattern),
			newMethod("glimpse", "", "Gives a percept that passes at once.", give(npc.NPC.Glimpse), belief, arguments),
			newMethod("believe", "", "Adds a belief at once.", give(npc.NPC.Believe), belief, arguments),
			newMethod("forget", "", "Removes the beliefs that match, at once.", give(npc.NPC.Forget), belief, pattern),
			newMethod("post", "", "Gives a goal.", give(npc.NPC.Post), bridge.Param{Name: "goal", Type: bridge.Goal}, arguments),
			newMethod("remove", "", "Takes them out of the world.", func(c *call) { c.who.Remove() }),
			newMethod("feel", "", "Shifts a mood, or a relation towards `who`.", func(c *call) { c.who.FeelTowards(c.Text(0), c.Text(2), c.Number(1)) },
				bridge.Param{Name: "mood", Type: bridge.Feeling}, number("change"), towards),
			newMethod("level", "number", "Gives a trait or a mood, or a relation towards `who`.", func(c *call) { c.Return(npc.Number(c.level(c.Text(1)))) },
				propensity, towards),
			newMethod("choose", "", "Answers an offer to a played character with the option that has this label or plan. It fails if there is none.", choose, option),
			newMethod("decline", "", "Takes none of the options of their oldest offer. It fails if there is none.", decline),
			newMethod("must_feel", "", "Fails unless a level is in a range.", mustFeel, propensity, number("least"), number("most"), towards),
		},
		mustAndMustNot("choose", "chosen the plan", didChoose, bridge.Param{Name: "plan", Type: bridge.Plan}),
		mustAndMustNot("be_offered", "an open offer with an option of this label or plan", isOffered, option),
		mustAndMustNot("believe", "a matching belief", doesBelieve, belief, pattern),
		mustAndMustNot("hold", "a claim on the thing", doesHold, bridge.Param{Name: "thing", Type: bridge.Argument}),
		mustAndMustNot("say", "said something that contains the text", didSay, bridge.Param{Name: "text", Type: bridge.Text}),
		mustAndMustNot("do", "started the action, with arguments that begin so", didDo, bridge.Param{Name: "action", Type: bridge.Text}, pattern),
	)
}

func mustAndMustNot(verb, what string, test func(*call) (holds bool, claim, evidence string), params ...bridge.Param) []method {
	insist := func(wanted bool, wording string) func(*call) {
		return func(c *call) {
			if holds, claim, evidence := test(c); holds != wanted {
				if c.world.Now() == 0 {
					evidence += "; no time has passed, so is t:run missing?"
				}
				c.failf("%s %s %s %s; %s", c.who.name, wording, strings.ReplaceAll(verb, "_", " "), claim, evidence)
			}
		}
	}
	return []method{
		newMethod("must_"+verb, "", "Fails unless they have "+what+".", insist(true, "was to"), params...),
		newMethod("must_not_"+verb, "", "Fails if they have "+what+".", insist(false, "was not to"), params...),
	}
}

// level reads the propensity that the first argument names.
func (c *call) level(other string) float64 {
	name := c.Text(0)
	var known []string
	for _, p := range c.world.Propensities() {
		known = append(known, p.Name)
		if p.Name == name && p.Kind == npc.Relation && other == "" {
			c.failf("%q is a relation; say towards whom, as the last argument", name)
		}
	}
	if !slices.Contains(known, name) {
		c.failf("unknown propensity %q%s", name, suggest.Hint(name, known))
	}
	return c.who.LevelTowards(name, other)
}

func mustFeel(c *call) {
	if level, least, most := c.level(c.Text(3)), c.Number(1), c.Number(2); !(level >= least && level <= most) {
		c.failf("%s's %s is %.4g, not from %g to %g", c.who.name, c.Text(0), level, least, most)
	}
}

func didChoose(c *call) (holds bool, claim, evidence string) {
	plan := c.Text(0)
	var known []string
	for _, p := range c.world.Plans() {
		known = append(known, p.Name)
	}
	if !slices.Contains(known, plan) {
		c.failf("there is no plan %q%s", plan, suggest.Hint(plan, known))
	}
	evidence = fmt.Sprintf("nothing triggered it, and they chose %q", c.who.chose)
	if d := c.who.latest[plan]; d != nil {
		evidence = "it was last weighed for " + d.String()
	}
	return slices.Contains(c.who.chose, plan), fmt.Sprintf("%q", plan), evidence
}

func doesBelieve(c *call) (holds bool, claim, evidence string) {
	pattern := npc.NewFact(c.Text(0), c.From(1)...)
	var beliefs []npc.Fact
	for _, b := range c.who.Beliefs() {
		beliefs = append(beliefs, b.Fact)
	}
	return c.who.Believes(pattern.Name, pattern.Args...), pattern.String(), fmt.Sprintf("they believe %v", lastFew(beliefs))
}

func doesHold(c *call) (holds bool, claim, evidence string) {
	thing := c.From(0)[0]
	holder := c.world.Holder(thing)
	return holder == c.who.name, fmt.Sprintf("%q", thing), "it is held by " + cmp.Or(holder, "nobody")
}

func didSay(c *call) (holds bool, claim, evidence string) {
	text := c.Text(0)
	holds = slices.ContainsFunc(c.who.said, func(line string) bool { return strings.Contains(line, text) })
	return holds, fmt.Sprintf("%q", text), fmt.Sprintf("they said %q", lastFew(c.who.said))
}

func didDo(c *call) (holds bool, claim, evidence string) {
	want := npc.NewFact(c.Text(0), c.From(1)...)
	c.standInNamed(want.Name)
	holds = slices.ContainsFunc(c.who.did, func(did npc.Fact) bool {
		return did.Name == want.Name && len(did.Args) >= len(want.Args) &&
			slices.EqualFunc(want.Args, did.Args[:len(want.Args)], func(a, b npc.Value) bool { return a == b || a == npc.Any() })
	})
	return holds, want.String(), fmt.Sprintf("they did %v", lastFew(c.who.did))
}

func lastFew[T any](items []T) []T { return items[max(len(items)-20, 0):] }
