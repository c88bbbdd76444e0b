package lint

import (
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
	"github.com/townsfolk/townsfolk/scripting/internal/forms"
	"github.com/townsfolk/townsfolk/scripting/internal/source"
)

// declared returns the zero value for a belief that has no declaration.
func (c *checker) declared(belief string) npc.BeliefSpec {
	if i := slices.IndexFunc(c.Beliefs, func(b npc.BeliefSpec) bool { return b.Name == belief }); i >= 0 {
		return c.Beliefs[i]
	}
	return npc.BeliefSpec{}
}

// warnOfMisfits finds what asks of a belief what its declaration rules out.
func (c *checker) warnOfMisfits() {
	for _, p := range c.Plans {
		for _, pattern := range forms.Patterns(&p) {
			c.warnOfPattern(p, pattern)
		}
		for _, pattern := range slices.Concat(p.Needs, p.Unless, []npc.Fact{p.ForEach, {Name: p.OnForget}}) {
			if c.declared(pattern.Name).Passing {
				c.report(p.At, Warning, "plan %q: %q is passing, so it is never held", p.Name, pattern.Name)
			}
		}
		c.warnOfLooseVariables(p)
	}
	for _, site := range c.Program.Sites.All() {
		for _, l := range c.literalsOf(site) {
			if l.Use == bridge.Reads && l.Type == bridge.Belief && c.declared(l.text).Passing {
				c.report(source.PositionOf(site), Warning, "%q is passing, so it is never held", l.text)
			}
		}
	}
}

func (c *checker) warnOfPattern(p npc.Plan, pattern npc.Fact) {
	fits := func(param npc.Param, arg npc.Value) bool {
		return param.Kind == npc.KindNil || arg.Kind() == npc.KindAny || arg.Kind() == param.Kind
	}
	if b := c.declared(pattern.Name); len(b.Params) > 0 && !slices.EqualFunc(b.Params, pattern.Args, fits) {
		c.report(p.At, Warning, "plan %q: %v can never match the belief as it is declared at %v", p.Name, pattern, b.At)
	}
	trigger := c.declared(p.OnBelief + p.OnForget + p.OnAsk)
	for i := len(trigger.Params); i > 0 && i < mostArguments; i++ {
		if slices.Contains(pattern.Args, npc.TriggerArg(i)) {
			c.report(p.At, Warning, "plan %q: %q has no argument %v", p.Name, trigger.Name, npc.TriggerArg(i))
		}
	}
}

// mostArguments is as far as a slip in ARG(n) is looked for.
const mostArguments = 16

// warnOfLooseVariables finds one in unless that looks like a slip, or stands twice as if it tied two patterns together.
func (c *checker) warnOfLooseVariables(p npc.Plan) {
	var bound []string
	var loose []npc.Value
	for _, pattern := range p.Needs {
		for _, arg := range pattern.Args {
			if isVariable(arg) {
				bound = append(bound, arg.String())
			}
		}
	}
	for _, pattern := range p.Unless {
		for _, arg := range pattern.Args {
			if !isVariable(arg) || slices.Contains(bound, arg.String()) {
				continue
			}
			if hint := suggest.Hint(arg.String(), bound); hint != "" {
				c.report(p.At, Warning, "plan %q: needs does not bind %v, so in unless it matches anything%s", p.Name, arg, hint)
			} else if slices.Contains(loose, arg) {
				c.report(p.At, Warning, "plan %q: needs does not bind %v, so in unless it matches anything, and a different thing each time", p.Name, arg)
			}
			loose = append(loose, arg)
		}
	}
}

func isVariable(v npc.Value) bool { return v.Kind() == npc.KindAny && v == npc.Var(v.String()[1:]) }
