package npc

import (
	"math/rand/v2"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
)

// stream is one NPC's random numbers. It depends on the world's seed and the
// NPC's name alone, so adding or changing one NPC reshuffles no other.
type stream struct{ rand.PCG }

func newStream(seed uint64, name string) stream {
	var s stream
	s.Seed(seed, beliefs.Hash(name))
	// Neighbouring seeds start close together; reseeding from the output parts them.
	s.Seed(s.Uint64(), s.Uint64())
	return s
}

// float returns a number in [0, 1).
func (s *stream) float() float64 { return float64(s.Uint64()>>11) / (1 << 53) }
