package npc

import (
	"cmp"
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/pick"
)

// Choice is how an NPC chooses. The zero value gives the defaults.
type Choice struct {
	Measure   Measure   // default Dot
	Pick      Pick      // default Best
	Sharpness float64   // Weighted picks in proportion to score^Sharpness. Default 1
	Aggregate Aggregate // default Mean
	// Fairness, up to 1, is the weight of an intention's age against its
	// compatibility. Default 0.1; use NoFairness for none.
	Fairness float64
	// IntentionsPerTick limits how many intentions run in a tick. Default: all that are ready.
	IntentionsPerTick int
	Weights           Weights
	// Learning, up to 1, has the NPC keep an expectation of each plan, which starts at 1 and scales its score. That moves this share of
	// the way to each outcome: 1 for done, 0 for failed, or what [Me.Reward] gave. It drifts back while the plan is not used. Default: none.
	Learning float64
}

// NoFairness as [Choice.Fairness] ignores the age of intentions.
const NoFairness = -1

// Measure names a way to compare an NPC's levels with a plan's propensities.
type Measure string

// The built-in measures.
const (
	L1     Measure = "l1"     // closeness
	Dot    Measure = "dot"    // agreement in sign, weighted by strength
	Cosine Measure = "cosine" // agreement in direction alone
)

// MeasureFunc scores an NPC's levels against those a plan suits, from 0 to 1.
// The slices have the same length, at least 1, and must not be kept.
type MeasureFunc func(levels, suits []float64) float64

// Pick names a way to choose among scored options.
type Pick string

// The picks.
const (
	Best     Pick = "best"     // the highest score; the first wins a tie
	Weighted Pick = "weighted" // at random, favouring high scores
)

// Aggregate names a way to sum up the plans on an intention.
type Aggregate string

// The built-in aggregates.
const (
	Mean         Aggregate = "mean"
	Max          Aggregate = "max"
	First        Aggregate = "first"    // the plan that began the intention, alone
	WeightedMean Aggregate = "weighted" // weights 1, 2, 3... towards the innermost plan
)

// AggregateFunc combines one propensity over the plans of an intention that
// annotate it, outermost first. The slice is not empty and must not be kept.
type AggregateFunc func(suits []float64) float64

func builtinMeasures() map[Measure]MeasureFunc {
	return map[Measure]MeasureFunc{L1: pick.L1, Dot: pick.Dot, Cosine: pick.Cosine}
}

func builtinAggregates() map[Aggregate]AggregateFunc {
	return map[Aggregate]AggregateFunc{
		Mean: pick.Mean, Max: slices.Max[[]float64], WeightedMean: pick.WeightedMean,
		First: pick.Mean, // only the first plan is ever gathered
	}
}

// chooser is a Choice with its defaults filled and its names resolved.
type chooser struct {
	Choice
	measure   MeasureFunc
	aggregate AggregateFunc
}

func (c Choice) withDefaults() Choice {
	c.Measure = cmp.Or(c.Measure, Dot)
	c.Pick = cmp.Or(c.Pick, Best)
	c.Sharpness = cmp.Or(c.Sharpness, 1)
	c.Aggregate = cmp.Or(c.Aggregate, Mean)
	c.Fairness = cmp.Or(c.Fairness, 0.1)
	c.Weights = cmp.Or(c.Weights, Weights{1, 1, 1})
	return c
}

func (c *chooser) compatibility(levels, suits []float64) float64 {
	return pick.Compatibility(c.measure, levels, suits)
}

func (c *chooser) rule() pick.Rule {
	return pick.Rule{Weighted: c.Pick == Weighted, Sharpness: c.Sharpness}
}
