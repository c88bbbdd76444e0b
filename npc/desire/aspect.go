// Package desire is a model of wanting: the state of a body makes a composed
// desire, and the option that best serves it becomes the intention. It works
// alone, and package npc uses it for plans that have utilities.
//
// It follows the utility-based BDI model of Bosse and colleagues. Its
// hormones are game parameters, not medicine.
package desire

import "time"

// Level is a third of an aspect's range.
type Level string

// The levels.
const (
	Low    Level = "low"
	Medium Level = "medium"
	High   Level = "high"
)

// LevelOf returns the level of a value in [-1, 1].
func LevelOf(value float64) Level {
	switch {
	case value < -1.0/3:
		return Low
	case value > 1.0/3:
		return High
	}
	return Medium
}

// Aspect is a value in [-1, 1]. It is either stored, and drifts to its baseline, or derived from others.
type Aspect struct {
	Name     string
	Baseline float64
	HalfLife time.Duration // zero: a stored aspect stays as it is set
	// From makes it the clipped sum of Baseline and other aspects times these weights.
	From map[string]float64
	// Relief is added to stored aspects when an option is performed, times the option's utility for this aspect at High.
	Relief map[string]float64
	// High and Low describe someone at either end, in stories.
	High, Low string
}

// Published returns the ten aspects of the published desire, and the body state behind them.
func Published() []Aspect {
	type weights = map[string]float64
	return []Aspect{
		{Name: "testosterone"}, {Name: "alcohol", HalfLife: 2 * time.Hour}, {Name: "adrenalin"}, {Name: "oxytocin"},
		{Name: "insulin"}, {Name: "serotonin"}, {Name: "excitement_threshold"},
		{Name: "stimuli", HalfLife: time.Hour},
		{Name: "boredom", From: weights{"excitement_threshold": 1, "stimuli": -1}, High: "bored", Low: "entertained"},
		{Name: "blood_sugar", From: weights{"insulin": -0.3, "serotonin": 0.3}},

		{Name: "theory_of_mind", High: "aware of others' feelings", Low: "blind to others' feelings"},
		{Name: "aggressiveness", From: weights{"testosterone": 1, "alcohol": 0.5}, High: "aggressive", Low: "peaceable"},
		{Name: "to_act", From: weights{"adrenalin": 1}, Relief: weights{"adrenalin": -1}, High: "restless", Low: "sluggish"},
		{Name: "to_act_safely", From: weights{"oxytocin": 1}, High: "careful", Low: "reckless"},
		{Name: "strong_stimuli", From: weights{"boredom": 1}, Relief: weights{"stimuli": 1.5}, High: "bored", Low: "in no need of thrills"},
		{Name: "impulsiveness", From: weights{"blood_sugar": -1}, High: "impulsive", Low: "deliberate"},
		{Name: "positive_attitude", High: "well disposed to others", Low: "without much goodwill"},
		{Name: "negative_attitude", High: "hostile to others", Low: "without much malice"},
		{Name: "high_gain", High: "greedy", Low: "content with little"},
		{Name: "low_loss", High: "afraid of losing", Low: "ready to lose"},
	}
}
