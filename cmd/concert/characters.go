package main

import (
	"fmt"
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim"
)

// slipsInCharacters finds what the plans' characters are given that can mean nothing in this town.
func slipsInCharacters(town *worldsim.Town) (slips []string) {
	var names, roles []string
	for _, r := range town.Residents() {
		if names = append(names, r.Name()); !slices.Contains(roles, r.Role()) {
			roles = append(roles, r.Role())
		}
	}
	for _, who := range town.Minds().Cast() {
		note := func(format string, args ...any) {
			slips = append(slips, fmt.Sprintf("%v: note: character %q ", who.At, who.Name)+fmt.Sprintf(format, args...))
		}
		for _, other := range othersNamedBy(who) {
			if town.Find(other) == nil {
				note("names %.40q, who does not live here%s", other, suggest.Hint(other, names))
			}
		}
		role := town.Find(who.Name).Role()
		for _, f := range who.Beliefs {
			if len(f.Args) > 0 || f.Name == role {
				continue
			}
			if slices.Contains(roles, f.Name) {
				note("believes %q, but has the job of %s", f.Name, role)
			} else if hint := suggest.Hint(f.Name, roles); hint != "" {
				note("believes %q, which is no role%s", f.Name, hint)
			}
		}
		for _, goal := range who.Goals {
			if !slices.ContainsFunc(town.Minds().Plans(), func(p npc.Plan) bool { return p.Goal == goal.Name }) {
				note("has the goal %q, which no plan serves", goal.Name)
			}
		}
		if slices.Contains([]string{"spectator", "musician", "musicians"}, who.Name) {
			note("has a name that -ill uses for a group")
		}
	}
	return slips
}

func othersNamedBy(who npc.Character) (others []string) {
	for _, f := range who.Beliefs {
		if len(f.Args) == 1 && slices.Contains([]string{"friend", "rival", "housemate", "bandmate"}, f.Name) {
			others = append(others, f.Args[0].String())
		}
	}
	for _, levels := range who.Relations {
		others = slices.AppendSeq(others, maps.Keys(levels))
	}
	slices.Sort(others)
	return slices.Compact(others)
}
