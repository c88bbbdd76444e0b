package luatest

import (
	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
)

// method is one of t, or of a character that it has spawned.
type method struct {
	bridge.Signature
	run func(*call)
}

func newMethod(name, results, doc string, run func(*call), params ...bridge.Param) method {
	return method{bridge.Signature{Name: name, Params: params, Results: results, Doc: doc}, run}
}

// Signatures describes the methods of t, and those of a character that it has spawned.
func Signatures() (ofTest, ofSubject []bridge.Signature) {
	for _, m := range testMethods() {
		ofTest = append(ofTest, m.Signature)
	}
	for _, m := range subjectMethods() {
		ofSubject = append(ofSubject, m.Signature)
	}
	return ofTest, ofSubject
}

type call struct {
	*bridge.Call
	*stage
	state *lua.LState
	who   *subject
}

func (c *call) failf(format string, args ...any) { c.runner.VM.Errorf(format, args...) }

func (r *runner) object(methods []method, who *subject) *lua.LTable {
	vm := r.VM
	object := vm.NewTable(0, len(methods))
	for _, m := range methods {
		vm.Define(object, m.Name, func(a sandbox.Args) int {
			if a.State.Get(1) != object {
				vm.Errorf("write :%s(...) with a colon", m.Name)
			}
			c := &call{r.NewCall(), r.stage, a.State, who}
			c.Decode("t:"+m.Name, m.Params, vm.Arguments(a.State)[1:])
			m.run(c)
			if c.Answer != nil {
				return a.Return(c.Answer)
			}
			return 0
		})
	}
	unknown := vm.NewTable(0, 1)
	vm.Define(unknown, "__index", func(a sandbox.Args) int {
		name := vm.ToString(a, a.State.Get(2))
		vm.Errorf("there is no method %q%s", name, suggest.Hint(name, vm.Names(object)))
		return 0
	})
	object.Metatable = unknown
	return object
}
