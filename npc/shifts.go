package npc

import "slices"

// shift is one change to a level.
type shift struct {
	id                    int
	other                 string
	change, before, after float64
	pick                  *intention // whose pending pick has it as an effect, if any
}

// shifts are those of one NPC's turn, from the first effect of a pending pick on. Levels are clamped, so a
// change cannot be taken back by its opposite: all are wound back, and the others are made again.
type shifts struct {
	agent   *agent // nil while there are none
	picking *intention
	all     []shift
}

// record makes the shifts of apply the effects of a pending pick.
func (s *shifts) record(pick *intention, apply func()) {
	s.agent, s.picking = pick.agent, pick
	apply()
	s.picking = nil
}

func (s *shifts) rewind() {
	for i := range slices.Backward(s.all) {
		s.agent.unshift(&s.all[i])
	}
}

// replay makes them all again but the effects of one pick, if it is not nil.
func (s *shifts) replay(skipped *intention) {
	s.rewind()
	for i := range s.all {
		if one := &s.all[i]; skipped == nil || one.pick != skipped {
			s.agent.shift(one)
		} else {
			one.before = s.agent.level(one.id, one.other)
		}
	}
}

func (s *shifts) firstOf(pick *intention) int {
	return slices.IndexFunc(s.all, func(one shift) bool { return one.pick == pick })
}

// without runs a test on the levels as they would be but for a pick's effects.
func (s *shifts) without(pick *intention, test func()) {
	if s.firstOf(pick) >= 0 {
		s.replay(pick)
		defer s.replay(nil)
	}
	test()
}

// undo takes back a pick's effects.
func (s *shifts) undo(pick *intention) {
	if s.firstOf(pick) < 0 {
		return
	}
	s.replay(pick)
	s.all = slices.DeleteFunc(s.all, func(one shift) bool { return one.pick == pick })
	s.agent.disturb(readsLevels)
	s.agent.unsettle(pick.top().plan.moves)
}

// confirm tells of a pick's effects. A listener may add shifts meanwhile, or have some taken back.
func (s *shifts) confirm(pick *intention) {
	for i := s.firstOf(pick); i >= 0; i = s.firstOf(pick) {
		s.all[i].pick = nil
		s.agent.announceShift(s.all[i])
	}
}

// close finds the thresholds that were crossed, now that it is known which shifts stand.
func (s *shifts) close() {
	if s.agent.world.catalog.watches != nil {
		s.rewind()
		for i := range s.all {
			s.agent.shiftWatched(&s.all[i])
		}
	}
	clear(s.all)
	s.agent, s.all = nil, s.all[:0]
}
