// Package pick scores options and picks among them: the arithmetic of choosing,
// with no knowledge of what is chosen. docs/propensities.md gives the formulas.
package pick

import "math"

// Neutral is the score of an option that says nothing of whom it suits.
const Neutral = 0.5

// Compatibility applies a measure, and holds a game's own to the range from 0 to 1.
func Compatibility(measure func(levels, suits []float64) float64, levels, suits []float64) float64 {
	if len(suits) == 0 {
		return Neutral
	}
	switch score := measure(levels, suits); {
	case score > 0 && score < 1:
		return score
	case math.IsNaN(score):
		return Neutral
	default:
		return min(max(score, 0), 1)
	}
}

// L1 measures closeness.
func L1(levels, suits []float64) float64 {
	gap := 0.0
	for i, suit := range suits {
		gap += math.Abs(levels[i] - suit)
	}
	return 1 - gap/float64(2*len(suits))
}

// Dot measures agreement in sign, weighted by strength.
func Dot(levels, suits []float64) float64 { return DotOf(product(levels, suits), len(suits)) }

// DotOf is Dot for a product of n terms that has been summed already.
func DotOf(product float64, n int) float64 { return (product + float64(n)) / float64(2*n) }

// Cosine measures agreement in direction alone.
func Cosine(levels, suits []float64) float64 {
	norms := math.Sqrt(product(levels, levels)) * math.Sqrt(product(suits, suits))
	if norms == 0 {
		return Neutral
	}
	return (product(levels, suits)/norms + 1) / 2
}

func product(a, b []float64) float64 {
	sum, b := 0.0, b[:len(a)]
	for i := range a {
		sum += a[i] * b[i]
	}
	return sum
}

// Mean weighs all alike.
func Mean(suits []float64) float64 {
	sum := 0.0
	for _, suit := range suits {
		sum += suit
	}
	return sum / float64(len(suits))
}

// WeightedMean weighs them 1, 2, 3 and so on.
func WeightedMean(suits []float64) float64 {
	sum := 0.0
	for i, suit := range suits {
		sum += float64(i+1) * suit
	}
	return sum / float64(len(suits)*(len(suits)+1)/2)
}

// Fair scores an intention. Age has no bound, so with any fairness the longest waiter wins in the end.
func Fair(fairness, compatibility float64, age int) float64 {
	return (1-fairness)*compatibility + fairness*float64(age)
}
