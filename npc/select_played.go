package npc

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/townsfolk/townsfolk/internal/wording"
)

// weighing is what a selection for a played NPC has found, besides the options in the scratch space.
type weighing struct {
	lack     found
	labelled []offered // in the order declared, and not yet scored
	volatile bool
}

func (in *intention) weighForPlayer(f *frame) (w weighing) {
	if a := in.agent; in.offer != nil {
		own := a.random
		a.random = in.offer.random
		defer func() { a.random = own }()
	}
	s := &in.agent.world.scratch
	s.tested = 0
	w.lack = in.weighPlans(f)
	w.volatile = s.tested&readsVolatile != 0
	for _, o := range s.options {
		w.volatile = w.volatile || o.obstacle == coolingDown && !o.plan.Once
		if o.isLabelled() {
			w.labelled = append(w.labelled, offered{attempt: o.attempt})
		}
	}
	return w
}

func (o *option) isLabelled() bool { return o.obstacle == noObstacle && o.plan.Label != "" }

// selectAsPlayed is selectPlan for an NPC that is played, or was when the frame made its offer.
func (in *intention) selectAsPlayed(f *frame) found {
	a, s := in.agent, &in.agent.world.scratch
	before := a.random
	w := in.weighForPlayer(f)
	o := in.offer
	in.offer = nil
	if o == nil && a.played && w.labelled != nil {
		o = in.newOffer(before)
	}
	switch {
	case in.interrupted():
		return w.lack
	case o == nil:
	case o.declined:
		f.failure = "declined"
		return turnedDown
	case o.chosen.plan != nil:
		if i := slices.IndexFunc(s.options, func(open option) bool { return open.obstacle == noObstacle && open.key() == o.chosen.key() }); i >= 0 {
			s.contest.Award(s.options[i].entry)
			s.byGame = true
			return in.adopt(f, i)
		}
		in.note("%q was chosen, but no longer fits", o.chosen.plan.Name)
	}
	if o != nil {
		if why := in.lapse(o); why != "" {
			f.failure = why
			return turnedDown
		}
	}
	if a.played && w.labelled != nil {
		return in.prepareOffer(o, w)
	}
	if a.played && !a.reflexes && !in.isOwnBusiness(f) {
		s.ruleOutAll(unlabelled)
	}
	return in.pickAmongWeighed(f, w.lack)
}

// isOwnBusiness holds for a goal that the game gave, or that comes of a plan which is running. The rest are reactions.
func (in *intention) isOwnBusiness(f *frame) bool {
	return len(in.frames) > 1 || f.isGoal() && (in.sender == "" || in.sender == in.agent.name) || f.trigger == onFailure && len(f.tried) > 0
}

func (s *scratch) ruleOutAll(why obstacle) {
	for i := range s.options {
		if o := &s.options[i]; o.obstacle == noObstacle {
			o.obstacle, o.entry = why, -1
		}
	}
	s.contest.Reset()
}

func (in *intention) prepareOffer(o *offer, w weighing) found {
	s := &in.agent.world.scratch
	if in.state == starting && slices.ContainsFunc(in.agent.intentions, in.repeatsOfferOf) {
		return turnedDown
	}
	s.contest.Score()
	o.options, o.chosen, o.volatile = w.labelled[:0], attempt{}, w.volatile
	for _, open := range s.options {
		if open.isLabelled() {
			score, _ := s.contest.Result(open.entry)
			o.options = append(o.options, offered{open.attempt, score})
			in.warnOfUnfilledLabel(open.plan)
		}
	}
	slices.SortStableFunc(o.options, func(a, b offered) int { return cmp.Compare(b.score, a.score) })
	in.offer = o
	return anOffer
}

func (in *intention) warnOfUnfilledLabel(p *plan) {
	if used := wording.ArgumentsUsed(p.Label); used > in.top().eventArgs+p.ownArgs() {
		in.agent.report(&Error{Position: p.At, Plan: p.Name, Warning: true, Message: fmt.Sprintf("the event has no argument for the label's {%d}", used)})
	}
}

// repeatsOfferOf keeps something that is seen in every frame from being offered in every frame.
func (in *intention) repeatsOfferOf(other *intention) bool {
	f, earlier := in.top(), other.top()
	return other.offer != nil && !f.isGoal() && f.trigger != onAsk && f.trigger == earlier.trigger && f.name == earlier.name && in.sender == other.sender && slices.Equal(f.args, earlier.args)
}
