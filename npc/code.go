package npc

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/desire"
	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/levels"
)

// coder writes or reads a world; docs/saves.md gives the format. Reading
// checks all that the rest of the package relies on, and leaves the world alone.
type coder struct {
	*wire.Codec
	worldState
	world    *World
	version  uint32 // what an older one lacks is left at its zero value
	whole    bool   // with what a digest leaves out
	blank    scene
	spelt    []string
	numberOf map[string]int

	propensities []int // the library's ID for each in the save, or levels.Gone
	issued       []uint32
	names        map[string]bool
	intentions   []loadedIntention
	changes      []Change
	fault        error
}

func (s *coder) code() {
	s.Uint(&s.seed)
	wire.Signed(s.Codec, &s.now)
	s.Require(s.now >= 0)
	s.Uint(&s.tick)
	s.turns.Code(s.Codec)
	s.Uint(&s.started)
	wire.Slice(s.Codec, &s.printed, s.Text)
	s.codePropensities()
	wire.Slice(s.Codec, &s.slots, func(sl *slot) { wire.Uint32(s.Codec, &sl.generation) })
	s.names, s.numberOf = map[string]bool{}, map[string]int{}
	wire.Slice(s.Codec, &s.roster, func(a **agent) {
		if s.Reading() {
			*a = &agent{world: s.world, handle: NPC{world: s.world}}
		}
		s.codeAgent(*a)
	})
	if s.version >= 2 {
		s.claims.Code(s.Codec, s.codeValue)
		s.spoken.Code(s.Codec, s.codeName)
		wire.Signed(s.Codec, &s.step)
		s.Require(s.step >= 0)
		s.codeNumbered()
	}
	if s.whole {
		s.codeHandles()
	}
	free := map[uint32]bool{}
	wire.Slice(s.Codec, &s.freeSlots, func(index *uint32) {
		wire.Below(s.Codec, index, len(s.slots))
		if s.Reading() && !s.Broken() {
			s.Require(s.slots[*index].agent == nil && !free[*index])
			free[*index] = true
		}
	})
}

func (s *coder) codeNumbered() {
	kinds := slices.Sorted(maps.Keys(s.numbered))
	if s.Reading() {
		s.numbered = map[string]int{}
	}
	wire.Slice(s.Codec, &kinds, func(kind *string) {
		number := s.numbered[*kind]
		s.codeName(kind)
		if wire.Below(s.Codec, &number, math.MaxInt32); s.Reading() {
			s.numbered[*kind] = number
		}
	})
}

// codeHandles keeps the IDs that have been given out. In format 1 they follow from the slots.
func (s *coder) codeHandles() {
	if s.version < 2 {
		for _, sl := range s.slots {
			if sl.agent == nil {
				sl.generation = max(sl.generation, 1) - 1
			}
			s.issued = append(s.issued, sl.generation)
		}
		return
	}
	if !s.Reading() {
		s.issued = s.world.issued
	}
	wire.Slice(s.Codec, &s.issued, func(generation *uint32) { wire.Uint32(s.Codec, generation) })
	for _, a := range s.roster {
		wire.Uint32(s.Codec, &a.handle.generation)
		s.Require(int(a.handle.slot) < len(s.issued) && a.handle.generation > 0 && a.handle.generation <= s.issued[a.handle.slot])
	}
}

// codePropensities goes by name, so that a library may gain, lose or reorder them.
func (s *coder) codePropensities() {
	c := s.world.catalog
	s.Each(len(c.propensities), func(i int) {
		name := ""
		if !s.Reading() {
			name = c.propensities[i].Name
		}
		s.Text(&name)
		id, known := c.propensityID[name]
		if !known && !s.Broken() {
			id = levels.Gone
			s.changes = append(s.changes, Change{What: fmt.Sprintf("%q is no longer in the library, so its levels are dropped", name)})
		}
		s.propensities = append(s.propensities, id)
	})
}

