package pick

import (
	"math/rand/v2"

	"github.com/townsfolk/townsfolk/internal/wire"
)

// Stream is one character's random numbers.
type Stream struct{ source rand.PCG }

// NewStream depends on the world's seed and the character's own number alone,
// so adding or changing one character reshuffles no other.
func NewStream(seed, who uint64) Stream {
	var s Stream
	s.source.Seed(seed, who)
	// Neighbouring seeds start close together; reseeding from the output parts them.
	s.source.Seed(s.source.Uint64(), s.source.Uint64())
	return s
}

// Float returns the next number in [0, 1).
func (s *Stream) Float() float64 { return float64(s.source.Uint64()>>11) / (1 << 53) }

// Code writes or reads the stream's place.
func (s *Stream) Code(c *wire.Codec) { c.PCG(&s.source) }

// Place returns the stream's place as bytes.
func (s *Stream) Place() []byte {
	place, _ := s.source.MarshalBinary() // it has no way to fail
	return place
}

// StreamAt returns the stream whose [Stream.Place] that was.
func StreamAt(place []byte) (s Stream, ok bool) {
	ok = s.source.UnmarshalBinary(place) == nil
	return s, ok
}
