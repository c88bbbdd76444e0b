package worldsim

import (
	"fmt"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

// actions are all that plans can do in the town. plans/actions.lua describes them to scripters.
func (t *Town) actions() map[string]npc.Action {
	walker, runner := t.mover(walkSpeed), t.mover(runSpeed)
	return map[string]npc.Action{
		"go_to":    t.seekingAgain(t.outdoors(walker.WalkTo())),
		"run_to":   t.seekingAgain(t.outdoors(runner.WalkTo())),
		"follow":   t.withSomeone(t.outdoors(walker.Follow())),
		"flee":     t.withSomeone(t.outdoors(runner.Flee())),
		"spend":    {Body: true, Start: t.spend, Cancel: standUp},
		"play":     {Body: true, Start: t.startPlaying, Update: t.keepPlaying, Cancel: standUp},
		"give_aid": t.withSomeone(npc.Action{Body: true, Start: t.startAid, Update: t.keepAiding, Cancel: standUp}),
		"treat":    t.withSomeone(npc.Action{Do: t.treat}),
		"call_off": {Do: t.callOff},
		"show":     {Do: t.show},

		"nearby":   walker.Nearby(),
		"clock":    query(func(*Resident, npc.Act) npc.Value { return npc.Number(t.now.Hours()) }),
		"day":      query(func(*Resident, npc.Act) npc.Value { return npc.Number(float64(t.now.Day())) }),
		"at":       query(t.isAt),
		"distance": query(t.distance),
		"doing":    t.withSomeone(query(t.doing)),
		"helpers":  t.withSomeone(query(t.countHelpers)),
	}
}

func query(answer func(*Resident, npc.Act) npc.Value) npc.Action {
	return npc.Action{Query: true, Do: func(a npc.Act) { a.Done(answer(actor(a), a)) }}
}

func actor(a npc.Act) *Resident { return residentOf(a.NPC()) }

// withSomeone rejects a first argument that names no resident. Nobody ever leaves, so that is a mistake.
func (t *Town) withSomeone(action npc.Action) npc.Action {
	hook := &action.Start
	if action.Do != nil {
		hook = &action.Do
	}
	begin := *hook
	*hook = func(a npc.Act) {
		if t.Find(a.Arg(0).Text()) == nil {
			a.Reject(fmt.Sprintf("no resident is called %.40q", a.Arg(0)))
		} else {
			begin(a)
		}
	}
	return action
}

// outdoors wakes a sleeper, or brings a visitor back to town, before they move.
func (t *Town) outdoors(move npc.Action) npc.Action {
	start := move.Start
	move.Start = func(a npc.Act) {
		standUp(a)
		start(a)
	}
	return move
}

func standUp(a npc.Act) {
	if r := actor(a); r.health != Collapsed {
		r.setPose(standing)
	}
}

func poses() []string {
	return []string{
		standing, "sit", "work", "type", "eat", "read", "dance", "clap", "wave", "phone", "stare", "cower", kneeling, lying, asleep, away,
	}
}

// spend is me:spend(duration, [pose], [facing]).
func (t *Town) spend(a npc.Act) {
	r, pose := actor(a), standing
	if a.Arg(1).Kind() != npc.KindNil {
		pose = a.Arg(1).String()
	}
	switch known := poses(); {
	case !slices.Contains(known, pose):
		a.Reject(fmt.Sprintf("the pose %q is not one of %s%s", pose, strings.Join(known, ", "), suggest.Hint(pose, known)))
	case r.health == Collapsed && pose != lying:
		a.Fail(r.name + " cannot stand")
	}
	if !lastFor(a, a.Arg(0)) {
		return
	}
	if pose == away && (r.home.Kind != layout.Gate || !r.home.Holds(r.Position(), 1)) {
		pose = asleep
	} else if pose == away {
		t.unclaim(r)
	}
	r.setPose(pose)
	if other := t.Find(a.Arg(2).Text()); other != nil {
		r.face(other.Position())
	} else if a.Arg(2).Text() == layout.Stage {
		r.face(t.Stage())
	}
}

// lastFor makes an action take a duration, and reports whether it is still under way.
func lastFor(a npc.Act, length npc.Value) bool {
	duration, err := length.Duration()
	if err != nil {
		a.Reject(err.Error())
	}
	a.DoneIn(duration)
	return a.Active()
}

// isAt is me:at(place).
func (t *Town) isAt(r *Resident, a npc.Act) npc.Value {
	place, err := t.placeFor(r, a.Arg(0).Text())
	if err != nil {
		a.Reject(err.Error())
		return npc.Value{}
	}
	return npc.Bool(place.Holds(r.Position(), 0) || place == t.layout.Square && t.layout.Stage.Holds(r.Position(), 0))
}

// distance is me:distance(place), in minutes' walk as the crow flies.
func (t *Town) distance(r *Resident, a npc.Act) npc.Value {
	place, err := t.placeFor(r, a.Arg(0).Text())
	if err != nil {
		a.Reject(err.Error())
		return npc.Value{}
	}
	return npc.Number(r.Position().DistanceTo(place.Centre()) / (walkSpeed * float64(Minute)))
}

// doing is me:doing(who): their pose, or nil if they are out of sight.
func (t *Town) doing(r *Resident, a npc.Act) npc.Value {
	if other := t.Find(a.Arg(0).Text()); other != nil && t.sees(r, other) {
		return npc.Text(other.pose)
	}
	return npc.Value{}
}
