package npc

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/mail"
)

// Threshold is a level of a mood, an aspect or a relation. It is crossed when that rises above it or, with Below, falls below it.
type Threshold struct {
	Propensity string
	Level      float64
	Below      bool
}

// String gives it as in "fear above 0.5", which names its event. The zero value gives "".
func (t Threshold) String() string {
	switch {
	case t == Threshold{}:
		return ""
	case t.Below:
		return fmt.Sprintf("%s below %v", t.Propensity, Number(t.Level))
	}
	return fmt.Sprintf("%s above %v", t.Propensity, Number(t.Level))
}

// excess is how far beyond the threshold a level is.
func (t Threshold) excess(level float64) float64 {
	if t.Below {
		return t.Level - level - rounding
	}
	return level - t.Level - rounding
}

// watch is a threshold that some plan responds to. Nothing is kept of which side an NPC is on:
// a crossing is found by comparing the level before and after a change, or a tick.
type watch struct {
	Threshold
	event   string
	id      int
	sources []source // the stored levels that it follows: its own, unless it is derived
}

type source struct {
	id        int
	influence float64 // the most that a change of 1 in it can move the watched level
}

func (c *catalog) addWatch(t Threshold) {
	w := &watch{Threshold: t, event: t.String(), id: c.propensityID[t.Propensity]}
	if slices.ContainsFunc(c.watches, func(other *watch) bool { return other.event == w.event }) {
		return
	}
	w.sources = c.sourcesOf(w.id)
	for _, s := range w.sources {
		c.watchesOn[s.id] = append(c.watchesOn[s.id], w)
	}
	c.watches = append(c.watches, w)
}

func (c *catalog) sourcesOf(id int) []source {
	if c.sources[id] == nil {
		influences := map[int]float64{}
		c.traceSources(id, 1, influences)
		for _, stored := range slices.Sorted(maps.Keys(influences)) {
			c.sources[id] = append(c.sources[id], source{stored, influences[stored]})
		}
	}
	return c.sources[id]
}

func (c *catalog) traceSources(id int, influence float64, into map[int]float64) {
	from := c.propensities[id].From
	if len(from) == 0 {
		into[id] += influence
	}
	for _, name := range slices.Sorted(maps.Keys(from)) {
		c.traceSources(c.propensityID[name], influence*math.Abs(from[name]), into)
	}
}

func (c *checker) threshold(t Threshold) {
	if t == (Threshold{}) {
		return
	}
	kind, known := c.level("on_level", t.Propensity, t.Level)
	switch {
	case known && kind == Trait:
		c.fault("on_level", "%q is a trait, which never changes, so it crosses no level", t.Propensity)
	case t.Level == 1 && !t.Below, t.Level == -1 && t.Below:
		c.fault("on_level", "%v never happens, since a level stays from -1 to 1", t)
	}
}

// shiftWatched is shift, and raises an event for each threshold that the change crosses.
func (a *agent) shiftWatched(s *shift) {
	watches, scratch := a.world.catalog.watchesOn[s.id], &a.world.scratch
	scratch.beyond = scratch.beyond[:0]
	for _, w := range watches {
		scratch.beyond = append(scratch.beyond, a.isBeyond(w, s.other))
	}
	a.shift(s)
	for i, w := range watches {
		if !scratch.beyond[i] && a.isBeyond(w, s.other) {
			a.raiseCrossing(w, s.other)
			a.raised++
		}
		a.checkFadeBy(a.safeUntil(w, s.other))
	}
}

func (a *agent) isBeyond(w *watch, other string) bool { return w.excess(a.level(w.id, other)) > 0 }

func (a *agent) raiseCrossing(w *watch, other string) {
	var args []Value
	if other != "" {
		args = []Value{Text(other)}
	}
	a.mail.Raise(mail.OnLevel, a.world.scratch.notes.New(w.event, args, "", a.world.tick))
	a.wake()
}
