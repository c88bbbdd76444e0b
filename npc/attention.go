package npc

import (
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/pick"
)

// runIntentions gives each ready intention one turn, then settles who has the body.
func (a *agent) runIntentions() {
	if a.mayFocus() {
		a.reviewFocus()
	}
	for _, in := range a.intentions {
		if in.aside == notAside {
			in.testKeeps(true)
		}
	}
	// Those that become ready from here on wait for the next turn.
	due := a.world.scratch.due[:0]
	for _, in := range a.intentions {
		if in.canRun() {
			due = append(due, in)
		}
	}
	a.world.scratch.due = due
	turns := len(due)
	if a.chooser.IntentionsPerTick > 0 {
		turns = min(turns, a.chooser.IntentionsPerTick)
	}
	for turns > 0 && !a.removed {
		in := a.selectIntention(due, (*intention).canRun)
		if in == nil {
			break
		}
		if a.world.scratch.picks.made {
			in = a.forerunner(in)
		}
		if in.pending != nil && !in.mayStep(due) {
			continue
		}
		turns--
		if turns > 0 {
			due = slices.DeleteFunc(due, func(other *intention) bool { return other == in })
		}
		in.testKeeps(false)
		in.run()
	}
	if a.world.scratch.picks.made {
		a.settlePicks()
	}
	if a.mayFocus() {
		a.reviewFocus()
	}
	a.assignBody()
}

// selectIntention picks among the eligible of the highest priority, and ages the losers.
func (a *agent) selectIntention(among []*intention, eligible func(*intention) bool) *intention {
	if len(among) == 1 && eligible(among[0]) {
		among[0].age = 0
		return among[0]
	}
	s := &a.world.scratch
	s.rivals = s.rivals[:0]
	highest := 0
	for _, in := range among {
		if !eligible(in) {
			continue
		}
		priority := in.priority()
		if len(s.rivals) == 0 || priority > highest {
			s.rivals, highest = s.rivals[:0], priority
		}
		if priority == highest {
			s.rivals = append(s.rivals, in)
		}
	}
	if len(s.rivals) == 0 {
		return nil
	}
	winner := s.rivals[0]
	if len(s.rivals) > 1 {
		fairness := max(a.chooser.Fairness, 0)
		s.contest.Reset()
		for _, in := range s.rivals {
			s.contest.Enter(pick.Fair(fairness, in.compatibility(), in.age))
			in.age++
		}
		winner = s.rivals[s.contest.Winner(a.chooser.rule(), &a.random)]
	}
	winner.age = 0
	return winner
}

// cachedScore spares scoring every ready intention again for each that runs.
type cachedScore struct {
	valid  bool
	value  float64
	now    time.Duration
	levels uint64 // their version
}

func (in *intention) compatibility() float64 {
	a := in.agent
	if c := in.score; !c.valid || c.now != a.world.now || c.levels != a.levels.Version() {
		in.score = cachedScore{true, a.chooser.compatibility(in.profile()), a.world.now, a.levels.Version()}
	}
	return in.score.value
}

// profile returns the NPC's levels and the intention's aggregated propensities.
// A relation is read towards the target of the innermost plan that annotates it.
func (in *intention) profile() (levels, suits []float64) {
	a, s := in.agent, &in.agent.world.scratch
	frames := in.frames
	if a.chooser.Aggregate == First {
		frames = frames[:1]
	}
	s.levels, s.suits = s.levels[:0], s.suits[:0]
	for id := range a.world.catalog.propensities {
		s.gathered = s.gathered[:0]
		var target Value
		for i := range frames {
			if p := frames[i].plan; p != nil {
				if place := slices.Index(p.annotated, id); place >= 0 {
					s.gathered = append(s.gathered, p.suits[place])
					target = frames[i].target()
				}
			}
		}
		if len(s.gathered) > 0 {
			s.levels = append(s.levels, a.level(id, target.Text()))
			s.suits = append(s.suits, a.chooser.aggregate(s.gathered))
		}
	}
	return s.levels, s.suits
}
