package music

import "math"

// The tune is in G major. Notes are degrees of the scale, with 0 as the G below middle C.

const (
	beatsPerMinute = 116
	stepsPerBar    = 8 // quavers
	stepSamples    = SampleRate * 60 / beatsPerMinute / 2
	barsPerSong    = 32
	rest           = math.MinInt
)

func frequency(degree int) float64 {
	octave := int(math.Floor(float64(degree) / 7))
	semitones := 12*octave + [...]int{0, 2, 4, 5, 7, 9, 11}[degree-7*octave]
	return 196 * math.Exp2(float64(semitones)/12)
}

// chord returns the root of a step's bar: verse, verse, chorus, verse.
func chord(step int) int {
	bar := step / stepsPerBar % barsPerSong
	if bar/8 == 2 {
		return [...]int{3, 3, 0, 0, 1, 5, 4, 4}[bar%8]
	}
	return [...]int{0, 4, 5, 3, 0, 3, 4, 0}[bar%8]
}

func scramble(n int) int {
	h := uint32(n)*2654435761 + 0x9e3779b9
	h = (h ^ h>>15) * 2246822519
	return int((h ^ h>>13) >> 8)
}

func guitarNote(step int) int {
	return chord(step) + [...]int{0, 4, 7, 9, 7, 4, 2, 4}[step%stepsPerBar]
}

// fiddleNote holds the root, then the fifth, an octave down.
func fiddleNote(step int) int {
	if step%4 != 0 {
		return rest
	}
	return chord(step) - 7 + step%stepsPerBar
}

// fluteNote makes up a melody for each song: chord tones on the beat, steps between, and the verse's comes back.
func fluteNote(step int) int {
	bar, beat := step/stepsPerBar, step%stepsPerBar
	phrase := bar/barsPerSong*16 + bar%8
	if bar%barsPerSong/8 == 2 {
		phrase += 8
	}
	rhythm := [...]string{"x.xxx.x.", "x..xx.x.", "xxx.x.x.", "x.x.xxx."}[scramble(phrase/4*2+bar%2)%4]
	if bar%4 == 3 {
		rhythm = "x.x.x..."
	}
	if rhythm[beat] != 'x' {
		return rest
	}
	tone := chord(step) + 2*(scramble(phrase*4+beat/2)%3)
	return 7 + tone%7 + beat%2
}
