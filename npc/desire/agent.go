package desire

import (
	"fmt"
	"math"
	"time"
)

// Option is something an [Agent] could do.
type Option struct {
	Name      string
	Utilities Utilities
}

// Agent is the whole model for one character, for use without package npc.
type Agent struct {
	model     *Model
	scale     Scale
	stored    []float64
	intention *Option
}

// NewAgent makes a character whose stored aspects are at their baselines.
func (m *Model) NewAgent(p Preferences) (*Agent, error) {
	scale, err := p.Scale()
	if err != nil {
		return nil, err
	}
	for _, w := range scale.Weights {
		if _, known := m.index[w.Aspect]; !known {
			return nil, fmt.Errorf("unknown aspect %q in the weights", w.Aspect)
		}
	}
	a := &Agent{model: m, scale: scale}
	for _, aspect := range m.aspects {
		a.stored = append(a.stored, clip(aspect.Baseline))
	}
	return a, nil
}

// Set sets a stored aspect, within [-1, 1].
func (a *Agent) Set(aspect string, value float64) error {
	i, known := a.model.index[aspect]
	if !known || len(a.model.from[i]) > 0 || math.IsNaN(value) {
		return fmt.Errorf("%q is not a stored aspect, or %g is not a number", aspect, value)
	}
	a.stored[i] = clip(value)
	return nil
}

// Value returns an aspect, or 0 for an unknown one.
func (a *Agent) Value(aspect string) float64 {
	i, known := a.model.index[aspect]
	if !known {
		return 0
	}
	return a.model.Value(i, func(i int) float64 { return a.stored[i] })
}

// Advance lets the stored aspects drift.
func (a *Agent) Advance(elapsed time.Duration) {
	for i, aspect := range a.model.aspects {
		if aspect.HalfLife > 0 && elapsed > 0 {
			a.stored[i] = clip(aspect.Baseline + (a.stored[i]-aspect.Baseline)*math.Exp2(-float64(elapsed)/float64(aspect.HalfLife)))
		}
	}
}

// Utility weighs an option against the present desire.
func (a *Agent) Utility(option Option) float64 {
	return a.scale.Utility(option.Utilities, func(aspect string) Level { return LevelOf(a.Value(aspect)) })
}

// Intend makes the best option at or above the threshold the intention, and
// returns its name. The first wins a tie. With none it returns false.
func (a *Agent) Intend(options []Option) (name string, found bool) {
	a.intention = nil
	best := 0.0
	for _, option := range options {
		if utility := a.Utility(option); a.scale.Considers(utility) && (a.intention == nil || utility > best+rounding) {
			a.intention, best, name = &option, utility, option.Name
		}
	}
	return name, a.intention != nil
}

// Offer tells the agent of an opportunity for an option, and reports whether
// they perform it. They do only if it is their intention.
func (a *Agent) Offer(option string) bool {
	if a.intention == nil || a.intention.Name != option {
		return false
	}
	a.model.Relieve(a.intention.Utilities, func(i int, change float64) { a.stored[i] = clip(a.stored[i] + change) })
	a.intention = nil
	return true
}
