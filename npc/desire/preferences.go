package desire

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
)

// Utilities say how well an option serves each aspect at each level, from 0 to 1. What is missing is 0.5.
type Utilities map[string]map[Level]float64

// At returns one utility.
func (u Utilities) At(aspect string, level Level) float64 {
	if utility, given := u[aspect][level]; given {
		return utility
	}
	return 0.5
}

// Combination is a way to sum up an option's utilities.
type Combination string

// The combinations. The zero value means Manhattan.
const (
	Manhattan Combination = "manhattan" // the weighted mean
	Euclidean Combination = "euclidean" // the root of the weighted mean square
)

// NoThreshold as [Preferences.Threshold] lets every option be considered.
const NoThreshold = -1

// Preferences are what one character cares about.
type Preferences struct {
	Weights   map[string]float64 // by aspect, on any scale; what is missing is 0
	Combine   Combination
	Threshold float64 // the least utility worth considering. Default 0.5
}

// Weight is an aspect's part in a [Scale].
type Weight struct {
	Aspect string
	Share  float64 // the shares add up to 1
}

// Scale is checked Preferences. Do not change it.
type Scale struct {
	Weights   []Weight // by name
	Combine   Combination
	Threshold float64
}

// Scale checks the preferences and normalises their weights.
func (p Preferences) Scale() (Scale, error) {
	s, total := Scale{Combine: p.Combine, Threshold: p.Threshold}, 0.0
	for _, aspect := range slices.Sorted(maps.Keys(p.Weights)) {
		weight := p.Weights[aspect]
		if !(weight >= 0 && weight <= 1e100) {
			return s, fmt.Errorf("the weight of %q is %g; it must be finite, and not negative", aspect, weight)
		}
		if total += weight; weight > 0 {
			s.Weights = append(s.Weights, Weight{aspect, weight})
		}
	}
	for i := range s.Weights {
		s.Weights[i].Share /= total
	}
	switch {
	case total == 0:
		return s, errors.New("the weights are all zero; give at least one aspect a weight")
	case s.Combine != "" && s.Combine != Manhattan && s.Combine != Euclidean:
		return s, fmt.Errorf("combine is %q; it must be %s or %s", s.Combine, Manhattan, Euclidean)
	case s.Threshold == 0:
		s.Threshold = 0.5
	case s.Threshold != NoThreshold && !(s.Threshold > 0 && s.Threshold <= 1):
		return s, fmt.Errorf("the threshold is %g; it must be from 0 to 1", s.Threshold)
	}
	return s, nil
}

// Utility weighs an option against a composed desire: a level for each aspect.
func (s Scale) Utility(option Utilities, desire func(aspect string) Level) float64 {
	sum := 0.0
	for _, w := range s.Weights {
		utility := option.At(w.Aspect, desire(w.Aspect))
		if s.Combine == Euclidean {
			utility *= utility
		}
		sum += w.Share * utility
	}
	if s.Combine == Euclidean {
		sum = math.Sqrt(sum)
	}
	return min(sum, 1)
}

// rounding is how far apart two utilities that are equal on paper can come out.
const rounding = 1e-12

// Considers reports whether a utility is at or above the threshold.
func (s Scale) Considers(utility float64) bool { return utility >= s.Threshold-rounding }
