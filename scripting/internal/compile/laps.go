package compile

import (
	"slices"

	"github.com/yuin/gopher-lua/ast"

	"github.com/townsfolk/townsfolk/internal/durable"
)

// A loop that might call on me tells the journal when it is entered, and when it is back at its head. It hands over
// a closure that mentions each variable from outside it, through which those can be read and set.

// The variables in which a for keeps its place, as of its next lap. Saves hold these names.
const (
	loopIndex   = "(index)"
	LoopStep    = "(step)"
	loopLimit   = "(limit)"
	loopControl = "(control)"
	loopLaps    = "(laps)"
)

var iterationNames = []string{"(iterator)", "(iterated)", loopControl}

// openLoop gathers what the rewriter meets inside one loop.
type openLoop struct {
	*rewriter
	site      int
	owner     *function
	outside   int // how many variables were in scope before it
	head      durable.Head
	variables []string // from outside, in the order first mentioned
	varargs   bool
	mayCall   bool
}

// These keep a function that is near Lua's limits from being taken past them.
const (
	mostLoopVariables = 150
	mostLocalsAtLoop  = 60
	deepestLoop       = 8
)

func (r *rewriter) openLoop(site int, kind durable.Shape) *openLoop {
	for _, outer := range r.watchable() {
		outer.head.Shape.AddCall("(a loop)")
	}
	l := &openLoop{rewriter: r, site: site, owner: r.function, outside: len(r.scope), head: durable.Head{Shape: kind}}
	r.loops = append(r.loops, l)
	return l
}

// closeLoop reports whether the loop is to be watched. One at the top of a file runs before any plan does.
func (r *rewriter) closeLoop(l *openLoop) bool {
	r.loops = r.loops[:len(r.loops)-1]
	locals := 0
	for i := len(r.scope) - 1; i >= 0 && r.scope[i].owner == r.function; i-- {
		locals++
	}
	inFunction := r.function.outer != nil
	return l.mayCall && inFunction && len(l.variables) <= mostLoopVariables && locals <= mostLocalsAtLoop && len(r.loops) < deepestLoop
}

func (r *rewriter) watchable() []*openLoop { return r.loops[:min(len(r.loops), deepestLoop)] }

func (r *rewriter) mentionInLoops(name string) {
	if len(r.loops) == 0 {
		return
	}
	at := r.placeInScope(name)
	for _, l := range r.watchable() {
		if at >= 0 && at < l.outside && len(l.variables) <= mostLoopVariables && !slices.Contains(l.variables, name) {
			l.variables = append(l.variables, name)
			l.head.Shape.AddVariable(name)
		}
	}
}

func (r *rewriter) noteVarargsInLoops() {
	for _, l := range r.watchable() {
		l.varargs = l.varargs || l.owner == r.function
	}
}

// noteCallInLoops takes a call that has not been rewritten yet.
func (r *rewriter) noteCallInLoops(e *ast.FuncCallExpr) {
	callee := Operand{Name: e.Method}
	if e.Func != nil {
		callee = r.describe(e.Func)
	}
	if isPure(callee) {
		return
	}
	for _, l := range r.watchable() {
		l.mayCall = true
		l.head.Shape.AddCall(callee.Name)
		if first := literalsOf(e.Args)[0]; first != "" {
			l.head.Shape.AddCall(first)
		}
	}
}

// isPure holds for the common functions that cannot lead to a call on me. To be wrong costs only a checkpoint.
func isPure(callee Operand) bool {
	switch {
	case callee.Kind == "global":
		return slices.Contains([]string{"ipairs", "pairs", "next", "select", "tonumber", "tostring", "type", "unpack"}, callee.Name)
	case callee.Owner == "math":
		return slices.Contains([]string{"abs", "ceil", "floor", "max", "min", "sqrt"}, callee.Name)
	}
	return callee.Owner == "table" && slices.Contains([]string{"concat", "insert", "remove"}, callee.Name)
}

// enter returns the statement that goes before the loop.
func (l *openLoop) enter(hidden ...string) ast.Stmt {
	l.watched++
	at := l.sites.At(l.site)
	l.head.File, l.head.Line = at.File, at.Line
	closure := placed(l.sites.add(Site{File: at.File, Line: at.Line, Loop: &l.head}), &ast.FunctionExpr{ParList: &ast.ParList{}})
	for _, variable := range idents(l.site, slices.Concat(l.variables, hidden)) {
		closure.Stmts = append(closure.Stmts, doBlock(l.site, declareLocals(l.site, []string{loopLaps}, variable)))
	}
	args := []ast.Expr{closure}
	if l.varargs {
		args = append(args, placed(l.site, &ast.Comma3Expr{}))
	}
	return declareLocals(l.site, []string{loopLaps}, callHelper(l.site, EnterLoop, args...))
}

func (l *openLoop) endLap() ast.Stmt { return runHelper(l.site, EndLap, ident(l.site, loopLaps)) }

// lap gives the body a block of its own, since it may end in break or return.
func (l *openLoop) lap(body []ast.Stmt, before ...ast.Stmt) []ast.Stmt {
	return append(before, doBlock(l.site, body...), l.endLap())
}

func (l *openLoop) setLocal(name string, value ast.Expr) ast.Stmt {
	return placed(l.site, &ast.AssignStmt{Lhs: []ast.Expr{ident(l.site, name)}, Rhs: []ast.Expr{value}})
}

// numericFor makes the loop start from a variable, which always holds the index of the next lap.
func (l *openLoop) numericFor(s *ast.NumberForStmt) []ast.Stmt {
	if s.Step == nil {
		s.Step = placed(l.site, &ast.NumberExpr{Value: "1"})
	}
	bounds := declareLocals(l.site, []string{loopIndex, loopLimit, LoopStep}, s.Init, s.Limit, s.Step)
	s.Init, s.Limit, s.Step = ident(l.site, loopIndex), ident(l.site, loopLimit), ident(l.site, LoopStep)
	next := placed(l.site, &ast.ArithmeticOpExpr{Operator: "+", Lhs: ident(l.site, s.Name), Rhs: ident(l.site, LoopStep)})
	s.Stmts = l.lap(s.Stmts, l.setLocal(loopIndex, next))
	return []ast.Stmt{bounds, l.enter(loopIndex, LoopStep)}
}

// genericFor keeps the variable that the loop starts from equal to its control.
func (l *openLoop) genericFor(s *ast.GenericForStmt) ast.Stmt {
	if slices.Contains(s.Names[1:], s.Names[0]) {
		s.Names[0] = l.freshName() // it is hidden by its namesake anyway
	}
	s.Stmts = l.lap(s.Stmts, l.setLocal(loopControl, ident(l.site, s.Names[0])))
	return l.enter(iterationNames...)
}
