package forms

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/npc/desire"
)

var characterClass = newClass("Character", slices.Concat([]entry[npc.Character]{
	field("propensities", levels, func(c *npc.Character) *map[string]float64 { return &c.Propensities },
		"Traits, and the levels at which moods and aspects start."),
}, personalFields, []entry[npc.Character]{
	field("kind", text, func(c *npc.Character) *string { return &c.Kind },
		"The kind that gives whatever is left out here, and adds its beliefs and goals."),
})...)

// personalFields are those that a character and a kind have alike.
var personalFields = []entry[npc.Character]{
	field("goals", facts, func(c *npc.Character) *[]npc.Fact { return &c.Goals },
		"They are taken up in the first tick."),
	field("beliefs", facts, func(c *npc.Character) *[]npc.Fact { return &c.Beliefs },
		"They hold from the start, and trigger nothing."),
	field("relations", byName[string]("string", amounts), func(c *npc.Character) *map[string]map[string]float64 { return &c.Relations },
		"Starting levels by relation and then by name, as in `{ liking = { Bob = 0.5 } }`."),
	field("choose", nested(chooseClass), func(c *npc.Character) *npc.Choice { return &c.Choose },
		"How they pick among plans and intentions."),
	field("desires", desires, func(c *npc.Character) **desire.Preferences { return &c.Desires },
		"What matters to them. Without this, plans' utilities count for nothing."),
	field("played", boolean, func(c *npc.Character) *bool { return &c.Played },
		"The game makes their choices, among the plans that have a `label`. They react to nothing by themselves."),
	field("display_name", text, func(c *npc.Character) *string { return &c.DisplayName },
		"What players see them called, in lines and labels too. Unlike the name, it need not be unique."),
}

// ReadCharacter reads a character's fields, for a test that makes one up.
func ReadCharacter(t *Table) npc.Character {
	who := npc.Character{Name: t.Name, At: t.At}
	characterClass.read(t, &who)
	return who
}

func readCharacter(t *Table) func(*Declared) {
	who := ReadCharacter(t)
	return func(d *Declared) { d.Characters = append(d.Characters, who) }
}

var chooseClass = newClass("Choose",
	field("measure", textAs[npc.Measure](`"dot"|"l1"|"cosine"|string`), func(c *npc.Choice) *npc.Measure { return &c.Measure },
		"It is `\"dot\"`, the default, `\"l1\"`, `\"cosine\"`, or one that Go code has added."),
	field("pick", textAs[npc.Pick](`"best"|"weighted"`), func(c *npc.Choice) *npc.Pick { return &c.Pick },
		"`\"best\"`, the default, takes the highest score, and the plan declared first wins a tie. `\"weighted\"` picks in proportion to score^`sharpness`."),
	field("sharpness", sharpness, func(c *npc.Choice) *float64 { return &c.Sharpness },
		"The default of 1 separates temperaments weakly. The town uses 10."),
	field("aggregate", textAs[npc.Aggregate](`"mean"|"max"|"first"|"weighted"|string`), func(c *npc.Choice) *npc.Aggregate { return &c.Aggregate },
		"How the plans on an intention are summed up: by `\"mean\"`, the default, `\"max\"`, `\"first\"`, `\"weighted\"`, or a way that Go code has added."),
	field("fairness", fairness, func(c *npc.Choice) *float64 { return &c.Fairness },
		"The weight of an intention's age, from 0 to 1. The default is 0.1."),
	field("intentions_per_tick", integer, func(c *npc.Choice) *int { return &c.IntentionsPerTick },
		"How many intentions may run in a tick. By default all may; 1 is the published cycle."),
	field("learning", number, func(c *npc.Choice) *float64 { return &c.Learning },
		"How far, from 0 to 1, each outcome moves what they expect of a plan. The default of 0 learns nothing."),
	field("weights", modelWeights, func(c *npc.Choice) *npc.Weights { return &c.Weights },
		"How much each model counts. By default they count alike."),
)

var weightsClass = newClass("ChooseWeights",
	field("propensities", number, func(w *npc.Weights) *float64 { return &w.Propensities },
		"The weight of a plan's compatibility. The default is 1."),
	field("desires", number, func(w *npc.Weights) *float64 { return &w.Desires },
		"The weight of its utility. The default is 1."),
	field("appraisal", number, func(w *npc.Weights) *float64 { return &w.Appraisal },
		"The weight of the feeling that its course brings. The default is 1."),
)

var desiresClass = newClass("Desires",
	field("weights", levels, func(p *desire.Preferences) *map[string]float64 { return &p.Weights },
		"How much each aspect matters, on any scale."),
	field("combine", textAs[desire.Combination](`"manhattan"|"euclidean"`), func(p *desire.Preferences) *desire.Combination { return &p.Combine },
		"It is `\"manhattan\"`, the default, or `\"euclidean\"`."),
	field("threshold", threshold, func(p *desire.Preferences) *float64 { return &p.Threshold },
		"A plan of lower utility is no option. The default is 0.5."),
)

var (
	sharpness = converted(number, func(t *Table, field string, n float64, into *float64) {
		if t.isZero(field) {
			t.Report(field, "choose.sharpness is 0; it must be a finite number above 0")
		}
		*into = n
	})

	fairness = converted(number, func(t *Table, field string, n float64, into *float64) {
		if n == npc.NoFairness {
			t.Report(field, "choose.fairness is %g; it must be from 0 to 1", n)
		}
		if t.isZero(field) {
			n = npc.NoFairness
		}
		*into = n
	})

	threshold = converted(number, func(t *Table, field string, n float64, into *float64) {
		if n < 0 {
			t.Report(field, "desires.threshold is %g; it must be from 0 to 1", n)
		}
		if n < 0 || t.isZero(field) {
			n = desire.NoThreshold
		}
		*into = n
	})

	modelWeights = kind[npc.Weights]{luaType: weightsClass.Name, words: "table", class: weightsClass.Class, read: func(t *Table, field string, into *npc.Weights) {
		inner := t.nested(field)
		if inner == nil {
			return
		}
		*into = npc.Weights{Propensities: 1, Desires: 1, Appraisal: 1}
		weightsClass.read(inner, into)
		if *into == (npc.Weights{}) {
			inner.Report("", "the weights in choose.weights are all zero; give at least one model a weight")
		}
	}}

	desires = kind[*desire.Preferences]{luaType: desiresClass.Name, words: "table", class: desiresClass.Class, read: func(t *Table, field string, into **desire.Preferences) {
		if inner := t.nested(field); inner != nil {
			*into = &desire.Preferences{}
			desiresClass.read(inner, *into)
		}
	}}
)
