package worldsim

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

// rehouse finds everyone's addresses on a map that has been edited. It reports false
// if most homes are not where they were, since that is no edit but another map.
func (t *Town) rehouse(all []addresses) bool {
	l, strays, found := t.layout, 0, map[address]*layout.Place{}
	find := func(a address) *layout.Place {
		if _, known := found[a]; !known && a.kind != "" {
			found[a] = l.PlaceNear(a.kind, a.at)
		} else if p := numbered(l.Places, a); !known && p != nil && len(p.Floor) > 0 {
			found[a] = p
		}
		return found[a]
	}
	for i, r := range t.residents {
		home := all[i].home
		r.home, r.workplace = find(home), cmp.Or(find(all[i].workplace), l.Square)
		if r.home == nil || r.home.Kind != layout.Home && r.home.Kind != layout.Gate {
			r.home = find(address{kind: layout.Home, at: r.Position()})
			strays++
		} else if home.kind != "" && !r.home.Holds(home.at, 2) {
			strays++
		}
		if 2*strays > len(t.residents) {
			return false
		}
	}
	t.refurnish(all)
	return true
}

// refurnish leaves each bed and post that has not moved with its owner, and then shares out the rest.
func (t *Town) refurnish(all []addresses) {
	type want struct {
		*Resident
		spot  **layout.Spot
		place *layout.Place
		was   address
	}
	var wants []want
	taken := map[*layout.Spot]bool{}
	for i, r := range t.residents {
		for _, w := range []want{{r, &r.bed, r.home, all[i].bed}, {r, &r.post, r.workplace, all[i].post}} {
			s := t.layout.SpotAt(w.was.at)
			if w.was.kind == "" && w.spot == &r.bed {
				s, w.was.kind, w.was.at = numbered(t.layout.Spots, w.was), "bed", r.home.Centre()
			} else if w.was.kind == "" {
				s = numbered(t.layout.Spots, w.was)
			}
			if s != nil && s.Place == w.place && s.Kind == cmp.Or(w.was.kind, s.Kind) && !taken[s] && w.was.number > 0 {
				*w.spot, taken[s] = s, true
			} else if w.was.number > 0 {
				wants = append(wants, w)
			}
		}
	}
	for _, w := range wants {
		free := slices.DeleteFunc(slices.Clone(w.place.Spots[w.was.kind]), func(s *layout.Spot) bool { return taken[s] })
		if len(free) == 0 {
			continue
		}
		s := slices.MinFunc(free, func(a, b *layout.Spot) int { return cmp.Compare(a.At.DistanceTo(w.was.at), b.At.DistanceTo(w.was.at)) })
		if *w.spot, taken[s] = s, true; w.Position() == w.was.at && w.pose != walking {
			w.body.Put(s.At) // a sleeper goes with the bed
			t.claim(w.Resident, s.At)
		} else if w.claim == w.was.at {
			t.unclaim(w.Resident)
		}
	}
}

// standClear moves everyone out of the walls of an edited map, and says what it did.
func (t *Town) standClear() string {
	moved := 0
	for _, r := range t.residents {
		if !t.layout.CanStand(r.Position()) {
			r.body.Put(t.layout.GroundNear(r.Position()))
			moved++
		}
		if !t.layout.CanStand(r.claim) {
			t.unclaim(r)
			r.claim = r.Position()
		}
	}
	switch moved {
	case 0:
		return "the map has been edited"
	case 1:
		return "the map has been edited, and 1 resident was moved out of a wall"
	}
	return fmt.Sprintf("the map has been edited, and %d residents were moved out of walls", moved)
}

// seekingAgain has a loaded walk to a place pick another point, if an edit to the map has taken its own.
func (t *Town) seekingAgain(walk npc.Action) npc.Action {
	walk.Restore = func(a npc.Act) {
		if target := a.Arg(0).Text(); !actor(a).claimed && target != "" && t.Find(target) == nil {
			walk.Start(a)
		}
	}
	return walk
}
