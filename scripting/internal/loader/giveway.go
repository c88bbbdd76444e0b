package loader

import (
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/origin"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
	"github.com/townsfolk/townsfolk/scripting/internal/calls"
	"github.com/townsfolk/townsfolk/scripting/internal/forms"
	"github.com/townsfolk/townsfolk/scripting/internal/source"
)

// giveWay withdraws each later built-in whose name a script's folder uses for a global of its own. Letting the
// assignment overwrite it would not do: `lines = lines or {}` must find nil, as it did before the built-in existed.
func (l *Loader) giveWay(to *source.Script) {
	for name, builtIn := range l.yielding {
		at, assigned := to.OwnGlobal(name)
		if !assigned {
			continue
		}
		if l.VM.Globals.RawGetString(name) == builtIn {
			l.VM.Globals.RawSetString(name, lua.LNil)
		}
		l.Displaced[name] = at
		delete(l.yielding, name)
	}
}

// VisibleCalls returns the built-in calls that no declared action hides.
func (l *Loader) VisibleCalls() []bridge.Method {
	return slices.DeleteFunc(slices.Clone(l.Program.Calls), func(m bridge.Method) bool {
		return !calls.Reserved(m.Name) && slices.ContainsFunc(l.Actions, func(a npc.ActionSpec) bool { return a.Name == m.Name })
	})
}

// VisibleForms returns the forms that no script's global has displaced.
func (l *Loader) VisibleForms() []forms.Form {
	return slices.DeleteFunc(slices.Clone(l.Program.Forms), func(f forms.Form) bool {
		_, displaced := l.Displaced[f.Kind]
		return displaced
	})
}

// renameNamesakes lets an added plan keep a name that a built-in plan for another event has since been given.
// For the same event the two stay a fault, since that is a copy which was meant to override.
func (l *Loader) renameNamesakes() {
	builtIn, renamed := map[string]*npc.Plan{}, map[string]string{}
	for i := range l.Plans {
		if p := &l.Plans[i]; origin.IsBuiltIn(p.At.File) {
			builtIn[p.Name] = p
		} else if namesake := builtIn[p.Name]; namesake != nil && triggerOf(namesake) != triggerOf(p) {
			namesake.Name = p.Name + " " + origin.BuiltIn
			renamed[p.Name] = namesake.Name
		}
	}
	for _, p := range l.Plans {
		for i, name := range p.Overrides {
			if origin.IsBuiltIn(p.At.File) && renamed[name] != "" {
				p.Overrides[i] = renamed[name]
			}
		}
	}
}

func triggerOf(p *npc.Plan) [6]string {
	return [...]string{p.Goal, p.OnBelief, p.OnForget, p.OnFailure, p.OnAsk, p.OnLevel.String()}
}
