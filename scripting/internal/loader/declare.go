package loader

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
	"github.com/townsfolk/townsfolk/scripting/internal/calls"
	"github.com/townsfolk/townsfolk/scripting/internal/forms"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
	"github.com/townsfolk/townsfolk/scripting/internal/source"
)

// Loader is one run of a program's files.
type Loader struct {
	*bridge.Runtime
	forms.Declared // whole once Finish has run
	Program        *Program
	Declarations   []*Declaration
	Faults         []*npc.Error
	// Displaced gives, for each built-in that has given way to a script's global, where that is assigned.
	Displaced map[string]npc.Position

	modules  map[*source.Script]*module
	byFile   map[string]*source.Script
	yielding map[string]lua.LValue // the built-in globals that are not reserved, and have yet to give way
}

// Declaration is one that has been made, and is yet to be added to the library.
type Declaration struct {
	forms.Declaration
	add func(*forms.Declared) // nil until a table that it needs is given
}

// New makes a Lua state in which the program's files can run.
func New(p *Program, host npc.Host) (*Loader, error) {
	for _, name := range slices.Sorted(maps.Keys(host.Actions)) {
		if calls.Reserved(name) {
			return nil, &npc.Error{Message: fmt.Sprintf("the game's action %q would hide the built-in me:%s; choose another name", name, name)}
		}
	}
	r, err := bridge.New(p.Set, host)
	if err != nil {
		return nil, err
	}
	base := p.Base
	l := &Loader{
		Runtime: r, Program: p, Displaced: map[string]npc.Position{},
		modules: map[*source.Script]*module{}, byFile: map[string]*source.Script{}, yielding: map[string]lua.LValue{},
	}
	l.Library = npc.Library{
		Propensities: slices.Clone(base.Propensities), Plans: slices.Clone(base.Plans), Beliefs: slices.Clone(base.Beliefs),
		Actions: slices.Clone(base.Actions), Characters: slices.Clone(base.Characters), Networks: slices.Clone(base.Networks),
		Kinds: slices.Clone(base.Kinds), Lines: slices.Clone(base.Lines), Measures: maps.Clone(base.Measures), Aggregates: maps.Clone(base.Aggregates),
	}
	r.VM.Define(r.VM.Globals, "require", l.require)
	for _, f := range p.Forms {
		l.define(f.Kind, func(a sandbox.Args) int { return l.declare(f, a) })
	}
	for _, placeholder := range forms.Placeholders() {
		l.define(placeholder.Name, func(a sandbox.Args) int { return l.makePlaceholder(placeholder, a) })
	}
	return l, nil
}

// define adds a built-in global, which gives way unless it is reserved.
func (l *Loader) define(name string, run func(sandbox.Args) int) {
	l.VM.Define(l.VM.Globals, name, run)
	if !forms.Reserved(name) {
		l.yielding[name] = l.VM.Globals.RawGetString(name)
	}
}

func (l *Loader) makePlaceholder(p forms.Placeholder, a sandbox.Args) int {
	call := l.NewCall()
	call.Decode(p.Name, p.Params, l.VM.Arguments(a.State))
	value, problem := p.Make(call)
	if problem != "" {
		l.VM.Errorf("%s: %s", p.Name, problem)
	}
	return a.Return(l.Placeholder(value))
}

func (l *Loader) declare(f forms.Form, a sandbox.Args) int {
	vm := l.VM
	l.mustBeLoading(f.Kind)
	vm.Charge(forms.Cost)
	name, ok := a.State.Get(1).(lua.LString)
	if !ok {
		vm.Errorf(`%s needs a name first, as in %s "name" { ... }; it got a %s`, f.Kind, f.Kind, a.State.Get(1).Type())
	}
	d := &Declaration{Declaration: forms.Declaration{Kind: f.Kind, Name: string(name), At: source.PositionOf(vm.Here())}}
	l.Declarations = append(l.Declarations, d)
	read := func(table *lua.LTable) { d.add = f.Read(forms.NewTable(l.Runtime, &d.Declaration, table, &l.Faults)) }
	if !f.NeedsTable {
		read(vm.NewTable(0, 0))
	}
	complete := func(body lua.LValue) int {
		l.mustBeLoading(f.Kind)
		table, ok := body.(*lua.LTable)
		if !ok {
			vm.Errorf("%s %q must be followed by a table, not a %s", f.Kind, name, body.Type())
		}
		d.Lines = vm.Here().Fields
		read(table)
		return 0
	}
	if a.Count() > 1 {
		return complete(a.State.Get(2))
	}
	return a.Return(vm.Function(func(state *lua.LState) int { return complete(state.Get(1)) }))
}

func (l *Loader) mustBeLoading(kind string) {
	if l.VM.Sealed() {
		l.VM.Errorf("a %s cannot be declared from a running plan", kind)
	}
}

// Finish builds the library, and adds the core's complaints about it to the faults.
func (l *Loader) Finish(limits npc.Limits) {
	byPosition := map[npc.Position]*Declaration{}
	for _, d := range l.Declarations {
		if d.add == nil {
			l.Faults = append(l.Faults, d.Fault("", "a table must follow the name"))
			continue
		}
		d.add(&l.Declared)
		byPosition[d.At] = d
	}
	l.renameNamesakes()
	joined, ok := l.Check(limits).(interface{ Unwrap() []error })
	if !ok {
		return
	}
	for _, err := range joined.Unwrap() {
		if e := (*npc.Error)(nil); errors.As(err, &e) {
			if d := byPosition[e.Position]; d != nil {
				e.Position = d.PositionOf(e.Field)
			}
			l.Faults = append(l.Faults, e)
		}
	}
}
