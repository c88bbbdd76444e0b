package npc

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/townsfolk/townsfolk/internal/envelope"
	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/schedule"
)

const saveVersion = 2

// [World.Load] refuses a save with an error that wraps one of these.
var (
	ErrForeignSave = envelope.ErrForeign
	ErrCutSave     = envelope.ErrCut
	ErrDamagedSave = envelope.ErrDamaged
	ErrNewerSave   = envelope.ErrNewer
)

var errMidTick = errors.New("npc: a world cannot be saved, loaded or reloaded from inside an action, a plan or a listener")

// Change is something in a save that could not be carried over as it was.
type Change struct {
	NPC  string // "" if it is about the library
	Plan string
	What string
}

// String gives it as a sentence.
func (c Change) String() string {
	if c.NPC == "" {
		return c.What
	}
	return fmt.Sprintf("%s's plan %q %s", c.NPC, c.Plan, c.What)
}

// Save writes the whole world, with its plans in mid-run, and changes nothing.
// Call it between ticks. The game saves its own entities, with [NPC.ID].
func (w *World) Save(to io.Writer) error {
	if w.depth > 0 {
		return errMidTick
	}
	return envelope.Write(to, envelope.Minds, saveVersion, w.encode(true))
}

// Digest returns a hash of all that Save would write, other than kept decisions, IDs and
// the versions of plans. Runs that have not diverged have the same digest. Call it between ticks.
func (w *World) Digest() string {
	sum := sha256.Sum256(w.encode(false))
	return hex.EncodeToString(sum[:16])
}

func (w *World) encode(whole bool) []byte {
	s := &coder{Codec: wire.NewEncoder(), world: w, version: saveVersion, whole: whole, worldState: w.worldState}
	s.code()
	return s.Bytes()
}

// Load replaces everything in the world with a save, reading no further than
// its end. On an error the world is as it was. Listeners stay, and hear nothing.
//
// A handle from before the save is valid again, with its entity if the NPC was
// still here; one from after it is stale. In a fresh world, use [World.ByID] and [NPC.SetEntity] before the
// next tick. Actions that were under way before the call are not cancelled.
//
// A running plan continues where it was, even if it has been edited: what it has done is
// not done again, and the calls that the edit has added are made in its next turn. The
// result names each plan whose calls differ. Only if a plan is gone, and is not in
// another's [Plan.Formerly], or if it passed [Limits.JournalSize], is its event handled afresh.
func (w *World) Load(from io.Reader) ([]Change, error) {
	if w.depth > 0 {
		return nil, errMidTick
	}
	payload, version, err := envelope.Read(from, envelope.Minds, saveVersion)
	if err != nil {
		return nil, err
	}
	s := &coder{Codec: wire.NewDecoder(payload), world: w, version: version, whole: true}
	s.code()
	if s.fault != nil || !s.Finished() {
		return nil, cmp.Or(s.fault, ErrDamagedSave)
	}
	w.depth++
	defer w.leave()
	w.discard(s.slots)
	w.worldState = s.worldState
	for index, generation := range s.issued {
		w.noteIssued(index, generation)
	}
	w.listPlayers()
	for _, a := range w.roster {
		w.byName[a.name] = a
		w.turns.Rejoin(&a.seat, a)
		if a.hasWork() {
			a.wake()
		}
	}
	for _, loaded := range s.intentions {
		s.changes = append(s.changes, loaded.rebuildAll()...)
		w.enlist(loaded)
		if loaded.hasWork() {
			loaded.agent.wake()
		}
	}
	for _, a := range w.roster {
		a.meetLibrary()
	}
	slices.SortFunc(w.polled, func(a, b *activity) int { return cmp.Compare(a.number, b.number) })
	return s.changes, nil
}

// discard lets go of the present NPCs, handing their entities to those that are loaded in their place.
func (w *World) discard(loaded []slot) {
	for _, a := range w.roster {
		if i := int(a.handle.slot); i < len(loaded) && loaded[i].agent != nil && loaded[i].agent.handle == a.handle {
			loaded[i].agent.entity = a.entity
		}
		for _, in := range a.intentions {
			if in.activity != nil {
				in.activity.open = false
				in.activity.generation++
			}
			for i := range in.frames {
				if routine := in.frames[i].routine; routine != nil {
					routine.Close()
				}
			}
		}
	}
	clear(w.byName)
	w.timers, w.alarms, w.fadeChecks = schedule.Timers[*intention]{}, schedule.Timers[*agent]{}, schedule.Timers[*agent]{}
	w.frozenTimers, w.polled, w.loaded, w.lasting, w.laps = schedule.Timers[*intention]{}, nil, nil, 0, laps{}
}

// enlist puts a loaded intention back on the world's lists.
func (w *World) enlist(in loadedIntention) {
	if in.timed {
		in.agent.timers().Set(&in.timer, in.intention, max(in.due, in.agent.planTime()))
	}
	if t := in.activity; t != nil {
		t.action = cmp.Or(w.actions[in.request.name], &action{})
		w.lasting++
		if t.action.Update != nil {
			t.listed, w.polled = true, append(w.polled, t)
		}
	}
	if in.needsFinishing() {
		w.loaded = append(w.loaded, in.intention)
	}
}
