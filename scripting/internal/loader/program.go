// Package loader runs a library's scripts in a new Lua state, and gathers what they declare.
package loader

import (
	"math"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
	"github.com/townsfolk/townsfolk/scripting/internal/calls"
	"github.com/townsfolk/townsfolk/scripting/internal/forms"
	"github.com/townsfolk/townsfolk/scripting/internal/source"
)

// Program is a library's scripts, with the language that they are written in. It is an [npc.Source].
type Program struct {
	*source.Set
	Base  npc.Library // declared in Go; the scripts add to it
	Calls []bridge.Method
	Forms []forms.Form
}

// NewProgram has the whole language. base may be nil.
func NewProgram(set *source.Set, base *npc.Library) *Program {
	p := &Program{Set: set, Calls: calls.All(), Forms: forms.All()}
	if base != nil {
		p.Base = *base
	}
	return p
}

// TrialHost is for a run that only looks for faults in declarations. A world's limits are not known yet.
func TrialHost() npc.Host {
	return npc.Host{Limits: npc.Limits{Beliefs: math.MaxInt, Intentions: math.MaxInt, FactSize: math.MaxInt}}
}

// Prepare compiles the scripts and runs them once, so that their faults show before any world is made.
func (p *Program) Prepare() (*npc.Library, error) {
	if faults := p.Compile(); len(faults) > 0 {
		return nil, source.Join(faults)
	}
	return p.Open(TrialHost())
}

// Declarations runs the scripts for a tool that only wants to know what they declare. Their faults do not stop it.
func (p *Program) Declarations() (*Loader, error) {
	l, err := New(p, TrialHost())
	if err != nil {
		return nil, err
	}
	l.RunFiles()
	l.Finish(TrialHost().Limits)
	return l, nil
}

// Open runs the scripts for one world.
func (p *Program) Open(host npc.Host) (*npc.Library, error) {
	l, err := New(p, host)
	if err != nil {
		return nil, err
	}
	if l.RunFiles() {
		l.Finish(host.Limits)
	}
	if len(l.Faults) > 0 {
		return nil, source.Join(l.Faults)
	}
	l.Seal(p.Calls, l.Actions)
	return &l.Library, nil
}
