package npc

import (
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/npc/desire"
	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/levels"
	"github.com/townsfolk/townsfolk/npc/internal/mail"
	"github.com/townsfolk/townsfolk/npc/internal/pick"
	"github.com/townsfolk/townsfolk/npc/internal/schedule"
)

// agent is the state behind an NPC handle. What every turn touches comes first, to share cache lines.
type agent struct {
	handle                            NPC
	removed, inTurn, played, reflexes bool
	frozen                            bool
	seat                              schedule.Seat[*agent]
	world                             *World

	mail         mail.Box[Value]
	sent, raised int32 // in this turn, counted against Limits.Mail
	beliefs      beliefs.Store[Value]

	intentions []*intention // oldest first; ended ones stay until sweep
	body       body
	serial     uint64 // numbers its intentions and its questions

	scene   *scene // nil until it is needed
	chooser *chooser
	levels  levels.Store
	name    string
	random  pick.Stream
	desires *desire.Scale
	entity  any
	history []record // its latest decisions, oldest first
}

func newAgent(w *World, who *Character) *agent {
	a := &agent{
		world:   w,
		name:    who.Name,
		entity:  who.Entity,
		played:  who.Played,
		chooser: w.chooserFor(who.Choose),
		random:  pick.NewStream(w.seed, beliefs.Hash(who.Name)),
		levels:  levels.New(w.catalog.fades, w.now),
		beliefs: beliefs.New[Value](len(who.Beliefs)),
	}
	if who.Kind != "" || who.DisplayName != "" {
		a.scene = &scene{kind: who.Kind, displayName: who.DisplayName}
	}
	if who.Desires != nil {
		scale, _ := who.Desires.Scale() // Spawn has checked them
		a.desires = &scale
	}
	for id, p := range w.catalog.propensities {
		if start, given := who.Propensities[p.Name]; given {
			a.levels.Set(id, start, w.now)
		}
		towards := who.Relations[p.Name]
		for _, other := range slices.Sorted(maps.Keys(towards)) {
			a.levels.SetTowards(id, other, towards[other], w.now)
		}
	}
	unnoticed := func(beliefs.Key, []Value, bool, beliefs.Source) {}
	for _, fact := range who.Beliefs {
		a.beliefs.Believe(beliefs.KeyOf(fact.Name), fact.Args, beliefs.Own(), w.now, unnoticed)
		a.noteActor(beliefs.KeyOf(fact.Name), fact.Args)
	}
	return a
}

// wake asks for a turn. An NPC that nothing wakes costs nothing.
func (a *agent) wake() {
	if !a.frozen {
		a.world.turns.Wake(&a.seat, a.world.tick)
	}
}

// remove takes a out of the world at once, and leaves the rest to dismissLeavers.
func (a *agent) remove() {
	if !a.removed {
		a.removed = true
		a.seat.Leave()
		delete(a.world.byName, a.name)
		a.world.leaving = append(a.world.leaving, a)
	}
}

// dismissLeavers runs where no plan is running. Cleanups may remove others.
func (w *World) dismissLeavers() {
	if len(w.leaving) == 0 {
		return
	}
	for done := 0; done < len(w.leaving); {
		w.leaving[done].dismiss()
		done++
	}
	clear(w.leaving)
	w.leaving = w.leaving[:0]
	w.roster = slices.DeleteFunc(w.roster, func(a *agent) bool { return a.removed })
	w.players = slices.DeleteFunc(w.players, func(a *agent) bool { return a.removed })
}

func (a *agent) dismiss() {
	w := a.world
	for _, in := range a.intentions {
		in.abandon(EndRemoved)
	}
	a.sweep()
	a.closeScene()
	a.turnAwayWaiting(func(*note) bool { return true }, EndRemoved)
	for n := a.mail.TakeAny(); n != nil; n = a.mail.TakeAny() {
		a.turnAway(n, EndRemoved)
	}
	if w.wants(Removed) {
		a.emit(Event{Kind: Removed})
	}
	w.freeSlot(a.handle.slot)
}
