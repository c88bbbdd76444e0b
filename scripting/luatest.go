package scripting

import (
	"errors"
	"io/fs"
	"path"
	"path/filepath"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
)

// TestResult is how one test written in Lua went.
type TestResult struct {
	Name    string
	At      npc.Position
	Failure error    // nil if it passed
	Printed []string // by the test and by the plans
}

// Test runs the tests in a folder's _test.lua files, each in a world of its
// own where every action is a stand-in. path may also be one test file, or a
// script with its tests beside it. options may be nil.
func Test(path string, options *Options) ([]TestResult, error) {
	own, fault := testFolderAt(path)
	if fault != nil {
		return nil, fault
	}
	files := own.fsys
	l, err := load(options, own)
	if err != nil {
		return nil, err
	}
	own.fsys = files // the tests may require helpers
	runner, err := newTestRunner(l)
	if err != nil {
		return nil, err
	}
	for _, name := range own.tests {
		if s, faults := own.compile(l, name); len(faults) > 0 {
			runner.faults = append(runner.faults, faults...)
		} else {
			runner.runFile(s)
		}
	}
	if len(runner.faults) > 0 {
		return nil, joinSorted(runner.faults)
	}
	results := make([]TestResult, len(runner.tests))
	for i, test := range runner.tests {
		results[i] = runner.run(test)
	}
	return results, nil
}

func testFolderAt(name string) (*folder, *npc.Error) {
	f, fault := folderAt(name)
	if fault != nil || f.entries == nil {
		return f, fault
	}
	file := f.entries[0]
	if !isTest(file) {
		beside := strings.TrimSuffix(file, path.Ext(file)) + "_test.lua"
		if _, err := fs.Stat(f.fsys, beside); err == nil {
			f.tests = []string{beside}
		}
		return f, nil
	}
	if f, fault = folderAt(filepath.Dir(name)); fault == nil {
		fault = f.list()
		f.entries, f.tests = append([]string{}, f.entries...), []string{file}
	}
	return f, fault
}

// testRunner runs test files in a Lua state apart from the plans'.
type testRunner struct {
	*declarer
	actions []npc.ActionSpec
	tests   []luaTest
	stage   *stage // of the test that is running
}

type luaTest struct {
	name string
	at   npc.Position
	body *lua.LFunction
}

func newTestRunner(l *Library) (*testRunner, error) {
	declared, err := l.Open(trialHost())
	if err != nil {
		return nil, err
	}
	t := &testRunner{actions: declared.Actions}
	r, err := newRuntime(l, npc.Host{Print: func(text string) {
		if t.stage != nil {
			t.stage.printed = append(t.stage.printed, text)
		}
	}})
	if err != nil {
		return nil, err
	}
	t.declarer = newDeclarer(r)
	r.vm.Define(r.vm.Globals, "test", func(a sandbox.Args) int {
		body, ok := a.State.Get(2).(*lua.LFunction)
		if !ok || t.stage != nil {
			r.vm.Errorf(`write test("name", function(t) ... end) at the top of the file`)
		}
		t.tests = append(t.tests, luaTest{a.Text(1), positionOf(r.vm.Here()), body})
		return 0
	})
	return t, nil
}

func (t *testRunner) run(test luaTest) TestResult {
	result := TestResult{Name: test.name, At: test.at}
	if t.stage, result.Failure = newStage(t); result.Failure != nil {
		return result
	}
	task := t.vm.NewTask()
	defer task.Close()
	if task.Start(t.source.limits.LoadInstructions, test.body, []lua.LValue{t.object(testMethods(), nil)}) != sandbox.Finished {
		fault := &npc.Error{Position: test.at, Message: task.Fault().Message}
		if trace := task.Fault().Trace; len(trace) > 0 {
			fault.Position = positionOf(trace[0])
		}
		result.Failure = fault
	}
	for _, e := range t.stage.world.Errors() {
		result.Failure = errors.Join(errors.New(e.Report()), result.Failure)
	}
	result.Printed = t.stage.printed
	return result
}

// testMethod is a method of t, or of a character that it has spawned.
type testMethod struct {
	name, signature, doc string
	call                 func(*testCall)
}

func describeAll(methods []testMethod) []method {
	described := make([]method, len(methods))
	for i, m := range methods {
		described[i] = method{name: m.name, signature: m.signature, doc: m.doc}
	}
	return described
}

type testCall struct {
	call
	*stage
	who *subject
}

func (c *testCall) failf(format string, args ...any) { c.VM.Errorf(format, args...) }

func (t *testRunner) object(methods []testMethod, who *subject) *lua.LTable {
	object := t.vm.NewTable(0, len(methods))
	for _, m := range methods {
		t.vm.Define(object, m.name, func(a sandbox.Args) int {
			if a.State.Get(1) != object {
				t.vm.Errorf("write :%s(...) with a colon", m.name)
			}
			c := &testCall{call{Args: a, arguments: a.VM.Arguments(a.State), runtime: t.runtime, receiver: "t"}, t.stage, who}
			if m.call(c); c.answer != nil {
				return a.Return(c.answer)
			}
			return 0
		})
	}
	unknown := t.vm.NewTable(0, 1)
	t.vm.Define(unknown, "__index", func(a sandbox.Args) int {
		name := t.vm.ToString(a, a.State.Get(2))
		t.vm.Errorf("there is no method %q%s", name, suggest.Hint(name, t.vm.Names(object)))
		return 0
	})
	object.Metatable = unknown
	return object
}
