// Package music makes the band's sound: one synthesised voice for each musician.
package music

import (
	"encoding/binary"
	"math"
	"sync/atomic"
)

// SampleRate is that of the mono float32 samples that a Band gives.
const SampleRate = 44100

// Voices is a set of instruments, a bit for each.
type Voices uint32

// The voices, in the order of the musicians.
const (
	Guitar Voices = 1 << iota
	Drum
	Flute
	Fiddle

	voiceCount = 4
)

// Band is an endless stream of music. Play is safe to call while another goroutine reads.
type Band struct {
	playing atomic.Uint32
	sample  int
	voices  [voiceCount]voice
}

type voice struct {
	gain      float64
	frequency float64
	age       int // samples since the note began
}

// Play sets which voices sound. They fade in and out within a tenth of a second.
func (b *Band) Play(voices Voices) { b.playing.Store(uint32(voices)) }

// Read gives little-endian float32 samples, and never ends.
func (b *Band) Read(out []byte) (int, error) {
	playing := Voices(b.playing.Load())
	for i := 0; i+4 <= len(out); i += 4 {
		binary.LittleEndian.PutUint32(out[i:], math.Float32bits(float32(b.next(playing))))
	}
	return len(out) / 4 * 4, nil
}

func (b *Band) next(playing Voices) float64 {
	const fade = 1.0 / (SampleRate / 10)
	step, into := b.sample/stepSamples, b.sample%stepSamples
	if into == 0 {
		for i, note := range [voiceCount]int{guitarNote(step), 0, fluteNote(step), fiddleNote(step)} {
			if note != rest {
				b.voices[i].frequency, b.voices[i].age = frequency(note), 0
			}
		}
	}
	mix := 0.0
	for i := range b.voices {
		v := &b.voices[i]
		if playing>>i&1 != 0 {
			v.gain = min(v.gain+fade, 1)
		} else {
			v.gain = max(v.gain-fade, 0)
		}
		if v.gain > 0 {
			mix += v.gain * v.sound(1<<i, step) * damping(i, step, into)
		}
		v.age++
	}
	b.sample++
	return mix
}

// damping silences a voice just before its next note, which would otherwise click.
func damping(voice, step, into int) float64 {
	const release = SampleRate / 100
	left := stepSamples - into
	if left < release && [voiceCount]int{0, 0, fluteNote(step + 1), fiddleNote(step + 1)}[voice] != rest {
		return float64(left) / release
	}
	return 1
}

func (v *voice) sound(instrument Voices, step int) float64 {
	t := float64(v.age) / SampleRate
	phase := 2 * math.Pi * v.frequency * t
	vibrato := min(t, 0.4) * math.Sin(2*math.Pi*5.5*t)
	switch instrument {
	case Guitar:
		return 0.16 * min(t*400, 1) * math.Exp(-7*t) * math.Sin(phase+1.6*math.Exp(-14*t)*math.Sin(phase))
	case Flute:
		phase += 2 * vibrato
		return 0.17 * min(t*30, 1) * math.Exp(-1.6*t) * (math.Sin(phase) + 0.18*math.Sin(2*phase))
	case Fiddle:
		phase += vibrato
		return 0.13 * min(t*14, 1) * math.Exp(-0.9*t) * (math.Sin(phase) + 0.5*math.Sin(2*phase) + 0.33*math.Sin(3*phase) + 0.2*math.Sin(4*phase))
	}
	noise := float64(scramble(v.age)%2001)/1000 - 1
	switch step % 4 {
	case 0:
		return 0.3 * math.Exp(-18*t) * math.Sin(2*math.Pi*(52*t+3*(1-math.Exp(-30*t))))
	case 2:
		return 0.11 * math.Exp(-26*t) * (noise + 0.6*math.Sin(2*math.Pi*185*t))
	}
	return 0.035 * math.Exp(-70*t) * noise
}
