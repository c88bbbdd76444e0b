package compile

import "github.com/yuin/gopher-lua/ast"

func (r *rewriter) loop(site int, stmt ast.Stmt) []ast.Stmt {
	closuresBefore := r.closures
	var steps []ast.Stmt
	switch s := stmt.(type) {
	case *ast.WhileStmt:
		s.Condition = r.condition(s.Condition)
		s.Stmts = r.loopBody(site, nil, s.Stmts, nil)
	case *ast.RepeatStmt:
		s.Stmts = r.loopBody(site, nil, s.Stmts, func() { s.Condition = r.condition(s.Condition) })
	case *ast.NumberForStmt:
		s.Init, s.Limit = r.bound(site, s.Init), r.bound(site, s.Limit)
		if s.Step != nil {
			s.Step = r.bound(site, s.Step)
		}
		s.Stmts = r.block(site, []string{s.Name}, s.Stmts, nil)
	case *ast.GenericForStmt:
		// gopher-lua works out the three hidden values wrongly, unless they are plain locals.
		r.exprs(s.Exprs)
		var held ast.Stmt
		held, s.Exprs = r.hold(site, 3, s.Exprs...)
		steps = append(steps, held)
		s.Stmts = r.loopBody(site, s.Names, s.Stmts, nil)
	}
	steps = append(steps, placed(site, stmt))
	if r.closures > closuresBefore {
		steps = r.closeUpvalues(site, steps)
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
