package senses

import (
	"slices"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
)

// Sound is how far a noise carries.
type Sound struct {
	Radius float64
	// ThroughWalls is the part of Radius that is left where any wall is in the way, from 0 to 1.
	ThroughWalls float64
}

// Reaches reports whether the sound, made at one point, is heard at another.
func (s Sound) Reaches(from, to motion.Point, walls Walls) bool {
	distance := from.DistanceTo(to)
	return distance <= s.Radius && (distance <= s.Radius*s.ThroughWalls || nothingBetween(walls, from, to))
}

// Noise has each NPC that the sound reaches glimpse name(x, y, args...), the nearest first.
func (s *Senses) Noise(at motion.Point, sound Sound, name string, args ...npc.Value) {
	args = slices.Concat([]npc.Value{npc.Number(at.X), npc.Number(at.Y)}, args)
	for _, hearer := range slices.Clone(s.crowd.Near(at, sound.Radius)) {
		if who, isNPC := s.world.Find(hearer.Name()); isNPC && sound.Reaches(at, hearer.Position(), s.crowd.Grid()) {
			who.Glimpse(name, args...)
		}
	}
}

// Carry is for a sound that lasts, such as music or an alarm. Call it in each tick while the sound goes on. An NPC perceives
// name from the [Senses.Update] at which the sound reaches it, until the first at which it does not.
func (s *Senses) Carry(at motion.Point, sound Sound, name string) {
	s.sounds = append(s.sounds, lasting{at, sound, name})
}

type lasting struct {
	at motion.Point
	Sound
	name string
}

func (s *Senses) listen(w *watcher, at motion.Point) {
	now := s.heard[:0]
	for _, sound := range s.sounds {
		if !slices.Contains(now, sound.name) && sound.Reaches(sound.at, at, s.crowd.Grid()) {
			now = append(now, sound.name)
		}
	}
	s.heard = now
	for _, name := range w.hears {
		if !slices.Contains(now, name) {
			w.who.Unperceive(name)
		}
	}
	for _, name := range now {
		if !slices.Contains(w.hears, name) {
			w.who.Perceive(name)
		}
	}
	w.hears = append(w.hears[:0], now...)
}
