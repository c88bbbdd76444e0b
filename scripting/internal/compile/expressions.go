package compile

import (
	"slices"
	"strconv"

	"github.com/yuin/gopher-lua/ast"
)

func (r *rewriter) exprs(list []ast.Expr) {
	for i := range list {
		list[i] = r.expr(list[i])
	}
}

func (r *rewriter) expr(expr ast.Expr) ast.Expr {
	line := expr.Line()
	defer func() { r.nesting-- }()
	if !r.descend(line) {
		return expr
	}
	var operands []Operand
	switch e := expr.(type) {
	case *ast.FuncCallExpr:
		return r.call(e)
	case *ast.StringConcatOpExpr:
		return r.concatenation(e)
	case *ast.TableExpr:
		return r.table(e)
	case *ast.ArithmeticOpExpr:
		operands = r.operands(&e.Lhs, &e.Rhs)
		if e.Operator == "%" {
			return callHelper(r.site(line, operands...), Modulo, e.Lhs, oneValue(e.Rhs))
		}
	case *ast.AttrGetExpr:
		if field := r.describe(e); field.Local != "" {
			r.site(line, field) // for checking, since no instruction names it
		}
		operands = r.operands(&e.Object)
		e.Key = r.expr(e.Key)
	case *ast.UnaryMinusOpExpr:
		operands = r.operands(&e.Expr)
	case *ast.UnaryLenOpExpr:
		operands = r.operands(&e.Expr)
	case *ast.UnaryNotOpExpr:
		e.Expr = r.expr(e.Expr)
	case *ast.RelationalOpExpr:
		e.Lhs, e.Rhs = r.expr(e.Lhs), r.expr(e.Rhs)
	case *ast.LogicalOpExpr:
		e.Lhs, e.Rhs = r.condition(e.Lhs), r.expr(e.Rhs)
	case *ast.FunctionExpr:
		first := len(r.words)
		r.functionBody(e)
		return placed(r.sites.add(Site{File: r.file, Line: line, Words: slices.Clip(r.words[first:])}), expr)
	case *ast.NumberExpr:
		r.number(e)
	case *ast.StringExpr:
		r.countConstant(line, e.Value)
		r.sites.mention(e.Value)
		r.noteWord(e.Value)
	case *ast.IdentExpr:
		r.countConstant(line, e.Value)
		r.noteGlobal(line, e.Value)
		r.mentionInLoops(e.Value)
	case *ast.Comma3Expr:
		r.noteVarargsInLoops()
	}
	return placed(r.site(line, operands...), expr)
}

// operands rewrites expressions in place, and says how they were spelt.
func (r *rewriter) operands(exprs ...*ast.Expr) []Operand {
	described := make([]Operand, len(exprs))
	for i, expr := range exprs {
		described[i] = r.describe(*expr)
		*expr = r.expr(*expr)
	}
	return described
}

// condition rewrites an expression whose truth decides a jump. gopher-lua's
// short cuts for constants there lose values and labels, so it is shown none.
func (r *rewriter) condition(expr ast.Expr) ast.Expr { return hideConstants(r.expr(expr)) }

func hideConstants(expr ast.Expr) ast.Expr {
	switch e := expr.(type) {
	case *ast.TrueExpr, *ast.FalseExpr, *ast.NilExpr, *ast.NumberExpr, *ast.StringExpr:
		return callHelper(expr.Line(), Identity, expr)
	case *ast.UnaryNotOpExpr:
		e.Expr = hideConstants(e.Expr)
	case *ast.LogicalOpExpr:
		e.Rhs = hideConstants(e.Rhs)
	}
	return expr
}

func (r *rewriter) functionBody(e *ast.FunctionExpr) {
	outer := r.function
	r.function = &function{constants: map[string]struct{}{}, outer: outer}
	r.closures++
	names := e.ParList.Names
	if e.ParList.HasVargs {
		names = append(slices.Clone(names), "arg")
	}
	e.Stmts = r.block(r.site(e.Line()), names, e.Stmts, nil)
	r.function = outer
}

// number respells a literal, because gopher-lua reads 0010 as octal and 1e999 as NaN.
func (r *rewriter) number(e *ast.NumberExpr) {
	value, ok := ParseNumber(e.Value)
	if !ok {
		r.refuse(e.Line(), "syntax error: malformed number %q", e.Value)
	}
	e.Value = strconv.FormatFloat(value, 'e', -1, 64)
	r.countConstant(e.Line(), e.Value)
}

