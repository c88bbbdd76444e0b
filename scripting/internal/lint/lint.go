// Package lint finds what is wrong with a library without running a plan.
package lint

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/internal/origin"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
	"github.com/townsfolk/townsfolk/scripting/internal/compile"
	"github.com/townsfolk/townsfolk/scripting/internal/loader"
)

// Severity is how much a finding matters.
type Severity uint8

// The severities.
const (
	Fault   Severity = iota // the scripts will not load, or a plan will stop on it
	Warning                 // they will run, but perhaps not as meant
	Note                    // nothing is wrong
)

// Finding is one thing that Check found.
type Finding struct {
	npc.Position
	Message  string
	Severity Severity
}

// Check compiles and loads a program as far as it can, and returns all that it finds, in the order of files and lines.
// If it is to be translatable, that includes speech which is not.
func Check(p *loader.Program, translatable bool) []Finding {
	c := &checker{translatable: translatable}
	c.addFaults(p.Compile())
	var err error
	if c.Loader, err = loader.New(p, loader.TrialHost()); err != nil {
		return []Finding{{Message: err.Error()}}
	}
	c.inspect()
	slices.SortStableFunc(c.findings, func(a, b Finding) int { return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line) })
	return slices.Compact(c.findings)
}

type checker struct {
	*loader.Loader
	translatable bool
	findings     []Finding
	unread       string // the text of the files that did not run to their end
	stopped      map[npc.Position]bool
	names        loader.Names
	params       map[string][]bridge.Param // of each built-in call that no action hides
	usages       usages
}

func (c *checker) inspect() {
	whole := c.RunFiles()
	c.stopped = map[npc.Position]bool{}
	for _, fault := range c.Faults {
		c.stopped[fault.Position] = fault.Field == ""
	}
	c.unread = strings.Join(c.Unfinished(), "\n")
	c.Finish(loader.TrialHost().Limits)
	c.addFaults(slices.DeleteFunc(c.Faults, func(e *npc.Error) bool {
		unknown := unknownName.FindStringSubmatch(e.Message)
		return unknown != nil && c.perhapsDeclared(unknown[1])
	}))
	c.names, c.params = c.Names(), map[string][]bridge.Param{}
	for _, m := range c.VisibleCalls() {
		c.params[m.Name] = m.Params
	}
	c.checkCode()
	c.checkCharacters()
	c.noteWhatGaveWay()
	if whole {
		c.usages = c.findUsages()
		c.warnOfIdlePlans()
		c.warnOfUnknownBeliefs()
		c.warnOfMisfits()
		c.warnOfPlaceholders()
		c.warnOfUnsaidLines()
	}
	if c.translatable {
		c.warnOfBuiltSpeech()
	}
}

var unknownName = regexp.MustCompile(`unknown (?:propensity|aspect|network|plan) "(.*?)"`)

func (c *checker) addFaults(faults []*npc.Error) {
	for _, e := range faults {
		c.findings = append(c.findings, Finding{Position: e.Position, Message: e.Message})
	}
}

// perhapsDeclared keeps one broken file from causing complaints about all that it declares.
func (c *checker) perhapsDeclared(name string) bool {
	if c.unread == "" {
		return false
	}
	declaration := `(mood|trait|relation|aspect|network|lines|plan|action|goal|on_failure)[\s(=]*["']` + regexp.QuoteMeta(name) + `["']|function\s+` + regexp.QuoteMeta(name) + `\b|(?m:^)` + regexp.QuoteMeta(name) + `\s*=`
	matched, _ := regexp.MatchString(declaration, c.unread) // a name that is not UTF-8 matches nothing
	return matched
}

func (c *checker) report(at npc.Position, severity Severity, format string, args ...any) {
	if !origin.IsBuiltIn(at.File) && (severity != Fault || !c.stopped[at]) {
		c.findings = append(c.findings, Finding{at, fmt.Sprintf(format, args...), severity})
	}
}

func (c *checker) charactersAndKinds() []npc.Character {
	all := slices.Clone(c.Characters)
	for _, k := range c.Kinds {
		all = append(all, k.Character)
	}
	return all
}

func (c *checker) checkCharacters() {
	all := c.charactersAndKinds()
	for _, decl := range c.Declarations {
		if i := slices.IndexFunc(all, func(who npc.Character) bool { return who.At == decl.At && who.Name == decl.Name }); i >= 0 {
			for _, goal := range all[i].Goals {
				c.checkGoal(decl.PositionOf("goals"), goal.Name)
			}
		}
	}
}

// noteWhatGaveWay tells why a built-in that the reference has is not there.
func (c *checker) noteWhatGaveWay() {
	for _, name := range slices.Sorted(maps.Keys(c.Displaced)) {
		c.report(c.Displaced[name], Note, "the global '%s' takes the place of the built-in of that name; rename it if you want both", name)
	}
	for _, action := range c.Actions {
		isBuiltIn := slices.ContainsFunc(c.Program.Calls, func(m bridge.Method) bool { return m.Name == action.Name })
		if _, visible := c.params[action.Name]; isBuiltIn && !visible {
			c.report(action.At, Note, "action %q takes the place of the built-in me:%s; rename it if you want both", action.Name, action.Name)
		}
	}
}

// literal is an argument of a built-in call that is a string, written out.
type literal struct {
	bridge.Param
	text string
}

// literalsOf returns those of a method call, whatever it is called on.
func (c *checker) literalsOf(site compile.Site) (found []literal) {
	for i, p := range c.params[site.Method()] {
		if i < len(site.Literals) && site.Literals[i] != "" {
			found = append(found, literal{p, site.Literals[i]})
		}
	}
	return found
}
