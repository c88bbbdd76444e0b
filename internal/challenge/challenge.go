// Package challenge sets the player things to bring about in one night, and judges them from its chronicle.
package challenge

import (
	"fmt"

	"github.com/townsfolk/townsfolk/internal/paper"
	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/worldsim"
)

// Challenge is something to bring about with a few clicks.
type Challenge struct {
	Name, Title, Tip string
	Clicks           int
	met              func(paper.Night) bool
	// outlastsTheConcert gives it until closing time.
	outlastsTheConcert bool
}

const closingTime = 23 * worldsim.Hour

// All returns the challenges, the easiest first.
func All() []Challenge {
	return []Challenge{
		{"friendship", "Break a friendship", "A patient remembers which friends stood by.", 2,
			func(n paper.Night) bool { return n.Has("falls_out") }, true},
		{"thief", "Get the thief caught", "The thief waits for the music to stop, and needs someone bold close by.", 4,
			func(n paper.Night) bool { return n.Theft() == paper.Caught }, true},
		{"triumph", "Turn the night into a triumph", "It takes a quick rescue, and a musician who is generous enough to say so.", 2,
			func(n paper.Night) bool { return n.Ending() == paper.Triumph }, false},
		{"panic", "Make the crowd panic", "Fright spreads from the anxious, unless someone steady is near.", 6,
			func(n paper.Night) bool { return n.Ending() == paper.Panic }, false},
		{"stop", "Stop the concert with one click", "Bands fall apart, and rumours empty squares.", 1, paper.Night.CutShort, false},
	}
}

// Names returns those of all the challenges.
func Names() (names []string) {
	for _, c := range All() {
		names = append(names, c.Name)
	}
	return names
}

// Find returns the challenge of a name.
func Find(name string) (Challenge, error) {
	for _, c := range All() {
		if c.Name == name {
			return c, nil
		}
	}
	return Challenge{}, fmt.Errorf("no challenge is called %.40q%s; there are %q", name, suggest.Hint(name, Names()), Names())
}

// Verdict is how an attempt stands, spelt as in the JSON of concert sim.
type Verdict string

// The verdicts.
const (
	Open Verdict = "open"
	Won  Verdict = "won"
	Lost Verdict = "lost"
)

// Attempt is a challenge on one night.
type Attempt struct {
	Challenge
	Verdict Verdict
	Used    int // clicks
	day     int
}

// Begin starts an attempt on the town's present night.
func (c Challenge) Begin(town *worldsim.Town) *Attempt {
	return &Attempt{Challenge: c, Verdict: Open, day: town.Now().Night()}
}

// Reopen forgets the verdict, for a town that has gone back in time.
func (a *Attempt) Reopen() { a.Verdict = Open }

// Judge settles the verdict if it can. Call it at least once in each game minute; a verdict then stands.
func (a *Attempt) Judge(town *worldsim.Town) {
	if a.Verdict != Open {
		return
	}
	night, now := paper.Of(town, a.day), town.Now()
	a.Used = night.Clicks()
	timeIsUp := now >= worldsim.Time(a.day)*worldsim.Day+closingTime || !a.outlastsTheConcert && night.Ending() != paper.Unfinished
	switch {
	case a.Used > a.Clicks:
		a.Verdict = Lost
	case a.Used > 0 && a.met(night):
		a.Verdict = Won
	case timeIsUp:
		a.Verdict = Lost
	}
}

// String says how the attempt stands.
func (a *Attempt) String() string {
	switch {
	case a.Verdict == Won:
		return a.Title + ": you won!"
	case a.Verdict == Lost && a.Used > a.Clicks:
		return a.Title + ": you lost, with too many clicks."
	case a.Verdict == Lost:
		return a.Title + ": you lost."
	}
	return fmt.Sprintf("%s (clicks: %d of %d)", a.Title, a.Used, a.Clicks)
}
