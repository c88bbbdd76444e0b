package speech

import (
	"github.com/yuin/gopher-lua/ast"

	"github.com/townsfolk/townsfolk/npc"
)

// index says where values come from, in all the files of a library. Functions, and the fields that
// are assigned to tables, are known by their last names alone, which is enough to follow a helper into another file.
type index struct {
	variables map[*ast.IdentExpr]*variable
	globals   map[string]*variable
	fields    map[string][]ast.Expr   // what is assigned to any table's field
	calls     map[string][][]ast.Expr // the arguments of each call
	returns   map[string][]ast.Expr
	methods   []*ast.FuncCallExpr // the calls with a colon, in order
	places    map[ast.Expr]place
}

type variable struct {
	values []ast.Expr
	// A parameter has its function's name, if that has one.
	function string
	position int
}

type place struct{ at, plan npc.Position }

// walker adds one file to an index.
type walker struct {
	*index
	file     string
	plan     npc.Position // of the declaration that it is in
	function string
	scope    []binding
}

type binding struct {
	name string
	*variable
}

func (w *walker) declare(name string, v *variable) { w.scope = append(w.scope, binding{name, v}) }

func (w *walker) lookUp(name string) *variable {
	for i := len(w.scope) - 1; i >= 0; i-- {
		if w.scope[i].name == name {
			return w.scope[i].variable
		}
	}
	if w.globals[name] == nil {
		w.globals[name] = &variable{}
	}
	return w.globals[name]
}

// block gives the statements a scope, in which open may declare names first.
func (w *walker) block(stmts []ast.Stmt, open func()) {
	outer := len(w.scope)
	if open != nil {
		open()
	}
	for _, stmt := range stmts {
		w.statement(stmt)
	}
	w.scope = w.scope[:outer]
}

func (w *walker) statement(stmt ast.Stmt) {
	switch s := stmt.(type) {
	case *ast.LocalAssignStmt:
		w.local(s)
	case *ast.AssignStmt:
		w.assign(s.Lhs, s.Rhs)
	case *ast.FuncDefStmt:
		if s.Name.Func != nil {
			w.value(lastName(s.Name.Func), s.Func)
		} else {
			w.value(":"+s.Name.Method, s.Func)
		}
	case *ast.FuncCallStmt:
		w.exprs(s.Expr)
	case *ast.DoBlockStmt:
		w.block(s.Stmts, nil)
	case *ast.IfStmt:
		w.exprs(s.Condition)
		w.block(s.Then, nil)
		w.block(s.Else, nil)
	case *ast.WhileStmt:
		w.exprs(s.Condition)
		w.block(s.Stmts, nil)
	case *ast.RepeatStmt:
		w.block(append(s.Stmts, &ast.FuncCallStmt{Expr: s.Condition}), nil) // the condition sees the body's locals
	case *ast.NumberForStmt:
		w.exprs(s.Init, s.Limit, s.Step)
		w.block(s.Stmts, func() { w.declare(s.Name, &variable{}) })
	case *ast.GenericForStmt:
		w.exprs(s.Exprs...)
		w.block(s.Stmts, func() { w.declareLoopVariables(s) })
	case *ast.ReturnStmt:
		if w.exprs(s.Exprs...); len(s.Exprs) > 0 && w.function != "" {
			w.returns[w.function] = append(w.returns[w.function], s.Exprs[0])
		}
	}
}

func (w *walker) local(s *ast.LocalAssignStmt) {
	for i, value := range s.Exprs {
		w.value(s.Names[min(i, len(s.Names)-1)], value)
	}
	for i, name := range s.Names {
		v := &variable{}
		if i < len(s.Exprs) {
			v.values = []ast.Expr{s.Exprs[i]}
		}
		w.declare(name, v)
	}
}

func (w *walker) assign(targets, values []ast.Expr) {
	w.exprs(targets...)
	for i, value := range values {
		target := targets[min(i, len(targets)-1)]
		name := lastName(target)
		if w.value(name, value); i >= len(targets) {
			continue
		}
		if item, is := target.(*ast.AttrGetExpr); is && name == "" {
			w.addItem(item.Object, value)
			continue
		}
		if ident, is := target.(*ast.IdentExpr); is {
			w.variables[ident].values = append(w.variables[ident].values, value)
		} else {
			w.fields[name] = append(w.fields[name], value)
		}
	}
}

