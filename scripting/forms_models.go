package scripting

import (
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/npc/appraisal"
	"github.com/townsfolk/townsfolk/npc/desire"
)

func readAspect(d *declarer, f *fields) func() {
	p := npc.Propensity{
		Name: f.name, Kind: npc.Aspect, At: f.at, High: f.text("high"), Low: f.text("low"),
		Baseline: f.number("baseline"), HalfLife: f.duration("half_life"), From: f.levels("from"), Relief: f.levels("relief"),
	}
	return func() { d.library.Propensities = append(d.library.Propensities, p) }
}

func readAspects(d *declarer, f *fields) func() {
	return func() {
		if f.name != "published" {
			f.fault("", `the only set of aspects is "published"; declare one of your own with aspect`)
		}
		for _, p := range npc.PublishedAspects() {
			// Several files may each ask for them.
			if p.At = f.at; !d.published {
				d.library.Propensities = append(d.library.Propensities, p)
			}
		}
		d.published = true
	}
}

func readDesires(f *fields) *desire.Preferences {
	p := &desire.Preferences{Weights: f.levels("weights"), Combine: desire.Combination(f.text("combine")), Threshold: f.number("threshold")}
	if p.Threshold < 0 {
		f.fault("threshold", "desires.threshold is %g; it must be from 0 to 1", p.Threshold)
	}
	if p.Threshold < 0 || f.get("threshold") == lua.LNumber(0) {
		p.Threshold = desire.NoThreshold
	}
	f.rejectUnknown()
	return p
}

func readWeights(f *fields) npc.Weights {
	weight := func(model string) float64 {
		if f.get(model) == lua.LNil {
			return 1
		}
		return f.number(model)
	}
	weights := npc.Weights{Propensities: weight("propensities"), Desires: weight("desires"), Appraisal: weight("appraisal")}
	if f.rejectUnknown(); weights == (npc.Weights{}) {
		f.fault("", "the weights in choose.weights are all zero; give at least one model a weight")
	}
	return weights
}

func readPlanModels(f *fields, p *npc.Plan) {
	p.Course = f.text("course")
	p.Utilities = byName(f, "utilities", func(table *fields, aspect string) map[desire.Level]float64 {
		utilities := map[desire.Level]float64{}
		for level, utility := range table.levels(aspect) {
			utilities[desire.Level(level)] = utility
		}
		return utilities
	})
	if opportunity := f.get("opportunity"); opportunity != lua.LNil {
		p.Opportunity, _ = f.fact("opportunity", opportunity)
	}
}

func readNetwork(d *declarer, f *fields) func() {
	n := npc.Network{
		Name: f.name, At: f.at, Layer: readLayer(f),
		Layers:   byName(f, "layers", record(readLayer)),
		Repeat:   f.choice("settle", "once", "repeated") == "repeated",
		Emotions: readEmotions(f),
		Moods:    byName(f, "moods", (*fields).levels),
	}
	if trust, fixed := f.get("trust").(lua.LNumber); fixed {
		n.Distrust = 1 - float64(trust)
	} else {
		n.TrustFrom = f.text("trust")
	}
	if f.choice("trust_curve", "smoothstep", "linear") == "linear" {
		n.TrustCurve = func(satisfaction float64) float64 { return satisfaction }
	}
	return func() { d.library.Networks = append(d.library.Networks, n) }
}

func (f *fields) choice(field, usual, other string) string {
	word := f.text(field)
	if word != "" && word != usual && word != other {
		f.fault(field, "%s is %q; it must be %s or %s", field, word, usual, other)
	}
	return word
}

func readLayer(f *fields) appraisal.Layer {
	return appraisal.Layer{States: byName(f, "states", record(readState)), Actions: byName(f, "actions", record(readMove))}
}

func readState(f *fields) appraisal.State {
	return appraisal.State{Degree: f.number("degree"), Utility: f.number("utility")}
}

func readMove(f *fields) appraisal.Action {
	action := appraisal.Action{Own: f.boolean("own"), Effects: f.levels("effects"), Promises: f.levels("promises")}
	for _, need := range f.facts("needs") {
		action.Needs = append(action.Needs, need.String())
	}
	return action
}

// readEmotions changes the defaults: a number is a new weight, false removes one, and a table is a new kind.
func readEmotions(f *fields) []appraisal.Emotion {
	emotions := appraisal.DefaultEmotions()
	byName(f, "emotions", func(table *fields, name string) bool {
		i := slices.IndexFunc(emotions, func(e appraisal.Emotion) bool { return e.Name == name })
		if weight, isWeight := table.get(name).(lua.LNumber); isWeight && i >= 0 {
			emotions[i].Weight = float64(weight)
			return true
		}
		if i >= 0 {
			emotions = slices.Delete(emotions, i, i+1)
		}
		if table.get(name) != lua.LFalse {
			emotion := record(readEmotion)(table, name)
			emotion.Name = name
			emotions = append(emotions, emotion)
		}
		return true
	})
	return emotions
}

func readEmotion(f *fields) appraisal.Emotion {
	e := appraisal.Emotion{Weight: f.number("weight"), Desirable: f.boolean("desirable"), From: f.number("from"), Below: f.number("below")}
	if f.get("below") == lua.LNil {
		e.Below = 2 // above every degree
	}
	return e
}
