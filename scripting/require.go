package scripting

import (
	"fmt"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
)

// module is a script that has been run, or is running.
type module struct {
	value  lua.LValue // nil while it runs
	broken bool
}

// runFiles runs each file once, and reports whether all of them finished.
func (d *declarer) runFiles() bool {
	ok := true
	for _, f := range d.source.folders {
		for _, entry := range f.entries {
			ok = f.scripts[entry] != nil && !d.runFile(f.scripts[entry]).broken && ok
		}
	}
	return ok
}

func (d *declarer) runFile(s *script) *module {
	if m := d.modules[s]; m != nil {
		return m
	}
	m := &module{}
	d.modules[s], d.byFile[s.name] = m, s
	task := d.vm.NewTask()
	if task.Start(d.source.limits.LoadInstructions, d.vm.Instantiate(s.proto), nil) != sandbox.Finished {
		m.broken = true
		d.loadFault(s, task)
		return m
	}
	m.value = lua.LTrue
	if results := task.Results(); len(results) > 0 && results[0] != lua.LNil {
		m.value = results[0]
	}
	d.functions = append(d.functions, m.value)
	return m
}

// alreadyReported stops a file that requires a broken one.
const alreadyReported = "a required file has faults"

func (d *declarer) loadFault(s *script, task *sandbox.Task) {
	fault := task.Fault()
	e := &npc.Error{Position: npc.Position{File: s.name}, Message: fault.Message}
	if len(fault.Trace) > 0 {
		e.Position = positionOf(fault.Trace[0])
	}
	if task.Left < 0 {
		e.Message = fmt.Sprintf("the file ran for more than %d instructions while loading; is this an endless loop?", d.source.limits.LoadInstructions)
	}
	if e.Message != alreadyReported {
		d.faults = append(d.faults, e)
	}
}

func (d *declarer) require(a sandbox.Args) int {
	name, from := a.Text(1), d.byFile[d.vm.Here().File]
	if from == nil {
		d.vm.Errorf("require must be called from a script")
	}
	d.vm.Charge(100)
	s, fault := from.folder.resolve(d.source, from, name)
	// A file added to another folder's scripts may use that folder's modules.
	for i := 0; s == nil && fault == nil && i < len(d.source.folders); i++ {
		s, fault = d.source.folders[i].resolve(d.source, from, name)
	}
	switch {
	case fault != nil:
		d.faults = append(d.faults, fault...)
		d.vm.Stopf(alreadyReported)
	case s == nil:
		d.vm.Errorf("require: the script folder has no file %q%s", name, suggest.Hint(name, from.folder.moduleNames()))
	case d.vm.Sealed() && d.modules[s] == nil:
		d.vm.Errorf("require %q at the top of the file, not inside a running plan", name)
	}
	m := d.runFile(s)
	if m.broken {
		d.vm.Stopf(alreadyReported)
	}
	if m.value == nil {
		d.vm.Errorf("require: %s is still loading; the files require each other in a circle", s.name)
	}
	return a.Return(m.value)
}
