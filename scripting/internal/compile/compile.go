// Package compile turns Lua 5.1 source into gopher-lua code that behaves as
// Lua 5.1 does. Between parsing and compiling it rewrites the syntax tree: to
// steer round forms that gopher-lua compiles wrongly, and to send every write
// and concatenation through a [Helper] that can enforce limits.
package compile

import (
	"errors"
	"fmt"
	"strings"

	lua "github.com/yuin/gopher-lua"
	"github.com/yuin/gopher-lua/ast"
	"github.com/yuin/gopher-lua/parse"
)

// Helper is a value that rewritten code relies on.
type Helper int

// A compiled chunk takes the helpers as arguments, in this order, and returns
// the function that runs the file.
const (
	Globals     Helper = iota // the table of globals
	Store                     // (table, key, value) does an assignment
	Concatenate               // (a, b, ...) joins with ..
	Modulo                    // (a, b) is a % b
	CheckKey                  // (key) returns a key that a constructor may use
	Extend                    // (table, n, ...) stores values after the nth, and returns the table
	ForBound                  // (value) converts a bound of a numeric for
	Identity                  // (value) returns it, hiding a constant from the compiler
	Sealed                    // () reports whether loading is over
	CheckLocal                // (what Sealed said when it was declared, name) precedes a write from a closure
	EnterLoop                 // (a closure over the loop's variables, ...) returns what EndLap takes
	EndLap                    // (that) says that the loop is back at its head
	HelperCount
)

// Error is a fault in the source.
type Error struct {
	Line, Column int
	Message      string
}

func (e *Error) Error() string { return e.Message }

// File compiles one file and adds its sites. Sites of a file named "" have no position.
func File(name, source string, sites *Sites) (proto *lua.FunctionProto, fault *Error) {
	source = WithoutShebang(source)
	block, err := parse.Parse(strings.NewReader(source), name)
	if err != nil {
		return nil, explainSyntax(err, source)
	}
	r := &rewriter{file: name, sites: sites, plainSites: map[int]int{}}
	chunk := r.chunk(block)
	if r.fault != nil {
		return nil, r.fault
	}
	defer func() {
		if cause := recover(); cause != nil {
			proto, fault = nil, &Error{Line: 1, Message: fmt.Sprintf("the file cannot be compiled: %v", cause)}
		}
	}()
	proto, err = lua.Compile(chunk, name)
	if failure := (*lua.CompileError)(nil); errors.As(err, &failure) {
		message := failure.Message
		if strings.HasPrefix(message, "register overflow") {
			message = "this function has too many local variables or arguments; the limit is 200"
		}
		return nil, &Error{Line: max(sites.At(failure.Line).Line, 1), Message: message}
	}
	return proto, nil
}

// WithoutShebang skips a #! line, as Lua does.
func WithoutShebang(source string) string {
	if strings.HasPrefix(source, "#") {
		return "--" + source
	}
	return source
}

// chunk wraps a file's block in a function that receives the helpers.
func (r *rewriter) chunk(block []ast.Stmt) []ast.Stmt {
	names := make([]string, HelperCount)
	for h := range HelperCount {
		names[h] = h.name()
	}
	body := &ast.FunctionExpr{ParList: &ast.ParList{HasVargs: true}, Stmts: block}
	body.SetLine(1)
	return []ast.Stmt{
		&ast.LocalAssignStmt{Names: names, Exprs: []ast.Expr{&ast.Comma3Expr{}}},
		&ast.ReturnStmt{Exprs: []ast.Expr{r.expr(body)}},
	}
}

// name is one that no script can spell.
func (h Helper) name() string { return fmt.Sprintf("%s%d)", helperPrefix, int(h)) }

const helperPrefix = "(helper "

// IsHelper reports whether a variable is one that holds a [Helper].
func IsHelper(name string) bool { return strings.HasPrefix(name, helperPrefix) }

// IsHidden reports whether a variable is not the script's own.
func IsHidden(name string) bool { return strings.HasPrefix(name, "(") }
