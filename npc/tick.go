package npc

import (
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/schedule"
)

// Update runs one tick of length dt: call it once from the game's own update.
// To pause, do not call it; to change speed, scale dt. A negative dt counts as
// zero. A call from inside an action, a plan or a listener does nothing.
// Waits, timeouts and the like allow for rounding in dt, so at time.Second/60 a second takes sixty ticks.
func (w *World) Update(dt time.Duration) {
	if w.depth > 0 {
		return
	}
	w.depth++
	defer w.leave()

	w.flushPrinted()
	w.finishLoading()
	w.step = max(dt, 0)
	w.now = schedule.After(w.now, w.step)
	w.fireTimers()
	w.fireAlarms()
	w.checkFades()
	w.pollActions()
	w.dismissLeavers()
	w.wakeForStaleOffers()

	// What is sent or raised from here on carries this number, and waits a tick.
	w.tick++
	if w.turns.Empty() {
		return
	}
	w.visiting = w.turns.Grant(w.visiting[:0], w.options.TurnsPerTick, w.tick, w.now)
	for i, seat := range w.visiting {
		w.visiting[i] = nil
		if a := seat.Owner(); !a.removed {
			a.visit()
		}
		w.dismissLeavers()
	}
}

// leave undoes depth++ and, at the outermost call, finishes removals.
func (w *World) leave() {
	if w.depth == 1 {
		w.dismissLeavers()
	}
	w.depth--
}

func (a *agent) visit() {
	a.seat.BeginTurn(a.world.now)
	if a.frozen {
		return // it had asked for this turn before
	}
	a.sent, a.raised, a.inTurn = 0, 0, true
	if len(a.intentions) > 0 {
		a.sweep() // or a limit would count those that the game has dropped
	}
	a.readMail()
	if a.scene != nil && a.scene.expiring && !a.removed {
		a.beliefs.Expire(a.world.now, a.explaining("its time is up"))
	}
	for _, in := range a.intentions {
		if in.mustCatchUp() {
			in.hold(in.catchUp)
		}
	}
	a.world.scratch.picks.allowed = true
	if a.mayFocus() {
		a.easeFocus()
	}
	a.handleEvents()
	a.world.scratch.picks.allowed = false
	a.runIntentions()
	if a.played {
		a.reviewOffers()
	}
	a.sweep()
	a.inTurn = false
	a.setAlarm()
	if a.desires != nil {
		a.wakeIfDesireIsLost()
	}
	if a.hasWork() {
		a.wake()
	}
}

func (a *agent) hasWork() bool {
	return !a.mail.Empty() || slices.ContainsFunc(a.intentions, (*intention).hasWork) || a.focusNeedsTurn()
}

// handleEvents starts an intention for each event raised before this tick.
func (a *agent) handleEvents() {
	// One at a time, because a plan's selection can drop those behind it.
	for !a.removed && !a.mail.Empty() {
		event := a.mail.NextEvent(a.world.tick)
		if event == nil {
			return
		}
		a.intend(event)
		a.world.scratch.notes.Recycle(event)
	}
}

func (w *World) flushPrinted() {
	for _, text := range w.printed {
		w.emit(Event{Kind: Printed, Text: text})
	}
	w.printed = nil
}
