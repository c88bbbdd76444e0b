package npc

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/claims"
	"github.com/townsfolk/townsfolk/npc/internal/schedule"
	"github.com/townsfolk/townsfolk/npc/internal/voice"
)

// Options set up a [World]. The zero value works.
type Options struct {
	// Seed decides every random choice.
	Seed uint64
	// Actions are what plans can do in the game, by the name they call.
	Actions map[string]Action
	// StandIns lets an action that the library declares but Actions lacks just
	// take its declared time. Without it, that is an error.
	StandIns bool
	// TurnsPerTick caps how many NPCs think in one Update. Those who have waited
	// longest go first, and half of the turns are kept for timers. Default: no cap.
	TurnsPerTick int
	Limits       Limits
	// Translation is the language of what is said. Default: that of the library. See [World.SetTranslation].
	Translation Translation
}

// World owns a set of NPCs and runs them. It is not safe for concurrent use,
// but separate worlds are independent. Make one with [NewWorld].
type World struct {
	options  Options
	catalog  *catalog
	actions  map[string]*action
	choosers map[Choice]*chooser
	limits   Limits

	worldState
	issued  []uint32 // by slot, the latest generation of any handle. A load never lowers it
	byName  map[string]*agent
	players []*agent // those of the roster who are played

	visiting           []*schedule.Seat[*agent] // those who have a turn in this tick
	leaving            []*agent
	timers             schedule.Timers[*intention]
	frozenTimers       schedule.Timers[*intention] // these never come due
	fadeChecks, alarms schedule.Timers[*agent]
	polled             []*activity  // lasting actions with an Update, oldest first
	loaded             []*intention // those with something to do in the first tick after a load
	lasting            int          // lasting actions under way

	// depth counts the world's own calls in progress. While it is not zero,
	// removed NPCs and ended intentions are only marked.
	depth int

	listeners  []*listener
	wanted     uint32
	remembered int // decisions kept for each NPC
	errors     errorLog
	laps       laps
	scratch    scratch
}

// worldState is what a save holds. The rest of a World is worked out from it.
type worldState struct {
	seed      uint64
	now       time.Duration
	step      time.Duration // the length of the current tick, or of the last
	tick      uint64
	slots     []slot
	freeSlots []uint32
	roster    []*agent // in the order spawned
	turns     schedule.Turns[*agent]
	claims    claims.Register[Value]
	spoken    voice.Memory   // by anyone
	numbered  map[string]int // by kind, the last number that was given as a name
	started   uint64         // lasting actions, ever
	printed   []string       // by scripts as they loaded, and not yet told
}

// NewWorld makes an empty world that runs the plans of source. options may be nil.
func NewWorld(source Source, options *Options) (*World, error) {
	if options == nil {
		options = &Options{}
	}
	w := &World{
		options:    *options,
		limits:     options.Limits.withDefaults(),
		worldState: worldState{seed: options.Seed},
		byName:     map[string]*agent{},
		choosers:   map[Choice]*chooser{},
	}
	w.options.Actions = maps.Clone(options.Actions)
	var err error
	if w.catalog, w.actions, err = w.open(source, nil); err != nil {
		return nil, err
	}
	return w, nil
}

// Now returns the simulated time: the sum of all that was given to Update.
func (w *World) Now() time.Duration { return w.now }

// Idle reports whether nothing more will happen unless the game does something.
func (w *World) Idle() bool {
	return w.turns.Empty() && w.timers.Len()+w.alarms.Len() == 0 && !w.anyActionRuns() && len(w.printed) == 0 && len(w.loaded) == 0 && !w.anyFading() &&
		!slices.ContainsFunc(w.players, (*agent).hasStaleOffer)
}

// Cast returns the characters that the library declares, and then those that its kinds count, ready to adjust and spawn.
func (w *World) Cast() []Character {
	cast := slices.Clone(w.catalog.cast)
	for i := range cast {
		cast[i] = w.fillIn(cast[i])
	}
	return cast
}

// Plans returns the library's plans in the order declared. Do not change their maps or slices.
func (w *World) Plans() []Plan {
	plans := make([]Plan, len(w.catalog.plans))
	for i, p := range w.catalog.plans {
		plans[i] = p.Plan
	}
	return plans
}

// Propensities returns the built-in traits and then those the library declares.
func (w *World) Propensities() []Propensity { return slices.Clone(w.catalog.propensities) }

// Find returns the NPC of that name.
func (w *World) Find(name string) (NPC, bool) {
	if a := w.byName[name]; a != nil {
		return a.handle, true
	}
	return NPC{}, false
}

// NPCs returns everyone, in the order spawned.
func (w *World) NPCs() []NPC {
	all := make([]NPC, 0, len(w.roster))
	for _, a := range w.roster {
		if !a.removed {
			all = append(all, a.handle)
		}
	}
	return all
}

// Spawn adds an NPC, which takes up its goals in the next tick. It is safe at
// any moment, also inside an action or a listener.
func (w *World) Spawn(who Character) (NPC, error) {
	number := 0
	if k := w.catalog.kinds[who.Kind]; k != nil {
		if who.Name == "" {
			who.Name, number = w.freeName(k)
		}
		who = w.fillIn(who)
	} else if who.Name == "" {
		who.Name = who.Kind // so that the only fault is the kind
	}
	check := checker{catalog: w.catalog, limits: &w.limits}
	check.character(&who, nil)
	if err := errors.Join(check.faults...); err != nil {
		return NPC{}, err
	}
	if w.byName[who.Name] != nil {
		return NPC{}, &Error{Position: who.At, Message: fmt.Sprintf("there is already an NPC named %q", who.Name)}
	}
	if number > 0 {
		w.noteNumber(who.Kind, number)
	}
	a := newAgent(w, &who)
	w.enrol(a)
	for _, goal := range who.Goals {
		a.post(goal.Name, goal.Args)
	}
	a.arrive()
	return a.handle, nil
}

func (w *World) enrol(a *agent) {
	w.turns.Join(&a.seat, a)
	a.handle = w.claimSlot(a)
	w.byName[a.name] = a
	w.roster = append(w.roster, a)
	if a.played {
		w.players = append(w.players, a)
	}
}

func (a *agent) arrive() {
	a.meetLibrary()
	if a.world.wants(Spawned) {
		a.handle.change(func(a *agent) { a.emit(Event{Kind: Spawned}) })
	}
}

func (w *World) chooserFor(choice Choice) *chooser {
	choice = choice.withDefaults()
	if w.choosers[choice] == nil {
		w.choosers[choice] = &chooser{choice, w.catalog.measures[choice.Measure], w.catalog.aggregates[choice.Aggregate]}
	}
	return w.choosers[choice]
}
