// Package replay writes down what a player has done as flags, and does it again.
package replay

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/worldsim"
)

// Verb is a kind of move, spelt as its flag.
type Verb string

// The verbs.
const (
	Click  Verb = "click"
	Be     Verb = "be"     // step into a resident's shoes, or out of them
	Choose Verb = "choose" // answer the oldest offer
)

// Nobody is whom to be in order to let a resident go.
const Nobody = "nobody"

// AtOnce is the time of a move that gives none. No town starts before it.
const AtOnce = worldsim.Day

// Move is one thing that a player does, just before a tick.
type Move struct {
	Verb   Verb
	Who    string
	Option int // from 1
	At     worldsim.Time
}

// Played returns the resident whose choices the player makes, or nil.
func Played(town *worldsim.Town) *worldsim.Resident {
	for _, r := range town.Residents() {
		if r.NPC().Played() {
			return r
		}
	}
	return nil
}

// Make does a move now, and reports whether it could: a choice needs an offer with that option.
func (m Move) Make(town *worldsim.Town) bool {
	r, played := town.Find(m.Who), Played(town)
	switch {
	case m.Verb == Click && r != nil:
		town.Click(r)
		return true
	case m.Verb == Choose && played != nil:
		offers := played.NPC().Offers()
		return len(offers) > 0 && played.NPC().Choose(offers[0].ID, m.Option-1)
	case m.Verb == Be:
		if played != nil {
			played.NPC().SetPlayed(false)
		}
		if r != nil {
			r.NPC().SetReflexes(true)
			r.NPC().SetPlayed(true)
		}
		return true
	}
	return false
}

// String spells it as on a command line.
func (m Move) String() string { return fmt.Sprintf("-%s %s", m.Verb, m.value()) }

// Check refuses a move that names no resident of the town.
func (m Move) Check(town *worldsim.Town) error {
	if m.Verb == Choose || town.Find(m.Who) != nil || m.Verb == Be && m.Who == Nobody {
		return nil
	}
	var names []string
	for _, r := range town.Residents() {
		names = append(names, r.Name())
	}
	return fmt.Errorf("-%s: no resident is called %.40q%s", m.Verb, m.Who, suggest.Hint(m.Who, names))
}

// Due returns the moves to be made before the town's next tick. Those of a time already past are made before the first.
func Due(moves []Move, now, start worldsim.Time) (due []Move) {
	for _, m := range moves {
		if m.At = max(m.At, start+1); m.At == now+1 {
			due = append(due, m)
		}
	}
	return due
}

// Runner ticks a town, and makes some moves on the way. With nobody to ask, it takes the best suited option of any other offer.
type Runner struct {
	Missed []Move // those that could not be made

	town   *worldsim.Town
	moves  []Move
	start  worldsim.Time
	played *worldsim.Resident
}

// Run begins at the town's present.
func Run(town *worldsim.Town, moves []Move) *Runner {
	return &Runner{town: town, moves: moves, start: town.Now(), played: Played(town)}
}

// Tick runs one game second.
func (r *Runner) Tick() {
	for _, m := range Due(r.moves, r.town.Now(), r.start) {
		if !m.Make(r.town) {
			r.Missed = append(r.Missed, m)
		}
		r.played = Played(r.town)
	}
	if r.played != nil {
		for _, offer := range r.played.NPC().Offers() {
			r.played.NPC().Choose(offer.ID, 0)
		}
	}
	r.town.Tick()
}

// value spells a move as its flag takes it, such as "Ada@20:31:07", or "Ada@2/08:15:00" on a later day.
func (m Move) value() string {
	what, day := m.Who, ""
	if m.At == AtOnce && m.Verb == Be {
		return what
	}
	if m.Verb == Choose {
		what = strconv.Itoa(m.Option)
	}
	if m.At.Day() != 1 {
		day = fmt.Sprint(m.At.Day(), "/")
	}
	return fmt.Sprintf("%s@%s%v:%02d", what, day, m.At, m.At%worldsim.Minute)
}

func parseMove(verb Verb, text string) (m Move, err error) {
	m = Move{Verb: verb, Who: text, At: AtOnce}
	if i := strings.LastIndex(text, "@"); i >= 0 {
		m.Who = text[:i]
		m.At, err = parseMoment(text[i+1:])
	} else if verb != Be {
		return m, errors.New("say when, as in @20:30 or @20:30:15")
	}
	if verb == Choose && err == nil {
		if m.Option, err = strconv.Atoi(m.Who); err != nil || m.Option < 1 {
			return m, errors.New("before the @ comes the number of an option, from 1")
		}
		m.Who = ""
	}
	return m, err
}

func parseMoment(text string) (worldsim.Time, error) {
	bad := fmt.Errorf("%.30q is not a time; write HH:MM or HH:MM:SS, and on a later day 2/HH:MM", text)
	dayText, clock, hasDay := strings.Cut(text, "/")
	if !hasDay {
		dayText, clock = "1", text
	}
	secondText := "00"
	if i := strings.LastIndex(clock, ":"); strings.Count(clock, ":") == 2 {
		clock, secondText = clock[:i], clock[i+1:]
	}
	day, dayErr := strconv.ParseUint(dayText, 10, 16)
	second, secondErr := strconv.ParseUint(secondText, 10, 8)
	ofDay, clockErr := worldsim.ParseClock(clock)
	if errors.Join(dayErr, secondErr, clockErr) != nil || day < 1 || second > 59 || len(secondText) != 2 {
		return 0, bad
	}
	return worldsim.Time(day)*worldsim.Day + ofDay + worldsim.Time(second), nil
}
