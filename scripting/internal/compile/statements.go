package compile

import (
	"slices"

	"github.com/yuin/gopher-lua/ast"
)

// block rewrites statements in a scope of their own that starts with names.
// atEnd, if not nil, runs while the scope is still open.
func (r *rewriter) block(site int, names []string, stmts []ast.Stmt, atEnd func()) []ast.Stmt {
	outer := len(r.scope)
	out := []ast.Stmt{r.declare(site, names...)}
	for _, stmt := range stmts {
		if r.descend(stmt.Line()) {
			out = append(out, r.statement(stmt)...)
		}
		r.nesting--
	}
	if atEnd != nil {
		atEnd()
	}
	r.scope = r.scope[:outer]
	return slices.DeleteFunc(out, func(stmt ast.Stmt) bool {
		unusedStamps, ok := stmt.(*ast.LocalAssignStmt)
		return ok && len(unusedStamps.Names) == 0
	})
}

func (r *rewriter) statement(stmt ast.Stmt) []ast.Stmt {
	line := stmt.Line()
	site := r.site(line)
	switch s := stmt.(type) {
	case *ast.LocalAssignStmt:
		return r.local(site, s)
	case *ast.AssignStmt:
		return r.assign(line, s.Lhs, s.Rhs)
	case *ast.FuncDefStmt:
		return r.functionDefinition(s)
	case *ast.WhileStmt, *ast.RepeatStmt, *ast.NumberForStmt, *ast.GenericForStmt:
		return r.loop(site, stmt)
	case *ast.FuncCallStmt:
		s.Expr = r.expr(s.Expr)
	case *ast.DoBlockStmt:
		s.Stmts = r.block(site, nil, s.Stmts, nil)
	case *ast.IfStmt:
		s.Condition = r.condition(s.Condition)
		s.Then = r.block(site, nil, s.Then, nil)
		s.Else = r.block(site, nil, s.Else, nil)
	case *ast.ReturnStmt:
		r.exprs(s.Exprs)
	case *ast.GotoStmt, *ast.LabelStmt:
		r.refuse(line, "syntax error: Lua 5.1 has no goto or labels")
	}
	return []ast.Stmt{placed(site, stmt)}
}

func (r *rewriter) local(site int, s *ast.LocalAssignStmt) []ast.Stmt {
	// The parser gives a last line only to `local function f`, where f sees itself.
	if s.LastLine() != 0 {
		stamps := r.declare(site, s.Names...)
		r.exprs(s.Exprs)
		return []ast.Stmt{stamps, placed(site, s)}
	}
	r.exprs(s.Exprs)
	if len(s.Exprs) == 1 {
		// gopher-lua would take `local f = function` for the other form.
		if _, isFunction := s.Exprs[0].(*ast.FunctionExpr); isFunction {
			s.Exprs = append(s.Exprs, placed(site, &ast.NilExpr{}))
		}
	}
	return []ast.Stmt{r.declare(site, s.Names...), placed(site, s)}
}

func (r *rewriter) functionDefinition(s *ast.FuncDefStmt) []ast.Stmt {
	target := s.Name.Func
	if target == nil {
		target = placed(s.Line(), &ast.AttrGetExpr{Object: s.Name.Receiver, Key: text(s.Line(), s.Name.Method)})
		s.Func.ParList.Names = slices.Insert(s.Func.ParList.Names, 0, "self")
	}
	return r.assign(s.Line(), []ast.Expr{target}, []ast.Expr{s.Func})
}

// assign evaluates everything before it stores anything. gopher-lua writes
// straight into a local, while later expressions still need its old value.
func (r *rewriter) assign(line int, targets, values []ast.Expr) []ast.Stmt {
	site := r.site(line)
	single := len(targets) == 1 && len(values) == 1
	var steps []ast.Stmt
	stores := make([]func(ast.Expr) []ast.Stmt, len(targets))
	for i, target := range targets {
		switch t := target.(type) {
		case *ast.IdentExpr:
			stores[i] = func(value ast.Expr) []ast.Stmt { return r.storeVariable(line, t.Value, value) }
		case *ast.AttrGetExpr:
			if field := r.describe(t); field.Owner == "_G" {
				r.sites.noteAssignment(r.file, line, field.Name)
			}
			at := r.site(line, r.describe(t.Object))
			place := []ast.Expr{r.expr(t.Object), r.expr(t.Key)}
			if !single {
				var held ast.Stmt
				held, place = r.hold(site, 2, place[0], oneValue(place[1]))
				steps = append(steps, held)
			}
			stores[i] = func(value ast.Expr) []ast.Stmt {
				return []ast.Stmt{runHelper(at, Store, place[0], place[1], value)}
			}
		}
	}
	r.exprs(values)
	if single && writesOnce(values[0]) {
		return stores[0](values[0])
	}
	held, values := r.hold(site, len(targets), values...)
	steps = append(steps, held)
	for i, store := range slices.Backward(stores) {
		steps = append(steps, store(values[i])...)
	}
	return []ast.Stmt{doBlock(site, steps...)}
}

// writesOnce reports whether gopher-lua leaves an expression's destination alone until the end.
func writesOnce(expr ast.Expr) bool {
	switch e := expr.(type) {
	case *ast.LogicalOpExpr, *ast.Comma3Expr:
		return false
	case *ast.FuncCallExpr:
		return !e.AdjustRet
	}
	return true
}

func (r *rewriter) storeVariable(line int, name string, value ast.Expr) []ast.Stmt {
	site, v := r.site(line), r.lookUp(name)
	r.mentionInLoops(name)
	if v == nil {
		r.countConstant(line, name)
		r.sites.add(Site{File: r.file, Line: line, Global: name, Assigned: true})
		r.sites.noteAssignment(r.file, line, name)
		return []ast.Stmt{runHelper(site, Store, ident(site, Globals.name()), text(site, name), value)}
	}
	store := placed(site, &ast.AssignStmt{Lhs: []ast.Expr{ident(site, name)}, Rhs: []ast.Expr{value}})
	if v.owner == r.function {
		return []ast.Stmt{store}
	}
	return []ast.Stmt{runHelper(site, CheckLocal, ident(site, r.stampOf(v)), text(site, name)), store}
}
