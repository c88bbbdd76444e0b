package senses

import (
	"math"

	"github.com/townsfolk/townsfolk/motion"
)

// Walls block sight and muffle sound. A *[nav.Grid] is one. Where a nil one is given, nothing is in the way.
type Walls interface {
	// Sees reports whether nothing opaque stands between two points.
	Sees(a, b motion.Point) bool
}

func nothingBetween(walls Walls, a, b motion.Point) bool { return walls == nil || walls.Sees(a, b) }

// Cone is a field of view, in the game's units. The zero value sees nothing but the spot that it stands on.
type Cone struct {
	Range float64
	Angle float64 // in degrees, from edge to edge. Zero is all round
	Near  float64 // within this, it sees all round
}

// Sees reports whether an eye that looks along heading, which is a step of any length, can see a point.
func (c Cone) Sees(eye, heading, p motion.Point, walls Walls) bool {
	distance := eye.DistanceTo(p)
	inView := distance <= c.Near || distance <= c.Range &&
		(c.isAllRound() || (p.X-eye.X)*heading.X+(p.Y-eye.Y)*heading.Y >= math.Cos(c.halfAngle())*distance*math.Hypot(heading.X, heading.Y))
	return inView && nothingBetween(walls, eye, p)
}

func (c Cone) isAllRound() bool { return c.Angle <= 0 || c.Angle >= 360 }

func (c Cone) halfAngle() float64 {
	if c.isAllRound() {
		return math.Pi
	}
	return c.Angle * math.Pi / 360
}

// Outline returns a polygon of what the cone takes in, to draw it. It begins at the eye, and leaves out Near.
func (c Cone) Outline(eye, heading motion.Point, walls Walls) []motion.Point {
	const degreesApart, halvings = 2, 8
	rays := int(math.Ceil(c.halfAngle()*360/math.Pi/degreesApart)) + 1
	outline, ahead := append(make([]motion.Point, 0, rays+1), eye), math.Atan2(heading.Y, heading.X)
	for i := range rays {
		sin, cos := math.Sincos(ahead + c.halfAngle()*(2*float64(i)/float64(rays-1)-1))
		along := func(length float64) motion.Point { return motion.Point{X: eye.X + cos*length, Y: eye.Y + sin*length} }
		length := c.Range
		if !nothingBetween(walls, eye, along(length)) {
			length = 0
			for halved := range halvings {
				if further := length + c.Range/float64(int(2)<<halved); walls.Sees(eye, along(further)) {
					length = further
				}
			}
		}
		outline = append(outline, along(length))
	}
	return outline
}
