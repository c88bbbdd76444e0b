package forms

import (
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

var (
	traitClass    = newClass("Trait", high, low)
	moodClass     = newClass("Mood", baseline, halfLife(positiveHalfLife), high, low)
	relationClass = newClass("Relation", baseline, halfLife(positiveHalfLife), high, low)
	aspectClass   = newClass("Aspect", baseline, halfLife(duration),
		field("from", levels, func(p *npc.Propensity) *map[string]float64 { return &p.From },
			"It makes the aspect derived: the clipped sum of its baseline and of these others, each times its weight."),
		field("relief", effects, func(p *npc.Propensity) *map[string]float64 { return &p.Relief },
			"What is added to stored levels when a plan that serves this aspect begins, times that plan's utility for it at `high`."),
		high, low,
	)
	aspectsClass = newClass[struct{}]("Aspects")

	baseline = field("baseline", number, func(p *npc.Propensity) *float64 { return &p.Baseline },
		"The level when it is unset, to which it drifts. The default is 0.")
	high = field("high", text, func(p *npc.Propensity) *string { return &p.High },
		"A word for someone who is high in it, for explanations, such as `\"afraid\"`.")
	low = field("low", text, func(p *npc.Propensity) *string { return &p.Low },
		"A word for someone who is low in it, such as `\"calm\"`.")

	positiveHalfLife = converted(duration, func(t *Table, field string, d time.Duration, into *time.Duration) {
		if t.isZero(field) {
			t.Report(field, "half_life is 0; leave it out for a %s that never decays", t.Kind)
		}
		*into = d
	})
)

func halfLife(k kind[time.Duration]) entry[npc.Propensity] {
	return field("half_life", k, func(p *npc.Propensity) *time.Duration { return &p.HalfLife },
		"In this time it drifts halfway to its baseline. Without one it stays as it is.")
}

func readPropensity(kind npc.PropensityKind, c class[npc.Propensity]) func(*Table) func(*Declared) {
	return func(t *Table) func(*Declared) {
		p := npc.Propensity{Name: t.Name, Kind: kind, At: t.At}
		c.read(t, &p)
		return func(d *Declared) { d.Propensities = append(d.Propensities, p) }
	}
}

func readAspects(t *Table) func(*Declared) {
	aspectsClass.read(t, nil)
	return func(d *Declared) {
		if t.Name != "published" {
			t.Report("", `the only set of aspects is "published"; declare one of your own with aspect`)
		}
		if d.published {
			return // several files may each ask for them
		}
		d.published = true
		for _, p := range npc.PublishedAspects() {
			p.At = t.At
			d.Propensities = append(d.Propensities, p)
		}
	}
}
