package worldsim

import (
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/nav"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

type neighbour struct {
	*Resident
	distance float64
}

func newCrowd(l *layout.Layout) *nav.Crowd {
	crowd := nav.NewCrowd(l.Walls)
	crowd.Anchored = func(body *nav.Body) bool {
		r := ownerOf(body)
		return !r.awake() || r.claimed && r.Position() == r.claim && l.SpotAt(r.claim) != nil
	}
	return crowd
}

func ownerOf(body *nav.Body) *Resident {
	r, _ := body.Entity.(*Resident)
	return r
}

func (t *Town) embody(r *Resident, at motion.Point) {
	r.body = t.crowd.Add(r.name, at)
	r.body.Entity = r
}

// around returns the others in town within radius of r, nearest first, until the next call.
func (t *Town) around(r *Resident, radius float64) []neighbour {
	t.near = t.near[:0]
	for _, other := range t.crowd.Near(r.Position(), radius) {
		if other.Body != r.body {
			t.near = append(t.near, neighbour{ownerOf(other.Body), other.Distance})
		}
	}
	return t.near
}
