package compile

import (
	"fmt"

	"github.com/yuin/gopher-lua/ast"
)

const (
	maxNesting = 500
	// The compiler's time grows with the square of these two.
	maxConstants = 10_000
	maxListItems = 25_000
)

// rewriter walks one file. Each node leaves it with a site index for a line.
type rewriter struct {
	file       string
	sites      *Sites
	plainSites map[int]int
	fault      *Error
	words      []string // so far; see Site.Words

	function *function
	scope    []*variable
	loops    []*openLoop // outermost first
	nesting  int
	names    int // counts made-up names
	watched  int // counts the loops that tell the journal of their laps
	closures int // counts function expressions, to tell whether a loop has any
}

type function struct {
	constants map[string]struct{}
	outer     *function
}

type variable struct {
	name  string
	owner *function
	// stamps is a statement ahead of the declaration. If a closure assigns the
	// variable, it gains a hidden local, stamp, that says when the variable was born.
	stamps *ast.LocalAssignStmt
	stamp  string
}

func (r *rewriter) refuse(line int, format string, args ...any) {
	if r.fault == nil {
		r.fault = &Error{Line: line, Message: fmt.Sprintf(format, args...)}
	}
}

// descend reports whether a node is shallow enough to rewrite. Pair it with nesting--.
func (r *rewriter) descend(line int) bool {
	if r.nesting++; r.nesting > maxNesting {
		r.refuse(line, "the code is nested deeper than the limit of %d", maxNesting)
	}
	return r.fault == nil
}

func (r *rewriter) countConstant(line int, constant string) {
	r.function.constants[constant] = struct{}{}
	if len(r.function.constants) > maxConstants {
		r.refuse(line, "one function or file has more than the limit of %d different constants; split it", maxConstants)
	}
}

func (r *rewriter) site(line int, operands ...Operand) int {
	for _, operand := range operands {
		if operand.Kind != "" {
			return r.sites.add(Site{File: r.file, Line: line, Operands: operands})
		}
	}
	if r.plainSites[line] == 0 {
		r.plainSites[line] = r.sites.add(Site{File: r.file, Line: line})
	}
	return r.plainSites[line]
}

func placed[Node ast.PositionHolder](site int, node Node) Node {
	node.SetLine(site)
	node.SetLastLine(site)
	return node
}

func (r *rewriter) freshName() string {
	r.names++
	return fmt.Sprintf("(hidden %d)", r.names)
}

func ident(site int, name string) ast.Expr { return placed(site, &ast.IdentExpr{Value: name}) }
func text(site int, value string) ast.Expr { return placed(site, &ast.StringExpr{Value: value}) }

func callHelper(site int, h Helper, args ...ast.Expr) *ast.FuncCallExpr {
	return placed(site, &ast.FuncCallExpr{Func: ident(site, h.name()), Args: args})
}

func runHelper(site int, h Helper, args ...ast.Expr) ast.Stmt {
	return placed(site, &ast.FuncCallStmt{Expr: callHelper(site, h, args...)})
}

// hold declares n hidden locals with the values of exprs.
func (r *rewriter) hold(site, n int, exprs ...ast.Expr) (ast.Stmt, []ast.Expr) {
	names := make([]string, n)
	for i := range names {
		names[i] = r.freshName()
	}
	return declareLocals(site, names, exprs...), idents(site, names)
}

func declareLocals(site int, names []string, values ...ast.Expr) ast.Stmt {
	return placed(site, &ast.LocalAssignStmt{Names: names, Exprs: values})
}

func idents(site int, names []string) (exprs []ast.Expr) {
	for _, name := range names {
		exprs = append(exprs, ident(site, name))
	}
	return exprs
}

func doBlock(site int, stmts ...ast.Stmt) ast.Stmt {
	return placed(site, &ast.DoBlockStmt{Stmts: stmts})
}

// declare brings names into scope, and returns the statement to put ahead of them.
func (r *rewriter) declare(site int, names ...string) *ast.LocalAssignStmt {
	stamps := placed(site, &ast.LocalAssignStmt{})
	for _, name := range names {
		r.scope = append(r.scope, &variable{name: name, owner: r.function, stamps: stamps})
		r.sites.addLocal(r.file, name)
	}
	if len(r.scope) > maxConstants {
		r.refuse(r.sites.At(site).Line, "too many local variables")
	}
	return stamps
}

// lookUp returns nil for a global.
func (r *rewriter) lookUp(name string) *variable {
	if at := r.placeInScope(name); at >= 0 {
		return r.scope[at]
	}
	return nil
}

// placeInScope returns -1 for a global.
func (r *rewriter) placeInScope(name string) int {
	at := len(r.scope) - 1
	for at >= 0 && r.scope[at].name != name {
		at--
	}
	return at
}

func (r *rewriter) stampOf(v *variable) string {
	if v.stamp == "" {
		v.stamp = r.freshName()
		v.stamps.Names = append(v.stamps.Names, v.stamp)
		v.stamps.Exprs = append(v.stamps.Exprs, callHelper(v.stamps.Line(), Sealed))
	}
	return v.stamp
}

// describe names an expression that has not been rewritten yet.
func (r *rewriter) describe(expr ast.Expr) Operand {
	switch e := expr.(type) {
	case *ast.IdentExpr:
		switch v := r.lookUp(e.Value); {
		case v == nil:
			return Operand{Kind: "global", Name: e.Value}
		case v.owner == r.function:
			return Operand{Kind: "local", Name: e.Value}
		}
		return Operand{Kind: "upvalue", Name: e.Value}
	case *ast.AttrGetExpr:
		field := Operand{Kind: "field", Name: "?"}
		if key, ok := e.Key.(*ast.StringExpr); ok {
			field.Name = key.Value
		}
		if owner, ok := e.Object.(*ast.IdentExpr); ok && r.lookUp(owner.Value) == nil {
			field.Owner = owner.Value
		} else if ok {
			field.Local = owner.Value
		}
		return field
	}
	return Operand{}
}
