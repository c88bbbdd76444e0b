package tests

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

// goNames describes each exported name in a line that changes if code that uses it could break.
func goNames(t *testing.T) (lines []string) {
	listing := e2e.RunProgram(t, "..", "go", "list", "-export", "-deps", "-f", "{{.ImportPath}}\t{{.Name}}\t{{.Export}}", "./...")
	if listing.Status != 0 {
		t.Fatal(listing.Err)
	}
	exports, public := map[string]string{}, []string{}
	for line := range strings.Lines(listing.Out) {
		fields := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
		if exports[fields[0]] = fields[2]; strings.HasPrefix(line, e2e.ModulePath) && !strings.Contains(fields[0], "/internal") && fields[1] != "main" {
			public = append(public, fields[0])
		}
	}
	compiled := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(exports[path]) })
	for _, path := range public {
		pkg, err := compiled.Import(path)
		e2e.Check(t, err)
		for _, name := range pkg.Scope().Names() {
			if token.IsExported(name) {
				lines = append(lines, describeObject(pkg.Name()+"."+name, pkg.Scope().Lookup(name))...)
			}
		}
	}
	return lines
}

func describeObject(name string, object types.Object) []string {
	switch o := object.(type) {
	case *types.Const:
		return []string{fmt.Sprintf("%s const %s = %s", name, spell(o.Type()), o.Val())}
	case *types.TypeName:
		return describeType(name, o.Type())
	}
	return []string{name + " " + spell(object.Type())}
}

func describeType(name string, named types.Type) (lines []string) {
	structure, isStruct := named.Underlying().(*types.Struct)
	if !isStruct {
		// An interface stands whole in one line, since a new method breaks those who implement it.
		lines = append(lines, name+" type "+spell(named.Underlying()))
	} else {
		if lines = append(lines, name+" struct"); types.Comparable(named) {
			lines = append(lines, name+" comparable")
		}
		for field := range structure.Fields() {
			if field.Exported() {
				lines = append(lines, fmt.Sprintf("%s.%s %s", name, field.Name(), spell(field.Type())))
			}
		}
	}
	for method := range types.NewMethodSet(types.NewPointer(named)).Methods() {
		if receiver := "pointer"; method.Obj().Exported() {
			if types.NewMethodSet(named).Lookup(nil, method.Obj().Name()) != nil {
				receiver = "value"
			}
			lines = append(lines, fmt.Sprintf("%s.%s %s method %s", name, method.Obj().Name(), receiver, spell(method.Type())))
		}
	}
	return lines
}

// spell leaves out the names of a function's parameters, which are free to change.
func spell(t types.Type) string {
	if f, isFunc := t.(*types.Signature); isFunc {
		unnamed := func(list *types.Tuple) *types.Tuple {
			var variables []*types.Var
			for v := range list.Variables() {
				variables = append(variables, types.NewParam(token.NoPos, nil, "", v.Type()))
			}
			return types.NewTuple(variables...)
		}
		t = types.NewSignatureType(nil, nil, nil, unnamed(f.Params()), unnamed(f.Results()), f.Variadic())
	}
	return types.TypeString(t, (*types.Package).Name)
}
