package npc

import (
	"fmt"
	"log"
	"strings"
)

// Position is a place in a script. Parts that are not known are zero.
type Position struct {
	File         string
	Line, Column int
}

// String formats p as file:line:column, as far as it is known.
func (p Position) String() string {
	switch {
	case p.Line == 0:
		return p.File
	case p.Column == 0:
		return fmt.Sprintf("%s:%d", p.File, p.Line)
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
}

// Call is one line of a traceback.
type Call struct {
	Position
	Plan string
}

// Error is a fault in a library, found when loading it or while it runs.
// Several found at once come joined by [errors.Join].
type Error struct {
	Position
	Message string
	// Field is the path of the faulty field in a declaration, as in "effects.fear".
	Field string
	// Warning marks one that stopped nothing: the plan runs on, but hardly as it was meant to.
	Warning bool

	// The rest describe the first time a running plan met the fault.
	NPC, Plan string
	Traceback []Call // innermost first, through the subgoals
	Count     int    // how often it has happened
}

// Error gives the position and cause on one line.
func (e *Error) Error() string {
	var context []string
	if e.NPC != "" {
		context = append(context, e.NPC)
	}
	if e.Plan != "" {
		context = append(context, fmt.Sprintf("plan %q", e.Plan))
	}
	if e.Count > 1 {
		context = append(context, fmt.Sprintf("%d times", e.Count))
	}
	if len(context) == 0 {
		return e.located()
	}
	return e.located() + " [" + strings.Join(context, ", ") + "]"
}

// snapshot is a copy whose count stays as it is now.
func (e *Error) snapshot() *Error {
	copied := *e
	return &copied
}

func (e *Error) located() string {
	message := e.Message
	if e.Warning {
		message = "warning: " + message
	}
	if e.File == "" {
		return message
	}
	return e.String() + ": " + message
}

// Report is Error followed by the traceback, with the middle of a long one left out.
func (e *Error) Report() string {
	const shownAtEachEnd = 6
	lines := []string{e.Error()}
	for i, call := range e.Traceback {
		switch hidden := len(e.Traceback) - 2*shownAtEachEnd; {
		case i < shownAtEachEnd || i >= shownAtEachEnd+hidden:
			where := call.String()
			if where == "" {
				where = "Go"
			}
			lines = append(lines, fmt.Sprintf("\t%s: in plan %q", where, call.Plan))
		case i == shownAtEachEnd:
			lines = append(lines, fmt.Sprintf("\t... %d more", hidden))
		}
	}
	return strings.Join(lines, "\n")
}

// These bound the log when a message holds a name or a count. The game's own calls all share one place.
const (
	wordingsPerPlace  = 3
	wordingsOfNoPlace = 100
)

type faultPlace struct {
	Position
	plan string
}

// errorLog keeps each distinct runtime error once.
type errorLog struct {
	inOrder []*Error
	byPlace map[faultPlace][]*Error
}

// add counts e and reports whether it is new.
func (l *errorLog) add(e *Error) bool {
	place := faultPlace{e.Position, e.Plan}
	known := l.byPlace[place]
	most := wordingsPerPlace
	if place == (faultPlace{}) {
		most = wordingsOfNoPlace
	}
	for i, earlier := range known {
		if earlier.Message == e.Message || i == most-1 {
			earlier.Count++
			return false
		}
	}
	if l.byPlace == nil {
		l.byPlace = map[faultPlace][]*Error{}
	}
	e.Count = 1
	l.byPlace[place] = append(known, e)
	l.inOrder = append(l.inOrder, e)
	return true
}

// Errors returns each distinct error that plans and actions have met, oldest
// first, with its count so far. Past three wordings, those from one line count as one.
func (w *World) Errors() []*Error {
	all := make([]*Error, len(w.errors.inOrder))
	for i, e := range w.errors.inOrder {
		all[i] = e.snapshot()
	}
	return all
}

func (a *agent) report(e *Error) { a.world.report(e, a) }

// report logs an error, and tells of it if it is new. about is nil if it concerns no NPC.
func (w *World) report(e *Error, about *agent) {
	event := Event{Kind: Faulted, Plan: e.Plan}
	if about != nil {
		e.NPC, event.NPC, event.Name = about.name, about.handle, about.name
	}
	switch {
	case !w.errors.add(e):
	case w.wants(Faulted):
		event.Err = e.snapshot()
		w.emit(event)
	default:
		log.Print("npc: ", e.Report())
	}
}
