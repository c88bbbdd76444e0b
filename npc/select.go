package npc

// adoptPlan selects the best untried plan for the top frame and applies its
// effects. When a goal has none left it turns to the goal's failure plans.
func (in *intention) adoptPlan() bool {
	f := in.top()
	for !in.interrupted() {
		if in.selectPlan(f) {
			return true
		}
		if f.failure == "" {
			f.failure = "no plan"
		}
		if f.trigger != onGoal {
			break
		}
		f.trigger = onFailure
	}
	return false
}

func (in *intention) selectPlan(f *frame) bool {
	a, w := in.agent, in.agent.world
	s := &w.scratch
	s.options, s.overriders = s.options[:0], s.overriders[:0]
	s.contest.Reset()
	f.spent += selectionCost
	for _, p := range w.catalog.plansFor(f.trigger, f.name) {
		in.weighPlan(f, p)
	}
	if len(s.overriders) > 0 {
		s.applyOverrides()
	}
	if s.contest.Len() == 0 || in.interrupted() {
		if f.trigger == onGoal || len(s.options) > 0 {
			in.announceSelection(NoPlanFits, f, -1)
		}
		return false
	}
	winner := s.contest.Winner(a.chooser.rule(), &a.random)
	index := winner
	for s.options[index].entry != winner {
		index++
	}
	chosen := s.options[index].attempt
	f.assume(chosen)
	f.tried = append(f.tried, chosen)
	f.stale = chosen.plan.Keep != nil
	in.result.set(succeeded())
	in.grounds = s.options[index].grounds
	if in.mayBeOvertaken(chosen.plan) {
		in.pickPending(f, index)
		return true
	}
	in.announceSelection(PlanChosen, f, index)
	in.applyEffects(f)
	in.standBy(f)
	return true
}

func (in *intention) applyEffects(f *frame) {
	for _, e := range f.plan.effects {
		in.agent.feel(e.propensity, f.target().Text(), e.change)
	}
	for _, m := range f.plan.models {
		m.chosen(in.agent, f.target().Text())
	}
}
