package npc

import (
	"cmp"
	"slices"
	"time"
)

// turnState is an NPC's place among those who want a turn.
type turnState struct {
	awake    bool   // it is in World.awake or World.backlog
	timerDue bool   // a timer woke it, or came due while it waited
	wokeIn   uint64 // the tick
	// lastTurn orders those who woke together under a cap, so that the first spawned are not favoured.
	lastTurn uint64

	thinkEvery, nextThought time.Duration
}

// ThinkEvery gives the NPC at most one turn in each interval of simulated time,
// besides those for its timers. Its actions and moods go on as ever. Different
// NPCs' intervals begin at different times. Zero, the default, is every tick.
func (n NPC) ThinkEvery(interval time.Duration) {
	if a := n.agent(); a != nil && a.thinkEvery != max(interval, 0) {
		a.thinkEvery, a.nextThought = max(interval, 0), 0
	}
}

// wake asks for a turn. An NPC that nothing wakes costs nothing.
func (a *agent) wake() {
	if !a.awake && !a.removed {
		a.awake, a.wokeIn = true, a.world.tick
		a.world.awake = append(a.world.awake, a)
	}
}

func (a *agent) beginTurn() {
	a.awake, a.timerDue, a.wokeIn = false, false, 0
	if now := a.world.now; a.thinkEvery > 0 && a.nextThought <= now {
		stagger := a.order * 0x9e3779b97f4a7c15 % uint64(a.thinkEvery)
		elapsed := (uint64(now) + stagger) % uint64(a.thinkEvery)
		a.nextThought = after(now, a.thinkEvery-time.Duration(elapsed))
	}
}

func bySpawning(a, b *agent) int { return cmp.Compare(a.order, b.order) }

func byWaiting(a, b *agent) int {
	return cmp.Or(cmp.Compare(a.wokeIn, b.wokeIn), cmp.Compare(a.lastTurn, b.lastTurn), bySpawning(a, b))
}

// grantTurns returns who has a turn in this tick, in the order spawned, and leaves the rest in the backlog.
func (w *World) grantTurns(granted []*agent) []*agent {
	if len(w.awake)+len(w.backlog) == 0 {
		return granted
	}
	capped := w.options.TurnsPerTick > 0
	if capped {
		slices.SortFunc(w.awake, byWaiting)
	}
	waiting := append(w.backlog, w.awake...) //nolint:gocritic // the backlog is rebuilt from it in place
	clear(w.awake)
	w.awake, w.backlog = w.awake[:0], waiting[:0]
	forTimers, forOthers := w.shareTurns(waiting)
	for _, a := range waiting {
		switch {
		case a.removed:
		case a.timerDue && forTimers > 0:
			granted, forTimers = append(granted, a), forTimers-1
		case !a.timerDue && a.nextThought <= w.now && forOthers > 0:
			granted, forOthers = append(granted, a), forOthers-1
		default:
			w.backlog = append(w.backlog, a)
		}
	}
	clear(waiting[len(w.backlog):])
	for i := 0; capped && i < len(granted); i++ {
		w.turns++
		granted[i].lastTurn = w.turns
	}
	slices.SortFunc(granted, bySpawning)
	return granted
}

// shareTurns gives timers half of the cap and everything else the other, and to each what the other leaves.
func (w *World) shareTurns(waiting []*agent) (forTimers, forOthers int) {
	limit := w.options.TurnsPerTick
	if limit <= 0 || len(waiting) <= limit {
		return len(waiting), len(waiting)
	}
	timers, others := 0, 0
	for _, a := range waiting {
		switch {
		case a.removed:
		case a.timerDue:
			timers++
		case a.nextThought <= w.now:
			others++
		}
	}
	half := (limit + int(w.tick%2)) / 2 // an odd turn goes to each side in alternate ticks
	forTimers = min(timers, max(half, limit-others))
	return forTimers, limit - forTimers
}
