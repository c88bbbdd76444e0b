package lint

import (
	"math/rand/v2"
	"slices"

	"github.com/townsfolk/townsfolk/internal/probe"
	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
)

// warnOfIdlePlans finds plans that nothing triggers, or that can never win.
func (c *checker) warnOfIdlePlans() {
	rivals := map[string][]npc.Plan{}
	for _, p := range c.Plans {
		rivals[probe.Trigger(p)] = append(rivals[probe.Trigger(p)], p)
	}
	choices, focuses := c.bestPicks(), slices.ContainsFunc(c.Plans, func(p npc.Plan) bool { return p.Focus })
	claimers := c.findClaimers()
	expectsFallback := func(p npc.Plan) bool { return p.Timeout > 0 || claimers[p.At] }
	for _, p := range c.Plans {
		name := triggerOf(p)
		clash := slices.IndexFunc(p.Needs, func(f npc.Fact) bool { return holds(p.Unless, f) })
		switch {
		case p.OnAsk != "" && c.isNeverAsked(name):
			c.report(p.At, Warning, "plan %q: nobody asks about %q%s", p.Name, name, suggest.Hint(name, c.askedAbout()))
		case c.unsupplied(name) && p.OnAsk == "":
			c.report(p.At, Warning, "plan %q: nothing triggers it%s", p.Name, c.adviceFor(name))
		case c.rightTrigger(p) != "":
			c.report(p.At, Warning, "plan %q: nothing triggers it; other plans have %s = %q", p.Name, c.rightTrigger(p), name)
		case clash >= 0:
			c.report(p.At, Warning, "plan %q can never win: %v is in both needs and unless", p.Name, p.Needs[clash])
		case p.Label != "": // a player may choose it
		case len(choices) > 0 && !slices.ContainsFunc(rivals[probe.Trigger(p)], expectsFallback) && isOutdone(p, rivals[probe.Trigger(p)], choices, focuses):
			c.report(p.At, Warning, "plan %q can never win: whatever the temperament, another suits as well or better, so it runs only when those fail", p.Name)
		}
	}
}

// askedAbout lists the beliefs of me:ask and me:ask_all, with "" for any that is not written out.
func (c *checker) askedAbout() (beliefs []string) {
	for _, site := range c.Program.Sites.All() {
		if site.Method() == "ask" || site.Method() == "ask_all" {
			beliefs = append(beliefs, site.Literals[1])
		}
	}
	return beliefs
}

func (c *checker) isNeverAsked(belief string) bool {
	asked := c.askedAbout()
	return !slices.Contains(asked, belief) && !slices.Contains(asked, "") && !slices.Contains(c.Externals, belief) && len(c.Program.Base.Plans) == 0
}

// findClaimers gives the place of each declaration that is the last before a call of me:claim.
func (c *checker) findClaimers() map[npc.Position]bool {
	claimers := map[npc.Position]bool{}
	for _, site := range c.Program.Sites.All() {
		if site.Method() != "claim" {
			continue
		}
		var last npc.Position
		for _, d := range c.Declarations {
			if d.At.File == site.File && d.At.Line <= site.Line && d.At.Line >= last.Line {
				last = d.At
			}
		}
		claimers[last] = last.File != ""
	}
	return claimers
}

// bestPicks returns the ways in which characters choose, or nil if any might pick by weight or learn, when every plan has a chance.
func (c *checker) bestPicks() []npc.Choice {
	if len(c.charactersAndKinds()) == 0 && len(c.Externals) > 0 {
		return nil // the game makes the characters
	}
	var choices []npc.Choice
	for _, who := range c.charactersAndKinds() {
		if who.Choose.Pick == npc.Weighted || who.Choose.Learning > 0 {
			return nil
		}
		if choice := (npc.Choice{Measure: who.Choose.Measure}); !slices.Contains(choices, choice) {
			choices = append(choices, choice)
		}
	}
	if choices == nil {
		return []npc.Choice{{}}
	}
	return choices
}

func holds(patterns []npc.Fact, f npc.Fact) bool {
	return slices.ContainsFunc(patterns, func(p npc.Fact) bool { return p.Name == f.Name && slices.Equal(p.Args, f.Args) })
}

// isFitful holds for a plan that more than the look of its patterns can rule out.
func isFitful(p npc.Plan) bool {
	hasVariable := func(f npc.Fact) bool { return slices.ContainsFunc(f.Args, isVariable) }
	return slices.ContainsFunc(p.Unless, hasVariable) || p.When != nil || p.Keep != nil || p.Candidates != nil || p.ForEach.Name != "" || p.Once || p.Cooldown > 0 || p.CooldownEach > 0
}

// isOutdone tries many temperaments against the rivals that are open whenever p is. If any plan focuses, those of a lower priority may not be.
func isOutdone(p npc.Plan, rivals []npc.Plan, choices []npc.Choice, focuses bool) bool {
	const temperaments, mostRivals = 3000, 100
	beyond := func(some, others []npc.Fact) bool {
		return slices.ContainsFunc(some, func(f npc.Fact) bool { return !holds(others, f) })
	}
	overridden := map[string]bool{}
	for _, r := range rivals {
		for _, name := range r.Overrides {
			overridden[name] = true
		}
	}
	rivals = slices.DeleteFunc(slices.Clone(rivals), func(r npc.Plan) bool {
		outranked := r.Priority < p.Priority && focuses
		return r.Name != p.Name && (isFitful(r) || overridden[r.Name] || outranked || beyond(r.Needs, p.Needs) || beyond(r.Unless, p.Unless))
	})
	if slices.ContainsFunc(rivals, func(r npc.Plan) bool { return r.Utilities != nil || r.Course != "" }) {
		return false
	}
	contest, err := probe.New(rivals, 0)
	if len(rivals) == 1 || len(rivals) > mostRivals || err != nil {
		return false
	}
	random := rand.New(rand.NewPCG(0, 0))
	for i := range temperaments {
		if winner, err := contest.Winner(contest.Draw(random), choices[i%len(choices)]); err != nil || winner == p.Name {
			return false
		}
	}
	return true
}
