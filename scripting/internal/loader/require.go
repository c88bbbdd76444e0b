package loader

import (
	"fmt"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
	"github.com/townsfolk/townsfolk/scripting/internal/source"
)

// module is a script that has been run, or is running.
type module struct {
	value  lua.LValue // nil while it runs
	broken bool
}

// RunFiles runs each file once, and reports whether all of them finished.
func (l *Loader) RunFiles() bool {
	ok := true
	for _, f := range l.Program.Folders {
		for _, entry := range f.Entries {
			ok = f.Scripts[entry] != nil && !l.runFile(f.Scripts[entry]).broken && ok
		}
	}
	return ok
}

// RunFile runs one more file, unless it has run already.
func (l *Loader) RunFile(s *source.Script) { l.runFile(s) }

// Unfinished returns the text of the files that did not compile, or did not run to their end.
func (l *Loader) Unfinished() (texts []string) {
	for _, f := range l.Program.Folders {
		texts = append(texts, f.Broken...)
	}
	for s, m := range l.modules {
		if m.broken {
			texts = append(texts, s.Text)
		}
	}
	return texts
}

func (l *Loader) runFile(s *source.Script) *module {
	if m := l.modules[s]; m != nil {
		return m
	}
	m := &module{}
	l.modules[s], l.byFile[s.Name] = m, s
	l.giveWay(s)
	task := l.VM.NewTask()
	if task.Start(l.Program.Limits.LoadInstructions, l.VM.Instantiate(s.Proto), nil) != sandbox.Finished {
		m.broken = true
		l.loadFault(s, task)
		return m
	}
	m.value = lua.LTrue
	if results := task.Results(); len(results) > 0 && results[0] != lua.LNil {
		m.value = results[0]
	}
	l.Keep(m.value)
	return m
}

// alreadyReported stops a file that requires a broken one.
const alreadyReported = "a required file has faults"

func (l *Loader) loadFault(s *source.Script, task *sandbox.Task) {
	fault := task.Fault()
	e := &npc.Error{Position: npc.Position{File: s.Name}, Message: fault.Message}
	if len(fault.Trace) > 0 {
		e.Position = source.PositionOf(fault.Trace[0])
	}
	if task.Left < 0 {
		e.Message = fmt.Sprintf("the file ran for more than %d instructions while loading; is this an endless loop?", l.Program.Limits.LoadInstructions)
	}
	if e.Message != alreadyReported {
		l.Faults = append(l.Faults, e)
	}
}

func (l *Loader) require(a sandbox.Args) int {
	name, from := a.Text(1), l.byFile[l.VM.Here().File]
	if from == nil {
		l.VM.Errorf("require must be called from a script")
	}
	l.VM.Charge(100)
	s, fault := l.Program.Resolve(from, name)
	switch {
	case fault != nil:
		l.Faults = append(l.Faults, fault...)
		l.VM.Stopf(alreadyReported)
	case s == nil:
		l.VM.Errorf("require: the script folder has no file %q%s", name, suggest.Hint(name, from.Folder.ModuleNames()))
	case l.VM.Sealed() && l.modules[s] == nil:
		l.VM.Errorf("require %q at the top of the file, not inside a running plan", name)
	}
	m := l.runFile(s)
	if m.broken {
		l.VM.Stopf(alreadyReported)
	}
	if m.value == nil {
		l.VM.Errorf("require: %s is still loading; the files require each other in a circle", s.Name)
	}
	return a.Return(m.value)
}
