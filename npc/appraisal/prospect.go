package appraisal

import (
	"math"
	"slices"
)

// beginProspects takes the degrees before any action. One that is certain gets a prospect that nothing can raise.
func (r *Result) beginProspects(emotions []Emotion) {
	r.prospects = r.prospects[:0]
	if !slices.ContainsFunc(emotions, func(e Emotion) bool { return e.RuledOut }) {
		return
	}
	for _, degree := range r.Degrees {
		if degree == 1 {
			degree = math.Inf(-1)
		}
		r.prospects = append(r.prospects, degree)
	}
}

func (r *Result) raiseProspects(actions []action, s *Situation) {
	for i := range actions {
		if a := &actions[i]; a.own || s.Taken[a.name] {
			chance := r.chanceOf(a)
			for _, e := range a.effects {
				r.prospects[e.state] += max(r.amountOf(e, chance, s.Trust), 0)
			}
		}
	}
}

func (r *Result) sumRuledOut(e *Emotion) (sum float64) {
	for i, utility := range r.utilities {
		if prospect := snap(r.prospects[i]); r.Degrees[i] <= rounding && e.Desirable == (utility > 0) && prospect >= e.From && prospect < e.Below {
			sum += math.Abs(utility * prospect)
		}
	}
	return sum
}
