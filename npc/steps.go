package npc

import "strconv"

// Steps makes a plan's code from functions that run in order. A blocking call
// must be the last call of its step; the next step finds what it gave in
// [Me.Results]. A failed call fails the plan. A saved run continues at the number
// of its step, so add steps at the end: to have an edited plan start
// afresh, rename it. Steps share no variables; keep what they need in beliefs.
func Steps(steps ...func(*Me)) Code { return &stepList{steps} }

// stepList is its own Routine: the frame holds the only state, a step number.
type stepList struct{ steps []func(*Me) }

func (s *stepList) Begin() Routine    { return s }
func (s *stepList) Version() string   { return strconv.Itoa(len(s.steps)) }
func (s *stepList) Trace() []Position { return nil }
func (s *stepList) Close()            {}

func (s *stepList) Resume(me *Me) {
	for f := me.frame; f.step < len(s.steps) && me.status == Running; {
		f.step++
		s.steps[f.step-1](me)
	}
}
