package scripting

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/compile"
	"github.com/townsfolk/townsfolk/scripting/internal/sandbox"
)

// declarer runs the files of a library and gathers what they declare.
type declarer struct {
	*runtime
	library      npc.Library
	declarations []*declaration
	functions    []lua.LValue // what the library keeps, to be made read-only
	modules      map[*script]*module
	byFile       map[string]*script
	externals    []string
	published    bool // the published aspects have been added
	faults       []*npc.Error
}

// declaration is one `kind "name" { ... }`.
type declaration struct {
	kind, name string
	at         npc.Position
	lines      map[string]int // of its fields
	// add appends it to the library. It is nil until the table is given.
	add func()
}

// form reads one kind of declaration's table, and returns the way to add it.
type form struct {
	kind, doc string
	read      func(*declarer, *fields) func()
}

func forms() []form {
	return []form{
		{"trait", "Declares a propensity that never changes.", readPropensity(npc.Trait)},
		{"mood", "Declares a propensity that plans can shift.", readPropensity(npc.Mood)},
		{"relation", "Declares a mood that is held towards each other person.", readPropensity(npc.Relation)},
		{"aspect", "Declares a part of the body's state, or of the desire that comes of it.", readAspect},
		{"aspects", `With "published", declares the aspects of the published model.`, readAspects},
		{"network", "Declares states and actions to appraise.", readNetwork},
		{"action", "Describes an action of the game, called as me:name(...).", readAction},
		{"external", "Names a belief or a goal that the game supplies.", readExternal},
		{"character", "Declares a character.", readCharacter},
		{"plan", "Declares a plan.", readPlan},
	}
}

// nestedForms are the tables that stand inside a declaration or a call, by their class in the stubs.
func nestedForms() []form {
	return []form{
		{kind: "Choose", read: func(_ *declarer, f *fields) func() { readChoice(f); return nil }},
		{kind: "ChooseWeights", read: func(_ *declarer, f *fields) func() { readWeights(f); return nil }},
		{kind: "Desires", read: func(_ *declarer, f *fields) func() { readDesires(f); return nil }},
		{kind: "Layer", read: func(_ *declarer, f *fields) func() { readLayer(f); return nil }},
		{kind: "State", read: func(_ *declarer, f *fields) func() { readState(f); return nil }},
		{kind: "Move", read: func(_ *declarer, f *fields) func() { readMove(f); return nil }},
		{kind: "Emotion", read: func(_ *declarer, f *fields) func() { readEmotion(f); return nil }},
		{kind: "StandIn", read: func(_ *declarer, f *fields) func() { readStandIn(f); return nil }},
	}
}

func newDeclarer(r *runtime) *declarer {
	base := r.source.base
	d := &declarer{runtime: r, modules: map[*script]*module{}, byFile: map[string]*script{}, library: npc.Library{
		Propensities: slices.Clone(base.Propensities), Plans: slices.Clone(base.Plans),
		Actions: slices.Clone(base.Actions), Characters: slices.Clone(base.Characters), Networks: slices.Clone(base.Networks),
		Measures: maps.Clone(base.Measures), Aggregates: maps.Clone(base.Aggregates),
	}}
	r.vm.Define(r.vm.Globals, "require", d.require)
	for _, f := range forms() {
		r.vm.Define(r.vm.Globals, f.kind, func(a sandbox.Args) int { return d.declare(f, a) })
	}
	return d
}

// declarationCost bounds how many declarations an endless loop can make.
const declarationCost = 200

func (d *declarer) declare(f form, a sandbox.Args) int {
	d.mustBeLoading(f.kind)
	d.vm.Charge(declarationCost)
	name, ok := a.State.Get(1).(lua.LString)
	if !ok {
		d.vm.Errorf(`%s needs a name first, as in %s "name" { ... }; it got a %s`, f.kind, f.kind, a.State.Get(1).Type())
	}
	decl := &declaration{kind: f.kind, name: string(name), at: positionOf(d.vm.Here())}
	d.declarations = append(d.declarations, decl)
	if f.kind != "plan" && f.kind != "network" {
		decl.add = f.read(d, d.fieldsOf(decl, "", d.vm.NewTable(0, 0)))
	}
	complete := func(body lua.LValue) {
		d.mustBeLoading(f.kind)
		table, ok := body.(*lua.LTable)
		if !ok {
			d.vm.Errorf("%s %q must be followed by a table, not a %s", f.kind, name, body.Type())
		}
		decl.lines = d.vm.Here().Fields
		fields := d.fieldsOf(decl, "", table)
		decl.add = f.read(d, fields)
		fields.rejectUnknown()
	}
	if a.Count() > 1 {
		complete(a.State.Get(2))
		return 0
	}
	return a.Return(d.vm.Function(func(state *lua.LState) int {
		complete(state.Get(1))
		return 0
	}))
}

func (d *declarer) mustBeLoading(kind string) {
	if d.vm.Sealed() {
		d.vm.Errorf("a %s cannot be declared from a running plan", kind)
	}
}

func (d *declarer) fault(decl *declaration, field, format string, args ...any) {
	d.faults = append(d.faults, &npc.Error{
		Position: decl.positionOf(field), Field: field,
		Message: fmt.Sprintf("%s %q: ", decl.kind, decl.name) + fmt.Sprintf(format, args...),
	})
}

// positionOf finds a field's own line, where the table was written out in place.
func (decl *declaration) positionOf(field string) npc.Position {
	at := decl.at
	for ; field != ""; field = field[:max(strings.LastIndexByte(field, '.'), 0)] {
		if line, known := decl.lines[field]; known {
			at.Line = line
			break
		}
	}
	return at
}

// check builds the library and adds the core's complaints about it.
func (d *declarer) check(limits npc.Limits) {
	byPosition := map[npc.Position]*declaration{}
	for _, decl := range d.declarations {
		if decl.add == nil {
			d.fault(decl, "", "a table must follow the name")
			continue
		}
		decl.add()
		byPosition[decl.at] = decl
	}
	joined, ok := d.library.Check(limits).(interface{ Unwrap() []error })
	if !ok {
		return
	}
	for _, err := range joined.Unwrap() {
		if e := (*npc.Error)(nil); errors.As(err, &e) {
			if decl := byPosition[e.Position]; decl != nil {
				e.Position = decl.positionOf(e.Field)
			}
			d.faults = append(d.faults, e)
		}
	}
}

func positionOf(site compile.Site) npc.Position {
	return npc.Position{File: site.File, Line: site.Line}
}
