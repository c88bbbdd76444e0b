package scripting

import (
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/compile"
)

// checkCode looks at what can be known without running: names, and arguments that are written out.
func (c *checker) checkCode() {
	for _, site := range c.source.sites.All() {
		switch {
		case site.Global != "":
			c.checkGlobal(site)
		case site.IsCall && site.Operands[0].Kind == "method" && site.Operands[1].Name == "me":
			c.checkMethod(site)
		case len(site.Operands) > 0 && site.Operands[0].Kind == "field":
			c.checkField(site)
		}
	}
}

func (c *checker) checkGlobal(site compile.Site) {
	name, at := site.Global, positionOf(site)
	switch {
	case c.vm.Globals.RawGetString(name) != lua.LNil || c.perhapsDeclared(name):
	case site.Assigned:
		c.report(at, false, "cannot assign to the global '%s' from a running plan; declare it local, or keep it in a belief with me:set", name)
	default:
		c.report(at, false, "unknown global '%s'%s", name, suggest.Hint(name, append(c.vm.Names(c.vm.Globals), c.source.sites.Locals(site.File)...)))
	}
}

func (c *checker) checkField(site compile.Site) {
	field, at := site.Operands[0], positionOf(site)
	if site.IsCall && field.Local == "me" && site.FirstName != "me" && slices.Contains(c.index.methods, field.Name) {
		c.report(at, false, "write me:%s(...) with a colon, not me.%[1]s(...)", field.Name)
	} else if field.Local == "me" && field.Name != "name" && field.Name != "?" {
		c.checkMethodName(at, field.Name)
	}
	table, isTable := c.vm.Globals.RawGetString(field.Owner).(*lua.LTable)
	if site.IsCall && isTable && table.Metatable == lua.LNil && field.Name != "?" && table.RawGetString(field.Name) == lua.LNil {
		c.report(at, false, "%s has no function '%s'%s", field.Owner, field.Name, suggest.Hint(field.Name, c.vm.Names(table)))
	}
}

func (c *checker) checkMethodName(at npc.Position, name string) {
	if !slices.Contains(c.index.methods, name) && !c.perhapsDeclared(name) {
		c.report(at, false, "me has no method or action %q%s", name, c.methodAdvice(name))
	}
}

func (c *checker) methodAdvice(name string) string {
	switch {
	case name == "name":
		return "; write me.name"
	case slices.Contains(c.index.propensities, name):
		return "; write me:level(" + quoted(name) + ")"
	}
	return suggest.Hint(name, c.index.methods)
}

func (c *checker) checkMethod(site compile.Site) {
	name, first, at := site.Operands[0].Name, site.Literals[0], positionOf(site)
	c.checkMethodName(at, name)
	switch name {
	case "achieve", "try", "post", "drop":
		c.checkGoal(at, first)
	case "request", "delegate":
		c.checkGoal(at, site.Literals[1])
	case "wait":
		c.checkDuration(at, first)
	case "wait_for":
		c.checkDuration(at, site.Literals[1])
	case "level", "feel":
		if c.checkName(at, "propensity", first, c.index.propensities); name == "feel" && slices.Contains(c.index.traits, first) {
			c.report(at, false, "me:feel: %q is a trait, which never changes", first)
		}
	case "appraise", "dwell_on":
		c.checkName(at, "network", first, c.index.networks)
	case "utility":
		c.checkName(at, "plan", first, c.index.plans)
	}
}

func (c *checker) checkName(at npc.Position, kind, name string, known []string) {
	if name != "" && !slices.Contains(known, name) && !c.perhapsDeclared(name) {
		c.report(at, false, "unknown %s %q%s", kind, name, suggest.Hint(name, known))
	}
}

func (c *checker) checkGoal(at npc.Position, goal string) {
	if goal != "" && !slices.Contains(c.index.goals, goal) && !c.perhapsDeclared(goal) {
		c.report(at, false, "no plan serves the goal %q%s", goal, suggest.Hint(goal, c.index.goals))
	}
}

func (c *checker) checkDuration(at npc.Position, text string) {
	if _, err := npc.Text(text).Duration(); text != "" && err != nil {
		c.report(at, false, "%v", err)
	}
}
