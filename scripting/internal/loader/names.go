package loader

import (
	"cmp"

	"github.com/townsfolk/townsfolk/npc"
)

// Names are what a library declares, for the tools to look up and to suggest.
type Names struct {
	Goals, Methods, Propensities, Traits, Networks, Plans, Lines []string
}

// Names is valid once Finish has run.
func (l *Loader) Names() Names {
	var names Names
	for _, p := range l.Plans {
		names.Plans = append(names.Plans, p.Name)
		if goal := cmp.Or(p.Goal, p.OnFailure); goal != "" {
			names.Goals = append(names.Goals, goal)
		}
	}
	for _, n := range l.Networks {
		names.Networks = append(names.Networks, n.Name)
	}
	for _, set := range l.Lines {
		names.Lines = append(names.Lines, set.Name)
	}
	for _, m := range l.VisibleCalls() {
		names.Methods = append(names.Methods, m.Name)
	}
	for _, action := range l.Actions {
		names.Methods = append(names.Methods, action.Name)
	}
	for _, p := range append(npc.BuiltInTraits(), l.Propensities...) {
		names.Propensities = append(names.Propensities, p.Name)
		if p.Kind == npc.Trait {
			names.Traits = append(names.Traits, p.Name)
		}
	}
	return names
}
