// Package luatest runs the tests in a library's _test.lua files.
package luatest

import (
	"errors"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/loader"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
	"github.com/townsfolk/townsfolk/scripting/internal/source"
)

// Result is how one test went; package scripting describes its fields.
type Result struct {
	Name    string
	At      npc.Position
	Failure error
	Printed []string
}

// Run loads a program, and runs each test of its own folder in a world where every action is a stand-in.
func Run(p *loader.Program) ([]Result, error) {
	declared, err := p.Prepare()
	if err != nil {
		return nil, err
	}
	r, err := newRunner(p, declared.Actions)
	if err != nil {
		return nil, err
	}
	for _, name := range p.Own().Tests {
		if s, faults := p.Own().Compile(p.Set, name); len(faults) > 0 {
			r.Faults = append(r.Faults, faults...)
		} else {
			r.RunFile(s)
		}
	}
	if len(r.Faults) > 0 {
		return nil, source.Join(r.Faults)
	}
	results := make([]Result, len(r.tests))
	for i, test := range r.tests {
		results[i] = r.run(test)
	}
	return results, nil
}

// runner runs test files in a Lua state apart from the plans'.
type runner struct {
	*loader.Loader
	actions []npc.ActionSpec
	tests   []test
	stage   *stage // of the test that is running
}

type test struct {
	name string
	at   npc.Position
	body *lua.LFunction
}

func newRunner(p *loader.Program, actions []npc.ActionSpec) (*runner, error) {
	r := &runner{actions: actions}
	var err error
	r.Loader, err = loader.New(p, npc.Host{Print: func(text string) {
		if r.stage != nil {
			r.stage.printed = append(r.stage.printed, text)
		}
	}})
	if err != nil {
		return nil, err
	}
	r.VM.Define(r.VM.Globals, "test", func(a sandbox.Args) int {
		body, ok := a.State.Get(2).(*lua.LFunction)
		if !ok || r.stage != nil {
			r.VM.Errorf(`write test("name", function(t) ... end) at the top of the file`)
		}
		r.tests = append(r.tests, test{a.Text(1), source.PositionOf(r.VM.Here()), body})
		return 0
	})
	return r, nil
}

func (r *runner) run(test test) Result {
	result := Result{Name: test.name, At: test.at}
	r.stage, result.Failure = newStage(r)
	if result.Failure != nil {
		return result
	}
	task := r.VM.NewTask()
	defer task.Close()
	if task.Start(r.Program.Limits.LoadInstructions, test.body, []lua.LValue{r.object(testMethods(), nil)}) != sandbox.Finished {
		fault := &npc.Error{Position: test.at, Message: task.Fault().Message}
		if trace := task.Fault().Trace; len(trace) > 0 {
			fault.Position = source.PositionOf(trace[0])
		}
		result.Failure = fault
	}
	for _, e := range r.stage.world.Errors() {
		if e.Warning {
			r.stage.printed = append(r.stage.printed, e.Report())
		} else {
			result.Failure = errors.Join(errors.New(e.Report()), result.Failure)
		}
	}
	result.Printed = r.stage.printed
	return result
}
