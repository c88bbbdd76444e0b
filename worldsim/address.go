package worldsim

import (
	"math"

	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

// address is how a save names a place or a spot: by its number on the same map, and by its kind and position on an edited one.
type address struct {
	number int    // from 1, or 0 for none
	kind   string // "" in format 1
	at     motion.Point
}

type addresses struct{ home, workplace, bed, post address }

func addressesOf(r *Resident) addresses {
	ofPlace := func(p *layout.Place) address {
		if p == nil {
			return address{}
		}
		return address{p.Index + 1, p.Kind, p.Centre()}
	}
	ofSpot := func(s *layout.Spot) address {
		if s == nil {
			return address{}
		}
		return address{s.Index + 1, s.Kind, s.At}
	}
	return addresses{ofPlace(r.home), ofPlace(r.workplace), ofSpot(r.bed), ofSpot(r.post)}
}

func (all *addresses) code(c *wire.Codec, version uint32) {
	for _, a := range []*address{&all.home, &all.workplace, &all.bed, &all.post} {
		if wire.Below(c, &a.number, math.MaxInt32); version >= 2 && a.number > 0 {
			c.Text(&a.kind)
			codePoint(c, &a.at)
		}
	}
}

func numbered[T any](all []*T, a address) *T {
	if a.number < 1 || a.number > len(all) {
		return nil
	}
	return all[a.number-1]
}

// house is for the map that the save was made on. It reports whether everything is on it.
func (t *Town) house(all []addresses) bool {
	l := t.layout
	offMap := func(p motion.Point) bool {
		return min(p.X, p.Y) < 0 || p.X >= float64(l.Map.Width) || p.Y >= float64(l.Map.Height)
	}
	for i, r := range t.residents {
		r.home, r.workplace = numbered(l.Places, all[i].home), numbered(l.Places, all[i].workplace)
		r.bed, r.post = numbered(l.Spots, all[i].bed), numbered(l.Spots, all[i].post)
		if r.home == nil || r.workplace == nil || offMap(r.Position()) || offMap(r.claim) {
			return false
		}
	}
	return true
}
