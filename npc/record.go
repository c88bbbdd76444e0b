package npc

import (
	"fmt"
	"slices"
	"time"
)

// record is a decision in a form that reuses its memory.
type record struct {
	time         time.Duration
	trigger      trigger
	sender       string
	event        Fact
	options      []weighed
	levels       []float64 // for each open option in turn
	chosen       int
	byGame       bool
	propensities []Propensity
}

type weighed struct {
	option
	score, chance float64
	experience    float64
	blend         *blendDetails
	words         string // for an obstacle that cannot be described later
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
		time: a.world.now, sender: in.sender, trigger: f.trigger, chosen: chosen, byGame: s.byGame, propensities: a.world.catalog.propensities,
		event:   Fact{f.name, append(r.event.Args[:0], f.args[:f.eventArgs]...)},
		options: r.options[:0], levels: r.levels[:0],
	}
	for _, o := range s.options {
		kept := weighed{option: o}
		if !o.plan.hasCandidates() {
			kept.target = f.eventTarget()
		}
		if o.obstacle == noObstacle {
			kept.score, kept.chance = s.contest.Result(o.entry)
			kept.experience = s.contest.ScaledBy(o.entry)
			r.levels = append(r.levels, a.levelsFor(o.plan, kept.firstValue())...)
			if chosen >= 0 && o.plan.models != nil {
				kept.blend = a.explainBlend(&kept.option, kept.firstValue().Text())
			}
		}
		if o.obstacle == belowThreshold {
			kept.score = o.tooLow
		}
		kept.words = in.wordObstacle(&kept.option)
		r.options = append(r.options, kept)
	}
}

func (r *record) explain(c *chooser) Decision {
	d := Decision{Time: r.time, Sender: r.sender, Trigger: r.trigger.String(), Fact: r.event.clone(), Chosen: r.chosen, Played: r.byGame, Options: make([]Option, len(r.options))}
	levels := slices.Clone(r.levels)
	for i, o := range r.options {
		d.Options[i] = Option{Plan: o.plan.Name, Label: o.plan.Label, Story: o.plan.story(), Target: o.firstValue(), Obstacle: o.describeObstacle(), Score: o.score, Chance: o.chance}
		if o.plan.hasCandidates() {
			d.Options[i].Values = o.appendValues(nil)
		}
		if n := len(o.plan.suits); o.obstacle == noObstacle {
			d.Options[i].Shares, levels = r.shares(c, o.plan, levels[:n]), levels[n:]
			d.Options[i].Weight, d.Options[i].Experience = o.plan.Weight, o.experience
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
	return [...]string{"goal", "on_belief", "on_forget", "on_failure", "on_level", "on_ask"}[t]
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
	return o.words
}

// wordObstacle describes one that depends on the moment of the selection.
func (in *intention) wordObstacle(o *option) string {
	switch o.obstacle {
	case overridden:
		return fmt.Sprintf("%q overrides it", in.agent.world.scratch.options[o.pattern].plan.Name)
	case outranked:
		return fmt.Sprintf("%q has the focus", in.agent.world.scratch.focus.Name)
	case unlabelled:
		return "it has no label, and a played character does not react unasked"
	case coolingDown:
		return in.agent.wordCooldown(o.plan, o.firstValue())
	}
	return ""
}
