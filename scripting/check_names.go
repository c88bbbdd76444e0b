package scripting

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
)

// usage is what the scripts do with the name of a belief or a goal, where it is written out.
type usage struct {
	passive        int // mentions that cannot supply it
	asGoal, asFact int // plans that it triggers
	posted, given  bool
}

type usages map[string]*usage

func (u usages) of(name string) *usage {
	if u[name] == nil {
		u[name] = &usage{}
	}
	return u[name]
}

func triggerOf(p npc.Plan) string { return cmp.Or(p.Goal, p.OnBelief, p.OnForget, p.OnFailure) }

func patternsOf(p npc.Plan) []npc.Fact {
	return slices.Concat(p.Needs, p.Unless, []npc.Fact{p.ForEach, p.Opportunity})
}

func readsBelief(method string) bool {
	return slices.Contains([]string{"believes", "all", "get", "wait_for"}, method)
}

func (c *checker) findUsages() usages {
	u := usages{}
	for _, p := range c.library.Plans {
		u.of(p.Name).passive++
		trigger := u.of(triggerOf(p))
		if trigger.passive++; p.Goal != "" || p.OnFailure != "" {
			trigger.asGoal++
		} else {
			trigger.asFact++
		}
		for _, pattern := range patternsOf(p) {
			u.of(pattern.Name).passive++
		}
	}
	for _, who := range c.library.Characters {
		for _, goal := range who.Goals {
			u.of(goal.Name).posted = true
		}
		for _, belief := range who.Beliefs {
			u.of(belief.Name).given = true
		}
	}
	for _, site := range c.source.sites.All() {
		if site.IsCall && site.Operands[0].Kind == "method" {
			u.noteCall(site.Operands[0].Name, site.Literals)
		}
	}
	return u
}

func (u usages) noteCall(method string, literals [2]string) {
	switch method {
	case "achieve", "try", "post":
		u.of(literals[0]).posted = true
	case "request", "delegate":
		u.of(literals[1]).posted = true
	case "believe", "set", "broadcast":
		u.of(literals[0]).given = true
	case "tell":
		u.of(literals[1]).given = true
	default:
		if readsBelief(method) || method == "drop" || method == "say" {
			u.of(literals[0]).passive++
		}
	}
}

// unsupplied holds for a name that is written out, but nowhere that might supply it.
func (c *checker) unsupplied(name string) bool {
	mentions, u := c.source.sites.Mentions(name), c.usages.of(name)
	return mentions > 0 && mentions <= u.passive && !u.posted && !u.given && !slices.Contains(c.externals, name)
}

// adviceFor offers a name that is supplied, or else the way to say that the game supplies this one.
func (c *checker) adviceFor(name string) string {
	known := slices.Clone(c.externals)
	for other, u := range c.usages {
		if u.posted || u.given || u.asGoal+u.asFact > 0 && !c.unsupplied(other) {
			known = append(known, other)
		}
	}
	return cmp.Or(suggest.Hint(name, known), "; if the game supplies "+quoted(name)+", declare external "+quoted(name))
}

// rightTrigger returns the field that a plan should have, if the scripts use its trigger only as the other kind.
func (c *checker) rightTrigger(p npc.Plan) string {
	switch u := c.usages.of(triggerOf(p)); {
	case p.Goal != "" && !u.posted && u.asFact > u.asGoal:
		return "on_belief"
	case p.OnBelief != "" && !u.given && u.asGoal > u.asFact:
		return "goal"
	}
	return ""
}

func (c *checker) warnOfUnknownBeliefs() {
	warn := func(at npc.Position, name string) {
		// As a trigger it has a warning of its own.
		if u := c.usages.of(name); name != "" && c.unsupplied(name) && u.asFact == 0 {
			c.report(at, true, "nothing gives the belief %q%s", name, c.adviceFor(name))
		}
	}
	for _, p := range c.library.Plans {
		for _, pattern := range patternsOf(p) {
			warn(p.At, pattern.Name)
		}
	}
	for _, site := range c.source.sites.All() {
		if site.IsCall && site.Operands[0].Kind == "method" && site.Operands[1].Name == "me" && readsBelief(site.Operands[0].Name) {
			warn(positionOf(site), site.Literals[0])
		}
	}
}

var placeholder = regexp.MustCompile(`\{\w*[^\W\d]\w*\}`)

func (c *checker) warnOfPlaceholders() {
	known := []string{"{who}", "{they}", "{them}", "{their}", "{target}", "{sender}"}
	for _, p := range c.library.Plans {
		for _, word := range placeholder.FindAllString(p.Story, -1) {
			if !slices.Contains(known, word) {
				c.report(p.At, true, "plan %q: the story's %s is no placeholder%s", p.Name, word, suggest.Hint(word, known))
			}
		}
	}
}