func (r *rewriter) call(e *ast.FuncCallExpr) ast.Expr {
	site := Site{File: r.file, Line: e.Line()}
	r.noteCallInLoops(e)
	if e.Func != nil {
		site.Operands = r.operands(&e.Func)
	} else {
		r.countConstant(e.Line(), e.Method)
		r.noteWord(e.Method)
		site.Operands = append([]Operand{{Kind: "method", Name: e.Method}}, r.operands(&e.Receiver)...)
	}
	site.Arguments = len(e.Args)
	if last := len(e.Args) - 1; last >= 0 {
		if manyValues(e.Args[last]) {
			site.Arguments = -1
		}
		if table, ok := e.Args[last].(*ast.TableExpr); ok {
			site.Fields = map[string]int{}
			noteFields(site.Fields, "", table, 6)
		}
	}
	site.IsCall, site.Literals = true, literalsOf(e.Args)
	if len(e.Args) > 0 {
		site.FirstName = r.describe(e.Args[0]).Name
	}
	r.exprs(e.Args)
	return placed(r.sites.add(site), e)
}

func literalsOf(args []ast.Expr) (literals [2]string) {
	for i, arg := range args[:min(len(args), len(literals))] {
		if literal, ok := arg.(*ast.StringExpr); ok {
			literals[i] = literal.Value
		}
	}
	return literals
}

func (r *rewriter) noteGlobal(line int, name string) {
	if r.lookUp(name) == nil {
		r.sites.add(Site{File: r.file, Line: line, Global: name})
		r.noteWord(name)
	}
}

// noteWord leaves out what is too long to be a name.
func (r *rewriter) noteWord(word string) {
	const longest = 32
	if len(word) <= longest {
		r.words = append(r.words, word)
	}
}

func noteFields(lines map[string]int, prefix string, table *ast.TableExpr, depth int) {
	items := 0
	for _, field := range table.Fields {
		path := prefix
		switch key, named := field.Key.(*ast.StringExpr); {
		case named:
			path += key.Value
			lines[path] = key.Line()
		case field.Key == nil && prefix == "":
			items++
			path = strconv.Itoa(items)
			lines[path] = field.Value.Line()
		default:
			continue
		}
		if inner, ok := field.Value.(*ast.TableExpr); ok && depth > 1 {
			noteFields(lines, path+".", inner, depth-1)
		}
	}
}

// concatenation turns a .. b .. c into one call.
func (r *rewriter) concatenation(e *ast.StringConcatOpExpr) ast.Expr {
	const longestRun = 50 // each part takes a register
	line := e.Line()
	var parts []*ast.Expr
	for {
		parts = append(parts, &e.Lhs)
		next, ok := e.Rhs.(*ast.StringConcatOpExpr)
		if !ok || len(parts) == longestRun {
			break
		}
		e = next
	}
	parts = append(parts, &e.Rhs)
	joined := callHelper(r.site(line, r.operands(parts...)...), Concatenate)
	for _, part := range parts {
		joined.Args = append(joined.Args, oneValue(*part))
	}
	return joined
}

// table steers round the faults at the edges of gopher-lua's batches of list items.
func (r *rewriter) table(e *ast.TableExpr) ast.Expr {
	const batch = 50
	line := e.Line()
	site := r.site(line)
	var keyed, listed []*ast.Field
	for _, field := range e.Fields {
		if field.Key == nil {
			field.Value = r.expr(field.Value)
			listed = append(listed, field)
			continue
		}
		field.Key = r.expr(field.Key)
		if _, isName := field.Key.(*ast.StringExpr); !isName {
			field.Key = callHelper(field.Key.Line(), CheckKey, oneValue(field.Key))
		}
		field.Value = oneValue(r.expr(field.Value))
		keyed = append(keyed, field)
	}
	if len(listed) > maxListItems {
		r.refuse(line, "a table constructor has more than the limit of %d items", maxListItems)
	}
	if len(listed) < batch {
		return placed(site, e)
	}
	last := listed[len(listed)-1]
	if e.Fields[len(e.Fields)-1] != last {
		oneValue(last.Value)
	}
	e.Fields = slices.Concat(keyed, listed)
	if !manyValues(last.Value) {
		return placed(site, e)
	}
	e.Fields = e.Fields[:len(e.Fields)-1]
	oneValue(e.Fields[len(e.Fields)-1].Value)
	count := placed(site, &ast.NumberExpr{Value: strconv.Itoa(len(listed) - 1)})
	return callHelper(site, Extend, placed(site, e), count, last.Value)
}

func manyValues(expr ast.Expr) bool {
	switch e := expr.(type) {
	case *ast.FuncCallExpr:
		return !e.AdjustRet
	case *ast.Comma3Expr:
		return !e.AdjustRet
	}
	return false
}

// oneValue puts an expression in parentheses.
func oneValue(expr ast.Expr) ast.Expr {
	switch e := expr.(type) {
	case *ast.FuncCallExpr:
		e.AdjustRet = true
	case *ast.Comma3Expr:
		e.AdjustRet = true
	}
	return expr
}