func (s *coder) codeAgent(a *agent) {
	s.Text(&a.name)
	wire.Below(s.Codec, &a.handle.slot, len(s.slots))
	if s.Reading() && !s.Broken() {
		s.Require(a.name != "" && !s.names[a.name] && s.slots[a.handle.slot].agent == nil)
		s.names[a.name], s.slots[a.handle.slot].agent, a.handle.generation = true, a, s.slots[a.handle.slot].generation
		a.handle.nameHash = beliefs.Hash(a.name)
	}
	a.seat.CodeOrder(s.Codec)
	s.Uint(&a.serial)
	a.seat.Code(s.Codec, s.tick, s.now)
	s.codeMind(a)
}

// codeMind is all of an NPC that does not belong to one world.
func (s *coder) codeMind(a *agent) {
	a.random.Code(s.Codec)
	s.codeChoice(a)
	s.codeDesires(a)
	s.codeLevels(a)
	a.beliefs.Code(s.Codec, s.version, s.now, s.codeValues)
	a.mail.Code(s.Codec, s.version, s.codeValues)
	live := a.intentions
	if slices.ContainsFunc(live, func(in *intention) bool { return in.state == ended }) {
		live = slices.DeleteFunc(slices.Clone(live), func(in *intention) bool { return in.state == ended })
	}
	wire.Slice(s.Codec, &live, func(in **intention) {
		if s.Reading() {
			*in = &intention{agent: a}
			a.intentions = append(a.intentions, *in)
		}
		s.codeIntention(*in)
	})
	if s.version >= 2 {
		s.codeScene(a)
		s.Bool(&a.played)
		s.Bool(&a.reflexes)
		s.codeFrost(a)
	}
	s.Require(a.played || !a.hasOffer())
	if s.whole {
		s.codeHistory(a)
	}
}

func (s *coder) codeChoice(a *agent) {
	var c Choice
	if !s.Reading() {
		c = a.chooser.Choice
	}
	for _, name := range []*string{(*string)(&c.Measure), (*string)(&c.Pick), (*string)(&c.Aggregate)} {
		s.Text(name)
	}
	for _, number := range []*float64{&c.Sharpness, &c.Fairness, &c.Weights.Propensities, &c.Weights.Desires, &c.Weights.Appraisal} {
		s.Float(number)
	}
	wire.Signed(s.Codec, &c.IntentionsPerTick)
	if s.version >= 2 {
		s.Float(&c.Learning)
	}
	if !s.Reading() || s.Broken() {
		return
	}
	a.chooser = s.world.choosers[c]
	if a.chooser != nil {
		return
	}
	check := checker{catalog: s.world.catalog, kind: "the save's character", name: a.name}
	check.choice(c)
	if len(check.faults) > 0 {
		s.fault = errors.Join(check.faults...)
		s.Require(false)
		return
	}
	a.chooser = s.world.chooserFor(c)
}

func (s *coder) codeDesires(a *agent) {
	has := a.desires != nil
	s.Bool(&has)
	if !has {
		return
	}
	if s.Reading() {
		a.desires = &desire.Scale{}
	}
	s.Text((*string)(&a.desires.Combine))
	s.Float(&a.desires.Threshold)
	wire.Slice(s.Codec, &a.desires.Weights, func(w *desire.Weight) {
		s.Text(&w.Aspect)
		s.Float(&w.Share)
		s.Require(w.Share >= 0 && w.Share <= 1)
	})
}

func (s *coder) codeLevels(a *agent) {
	if s.Reading() {
		a.levels = levels.New(s.world.catalog.fades, s.now)
	}
	a.levels.Code(s.Codec, s.propensities, s.now)
}

func (s *coder) codeValue(v *Value) {
	if s.Reading() {
		*v = readSoundValue(s.In())
	} else {
		writeValue(s.Out(), *v)
	}
}

func (s *coder) codeValues(values *[]Value) { wire.Slice(s.Codec, values, s.codeValue) }
