package npc

// found is what came of a selection.
type found uint8

const (
	aPlan found = iota
	noPlan
	noPlanForNow // a focus stood in the way of some
	anOffer      // is ready to be opened
	turnedDown   // the game will take no plan, not even one for failure
)

const noPlanFailure = "no plan"

// adoptPlan selects the best untried plan for the top frame and applies its
// effects. When a goal has none left it turns to the goal's failure plans.
func (in *intention) adoptPlan() found {
	f := in.top()
	for !in.interrupted() {
		if result := in.selectPlan(f); result != noPlan && (result != noPlanForNow || !in.interrupted()) {
			return result
		}
		if f.failure == "" {
			f.failure = noPlanFailure
		}
		if f.trigger != onGoal {
			break
		}
		f.trigger = onFailure
		in.conduct |= wasSetBack
	}
	return noPlan
}

func (in *intention) selectPlan(f *frame) found {
	if in.agent.played || in.offer != nil {
		return in.selectAsPlayed(f)
	}
	return in.pickAmongWeighed(f, in.weighPlans(f))
}

// weighPlans leaves the options in the scratch space, and returns what it would mean if none were open.
func (in *intention) weighPlans(f *frame) found {
	a, w := in.agent, in.agent.world
	s := &w.scratch
	s.options, s.overriders, s.byGame = s.options[:0], s.overriders[:0], false
	s.contest.Reset()
	f.spent += selectionCost
	lack, bar := noPlan, 0
	s.focus = nil
	if a.mayFocus() {
		s.focus, bar = in.barToSelection()
	}
	for _, p := range w.catalog.plansFor(f.trigger, f.name) {
		if s.focus != nil && p.Priority <= bar {
			s.addOption(p).obstacle, lack = outranked, noPlanForNow
		} else {
			in.weighPlan(f, p)
		}
	}
	if len(s.overriders) > 0 {
		s.applyOverrides()
	}
	if a.hasExperience() {
		a.applyExperience()
	}
	return lack
}

func (in *intention) pickAmongWeighed(f *frame, lack found) found {
	a, s := in.agent, &in.agent.world.scratch
	if s.contest.Len() == 0 || in.interrupted() {
		if f.trigger == onGoal || len(s.options) > 0 {
			in.announceSelection(NoPlanFits, f, -1)
		}
		return lack
	}
	winner := s.contest.Winner(a.chooser.rule(), &a.random)
	index := winner
	for s.options[index].entry != winner {
		index++
	}
	return in.adopt(f, index)
}

// adopt gives the frame one of the options in the scratch space.
func (in *intention) adopt(f *frame, index int) found {
	a, s := in.agent, &in.agent.world.scratch
	chosen := s.options[index].attempt
	if a.hasExperience() {
		a.passOverAllBut(chosen.plan)
	}
	f.assume(chosen)
	f.tried = append(f.tried, chosen)
	f.stale = chosen.plan.Keep != nil
	in.result.set(succeeded())
	in.grounds = s.options[index].grounds
	if chosen.plan.Focus {
		a.needScene().focus.possible = true
	}
	if s.picks.allowed && !a.isUndisturbed() && in.mayBeOvertaken(chosen.plan) {
		in.pickPending(f, index)
		return aPlan
	}
	in.announceSelection(PlanChosen, f, index)
	if chosen.plan.moves != 0 {
		in.applyEffects(f)
	}
	in.standBy(f)
	if chosen.plan.Focus || chosen.plan.Latest {
		in.takeCharge(chosen.plan)
	}
	return aPlan
}

// takeCharge does to the NPC's other intentions what picking a plan asks.
func (in *intention) takeCharge(p *plan) {
	if p.Latest {
		in.dropOlder()
	}
	if p.Focus && !in.interrupted() {
		in.agent.enforceFocus()
	}
}

func (in *intention) applyEffects(f *frame) {
	for _, e := range f.plan.effects {
		in.agent.feel(e.propensity, f.target().Text(), e.change)
	}
	for _, m := range f.plan.models {
		m.chosen(in.agent, f.target().Text())
	}
}
