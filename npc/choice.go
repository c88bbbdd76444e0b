package npc

import (
	"cmp"
	"math"
	"slices"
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

// neutralScore is the compatibility of a plan that says nothing of whom it suits.
const neutralScore = 0.5

func builtinMeasures() map[Measure]MeasureFunc {
	return map[Measure]MeasureFunc{L1: measureL1, Dot: measureDot, Cosine: measureCosine}
}

func builtinAggregates() map[Aggregate]AggregateFunc {
	return map[Aggregate]AggregateFunc{
		Mean: mean, Max: slices.Max[[]float64], WeightedMean: weightedMean,
		First: mean, // only the first plan is ever gathered
	}
}

func measureL1(levels, suits []float64) float64 {
	gap := 0.0
	for i, suit := range suits {
		gap += math.Abs(levels[i] - suit)
	}
	return 1 - gap/float64(2*len(suits))
}

func measureDot(levels, suits []float64) float64 {
	n := float64(len(suits))
	return (dot(levels, suits) + n) / (2 * n)
}

func measureCosine(levels, suits []float64) float64 {
	norms := math.Sqrt(dot(levels, levels)) * math.Sqrt(dot(suits, suits))
	if norms == 0 {
		return neutralScore
	}
	return (dot(levels, suits)/norms + 1) / 2
}

func dot(a, b []float64) float64 {
	sum, b := 0.0, b[:len(a)]
	for i := range a {
		sum += a[i] * b[i]
	}
	return sum
}

func mean(suits []float64) float64 {
	sum := 0.0
	for _, suit := range suits {
		sum += suit
	}
	return sum / float64(len(suits))
}

func weightedMean(suits []float64) float64 {
	sum := 0.0
	for i, suit := range suits {
		sum += float64(i+1) * suit
	}
	return sum / float64(len(suits)*(len(suits)+1)/2)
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
	if len(suits) == 0 {
		return neutralScore
	}
	switch score := c.measure(levels, suits); {
	case score > 0 && score < 1:
		return score
	case math.IsNaN(score):
		return neutralScore
	default:
		return min(max(score, 0), 1)
	}
}

// contender is one entry in a pick. Entries that stand for the same plan
// divide its chance among them, so that many targets do not make it likelier.
type contender struct {
	score  float64
	split  int
	chance float64 // set by a weighted pick
}

// tieMargin hides rounding, so that scores equal on paper tie.
const tieMargin = 1e-12

func (c *chooser) pick(contenders []contender, random *stream) int {
	best, top := 0, contenders[0].score
	for i := range contenders {
		if contenders[i].score > top+tieMargin {
			best, top = i, contenders[i].score
		}
	}
	if c.Pick == Best || len(contenders) == 1 {
		contenders[best].chance = 1
		return best
	}
	c.weigh(contenders, top)
	roll := random.float()
	for i := range contenders {
		if roll -= contenders[i].chance; roll < 0 {
			return i
		}
	}
	return best
}

// weigh works relative to the top score, so that no sharpness underflows.
func (c *chooser) weigh(contenders []contender, top float64) {
	total := 0.0
	for i := range contenders {
		weight := 1.0
		if top > 0 {
			weight = math.Pow(min(contenders[i].score/top, 1), c.Sharpness)
		}
		contenders[i].chance = weight / float64(contenders[i].split)
		total += contenders[i].chance
	}
	for i := range contenders {
		contenders[i].chance /= total
	}
}
