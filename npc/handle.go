package npc

import (
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/mail"
)

// NPC is the component: a small, comparable handle to store in the game's own
// entity. Once the NPC is removed the handle is stale. On a stale or zero
// handle, methods do nothing and return zero values. A faulty fact or name is
// reported like a plan's error and otherwise ignored.
type NPC struct {
	world            *World
	slot, generation uint32
	// nameHash tells it from another who has the same ID in a save from another run.
	nameHash uint64
}

func (n NPC) agent() *agent {
	if n.world == nil || uint(n.slot) >= uint(len(n.world.slots)) {
		return nil
	}
	if a := n.world.slots[n.slot].agent; a != nil && a.handle == n {
		return a
	}
	return nil
}

// Alive reports whether the NPC was spawned and has not been removed.
func (n NPC) Alive() bool {
	a := n.agent()
	return a != nil && !a.removed
}

// Name returns the NPC's unique name.
func (n NPC) Name() string {
	if a := n.agent(); a != nil {
		return a.name
	}
	return ""
}

// ID returns a number to put in the game's own save. After [World.Load],
// [World.ByID] turns it back into the handle. The zero NPC's is 0.
// No NPC that is spawned later takes it, even if a load has gone back to before this one came.
func (n NPC) ID() uint64 { return uint64(n.generation)<<32 | uint64(n.slot) }

// World returns the world that spawned the NPC, or nil for the zero handle.
func (n NPC) World() *World { return n.world }

// Entity returns [Character.Entity]. It still does while a removed NPC's
// actions are being cancelled.
func (n NPC) Entity() any {
	if a := n.agent(); a != nil {
		return a.entity
	}
	return nil
}

// SetEntity replaces what Entity returns.
func (n NPC) SetEntity(entity any) {
	if a := n.agent(); a != nil {
		a.entity = entity
	}
}

// change runs edit on a living NPC, where listeners may safely remove it.
func (n NPC) change(edit func(*agent)) {
	if a := n.agent(); a != nil && !a.removed {
		n.world.depth++
		defer n.world.leave()
		edit(a)
		a.setAlarm()
	}
}

// changeWith is change for an edit that needs a valid fact or pattern.
func (n NPC) changeWith(name string, args []Value, use factUse, edit func(*agent)) {
	n.change(func(a *agent) {
		if problem := n.world.catalog.factProblem(name, args, use, &n.world.limits); problem != "" {
			a.report(&Error{Message: problem})
			return
		}
		edit(a)
	})
}

// Remove ends the NPC: its actions are cancelled, its cleanups run, and whoever
// waits for it fails. It is safe at any moment, also inside an action or a listener.
func (n NPC) Remove() { n.change((*agent).remove) }

// Post gives the NPC a goal, which it takes up in its next tick.
func (n NPC) Post(goal string, args ...Value) {
	n.changeWith(goal, args, asFact, func(a *agent) { a.post(goal, args) })
}

// Delegate is Post for a game that wants to know how the goal ends. Exactly one [GoalEnded] event will tell,
// also after a save and a load, with the ticket that it returns. That is unique within the NPC, and 0 if nothing was posted.
func (n NPC) Delegate(goal string, args ...Value) (ticket uint64) {
	n.changeWith(goal, args, asFact, func(a *agent) {
		a.serial++
		ticket = a.serial
		a.post(goal, args).Ticket = mail.Ticket{Asker: theGame, Number: ticket}
	})
	return ticket
}

// Drop ends every intention that pursues goal at any depth, and pending posts of it.
func (n NPC) Drop(goal string) { n.change(func(a *agent) { a.drop(goal) }) }

// Level returns a trait or mood, or 0 if the library has none of that name.
func (n NPC) Level(propensity string) float64 { return n.LevelTowards(propensity, "") }

// LevelTowards returns the NPC's relation to the one named.
func (n NPC) LevelTowards(relation, other string) float64 {
	if a := n.agent(); a != nil {
		if id, known := n.world.catalog.propensityID[relation]; known {
			return a.level(id, other)
		}
	}
	return 0
}

// Feel shifts a mood, within [-1, 1].
func (n NPC) Feel(mood string, change float64) { n.FeelTowards(mood, "", change) }

// FeelTowards shifts the NPC's relation to the one named, within [-1, 1].
func (n NPC) FeelTowards(relation, other string, change float64) {
	n.change(func(a *agent) {
		if id, problem := a.feelable(relation, other, change); problem != "" {
			a.report(&Error{Message: problem})
		} else {
			a.feel(id, other, change)
		}
	})
}

// ThinkEvery gives the NPC at most one turn in each interval of simulated time,
// besides those for its timers. Its actions and moods go on as ever. Different
// NPCs' intervals begin at different times. Zero, the default, is every tick.
func (n NPC) ThinkEvery(interval time.Duration) {
	if a := n.agent(); a != nil {
		a.seat.SetInterval(interval)
	}
}
