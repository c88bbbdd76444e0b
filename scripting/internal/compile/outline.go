package compile

import (
	"crypto/sha256"
	"reflect"
	"slices"

	"github.com/yuin/gopher-lua/ast"

	"github.com/townsfolk/townsfolk/internal/wire"
)

// Outline identifies a function by its source, without comments, layout or position.
// Saves hold hashes of these, so the way it is worked out must not change.
type Outline struct {
	Hash  [sha256.Size]byte
	Names []string // every variable that it or a function inside it mentions, sorted
}

type outliner struct {
	outlines map[*ast.FunctionExpr]*Outline
	text     wire.Writer
	names    []string
}

// outlinesOf must see the tree before it is rewritten.
func outlinesOf(block []ast.Stmt) map[*ast.FunctionExpr]*Outline {
	o := &outliner{outlines: map[*ast.FunctionExpr]*Outline{}}
	o.walk(reflect.ValueOf(block), 0)
	return o.outlines
}

// deepest is past any tree that the rewriter accepts.
const deepest = 4 * 50 * maxNesting

func (o *outliner) walk(v reflect.Value, depth int) {
	if depth > deepest {
		return
	}
	switch v.Kind() {
	case reflect.String:
		o.text.Text(v.String())
	case reflect.Bool:
		o.text.Bool(v.Bool())
	case reflect.Slice:
		o.text.Count(v.Len())
		for i := range v.Len() {
			o.walk(v.Index(i), depth+1)
		}
	case reflect.Interface:
		o.walk(v.Elem(), depth)
	case reflect.Pointer:
		if o.text.Bool(v.IsNil()); !v.IsNil() {
			o.node(v, depth+1)
		}
	case reflect.Invalid:
		o.text.Bool(true)
	}
}

// node skips a node's embedded struct, which holds its position.
func (o *outliner) node(pointer reflect.Value, depth int) {
	textStart, namesStart := len(o.text), len(o.names)
	o.text.Text(pointer.Type().Elem().Name())
	for i := range pointer.Elem().NumField() {
		o.walk(pointer.Elem().Field(i), depth)
	}
	switch n := pointer.Interface().(type) {
	case *ast.IdentExpr:
		o.names = append(o.names, n.Value)
	case *ast.FunctionExpr:
		names := slices.Compact(slices.Sorted(slices.Values(o.names[namesStart:])))
		outline := &Outline{sha256.Sum256(o.text[textStart:]), names}
		o.outlines[n] = outline
		o.text, o.names = append(o.text[:textStart], outline.Hash[:]...), append(o.names[:namesStart], names...)
	}
}
