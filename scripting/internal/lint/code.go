package lint

import (
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/plaintext"
	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
	"github.com/townsfolk/townsfolk/scripting/internal/compile"
	"github.com/townsfolk/townsfolk/scripting/internal/source"
)

// checkCode looks at what can be known without running: names, and arguments that are written out.
func (c *checker) checkCode() {
	for _, site := range c.Program.Sites.All() {
		switch {
		case site.Global != "":
			c.checkGlobal(site)
		case site.Method() != "" && site.Operands[1].Name == "me":
			c.checkMethod(site)
		case len(site.Operands) > 0 && site.Operands[0].Kind == "field":
			c.checkField(site)
		}
	}
}

func (c *checker) checkGlobal(site compile.Site) {
	name, at := site.Global, source.PositionOf(site)
	switch {
	case c.VM.Globals.RawGetString(name) != lua.LNil || c.perhapsDeclared(name):
	case site.Assigned:
		c.report(at, Fault, "cannot assign to the global '%s' from a running plan; declare it local, or keep it in a belief with me:set", name)
	default:
		c.report(at, Fault, "unknown global '%s'%s", name, suggest.Hint(name, append(c.VM.Names(c.VM.Globals), c.Program.Sites.Locals(site.File)...)))
	}
}

func (c *checker) checkField(site compile.Site) {
	field, at := site.Operands[0], source.PositionOf(site)
	if site.IsCall && field.Local == "me" && site.FirstName != "me" && slices.Contains(c.names.Methods, field.Name) {
		c.report(at, Fault, "write me:%s(...) with a colon, not me.%[1]s(...)", field.Name)
	} else if field.Local == "me" && field.Name != "name" && field.Name != "?" {
		c.checkMethodName(at, field.Name)
	}
	table, isTable := c.VM.Globals.RawGetString(field.Owner).(*lua.LTable)
	if site.IsCall && isTable && table.Metatable == lua.LNil && field.Name != "?" && table.RawGetString(field.Name) == lua.LNil {
		c.report(at, Fault, "%s has no function '%s'%s", field.Owner, field.Name, suggest.Hint(field.Name, c.VM.Names(table)))
	}
}

func (c *checker) checkMethodName(at npc.Position, name string) {
	if !slices.Contains(c.names.Methods, name) && !c.perhapsDeclared(name) {
		c.report(at, Fault, "me has no method or action %q%s", name, c.methodAdvice(name))
	}
}

func (c *checker) methodAdvice(name string) string {
	switch {
	case name == "name":
		return "; write me.name"
	case slices.Contains(c.names.Propensities, name):
		return "; write me:level(" + plaintext.Quote(name) + ")"
	}
	return suggest.Hint(name, c.names.Methods)
}

func (c *checker) checkMethod(site compile.Site) {
	method, at := site.Method(), source.PositionOf(site)
	c.checkMethodName(at, method)
	for _, l := range c.literalsOf(site) {
		switch l.Type {
		case bridge.Goal:
			c.checkGoal(at, l.text)
		case bridge.Duration:
			c.checkDuration(at, l.text)
		case bridge.Propensity, bridge.Feeling:
			c.checkName(at, "propensity", l.text, c.names.Propensities)
			if l.Type == bridge.Feeling && slices.Contains(c.names.Traits, l.text) {
				c.report(at, Fault, "me:%s: %q is a trait, which never changes", method, l.text)
			}
		case bridge.Network:
			c.checkName(at, "network", l.text, c.names.Networks)
		case bridge.Lines:
			c.checkName(at, "lines", l.text, c.names.Lines)
		case bridge.Plan:
			c.checkName(at, "plan", l.text, c.names.Plans)
		}
	}
}

func (c *checker) checkName(at npc.Position, kind, name string, known []string) {
	if !slices.Contains(known, name) && !c.perhapsDeclared(name) {
		c.report(at, Fault, "unknown %s %q%s", kind, name, suggest.Hint(name, known))
	}
}

func (c *checker) checkGoal(at npc.Position, goal string) {
	if goal != "" && !slices.Contains(c.names.Goals, goal) && !c.perhapsDeclared(goal) {
		c.report(at, Fault, "no plan serves the goal %q%s", goal, suggest.Hint(goal, c.names.Goals))
	}
}

func (c *checker) checkDuration(at npc.Position, text string) {
	if _, err := npc.Text(text).Duration(); err != nil {
		c.report(at, Fault, "%v", err)
	}
}
