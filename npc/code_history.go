package npc

import (
	"math"
	"slices"

	"github.com/townsfolk/townsfolk/internal/wire"
)

// codeHistory keeps the decisions of [World.KeepDecisions]. Reading drops those that the library can no longer explain.
func (s *coder) codeHistory(a *agent) {
	wire.Slice(s.Codec, &a.history, s.codeRecord)
	if s.Reading() {
		a.history = slices.DeleteFunc(a.history, func(r record) bool { return s.Broken() || !r.fitsItsPlans(a.chooser) })
	}
}

func (s *coder) codeRecord(r *record) {
	if s.Reading() {
		r.propensities = s.world.catalog.propensities
	}
	s.Moment(&r.time)
	wire.Below(s.Codec, &r.trigger, int(triggerCount))
	s.codeName(&r.sender)
	s.codeName(&r.event.Name)
	s.codeValues(&r.event.Args)
	wire.Slice(s.Codec, &r.options, s.codeWeighed)
	wire.Slice(s.Codec, &r.levels, s.Float)
	wire.Signed(s.Codec, &r.chosen)
	s.Require(r.chosen >= -1 && r.chosen < len(r.options))
	if s.version >= 2 {
		s.Bool(&r.byGame)
	}
}

func (s *coder) codeWeighed(o *weighed) {
	name := ""
	if !s.Reading() {
		name = o.plan.Name
	}
	s.codeName(&name)
	if s.Reading() {
		o.plan = s.world.catalog.savedPlan(name)
	}
	s.codeValue(&o.target)
	wire.Below(s.Codec, &o.obstacle, int(obstacleCount))
	wire.Below(s.Codec, &o.pattern, math.MaxInt32)
	if o.obstacle > belowThreshold {
		s.codeName(&o.words)
	}
	if o.obstacle != noObstacle && o.obstacle != belowThreshold {
		return
	}
	s.Float(&o.score)
	s.Float(&o.chance)
	learnt := o.experience != 0
	if s.version >= 2 {
		s.Bool(&learnt)
	}
	if learnt {
		s.Float(&o.experience)
	}
	blended := o.blend != nil
	s.Bool(&blended)
	if blended {
		if s.Reading() {
			o.blend = &blendDetails{}
		}
		s.codeBlend(o.blend)
	}
}

func (s *coder) codeBlend(b *blendDetails) {
	s.Float(&b.propensityShare)
	wire.Slice(s.Codec, &b.parts, func(p *Part) {
		s.codeName(&p.Model)
		s.Float(&p.Score)
		s.Float(&p.Weight)
		s.Text(&p.Detail)
	})
	wire.Slice(s.Codec, &b.shares, func(share *Share) {
		s.codeName(&share.Propensity.Name)
		if id, known := s.world.catalog.propensityID[share.Propensity.Name]; known && s.Reading() {
			share.Propensity = s.world.catalog.propensities[id]
		}
		s.Float(&share.Level)
		s.Float(&share.Suits)
		s.Float(&share.Gain)
	})
}

// codeName spells a name out the first time, and gives its number after that.
func (s *coder) codeName(name *string) {
	number, known := s.numberOf[*name]
	if !known {
		number = len(s.spelt)
	}
	wire.Below(s.Codec, &number, len(s.spelt)+1)
	if number < len(s.spelt) {
		*name = s.spelt[number]
		return
	}
	s.Text(name)
	s.spelt = append(s.spelt, *name)
	if !s.Reading() {
		s.numberOf[*name] = number
	}
}

func (r *record) fitsItsPlans(c *chooser) bool {
	levels := r.levels
	for _, o := range r.options {
		switch p := o.plan; {
		case p == nil, o.obstacle == needUnmet && o.pattern >= len(p.Needs), o.obstacle == unlessMet && o.pattern >= len(p.Unless):
			return false
		case o.obstacle != noObstacle:
		case len(levels) < len(p.suits), o.blend == nil && math.Abs(c.compatibility(levels[:len(p.suits)], p.suits)+o.experience-o.score) > 1e-9:
			return false
		default:
			levels = levels[len(p.suits):]
		}
	}
	return len(levels) == 0
}
