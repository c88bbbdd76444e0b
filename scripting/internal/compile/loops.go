package compile

import (
	"slices"

	"github.com/yuin/gopher-lua/ast"

	"github.com/townsfolk/townsfolk/internal/durable"
)

func (r *rewriter) loop(site int, stmt ast.Stmt) []ast.Stmt {
	closuresBefore, watchedBefore := r.closures, r.watched
	var steps []ast.Stmt
	switch s := stmt.(type) {
	case *ast.WhileStmt:
		l := r.openLoop(site, durable.While)
		s.Condition = r.condition(s.Condition)
		s.Stmts = r.loopBody(site, nil, s.Stmts, nil)
		if r.closeLoop(l) {
			steps, s.Stmts = append(steps, l.enter()), l.lap(s.Stmts)
		}
	case *ast.RepeatStmt:
		l := r.openLoop(site, durable.Repeat)
		s.Stmts = r.loopBody(site, nil, s.Stmts, func() { s.Condition = r.condition(s.Condition) })
		if r.closeLoop(l) {
			steps, s.Stmts = append(steps, l.enter()), slices.Insert(s.Stmts, 0, l.endLap())
		}
	case *ast.NumberForStmt:
		s.Init, s.Limit = r.bound(site, s.Init), r.bound(site, s.Limit)
		if s.Step != nil {
			s.Step = r.bound(site, s.Step)
		}
		l := r.openLoop(site, durable.NumericFor)
		s.Stmts = r.block(site, []string{s.Name}, s.Stmts, nil)
		if r.closeLoop(l) {
			steps = l.numericFor(s)
		}
	case *ast.GenericForStmt:
		// gopher-lua works out the three hidden values wrongly, unless they are plain locals.
		r.exprs(s.Exprs)
		steps = append(steps, declareLocals(site, iterationNames, s.Exprs...))
		s.Exprs = idents(site, iterationNames)
		l := r.openLoop(site, durable.GenericFor)
		s.Stmts = r.loopBody(site, s.Names, s.Stmts, nil)
		if r.closeLoop(l) {
			steps = append(steps, l.genericFor(s))
		}
	}
	steps = append(steps, placed(site, stmt))
	if r.closures > closuresBefore {
		steps = r.closeUpvalues(site, steps)
	}
	if r.watched > watchedBefore {
		r.closures++ // the one that holds this loop's variables, which matters only to the loops round it
	}
	return []ast.Stmt{doBlock(site, steps...)}
}

// loopBody makes sure that a loop does not start with a jump: gopher-lua's
// optimiser sends a backward jump onto another jump astray.
func (r *rewriter) loopBody(site int, names []string, stmts []ast.Stmt, atEnd func()) []ast.Stmt {
	body := r.block(site, names, stmts, atEnd)
	if len(body) > 0 {
		switch body[0].(type) {
		case *ast.LocalAssignStmt, *ast.AssignStmt, *ast.FuncCallStmt, *ast.IfStmt:
			return body
		}
	}
	filler, _ := r.hold(site, 1)
	return append([]ast.Stmt{doBlock(site, filler)}, body...)
}

// closeUpvalues mends break, which leaves captured variables open. A closure
// that is never made still makes the compiler close the enclosing block.
func (r *rewriter) closeUpvalues(site int, steps []ast.Stmt) []ast.Stmt {
	anchor, captured := r.hold(site, 1)
	capture := placed(site, &ast.FunctionExpr{
		ParList: &ast.ParList{},
		Stmts:   []ast.Stmt{placed(site, &ast.ReturnStmt{Exprs: captured})},
	})
	unreached, _ := r.hold(site, 1, capture)
	never := placed(site, &ast.IfStmt{Condition: captured[0], Then: []ast.Stmt{unreached}})
	return append([]ast.Stmt{anchor, never}, steps...)
}

// bound lets a numeric for take numbers written as strings.
func (r *rewriter) bound(site int, expr ast.Expr) ast.Expr {
	switch expr = r.expr(expr); expr.(type) {
	case *ast.NumberExpr, *ast.UnaryLenOpExpr, *ast.UnaryMinusOpExpr, *ast.ArithmeticOpExpr:
		return expr
	}
	return callHelper(site, ForBound, oneValue(expr))
}
