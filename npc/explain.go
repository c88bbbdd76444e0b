package npc

import (
	"slices"
	"time"
)

// Decision is a selection with everything that was weighed in it.
type Decision struct {
	Time    time.Duration
	Trigger string // "goal", "on_belief", "on_forget" or "on_failure"
	Event   Fact
	Options []Option // in the order declared
	Chosen  int      // an index into Options, or -1 if none fitted
}

// Option is one plan, with one target, in a [Decision].
type Option struct {
	Plan   string
	Target Value
	// Obstacle is the condition that ruled the option out, such as
	// "needs hungry". If it is set, the rest is zero.
	Obstacle string
	Score    float64 // compatibility, from 0 to 1
	Chance   float64 // the probability that it would be picked
	Shares   []Share
}

// Share is what one propensity did for an [Option].
type Share struct {
	Propensity string
	Kind       PropensityKind
	Level      float64 // the NPC's
	Suits      float64 // the plan's
	// Gain is how much lower the score would be if Level were 0. Under the dot
	// measure the gains add up to the score less 0.5.
	Gain float64
}

// selection lets a listener explain the choice that is still in the scratch space.
type selection struct {
	agent  *agent
	frame  *frame
	chosen int
}

// Explain returns the decision behind a [PlanChosen] or [NoPlanFits] event.
// Call it inside the listener: afterwards, and for other kinds, it returns nil.
func (e Event) Explain() *Decision {
	if e.selection == nil || e.selection.agent == nil {
		return nil
	}
	return e.selection.explain()
}

func (in *intention) announceSelection(kind EventKind, f *frame, chosen int) {
	a := in.agent
	if !a.world.wants(kind) {
		return
	}
	event := in.describe(kind, f)
	event.selection = &selection{a, f, chosen}
	a.emit(event)
	*event.selection = selection{}
}

func (s *selection) explain() *Decision {
	a, f := s.agent, s.frame
	scratch := &a.world.scratch
	d := &Decision{
		Time:    a.world.now,
		Trigger: [...]string{"goal", "on_belief", "on_forget", "on_failure"}[f.trigger],
		Event:   f.event(),
		Options: make([]Option, len(scratch.options)),
		Chosen:  s.chosen,
	}
	for i, o := range scratch.options {
		shown := Option{Plan: o.plan.Name, Target: o.target, Obstacle: o.describeObstacle()}
		if !o.plan.hasCandidates() {
			shown.Target = valueAt(d.Event.Args, 0)
		}
		if o.obstacle == noObstacle {
			shown.Score, shown.Chance = scratch.contenders[o.contender].score, scratch.contenders[o.contender].chance
			shown.Shares = a.shares(o.plan, shown.Target)
		}
		d.Options[i] = shown
	}
	return d
}

func (a *agent) shares(p *plan, target Value) []Share {
	levels := slices.Clone(a.levelsFor(p, target))
	score := a.chooser.compatibility(levels, p.suits)
	shares := make([]Share, len(levels))
	for i, level := range levels {
		levels[i] = 0
		propensity := &a.world.catalog.propensities[p.annotated[i]]
		shares[i] = Share{propensity.Name, propensity.Kind, level, p.suits[i], score - a.chooser.compatibility(levels, p.suits)}
		levels[i] = level
	}
	return shares
}

func (o *option) describeObstacle() string {
	switch o.obstacle {
	case alreadyTried:
		return "already tried"
	case needUnmet:
		return "needs " + o.plan.Needs[o.pattern].String()
	case unlessMet:
		return "unless " + o.plan.Unless[o.pattern].String()
	case noCandidates:
		return "for_each found nobody"
	case whenFalse:
		return "when is false"
	case keepFalse:
		return "keep is false"
	}
	return ""
}
