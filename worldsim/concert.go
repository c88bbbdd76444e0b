package worldsim

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc"
)

// Phase is where the day's concert stands.
type Phase uint8

// The phases.
const (
	Due Phase = iota
	On
	Paused
	Cancelled
	Ended
)

// The concert's times of day.
const (
	ConcertStart = 20 * Hour
	ConcertEnd   = 22 * Hour

	latestStart = ConcertEnd - 30*Minute
	newDay      = 4 * Hour
)

// How long the concert waits for a musician and a spectator, once nobody lies in the square.
const (
	patienceToStart  = 30 * Minute
	patienceToResume = 25 * Minute
	patienceWhileOn  = 5 * Minute
)

// countIn is how long the first musician to be ready after a pause waits for the rest.
const countIn Time = 20

type concert struct {
	phase     Phase
	waiting   Time // since when the music could have been playing, and has not
	played    Time // the last tick in which a musician played, or stood ready to
	unready   Time // the last tick in which the music could not have played
	emergency bool // someone lies collapsed at the concert
	calledOff bool
}

func newConcert(now Time) concert {
	if now.OfDay() >= ConcertEnd-Minute || now.OfDay() < newDay {
		return concert{phase: Ended}
	}
	return concert{waiting: now}
}

// Concert returns where the day's concert stands.
func (t *Town) Concert() Phase { return t.concert.phase }

// AtConcert reports whether a resident is in the square or on the stage.
func (t *Town) AtConcert(r *Resident) bool {
	return r.pose != away && (t.layout.Square.Holds(r.Position(), 1) || t.layout.Stage.Holds(r.Position(), 1))
}

// conduct applies the concert's rules.
func (t *Town) conduct() {
	c, clock := &t.concert, t.now.OfDay()
	c.emergency = slices.ContainsFunc(t.collapsed, t.AtConcert)
	if c.phase >= Cancelled {
		return
	}
	ready := !c.emergency && !c.calledOff && c.played == t.now && clock >= ConcertStart && t.hasAudience()
	if ready || c.emergency || clock <= ConcertStart {
		c.waiting = t.now
	}
	if !ready {
		c.unready = t.now
	}
	patience := [...]Time{Due: patienceToStart, On: patienceWhileOn, Paused: patienceToResume}[c.phase]
	givenUp := c.calledOff || t.now-c.waiting >= patience
	switch {
	case c.phase == Due && (givenUp || clock >= latestStart && t.now-t.start >= Minute):
		t.turnConcert(Cancelled, ConcertCancelled)
	case clock >= ConcertEnd || givenUp:
		t.turnConcert(Ended, ConcertEnded)
	case c.phase == Due && ready:
		t.turnConcert(On, ConcertStarted)
	case c.phase == On && c.emergency:
		t.turnConcert(Paused, ConcertPaused)
	case c.phase == Paused && t.now-c.unready >= countIn:
		t.turnConcert(On, ConcertResumed)
	}
}

func (t *Town) hasAudience() bool {
	justGathered := t.now-t.start < Minute // and so still finding their places
	return slices.ContainsFunc(t.residents, func(r *Resident) bool {
		return (r.pose != walking || justGathered) && r.role != Musician && t.layout.Square.Holds(r.Position(), 0) && r.awake()
	})
}

func (t *Town) audience() (count int) {
	for _, r := range t.residents[len(t.band()):] {
		if t.AtConcert(r) {
			count++
		}
	}
	return count
}

func (t *Town) turnConcert(phase Phase, kind Kind) {
	t.concert.phase = phase
	t.emit(Event{Kind: kind})
	for _, r := range t.residents {
		t.hear(r)
	}
}

// startPlaying begins me:play(duration). Before the start, and in a pause, it is standing ready.
func (t *Town) startPlaying(a npc.Act) {
	if t.keepPlaying(a); a.Active() && lastFor(a, a.Arg(0)) {
		actor(a).setPose(playing)
		actor(a).facing = Down
	}
}

func (t *Town) keepPlaying(a npc.Act) {
	switch r := actor(a); {
	case r.role != Musician:
		a.Fail(r.name + " is no musician")
	case r.weak:
		a.Fail(r.name + " is too weak to play")
	case !t.layout.Stage.Holds(r.Position(), 1):
		a.Fail(r.name + " is not on the stage")
	default:
		t.concert.played = t.now
	}
}

// callOff is me:call_off(): a musician ends the evening's concert.
func (t *Town) callOff(a npc.Act) {
	if r := actor(a); r.role != Musician || !t.AtConcert(r) {
		a.Fail("only a musician who is there can call the concert off")
	} else {
		t.concert.calledOff = true
	}
}
