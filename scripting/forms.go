package scripting

import (
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
)

func readPropensity(kind npc.PropensityKind) func(*declarer, *fields) func() {
	return func(d *declarer, f *fields) func() {
		p := npc.Propensity{Name: f.name, Kind: kind, High: f.text("high"), Low: f.text("low"), At: f.at}
		if kind != npc.Trait {
			p.Baseline, p.HalfLife = f.number("baseline"), f.duration("half_life")
			if p.HalfLife == 0 && f.get("half_life") == lua.LNumber(0) {
				f.fault("half_life", "half_life is 0; leave it out for a %s that never decays", kind)
			}
		}
		return func() { d.library.Propensities = append(d.library.Propensities, p) }
	}
}

func readAction(d *declarer, f *fields) func() {
	spec := npc.ActionSpec{Name: f.name, Body: f.boolean("body"), Query: f.boolean("query"), Takes: f.duration("takes"), Returns: f.data("returns"), At: f.at}
	return func() {
		if isBuiltIn(spec.Name) {
			f.fault("", "me:%s is built in; choose another name", spec.Name)
		}
		d.library.Actions = append(d.library.Actions, spec)
	}
}

func readExternal(d *declarer, f *fields) func() {
	return func() { d.externals = append(d.externals, f.name) }
}

func readCharacter(d *declarer, f *fields) func() {
	who := characterOf(f)
	return func() { d.library.Characters = append(d.library.Characters, who) }
}

func characterOf(f *fields) npc.Character {
	who := npc.Character{
		Name: f.name, At: f.at,
		Propensities: f.levels("propensities"),
		Beliefs:      f.facts("beliefs"),
		Goals:        f.facts("goals"),
	}
	who.Relations = byName(f, "relations", (*fields).levels)
	if desires := f.nested("desires"); desires != nil {
		who.Desires = readDesires(desires)
	}
	if choose := f.nested("choose"); choose != nil {
		who.Choose = readChoice(choose)
	}
	return who
}

func readChoice(f *fields) npc.Choice {
	choice := npc.Choice{
		Measure:           npc.Measure(f.text("measure")),
		Pick:              npc.Pick(f.text("pick")),
		Sharpness:         f.number("sharpness"),
		Aggregate:         npc.Aggregate(f.text("aggregate")),
		Fairness:          f.number("fairness"),
		IntentionsPerTick: f.integer("intentions_per_tick"),
	}
	if weights := f.nested("weights"); weights != nil {
		choice.Weights = readWeights(weights)
	}
	// In Go, zero stands for the default.
	if f.get("sharpness") == lua.LNumber(0) {
		f.fault("sharpness", "choose.sharpness is 0; it must be a finite number above 0")
	}
	if choice.Fairness == npc.NoFairness {
		f.fault("fairness", "choose.fairness is %g; it must be from 0 to 1", choice.Fairness)
	}
	if f.get("fairness") == lua.LNumber(0) {
		choice.Fairness = npc.NoFairness
	}
	f.rejectUnknown()
	return choice
}

func readPlan(d *declarer, f *fields) func() {
	p := npc.Plan{
		Name: f.name, At: f.at,
		Goal: f.trigger("goal"), OnBelief: f.trigger("on_belief"),
		OnForget: f.trigger("on_forget"), OnFailure: f.trigger("on_failure"),
		Needs: f.facts("needs"), Unless: f.facts("unless"),
		When: d.condition(f.function("when")), Keep: d.condition(f.function("keep")),
		Propensities: f.levels("propensities"), Effects: f.levels("effects"),
		Priority:    f.integer("priority"),
		Interrupted: npc.Interruption(f.text("interrupted")),
		Story:       f.text("story"),
		Cleanup:     d.cleanup(f.function("cleanup")),
	}
	readPlanModels(f, &p)
	// A run of the wrong type has been reported, and is not missing as well.
	if run := f.function("run"); f.get("run") != lua.LNil {
		keep, _ := f.get("keep").(*lua.LFunction)
		cleanup, _ := f.get("cleanup").(*lua.LFunction)
		p.Run = &code{runtime: d.runtime, fn: run, neverWaits: neverWaits(run), companions: []*lua.LFunction{keep, cleanup}}
	}
	switch each := f.get("for_each"); each.Type() {
	case lua.LTNil:
	case lua.LTFunction:
		p.Candidates = d.candidates(f.function("for_each"))
	default:
		p.ForEach, _ = f.fact("for_each", each)
	}
	return func() { d.library.Plans = append(d.library.Plans, p) }
}

func isBuiltIn(name string) bool {
	return name == "name" || slices.ContainsFunc(methods(), func(m method) bool { return m.name == name })
}
