package forms

import (
	"time"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/calls"
)

var actionClass = newClass("Action",
	field("body", boolean, func(a *npc.ActionSpec) *bool { return &a.Body },
		"It needs the body, which one intention holds at a time."),
	field("query", boolean, func(a *npc.ActionSpec) *bool { return &a.Query },
		"It changes nothing, so conditions may call it."),
	field("takes", duration, func(a *npc.ActionSpec) *time.Duration { return &a.Takes },
		"How long the stand-in takes that the tools run in its place."),
	field("returns", data, func(a *npc.ActionSpec) *npc.Value { return &a.Returns },
		"What its stand-in gives. It cannot be used with `takes`."),
)

func readAction(t *Table) func(*Declared) {
	spec := npc.ActionSpec{Name: t.Name, At: t.At}
	actionClass.read(t, &spec)
	return func(d *Declared) {
		if calls.Reserved(spec.Name) {
			t.Report("", "me:%s is built in; choose another name", spec.Name)
		}
		d.Actions = append(d.Actions, spec)
	}
}

var externalClass = newClass[struct{}]("External")

func readExternal(t *Table) func(*Declared) {
	externalClass.read(t, nil)
	return func(d *Declared) { d.Externals = append(d.Externals, t.Name) }
}

// StandIn is how an action ends in a test.
type StandIn struct {
	Takes   time.Duration
	Returns npc.Value
	Fails   string
}

var standInClass = newClass("StandIn",
	field("takes", duration, func(s *StandIn) *time.Duration { return &s.Takes },
		"How long it takes. Without this it takes as long as before."),
	field("returns", data, func(s *StandIn) *npc.Value { return &s.Returns },
		"What it gives."),
	field("fails", text, func(s *StandIn) *string { return &s.Fails },
		"The reason with which it fails."),
)

// ReadStandIn sets the parts of into whose fields are given.
func ReadStandIn(t *Table, into *StandIn) { standInClass.read(t, into) }
