package speech

import (
	"slices"
	"strings"

	"github.com/yuin/gopher-lua/ast"
)

// tracer follows an expression back to the texts that it may hold.
type tracer struct {
	*index
	written  func(ast.Expr, string)
	built    func(ast.Expr)
	fruitful map[visit]bool // for each that has been made, whether it led to anything
	leads    int            // to anything, so far
}

// visit is an expression, and which part of it is wanted.
type visit struct {
	expr ast.Expr
	part part
}

// part is the keys that lead to a text inside tables, the outermost first. An empty key is any item.
type part struct {
	keys     [3]string
	depth    int
	isFormat bool // so it is said as it stands only if it has no %
}

func (t *tracer) trace(expr ast.Expr, p part) {
	v, before := visit{expr, p}, t.leads
	fruitful, made := t.fruitful[v]
	if !made {
		t.fruitful[v] = false // for a cycle
		t.follow(expr, p)
		t.fruitful[v] = t.leads > before
	} else if fruitful {
		t.leads++
	}
}

func (t *tracer) follow(expr ast.Expr, p part) {
	switch e := expr.(type) {
	case *ast.StringExpr, *ast.StringConcatOpExpr:
		t.traceText(expr, p)
	case *ast.LogicalOpExpr:
		if e.Operator == "or" {
			t.trace(e.Lhs, p)
		}
		t.trace(e.Rhs, p)
	case *ast.IdentExpr:
		t.traceAll(t.sourcesOf(t.variables[e]), p)
	case *ast.AttrGetExpr:
		key := constant(e.Key)
		t.traceAll(t.fields[key], p)
		if p.depth < len(p.keys) {
			t.trace(e.Object, part{[3]string{key, p.keys[0], p.keys[1]}, p.depth + 1, p.isFormat})
		}
	case *ast.TableExpr:
		for _, field := range e.Fields {
			if p.depth > 0 && (p.keys[0] == "" || p.keys[0] == constant(field.Key)) {
				t.trace(field.Value, part{[3]string{p.keys[1], p.keys[2]}, p.depth - 1, p.isFormat})
			}
		}
	case *ast.FuncCallExpr:
		t.traceCall(e, p)
	}
}

func (t *tracer) traceAll(exprs []ast.Expr, p part) {
	for _, expr := range exprs {
		t.trace(expr, p)
	}
}

func (t *tracer) traceText(expr ast.Expr, p part) {
	_, isJoined := expr.(*ast.StringConcatOpExpr)
	switch text := constant(expr); {
	case p.depth > 0, p.isFormat && strings.Contains(text, "%"):
	case text != "":
		t.leads++
		t.written(expr, text)
	case isJoined:
		t.leads++
		t.built(expr)
	}
}

// sourcesOf returns all that is assigned or passed to a variable.
func (t *tracer) sourcesOf(v *variable) []ast.Expr {
	sources := slices.Clone(v.values)
	for _, args := range t.calls[v.function] {
		if v.position < len(args) {
			sources = append(sources, args[v.position])
		}
	}
	return sources
}

func (t *tracer) traceCall(e *ast.FuncCallExpr, p part) {
	builders := []string{"format", ":format", "concat", "gsub", ":gsub", "rep", ":rep", "upper", ":upper", "lower", ":lower", "sub", ":sub"}
	switch name := calledName(e); {
	case name == "require":
		t.traceAll(t.returns[wholeFile], p)
	case name == ":format" && t.isItemOfNoList(e.Receiver):
		t.leads++
	case slices.Contains(builders, name) && p.depth == 0:
		t.leads++
		t.built(e)
		if name == ":format" {
			t.trace(e.Receiver, part{isFormat: true})
		}
	default:
		t.traceAll(t.returns[name], p)
	}
}

// isItemOfNoList holds in a helper that takes a list of texts or the name of some lines, if it is only ever given names.
func (t *tracer) isItemOfNoList(expr ast.Expr) bool {
	item, isItem := expr.(*ast.AttrGetExpr)
	return isItem && t.isAlwaysAString(item.Object, map[*variable]bool{})
}

func (t *tracer) isAlwaysAString(expr ast.Expr, seen map[*variable]bool) bool {
	name, isName := expr.(*ast.IdentExpr)
	if !isName {
		return constant(expr) != ""
	}
	v := t.variables[name]
	if seen[v] {
		return true
	}
	seen[v] = true
	sources := t.sourcesOf(v)
	return len(sources) > 0 && !slices.ContainsFunc(sources, func(source ast.Expr) bool { return !t.isAlwaysAString(source, seen) })
}
