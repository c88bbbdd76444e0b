package npc

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
)

// Decision is a selection with everything that was weighed in it.
type Decision struct {
	Time    time.Duration
	Trigger string   // "goal", "on_belief", "on_forget", "on_failure", "on_ask" or "on_level"
	Fact    Fact     // the goal, the belief or the threshold
	Sender  string   // who caused the intention, if anyone
	Options []Option // in the order declared
	Chosen  int      // an index into Options, or -1 if none fitted
	Played  bool     // the game chose, from an [Offer]
}

// Option is one plan, with one target, in a [Decision].
type Option struct {
	Plan   string
	Story  string // the plan's
	Label  string // the plan's
	Target Value
	Values []Value // what follows the trigger's arguments: the target of ForEach, or the value of each variable
	// Obstacle is the condition that ruled the option out, such as
	// "needs hungry". If it is set, the rest is zero.
	Obstacle   string
	Score      float64 // from 0 to 1
	Chance     float64 // the probability that it would be picked
	Weight     float64 // the plan's, if it has one
	Experience float64 // what [Choice.Learning] has added to the score; it is never above 0
	Shares     []Share
	Parts      []Part // only if the plan has utilities or a course
}

// Share is what one propensity did for an [Option].
type Share struct {
	Propensity Propensity
	Level      float64 // the NPC's
	Suits      float64 // the plan's; for a desire, its utility at that level
	// Gain is how much lower the score would be if Level were 0. Under the dot
	// measure the gains add up to the score less 0.5, before any experience.
	Gain float64
}

// String gives the share as in "agreeableness +0.32".
func (s Share) String() string {
	return fmt.Sprintf("%s %+.2f", s.Propensity.Name, math.Round(s.Gain*100)/100+0) // adding 0 drops the sign of -0
}

// Workings lists the option's parts and shares, its experience and its weight.
func (o Option) Workings() string {
	var all []string
	for _, part := range o.Parts {
		all = append(all, part.String())
	}
	for _, share := range o.Shares {
		all = append(all, share.String())
	}
	if o.Experience != 0 {
		all = append(all, fmt.Sprintf("experience %+.2f", o.Experience))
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
	if d.Played {
		text += ": the player chose"
	}
	for i, o := range d.Options {
		name, marker := strconv.Quote(o.Plan), " "
		if len(o.Values) > 1 || o.Target.Kind() != KindNil && o.Target != valueAt(d.Fact.Args, 0) {
			name += " for " + cmp.Or(joinValues(o.Values), o.Target.String())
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
	r := s.recorded
	if r == nil {
		r = &record{}
		r.capture(s.intention, s.frame, s.chosen)
	}
	d := r.explain(s.intention.agent.chooser)
	return &d
}

// KeepDecisions makes each NPC keep its latest n decisions for [NPC.Inspect]. The
// default is none. A decision with only one option is not kept. Saves hold them.
func (w *World) KeepDecisions(n int) { w.remembered = max(n, 0) }

// selection lets a listener explain a choice that is recorded, or is still in the scratch space.
type selection struct {
	intention *intention
	frame     *frame
	chosen    int
	recorded  *record
}

// keepsDecision reports whether the selection in the scratch space belongs in a history.
func (w *World) keepsDecision(options int) bool { return w.remembered > 0 && options > 1 }

func (in *intention) announceSelection(kind EventKind, f *frame, chosen int) {
	a := in.agent
	if a.world.keepsDecision(len(a.world.scratch.options)) {
		a.nextRecord().capture(in, f, chosen)
	}
	if a.world.wants(kind) {
		in.emitSelection(kind, &selection{in, f, chosen, nil})
	}
}

// announceRecorded tells of a pick that was made earlier in the turn. It may take the record, and leave a spare one in its place.
func (in *intention) announceRecorded(f *frame, r *record) {
	a := in.agent
	if a.world.keepsDecision(len(r.options)) {
		kept := a.nextRecord()
		*kept, *r = *r, *kept
		r = kept
	}
	if a.world.wants(PlanChosen) {
		in.emitSelection(PlanChosen, &selection{in, f, r.chosen, r})
	}
}

func (in *intention) emitSelection(kind EventKind, s *selection) {
	event := in.describe(kind, s.frame)
	event.selection = s
	in.agent.emit(event)
	*s = selection{}
}
