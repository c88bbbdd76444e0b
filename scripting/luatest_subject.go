package scripting

import (
	"fmt"
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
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

func subjectMethods() []testMethod {
	give := func(do func(npc.NPC, string, ...npc.Value)) func(*testCall) {
		return func(c *testCall) { do(c.who.NPC, c.text(2, "name"), c.values(3)...) }
	}
	const fact, pattern = "(name: string, ...: Argument)", "(name: string, ...: Pattern)"
	all := []testMethod{
		{"perceive", fact, "Gives a percept, as the game would.", give(npc.NPC.Perceive)},
		{"unperceive", pattern, "Withdraws percepts.", give(npc.NPC.Unperceive)},
		{"believe", fact, "Adds a belief at once.", give(npc.NPC.Believe)},
		{"forget", pattern, "Removes beliefs at once.", give(npc.NPC.Forget)},
		{"post", "(goal: Goal, ...: Argument)", "Gives a goal.", give(npc.NPC.Post)},
		{"remove", "()", "Takes them out of the world.", func(c *testCall) { c.who.Remove() }},
		{"feel", "(mood: Feeling, change: number, who?: string)", "Shifts a mood or a relation.", func(c *testCall) {
			c.who.FeelTowards(c.text(2, "mood"), c.other(4), c.number(3, "change"))
		}},
		{"level", "(name: Propensity, who?: string): number", "A trait, a mood, or a relation towards someone.", func(c *testCall) {
			c.answer = lua.LNumber(c.level(3))
		}},
		{"must_feel", "(name: Propensity, least: number, most: number, who?: string)", "Fails unless a level is in a range.", mustFeel},
	}
	for _, claim := range []struct {
		verb, signature, what string
		test                  func(*testCall) (holds bool, claim, evidence string)
	}{
		{"choose", "(plan: string)", "chosen the plan", didChoose},
		{"believe", pattern, "a matching belief", doesBelieve},
		{"say", "(text: string)", "said something that contains the text", didSay},
		{"do", "(action: string, ...: Pattern)", "started the action, with arguments that begin so", didDo},
	} {
		for _, wanted := range []bool{true, false} {
			name, doc, not := "must_"+claim.verb, "Fails unless they have ", ""
			if !wanted {
				name, doc, not = "must_not_"+claim.verb, "Fails if they have ", "not "
			}
			all = append(all, testMethod{name, claim.signature, doc + claim.what + ".", func(c *testCall) {
				if holds, what, evidence := claim.test(c); holds != wanted {
					if c.world.Now() == 0 {
						evidence += "; no time has passed, so is t:run missing?"
					}
					c.failf("%s was %sto %s %s; %s", c.who.name, not, claim.verb, what, evidence)
				}
			}})
		}
	}
	return all
}

// level reads the propensity in the first argument, towards whoever another names.
func (c *testCall) level(otherAt int) float64 {
	name := c.text(2, "name")
	var known []string
	for _, p := range c.world.Propensities() {
		if known = append(known, p.Name); p.Name == name && p.Kind == npc.Relation && c.other(otherAt) == "" {
			c.failf("%q is a relation; say towards whom, as the last argument", name)
		}
	}
	if !slices.Contains(known, name) {
		c.failf("unknown propensity %q%s", name, suggest.Hint(name, known))
	}
	return c.who.LevelTowards(name, c.other(otherAt))
}

func mustFeel(c *testCall) {
	if level, least, most := c.level(5), c.number(3, "least"), c.number(4, "most"); !(level >= least && level <= most) {
		c.failf("%s's %s is %.4g, not from %g to %g", c.who.name, c.text(2, "name"), level, least, most)
	}
}

func didChoose(c *testCall) (holds bool, claim, evidence string) {
	plan := c.text(2, "plan")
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

func doesBelieve(c *testCall) (holds bool, claim, evidence string) {
	pattern := npc.NewFact(c.text(2, "name"), c.values(3)...)
	var beliefs []npc.Fact
	for _, b := range c.who.Inspect().Beliefs {
		beliefs = append(beliefs, b.Fact)
	}
	return c.who.Believes(pattern.Name, pattern.Args...), pattern.String(), fmt.Sprintf("they believe %v", lastFew(beliefs))
}

func didSay(c *testCall) (holds bool, claim, evidence string) {
	text := c.text(2, "text")
	holds = slices.ContainsFunc(c.who.said, func(line string) bool { return strings.Contains(line, text) })
	return holds, fmt.Sprintf("%q", text), fmt.Sprintf("they said %q", lastFew(c.who.said))
}

func didDo(c *testCall) (holds bool, claim, evidence string) {
	want := npc.NewFact(c.text(2, "action"), c.values(3)...)
	c.standInNamed(want.Name)
	holds = slices.ContainsFunc(c.who.did, func(did npc.Fact) bool {
		return did.Name == want.Name && len(did.Args) >= len(want.Args) &&
			slices.EqualFunc(want.Args, did.Args[:len(want.Args)], func(a, b npc.Value) bool { return a == b || a == npc.Any() })
	})
	return holds, want.String(), fmt.Sprintf("they did %v", lastFew(c.who.did))
}

func lastFew[T any](items []T) []T { return items[max(len(items)-20, 0):] }
