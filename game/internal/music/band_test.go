package music

import (
	"encoding/binary"
	"math"
	"slices"
	"testing"
)

func listen(t *testing.T, b *Band, voices Voices, seconds float64) []float64 {
	t.Helper()
	b.Play(voices)
	raw := make([]byte, 4*int(seconds*SampleRate))
	if n, err := b.Read(raw); n != len(raw) || err != nil {
		t.Fatal(n, err)
	}
	samples := make([]float64, len(raw)/4)
	for i := range samples {
		samples[i] = float64(math.Float32frombits(binary.LittleEndian.Uint32(raw[4*i:])))
	}
	return samples
}

func loudness(samples []float64) float64 {
	sum := 0.0
	for _, s := range samples {
		sum += s * s
	}
	return math.Sqrt(sum / float64(len(samples)))
}

func TestAVoiceThatDropsOutIsExactlyWhatTheMixLoses(t *testing.T) {
	const all = Guitar | Drum | Flute | Fiddle
	for _, voice := range []Voices{Guitar, Drum, Flute, Fiddle} {
		heard := func(before, after Voices) []float64 {
			var b Band
			listen(t, &b, before, 1)
			listen(t, &b, after, 0.2) // the fade
			return listen(t, &b, after, 2)
		}
		whole, reduced, alone := heard(all, all), heard(all, all&^voice), heard(voice, voice)
		for i := range whole {
			whole[i] -= reduced[i] + alone[i]
		}
		if loudness(alone) < 0.02 || loudness(reduced) < 0.02 || loudness(whole) > 1e-6 || loudness(heard(all, 0)) != 0 {
			t.Errorf("voice %04b: alone %.3f, the rest %.3f, unexplained %.6f", voice, loudness(alone), loudness(reduced), loudness(whole))
		}
	}
}

func TestAWholeSongNeverClips(t *testing.T) {
	samples := listen(t, &Band{}, Guitar|Drum|Flute|Fiddle, 70)
	if peak := max(slices.Max(samples), -slices.Min(samples)); !(peak < 1) {
		t.Errorf("the peak is %v", peak)
	}
}
