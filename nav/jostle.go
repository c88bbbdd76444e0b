package nav

import (
	"hash/crc32"
	"math"

	"github.com/townsfolk/townsfolk/motion"
)

const (
	personalSpace  = 2.2 // radii
	jostlePatience = 60  // ticks
)

// stop ends a walk, and has the body and whoever is too close look for room.
func (b *Body) stop() {
	b.idle, b.turns, b.lean, b.glance = atRest, b.turns[:0], 0, 0
	for _, other := range b.tooClose() {
		if other.Body != b {
			b.unsettled, other.unsettled = jostlePatience, jostlePatience
		}
	}
}

func (b *Body) tooClose() []Neighbour {
	if b.ghost {
		return nil
	}
	return b.crowd.Near(b.at, personalSpace*b.crowd.grid.radius)
}

func (b *Body) makeRoom() {
	const shuffle = 0.025 // strides in a tick
	c, crowded := b.crowd, false
	var apart motion.Point
	// Two on the very same spot each have a way of their own.
	ownY, ownX := math.Sincos(float64(crc32.ChecksumIEEE([]byte(b.name))))
	for _, other := range b.tooClose() {
		if other.Body == b || other.Walking() {
			continue
		}
		crowded = true
		other.unsettled = max(other.unsettled, max(b.unsettled, 1)-1)
		dx, dy := ownX, ownY
		if other.Distance > 0 {
			dx, dy = (b.at.X-other.at.X)/other.Distance+dx/4, (b.at.Y-other.at.Y)/other.Distance+dy/4
		}
		apart = motion.Point{X: apart.X + dx*c.stride, Y: apart.Y + dy*c.stride}
	}
	if !crowded || b.pushed || c.Anchored != nil && c.Anchored(b) {
		b.unsettled = 0
		return
	}
	to := b.at.Towards(motion.Point{X: b.at.X + apart.X, Y: b.at.Y + apart.Y}, shuffle*c.stride)
	for _, try := range []motion.Point{to, {X: to.X, Y: b.at.Y}, {X: b.at.X, Y: to.Y}} {
		if c.grid.roomy(b.at, try) {
			b.move(try)
			return
		}
	}
}
