package layout

import (
	"image"
	"math"

	"github.com/townsfolk/townsfolk/motion"
)

// CanStand reports whether a body fits at a point from which the square can be reached.
func (l *Layout) CanStand(p motion.Point) bool {
	return l.Walls.Connected(Centre(l.Square.Floor[0]), p)
}

// GroundNear returns the middle of the nearest tile where one can stand, or of one in the square if that is far off.
func (l *Layout) GroundNear(p motion.Point) motion.Point {
	const farthest = 32
	for reach := 1; reach <= farthest; reach *= 2 {
		best, least := p, float64(reach)
		eachCell(image.Rectangle{CellOf(p), CellOf(p).Add(image.Pt(1, 1))}.Inset(-reach), func(c image.Point) {
			if centre := Centre(c); centre.DistanceTo(p) < least && l.CanStand(centre) {
				best, least = centre, centre.DistanceTo(p)
			}
		})
		if least < float64(reach) {
			return best
		}
	}
	return Centre(l.Square.Floor[0])
}

// PlaceNear returns the place of a kind whose middle is nearest, of those that can be reached, or nil.
func (l *Layout) PlaceNear(kind string, p motion.Point) (best *Place) {
	least := math.Inf(1)
	for _, place := range l.Places {
		if place.Kind == kind && len(place.Floor) > 0 && place.Centre().DistanceTo(p) < least {
			best, least = place, place.Centre().DistanceTo(p)
		}
	}
	return best
}
