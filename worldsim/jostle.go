package worldsim

import (
	"math"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

// settle ends the walk of whoever took no step, and parts people who stand on one spot.
func (t *Town) settle(r *Resident) {
	if r.stepped == t.now-1 {
		if t.jostle(r); r.pose == walking {
			r.pose = standing
		}
	}
	if r.unsettled > 0 && r.pose != walking {
		r.unsettled--
		t.makeRoom(r)
	}
}

const (
	personalSpace  = 2.2 * layout.BodyRadius
	jostlePatience = 60 // ticks
)

// jostle has r, and whoever is too close, look for room.
func (t *Town) jostle(r *Resident) {
	for _, other := range t.crowd.around(r, personalSpace) {
		r.unsettled, other.unsettled = jostlePatience, jostlePatience
	}
}

func (t *Town) makeRoom(r *Resident) {
	const shuffle = walkSpeed / 2
	var apart motion.Point
	crowded := false
	for _, other := range t.crowd.around(r, personalSpace) {
		if other.pose == walking {
			continue
		}
		crowded = true
		other.unsettled = max(other.unsettled, r.unsettled-1)
		dy, dx := math.Sincos(float64(r.index) * 2.4) // on the very same spot, each has a way of their own
		if other.distance > 0 {
			dx, dy = (r.at.X-other.at.X)/other.distance+dx/4, (r.at.Y-other.at.Y)/other.distance+dy/4
		}
		apart = motion.Point{X: apart.X + dx, Y: apart.Y + dy}
	}
	if !crowded || !r.awake() || r.claimed && r.at == r.claim && t.layout.SpotAt(r.at) != nil {
		r.unsettled = 0
		return
	}
	to := r.at.Towards(motion.Point{X: r.at.X + apart.X, Y: r.at.Y + apart.Y}, shuffle)
	for _, try := range []motion.Point{to, {X: to.X, Y: r.at.Y}, {X: r.at.X, Y: to.Y}} {
		if t.layout.Walk.Fits(try, layout.BodyRadius) {
			t.crowd.move(r, try)
			return
		}
	}
}
