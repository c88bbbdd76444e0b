package lint

import (
	"cmp"
	"slices"

	"github.com/townsfolk/townsfolk/internal/plaintext"
	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
	"github.com/townsfolk/townsfolk/scripting/internal/forms"
	"github.com/townsfolk/townsfolk/scripting/internal/source"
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

func triggerOf(p npc.Plan) string {
	return cmp.Or(p.Goal, p.OnBelief, p.OnForget, p.OnFailure, p.OnAsk, p.OnLevel.String())
}

func (c *checker) findUsages() usages {
	u := usages{}
	for _, p := range c.Plans {
		u.of(p.Name).passive++
		trigger := u.of(triggerOf(p))
		trigger.passive++
		if p.Goal != "" || p.OnFailure != "" {
			trigger.asGoal++
		} else if p.OnAsk == "" {
			trigger.asFact++
		}
		for _, pattern := range forms.Patterns(&p) {
			u.of(pattern.Name).passive++
		}
		for _, rival := range p.Overrides {
			u.of(rival).passive++
		}
	}
	for _, b := range c.Beliefs {
		u.of(b.Name).passive++
	}
	for _, set := range c.Lines {
		u.of(set.Name).passive++
	}
	for _, who := range c.charactersAndKinds() {
		for _, goal := range who.Goals {
			u.of(goal.Name).posted = true
		}
		for _, belief := range who.Beliefs {
			u.of(belief.Name).given = true
		}
	}
	for _, site := range c.Program.Sites.All() {
		for _, l := range c.literalsOf(site) {
			u.of(l.text).note(l.Param)
		}
	}
	return u
}

func (u *usage) note(p bridge.Param) {
	switch {
	case p.Use == bridge.Supplies && p.Type == bridge.Goal:
		u.posted = true
	case p.Use == bridge.Supplies:
		u.given = true
	case p.Use != bridge.Unknown:
		u.passive++
	}
}

// unsupplied holds for a name that is written out, but nowhere that might supply it.
func (c *checker) unsupplied(name string) bool {
	mentions, u := c.Program.Sites.Mentions(name), c.usages.of(name)
	return mentions > 0 && mentions <= u.passive && !u.posted && !u.given && !slices.Contains(c.Externals, name)
}

// adviceFor offers a name that is supplied, or else the way to say that the game supplies this one.
func (c *checker) adviceFor(name string) string {
	known := slices.Clone(c.Externals)
	for other, u := range c.usages {
		if u.posted || u.given || u.asGoal+u.asFact > 0 && !c.unsupplied(other) {
			known = append(known, other)
		}
	}
	return cmp.Or(suggest.Hint(name, known), "; if the game supplies "+plaintext.Quote(name)+", declare external "+plaintext.Quote(name))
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
			c.report(at, Warning, "nothing gives the belief %q%s", name, c.adviceFor(name))
		}
	}
	for _, p := range c.Plans {
		for _, pattern := range forms.Patterns(&p) {
			warn(p.At, pattern.Name)
		}
	}
	for _, site := range c.Program.Sites.All() {
		for _, l := range c.literalsOf(site) {
			if l.Use == bridge.Reads && site.Operands[1].Name == "me" {
				warn(source.PositionOf(site), l.text)
			}
		}
	}
}
