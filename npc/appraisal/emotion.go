package appraisal

// Emotion is a kind of feeling. Its intensity is the sum of |utility × degree| over the states it covers.
type Emotion struct {
	Name   string
	Weight float64 // in [Result.Feeling]
	// It covers states of positive utility if Desirable and of negative if not, whose degree is From or more, and under Below.
	Desirable   bool
	From, Below float64
	// RuledOut makes it about states that were uncertain at first, and have settled at 0. In place of that
	// degree it takes their prospect: the first degree, with all that raised it and nothing that lowered it.
	RuledOut bool
}

// DefaultEmotions returns hope, joy, fear and distress, weighted so that they sum to the utility.
func DefaultEmotions() []Emotion {
	emotions := defaultEmotions()
	return emotions[:]
}

// ProspectEmotions returns relief and disappointment, at what was feared or hoped for and is ruled out. They have no weight.
func ProspectEmotions() []Emotion {
	return []Emotion{{Name: "relief", Below: 2, RuledOut: true}, {Name: "disappointment", Desirable: true, Below: 2, RuledOut: true}}
}

func defaultEmotions() [4]Emotion {
	return [...]Emotion{
		{Name: "hope", Weight: 1, Desirable: true, Below: 1},
		{Name: "joy", Weight: 1, Desirable: true, From: 1, Below: 2},
		{Name: "fear", Weight: -1, Below: 1},
		{Name: "distress", Weight: -1, From: 1, Below: 2},
	}
}

// Smoothstep is the default way from satisfaction to trust: slow to start, and slow to finish.
func Smoothstep(satisfaction float64) float64 {
	return satisfaction * satisfaction * (3 - 2*satisfaction)
}
