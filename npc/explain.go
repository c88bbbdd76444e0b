package npc

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Decision is a selection with everything that was weighed in it.
type Decision struct {
	Time    time.Duration
	Trigger string   // "goal", "on_belief", "on_forget" or "on_failure"
	Fact    Fact     // the goal or the belief
	Sender  string   // who caused the intention, if anyone
	Options []Option // in the order declared
	Chosen  int      // an index into Options, or -1 if none fitted
}

// Option is one plan, with one target, in a [Decision].
type Option struct {
	Plan   string
	Story  string // the plan's
	Target Value
	// Obstacle is the condition that ruled the option out, such as
	// "needs hungry". If it is set, the rest is zero.
	Obstacle string
	Score    float64 // from 0 to 1
	Chance   float64 // the probability that it would be picked
	Weight   float64 // the plan's, if it has one
	Shares   []Share
	Parts    []Part // only if the plan has utilities or a course
}

// Share is what one propensity did for an [Option].
type Share struct {
	Propensity Propensity
	Level      float64 // the NPC's
	Suits      float64 // the plan's; for a desire, its utility at that level
	// Gain is how much lower the score would be if Level were 0. Under the dot
	// measure the gains add up to the score less 0.5.
	Gain float64
}

// String gives the share as in "agreeableness +0.32".
func (s Share) String() string {
	return fmt.Sprintf("%s %+.2f", s.Propensity.Name, math.Round(s.Gain*100)/100+0) // adding 0 drops the sign of -0
}

// Workings lists the option's parts and shares, and its weight.
func (o Option) Workings() string {
	var all []string
	for _, part := range o.Parts {
		all = append(all, part.String())
	}
	for _, share := range o.Shares {
		all = append(all, share.String())
	}
	if o.Weight != 0 {
		all = append(all, fmt.Sprintf("weight %g", o.Weight))
	}
	return strings.Join(all, ", ")
}

// String lists the options, one on a line, and marks the chosen one.
func (d Decision) String() string {
	text := fmt.Sprintf("%s %s", d.Trigger, d.Fact)
	if len(d.Options) == 0 {
		return text + ": there is no plan for it"
	}
	for i, o := range d.Options {
		name, marker := strconv.Quote(o.Plan), " "
		if o.Target.Kind() != KindNil && o.Target != valueAt(d.Fact.Args, 0) {
			name += " for " + o.Target.String()
		}
		if i == d.Chosen {
			marker = ">"
		}
		if o.Obstacle != "" {
			text += fmt.Sprintf("\n  x              %s: %s", name, o.Obstacle)
			continue
		}
		text += fmt.Sprintf("\n  %s %.3f %4.0f%%  %s", marker, o.Score, 100*o.Chance, name)
		if workings := o.Workings(); workings != "" {
			text += ": " + workings
		}
	}
	return text
}

// Explain returns the decision behind a [PlanChosen] or [NoPlanFits] event.
// Call it inside the listener: afterwards, and for other kinds, it returns nil.
func (e Event) Explain() *Decision {
	s := e.selection
	if s == nil || s.intention == nil {
		return nil
	}
	var r record
	r.capture(s.intention, s.frame, s.chosen)
	d := r.explain(s.intention.agent.chooser)
	return &d
}

// KeepDecisions makes each NPC keep its latest n decisions for [NPC.Inspect]. The
// default is none. A decision with only one option is not kept. Saves hold them.
func (w *World) KeepDecisions(n int) { w.remembered = max(n, 0) }

// selection lets a listener explain the choice that is still in the scratch space.
type selection struct {
	intention *intention
	frame     *frame
	chosen    int
}

func (in *intention) announceSelection(kind EventKind, f *frame, chosen int) {
	a := in.agent
	if a.world.remembered > 0 && len(a.world.scratch.options) > 1 {
		a.nextRecord().capture(in, f, chosen)
	}
	if !a.world.wants(kind) {
		return
	}
	event := in.describe(kind, f)
	event.selection = &selection{in, f, chosen}
	a.emit(event)
	*event.selection = selection{}
}

