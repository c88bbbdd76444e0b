package npc

import (
	"math"
	"slices"

	"github.com/townsfolk/townsfolk/internal/wire"
)

// codeScene writes an empty scene for an NPC that has none, and keeps none that it reads if it is empty.
func (s *coder) codeScene(a *agent) {
	sc := a.scene
	if sc == nil {
		s.blank = scene{}
		sc = &s.blank
	}
	sc.cooldowns.Code(s.Codec, s.now, s.codeValue)
	wire.Slice(s.Codec, &sc.claims, func(c *claim) { s.codeClaim(a, c) })
	s.codeFocus(a, &sc.focus)
	sc.spoken.Code(s.Codec, s.codeName)
	sc.expectations.Code(s.Codec, s.now, s.codeName)
	s.codeName(&sc.kind)
	s.codeName(&sc.displayName)
	if s.Reading() && a.scene == nil && !sc.isEmpty() {
		*a.needScene() = *sc
	}
}

func (s *coder) codeClaim(a *agent, c *claim) {
	s.codeValue(&c.thing)
	s.Uint(&c.intention)
	wire.Below(s.Codec, &c.depth, math.MaxInt32)
	if s.Reading() {
		runs := func(in *intention) bool {
			return in.id == c.intention && c.depth < len(in.frames) && in.frames[c.depth].plan != nil
		}
		s.Require(slices.ContainsFunc(a.intentions, runs) && s.claims.Take(c.thing, a.name))
	}
}

func (s *coder) codeFocus(a *agent, f *focusState) {
	s.Bool(&f.holding)
	if !f.holding {
		s.Require(!slices.ContainsFunc(a.intentions, func(in *intention) bool { return in.aside != notAside }))
		return
	}
	f.possible = true
	wire.Signed(s.Codec, &f.bar)
	var last uint64
	wire.Slice(s.Codec, &f.waiting, func(event *waitingEvent) {
		if s.Reading() {
			event.note = &note{}
		}
		event.Code(s.Codec, s.version, s.codeValues)
		s.Uint(&event.place)
		s.Require(event.place > last && event.place <= a.serial)
		last = event.place
	})
}

func (s *coder) codeFrost(a *agent) {
	if s.Bool(&a.frozen); a.frozen {
		s.Moment(&a.needScene().frozenAt)
		s.Require(a.scene.frozenAt >= 0 && a.scene.frozenAt <= s.now)
	}
}
