package durable

import (
	"encoding/binary"
	"hash/crc32"
	"math/bits"
	"slices"
)

// Hash is held by saves, so it must never change.
func Hash(word string) uint32 { return crc32.ChecksumIEEE([]byte(word)) }

// Shape is a rough description of a loop, by which it is known again after an edit.
type Shape uint64

// The kinds of loop. A shape starts as one of these.
const (
	While Shape = iota << 62
	Repeat
	NumericFor
	GenericFor
)

// The parts of a shape. Each name sets one bit.
const (
	callBits, variableBits = 48, 14

	calls     Shape = 1<<callBits - 1
	variables Shape = (1<<variableBits - 1) << callBits
	kind            = GenericFor
)

// AddCall notes the name of something that the loop calls, or asks for.
func (s *Shape) AddCall(name string) { *s |= 1 << (Hash(name) % callBits) }

// AddVariable notes the name of a variable.
func (s *Shape) AddVariable(name string) { *s |= 1 << (callBits + Hash(name)%variableBits) }

// IsFor reports whether the loop is of either kind of for.
func (s Shape) IsFor() bool { return s&kind >= NumericFor }

// Likeness is 1 for equal shapes, and 0 for two that cannot be of one loop. Variables count for least, as they are freely renamed.
func (s Shape) Likeness(other Shape) float64 {
	overlap := func(part Shape) float64 {
		return float64(bits.OnesCount64(uint64(s&other&part))) / float64(max(bits.OnesCount64(uint64((s|other)&part)), 1))
	}
	sameKind := 0.0
	if s&kind == other&kind {
		sameKind = 1
	}
	switch {
	case s == other:
		return 1
	case overlap(calls) == 0 && sameKind*overlap(variables) < 1:
		return 0
	}
	return 0.5*overlap(calls) + 0.4*sameKind + 0.1*overlap(variables)
}

// Outline says how often each method and each short string is written in a plan. It tells a call
// that a patch has removed from one that it has moved. The zero value knows no words.
type Outline string

// NewOutline takes each word as often as it is written.
func NewOutline(words []string) Outline {
	hashes := make([]uint16, len(words))
	for i, word := range words {
		hashes[i] = uint16(Hash(word))
	}
	slices.Sort(hashes)
	var packed []byte
	for _, h := range hashes {
		packed = binary.BigEndian.AppendUint16(packed, h)
	}
	return Outline(packed)
}

// Count returns how often a word is written.
func (o Outline) Count(word string) (count int) {
	for h := uint16(Hash(word)); len(o) >= 2; o = o[2:] {
		if o[0] == byte(h>>8) && o[1] == byte(h) {
			count++
		}
	}
	return count
}