// record is a decision in a form that reuses its memory.
type record struct {
	time         time.Duration
	trigger      trigger
	sender       string
	event        Fact
	options      []weighed
	levels       []float64 // for each open option in turn
	chosen       int
	propensities []Propensity
}

type weighed struct {
	option
	score, chance float64
	blend         *blendDetails
}

// nextRecord makes room at the end of the history. Of the older decisions the least notable goes.
func (a *agent) nextRecord() *record {
	if len(a.history) < a.world.remembered {
		a.history = append(a.history, record{})
		return &a.history[len(a.history)-1]
	}
	last, oldest := len(a.history)-1, 0
	for i := range last * 3 / 4 {
		if a.history[i+1].note() < a.history[oldest].note() {
			oldest = i + 1
		}
	}
	spare := a.history[oldest]
	copy(a.history[oldest:], a.history[oldest+1:])
	a.history[last] = spare
	return &a.history[last]
}

// note ranks a decision: one that chose nothing, then routine, then one with a story.
func (r *record) note() int {
	switch {
	case r.chosen < 0:
		return 0
	case r.options[r.chosen].plan.Story == "":
		return 1
	}
	return 2
}

func (r *record) capture(in *intention, f *frame, chosen int) {
	a := in.agent
	s := &a.world.scratch
	*r = record{
		time: a.world.now, sender: in.sender, trigger: f.trigger, chosen: chosen, propensities: a.world.catalog.propensities,
		event:   Fact{f.name, append(r.event.Args[:0], f.args[:f.eventArgs]...)},
		options: r.options[:0], levels: r.levels[:0],
	}
	for _, o := range s.options {
		kept := weighed{option: o}
		if !o.plan.hasCandidates() {
			kept.target = valueAt(r.event.Args, 0)
		}
		if o.obstacle == noObstacle {
			kept.score, kept.chance = s.contest.Result(o.entry)
			r.levels = append(r.levels, a.levelsFor(o.plan, kept.target)...)
			if chosen >= 0 && o.plan.models != nil {
				kept.blend = a.explainBlend(&kept.option, kept.target.Text())
			}
		}
		if o.obstacle == belowThreshold {
			kept.score = o.tooLow
		}
		r.options = append(r.options, kept)
	}
}

func (r *record) explain(c *chooser) Decision {
	d := Decision{Time: r.time, Sender: r.sender, Trigger: r.trigger.String(), Fact: r.event.clone(), Chosen: r.chosen, Options: make([]Option, len(r.options))}
	levels := slices.Clone(r.levels)
	for i, o := range r.options {
		d.Options[i] = Option{Plan: o.plan.Name, Story: o.plan.story(), Target: o.target, Obstacle: o.describeObstacle(), Score: o.score, Chance: o.chance}
		if n := len(o.plan.suits); o.obstacle == noObstacle {
			d.Options[i].Shares, levels = r.shares(c, o.plan, levels[:n]), levels[n:]
			d.Options[i].Weight = o.plan.Weight
		} else {
			d.Options[i].Score = 0
		}
		if shown := &d.Options[i]; o.blend != nil {
			for j := range shown.Shares {
				shown.Shares[j].Gain *= o.blend.propensityShare
			}
			shown.Parts, shown.Shares = slices.Clone(o.blend.parts), append(shown.Shares, o.blend.shares...)
		}
	}
	return d
}

func (r *record) shares(c *chooser, p *plan, levels []float64) []Share {
	score := c.compatibility(levels, p.suits)
	shares := make([]Share, len(levels))
	for i, level := range levels {
		levels[i] = 0
		shares[i] = Share{r.propensities[p.annotated[i]], level, p.suits[i], score - c.compatibility(levels, p.suits)}
		levels[i] = level
	}
	return shares
}

func (t trigger) String() string {
	return [...]string{"goal", "on_belief", "on_forget", "on_failure"}[t]
}

func (o *weighed) describeObstacle() string {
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
	case belowThreshold:
		return fmt.Sprintf("its utility of %.2f is below the threshold", o.score)
	}
	return ""
}