// addItem notes a value that is put in the table which a variable holds.
func (w *walker) addItem(table, value ast.Expr) {
	if ident, is := table.(*ast.IdentExpr); is {
		w.variables[ident].values = append(w.variables[ident].values, &ast.TableExpr{Fields: []*ast.Field{{Value: value}}})
	}
}

// declareLoopVariables takes the second of ipairs or pairs for any item of the table.
func (w *walker) declareLoopVariables(s *ast.GenericForStmt) {
	for i, name := range s.Names {
		v := &variable{}
		if call, is := s.Exprs[0].(*ast.FuncCallExpr); is && i == 1 && len(call.Args) == 1 && (calledName(call) == "ipairs" || calledName(call) == "pairs") {
			v.values = []ast.Expr{&ast.AttrGetExpr{Object: call.Args[0]}}
		}
		w.declare(name, v)
	}
}

// value walks an expression that, if it is a function, goes by a name.
func (w *walker) value(name string, expr ast.Expr) {
	function, is := expr.(*ast.FunctionExpr)
	if !is {
		w.exprs(expr)
		return
	}
	outer := w.function
	w.function = name
	w.block(function.Stmts, func() {
		for i, param := range function.ParList.Names {
			w.declare(param, &variable{function: name, position: i})
		}
	})
	w.function = outer
}

func (w *walker) exprs(list ...ast.Expr) {
	for _, expr := range list {
		if expr != nil {
			w.expr(expr)
		}
	}
}

func (w *walker) expr(expr ast.Expr) {
	w.places[expr] = place{npc.Position{File: w.file, Line: expr.Line()}, w.plan}
	switch e := expr.(type) {
	case *ast.IdentExpr:
		w.variables[e] = w.lookUp(e.Value)
	case *ast.FuncCallExpr:
		w.call(e)
	case *ast.FunctionExpr:
		w.value("", e)
	case *ast.TableExpr:
		for _, field := range e.Fields {
			w.exprs(field.Key)
			w.value(constant(field.Key), field.Value)
		}
	case *ast.AttrGetExpr:
		w.exprs(e.Object, e.Key)
	case *ast.StringConcatOpExpr:
		w.exprs(e.Lhs, e.Rhs)
	case *ast.LogicalOpExpr:
		w.exprs(e.Lhs, e.Rhs)
	case *ast.RelationalOpExpr:
		w.exprs(e.Lhs, e.Rhs)
	case *ast.ArithmeticOpExpr:
		w.exprs(e.Lhs, e.Rhs)
	case *ast.UnaryNotOpExpr:
		w.exprs(e.Expr)
	case *ast.UnaryMinusOpExpr:
		w.exprs(e.Expr)
	case *ast.UnaryLenOpExpr:
		w.exprs(e.Expr)
	}
}

func (w *walker) call(e *ast.FuncCallExpr) {
	outer := w.plan
	if head, is := e.Func.(*ast.FuncCallExpr); is && calledName(head) == "plan" || calledName(e) == "plan" {
		w.plan = npc.Position{File: w.file, Line: e.Line()}
	}
	if name := calledName(e); name != "" {
		w.calls[name] = append(w.calls[name], e.Args)
	}
	if e.Receiver != nil {
		w.methods = append(w.methods, e)
	}
	w.exprs(e.Func, e.Receiver)
	w.exprs(e.Args...)
	if calledName(e) == "insert" && len(e.Args) > 1 {
		w.addItem(e.Args[0], e.Args[len(e.Args)-1])
	}
	w.plan = outer
}

// calledName puts a colon before that of a method, so that a helper called say is not taken for me:say.
func calledName(call *ast.FuncCallExpr) string {
	if call.Receiver != nil {
		return ":" + call.Method
	}
	return lastName(call.Func)
}

func lastName(expr ast.Expr) string {
	switch e := expr.(type) {
	case *ast.IdentExpr:
		return e.Value
	case *ast.AttrGetExpr:
		return constant(e.Key)
	}
	return ""
}

// constant returns a string that is written out, even in pieces, or "".
func constant(expr ast.Expr) string {
	switch e := expr.(type) {
	case *ast.StringExpr:
		return e.Value
	case *ast.StringConcatOpExpr:
		if left, right := constant(e.Lhs), constant(e.Rhs); left != "" && right != "" {
			return left + right
		}
	}
	return ""
}
