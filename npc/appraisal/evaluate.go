package appraisal

import (
	"cmp"
	"math"
	"slices"
)

// Situation is what a network is evaluated in. The zero value has no trust, and nothing taken.
type Situation struct {
	Taken   map[string]bool    // the other party's actions
	Trust   float64            // from 0 to 1
	Weights map[string]float64 // of the layers; what is missing is 0
	// Repeat applies all the actions again and again until no degree changes by
	// more than Tolerance (default 1e-9), for at most Rounds (default 1,000).
	// Without it each is applied once: the other party's, then the own in order.
	Repeat    bool
	Tolerance float64
	Rounds    int
	Emotions  []Emotion // default: [DefaultEmotions]
}

// Result is what an evaluation gives. Reusing one makes later evaluations allocate nothing.
type Result struct {
	Degrees []float64 // in the order of [Network.States]
	Utility float64
	// Least and Most are the sums of the negative and of the positive utilities.
	Least, Most float64
	Emotions    []float64 // in the order of the situation's
	Feeling     float64   // their weighted sum

	weights, utilities, changes []float64
	prospects                   []float64 // see [Emotion.RuledOut]; empty unless an emotion needs them
}

// Satisfaction places the utility between Least and Most, from 0 to 1. With nothing at stake it is 0.5.
func (r *Result) Satisfaction() float64 {
	if r.Most == r.Least {
		return 0.5
	}
	return min(max((r.Utility-r.Least)/(r.Most-r.Least), 0), 1)
}

func zeros(reused []float64, n int) []float64 {
	reused = slices.Grow(reused[:0], n)[:n]
	clear(reused)
	return reused
}

// within keeps a NaN or a wild number from spoiling every degree.
func within(value, low, high float64) float64 {
	if math.IsNaN(value) {
		return 0
	}
	return min(max(value, low), high)
}

// Evaluate settles the network and puts the outcome in r.
func (n *Network) Evaluate(s Situation, r *Result) {
	const mostWeight = 1e6
	count := len(n.states)
	r.Degrees, r.utilities, r.changes = zeros(r.Degrees, count), zeros(r.utilities, count), zeros(r.changes, count)
	r.weights = append(r.weights[:0], 1)
	for _, layer := range n.layers[1:] {
		r.weights = append(r.weights, within(s.Weights[layer], -mostWeight, mostWeight))
	}
	for _, v := range n.values {
		r.changes[v.state] += r.weights[v.layer] * v.Degree
		r.utilities[v.state] += r.weights[v.layer] * v.Utility
	}
	r.update()
	r.beginProspects(s.Emotions)
	s.Trust = within(s.Trust, 0, 1)
	n.settle(&s, r)
	r.sumUp(s.Emotions)
}

func (n *Network) settle(s *Situation, r *Result) {
	for round := range max(cmp.Or(s.Rounds, 1000), 1) {
		raises := round == 0 && len(r.prospects) > 0
		r.gather(n.others, s)
		if raises {
			r.raiseProspects(n.others, s)
		}
		for _, stage := range n.own {
			if !s.Repeat {
				r.update()
			}
			r.gather(stage, s)
			if raises {
				r.raiseProspects(stage, s)
			}
		}
		if moved := r.update(); !s.Repeat || moved <= cmp.Or(s.Tolerance, 1e-9) {
			return
		}
	}
}

// gather adds the actions' scaled effects to the pending changes.
func (r *Result) gather(actions []action, s *Situation) {
	for i := range actions {
		if a := &actions[i]; a.own || s.Taken[a.name] {
			chance := r.chanceOf(a)
			for _, e := range a.effects {
				r.changes[e.state] += r.amountOf(e, chance, s.Trust)
			}
		}
	}
}

func (r *Result) chanceOf(a *action) float64 {
	chance := 1.0
	for _, state := range a.needs {
		chance *= r.Degrees[state]
	}
	return chance
}

func (r *Result) amountOf(e effect, chance, trust float64) float64 {
	amount := chance * r.weights[e.layer] * e.amount
	if e.promised {
		amount *= trust
	}
	return amount
}

// update applies the pending changes, and returns the greatest movement.
func (r *Result) update() (moved float64) {
	for i, change := range r.changes {
		if change != 0 {
			before := r.Degrees[i]
			r.Degrees[i], r.changes[i] = snap(before+change), 0
			moved = max(moved, math.Abs(r.Degrees[i]-before))
		}
	}
	return moved
}

func (r *Result) sumUp(emotions []Emotion) {
	if defaults := defaultEmotions(); emotions == nil {
		emotions = defaults[:]
	}
	r.Utility, r.Least, r.Most, r.Feeling, r.Emotions = 0, 0, 0, 0, zeros(r.Emotions, len(emotions))
	for i, utility := range r.utilities {
		degree := r.Degrees[i]
		r.Utility, r.Least, r.Most = r.Utility+utility*degree, r.Least+min(utility, 0), r.Most+max(utility, 0)
		for j := range emotions {
			if e := &emotions[j]; e.Desirable == (utility > 0) && degree >= e.From && degree < e.Below {
				r.Emotions[j] += math.Abs(utility * degree)
			}
		}
	}
	for j := range emotions {
		if emotions[j].RuledOut {
			r.Emotions[j] = r.sumRuledOut(&emotions[j])
		}
		r.Feeling += emotions[j].Weight * r.Emotions[j]
	}
}
