package scripting

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/internal/origin"
	"github.com/townsfolk/townsfolk/npc"
)

// Finding is something that [Check] found.
type Finding struct {
	npc.Position
	Message string
	Warning bool // the scripts will run, but perhaps not as meant
}

// String gives it as file:line: message.
func (f Finding) String() string {
	if f.Warning {
		return fmt.Sprintf("%v: warning: %s", f.Position, f.Message)
	}
	return (&npc.Error{Position: f.Position, Message: f.Message}).Error()
}

// Check returns all that is wrong with a file or folder, in order, without
// running a plan. Besides what [LoadPath] refuses, it finds names in plans'
// code that are not declared, and plans that can never be chosen. options may be nil.
func Check(path string, options *Options) []Finding {
	own, fault := folderAt(path)
	if fault != nil {
		return []Finding{{Position: fault.Position, Message: fault.Message}}
	}
	l := newLibrary(options, own)
	c := &checker{}
	for _, f := range l.folders {
		c.addFaults(f.compileAll(l))
	}
	r, err := newRuntime(l, trialHost())
	if err != nil {
		return []Finding{{Message: err.Error()}}
	}
	c.declarer = newDeclarer(r)
	c.inspect()
	slices.SortStableFunc(c.findings, func(a, b Finding) int { return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line) })
	return slices.Compact(c.findings)
}

type checker struct {
	*declarer
	findings []Finding
	unread   string // the source of the files that did not run to their end
	stopped  map[npc.Position]bool
	index    libraryIndex
	usages   usages
}

func (c *checker) inspect() {
	whole := c.runFiles()
	c.stopped = map[npc.Position]bool{}
	for _, fault := range c.faults {
		c.stopped[fault.Position] = fault.Field == ""
	}
	for _, f := range c.source.folders {
		c.unread += strings.Join(f.broken, "\n")
	}
	for s, m := range c.modules {
		if m.broken {
			c.unread += s.source
		}
	}
	c.check(trialHost().Limits)
	c.addFaults(slices.DeleteFunc(c.faults, func(e *npc.Error) bool {
		unknown := unknownName.FindStringSubmatch(e.Message)
		return unknown != nil && c.perhapsDeclared(unknown[1])
	}))
	c.index = c.indexLibrary()
	c.checkCode()
	c.checkCharacters()
	if whole {
		c.usages = c.findUsages()
		c.warnOfIdlePlans()
		c.warnOfUnknownBeliefs()
		c.warnOfPlaceholders()
	}
}

var unknownName = regexp.MustCompile(`unknown (?:propensity|aspect|network) "(.*?)"`)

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
	declaration := `(mood|trait|relation|aspect|network|plan|action|goal|on_failure)[\s(=]*["']` + regexp.QuoteMeta(name) + `["']|function\s+` + regexp.QuoteMeta(name) + `\b|(?m:^)` + regexp.QuoteMeta(name) + `\s*=`
	matched, _ := regexp.MatchString(declaration, c.unread) // a name that is not UTF-8 matches nothing
	return matched
}

func (c *checker) report(at npc.Position, warning bool, format string, args ...any) {
	if !origin.IsBuiltIn(at.File) && (warning || !c.stopped[at]) {
		c.findings = append(c.findings, Finding{at, fmt.Sprintf(format, args...), warning})
	}
}

// libraryIndex is the names that the library declares.
type libraryIndex struct {
	goals, methods, propensities, traits, networks, plans []string
}

func (d *declarer) indexLibrary() libraryIndex {
	var index libraryIndex
	for _, p := range d.library.Plans {
		index.plans = append(index.plans, p.Name)
		if goal := cmp.Or(p.Goal, p.OnFailure); goal != "" {
			index.goals = append(index.goals, goal)
		}
	}
	for _, n := range d.library.Networks {
		index.networks = append(index.networks, n.Name)
	}
	for _, m := range methods() {
		index.methods = append(index.methods, m.name)
	}
	for _, action := range d.library.Actions {
		index.methods = append(index.methods, action.Name)
	}
	for _, p := range append(npc.BuiltInTraits(), d.library.Propensities...) {
		if index.propensities = append(index.propensities, p.Name); p.Kind == npc.Trait {
			index.traits = append(index.traits, p.Name)
		}
	}
	return index
}

func (c *checker) checkCharacters() {
	for _, decl := range c.declarations {
		if i := slices.IndexFunc(c.library.Characters, func(who npc.Character) bool { return who.At == decl.at && who.Name == decl.name }); i >= 0 {
			for _, goal := range c.library.Characters[i].Goals {
				c.checkGoal(decl.positionOf("goals"), goal.Name)
			}
		}
	}
}
