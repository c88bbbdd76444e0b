// Package speech finds, without running a plan, the texts that scripts say and narrate, and those that they build as they go.
// It follows variables, tables and helpers. Where it cannot tell two of a name apart it finds too much, which costs a translator little.
package speech

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/yuin/gopher-lua/ast"
	"github.com/yuin/gopher-lua/parse"

	"github.com/townsfolk/townsfolk/internal/wording"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
	"github.com/townsfolk/townsfolk/scripting/internal/compile"
	"github.com/townsfolk/townsfolk/scripting/internal/loader"
)

// Found is what the code of a library says.
type Found struct {
	Phrases  []npc.Phrase
	Built    []npc.Position // where speech is joined or formatted
	Untraced []npc.Position // where it comes from somewhere else, such as a belief
}

// wholeFile stands for the name of a function, for what a file returns.
const wholeFile = "(file)"

// Find takes a loader that has finished.
func Find(l *loader.Loader) (found Found) {
	x := indexOf(l)
	follow := func(context, verb string, built func(ast.Expr)) *tracer {
		return &tracer{index: x, built: built, fruitful: map[visit]bool{}, written: func(expr ast.Expr, text string) {
			isName := func(who npc.Character) bool { return who.Name == text }
			if where := x.places[expr]; context == "" || !slices.ContainsFunc(l.Characters, isName) {
				found.Phrases = append(found.Phrases, npc.Phrase{Context: context, Text: text, Note: verb + inPlan(l.Plans, where.plan), At: where.at})
			}
		}}
	}
	noteBuilt := func(expr ast.Expr) { found.Built = append(found.Built, x.places[expr].at) }
	texts := map[string]*tracer{"say": follow("", "Said", noteBuilt), "narrate": follow("", "Narrated", noteBuilt)}
	arguments := follow(wording.Argument, "Put in the place of a placeholder", func(ast.Expr) {})
	visible := l.VisibleCalls()
	for _, call := range x.methods {
		if len(call.Args) == 0 || !slices.ContainsFunc(visible, func(m bridge.Method) bool { return m.Name == call.Method }) {
			continue
		}
		if t := texts[call.Method]; t != nil {
			before := t.leads
			if t.trace(call.Args[0], part{}); t.leads == before && !isPlainlyNoText(call.Args[0]) {
				found.Untraced = append(found.Untraced, x.places[call].at)
			}
		}
		if call.Method == "speak" || call.Method == "narrate" {
			arguments.traceAll(call.Args[1:], part{})
		}
	}
	return found
}

func isPlainlyNoText(expr ast.Expr) bool {
	switch expr.(type) {
	case *ast.StringExpr, *ast.NumberExpr, *ast.ArithmeticOpExpr, *ast.UnaryLenOpExpr:
		return true
	}
	return false
}

func indexOf(l *loader.Loader) *index {
	x := &index{
		variables: map[*ast.IdentExpr]*variable{}, globals: map[string]*variable{}, places: map[ast.Expr]place{},
		fields: map[string][]ast.Expr{}, calls: map[string][][]ast.Expr{}, returns: map[string][]ast.Expr{},
	}
	for _, folder := range l.Program.Folders {
		for _, name := range slices.Sorted(maps.Keys(folder.Scripts)) {
			script := folder.Scripts[name]
			// One that does not parse has had its fault reported.
			if block, err := parse.Parse(strings.NewReader(compile.WithoutShebang(script.Text)), script.Name); err == nil {
				(&walker{index: x, file: script.Name, function: wholeFile}).block(block, nil)
			}
		}
	}
	return x
}

// inPlan ends a note.
func inPlan(plans []npc.Plan, at npc.Position) string {
	i := slices.IndexFunc(plans, func(p npc.Plan) bool { return p.At == at })
	if i < 0 || at.File == "" {
		return "."
	}
	return fmt.Sprintf(" in the plan %q.%s", plans[i].Name, wording.WhomItSuits(plans[i].Propensities))
}

// Phrases returns those of a library's declarations and of its code, in the order of files and lines.
func Phrases(p *loader.Program) ([]npc.Phrase, error) {
	l, err := p.Declarations()
	if err != nil {
		return nil, err
	}
	all := slices.Concat(l.Phrases(), l.Words, Find(l).Phrases)
	rank := func(p npc.Phrase) string { return cmp.Or(p.At.File, "\U0010ffff") } // what stands in no file comes last
	slices.SortStableFunc(all, func(a, b npc.Phrase) int { return cmp.Or(cmp.Compare(rank(a), rank(b)), a.At.Line-b.At.Line) })
	return all, nil
}
