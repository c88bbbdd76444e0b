package nav

import (
	"math"

	"github.com/townsfolk/townsfolk/motion"
)

// Body is someone or something in a [Crowd]. One that has been removed stays where it was.
type Body struct {
	// Speed is in units a second. Zero is that of the [motion.Mover].
	Speed float64
	// What each step reads stands together, to share cache lines.
	crowd         *Crowd
	entry, bucket int32 // in the crowd's index
	bodyState
	room [4]motion.Point // for the turns of a short route

	// Entity is the game's own object. It is not saved.
	Entity any
	name   string
}

type bodyState struct {
	at           motion.Point
	heading, aim motion.Point // each of length 1
	ghost        bool
	gait
}

// Name returns what it was added as.
func (b *Body) Name() string { return b.name }

// Position returns where its middle is.
func (b *Body) Position() motion.Point { return b.at }

// Heading returns the way that it looks, as a step of length 1. At first that is down the map.
func (b *Body) Heading() motion.Point { return b.heading }

// Walking reports whether it is on its way somewhere, or has just been pushed.
func (b *Body) Walking() bool { return b.idle < atRest }

// Ghost reports what SetGhost was given.
func (b *Body) Ghost() bool { return b.ghost }

// SetGhost has others pass through it and overlook it, as for someone who hides. It can still be walked to by name.
func (b *Body) SetGhost(ghost bool) {
	if b.ghost != ghost && b.crowd != nil {
		b.crowd.index.entries[b.entry].ghost = ghost
	}
	b.ghost = ghost
}

// Put moves it at once, whatever is in the way. It then steps off anyone who stands there. A point that is not finite is ignored.
func (b *Body) Put(at motion.Point) {
	if isFinite(at) {
		b.turns, b.unsettled = b.turns[:0], jostlePatience
		b.move(at)
	}
}

func isFinite(p motion.Point) bool { return !math.IsNaN(p.X+p.Y) && !math.IsInf(p.X+p.Y, 0) }

func (b *Body) move(to motion.Point) {
	if b.at = to; b.crowd != nil {
		b.crowd.index.follow(b)
	}
}

// Face turns it towards a point, as fast as [Crowd.TurnSpeed] allows.
func (b *Body) Face(p motion.Point) {
	if distance := b.at.DistanceTo(p); distance > 1e-9 && !math.IsInf(distance, 0) && b.crowd != nil {
		if b.aim = (motion.Point{X: (p.X - b.at.X) / distance, Y: (p.Y - b.at.Y) / distance}); b.crowd.TurnSpeed <= 0 {
			b.heading = b.aim
		}
	}
}

// turn brings the heading nearer to the aim by at most an angle.
func (b *Body) turn(sin, cos float64) {
	h := b.heading
	if h.X*b.aim.X+h.Y*b.aim.Y >= cos || b.crowd.TurnSpeed <= 0 {
		b.heading = b.aim
		return
	}
	if h.X*b.aim.Y-h.Y*b.aim.X < 0 {
		sin = -sin
	}
	b.heading = motion.Point{X: h.X*cos - h.Y*sin, Y: h.X*sin + h.Y*cos}
}

// Push moves it by up to x and y, and slides it along walls. It is for a body that the player steers.
// From then until its next [Body.Step], others do not shuffle it aside.
func (b *Body) Push(x, y float64) {
	to := motion.Point{X: b.at.X + x, Y: b.at.Y + y}
	if b.crowd == nil || to == b.at || !isFinite(to) {
		return
	}
	g := b.crowd.grid
	b.Face(to)
	b.turns, b.idle, b.pushed = b.turns[:0], 0, true
	switch out, _ := g.Nearest(b.at); {
	case out != b.at:
		b.move(b.at.Towards(out, math.Hypot(x, y)))
	case g.roomy(b.at, to):
		b.move(to)
	default:
		b.slide(x, y)
	}
}

// slide goes up to a wall, and along it as far as what is left of the push leads that way.
func (b *Body) slide(x, y float64) {
	const tries, halvings = 6, 8
	g, from, done := b.crowd.grid, b.at, 0.0
	for i := range halvings {
		part := done + 1/float64(int(2)<<i)
		if to := (motion.Point{X: from.X + x*part, Y: from.Y + y*part}); g.roomy(from, to) {
			done = part
			b.move(to)
		}
	}
	x, y = x*(1-done), y*(1-done)
	best, most := b.at, 0.0
	try := func(x, y float64) {
		if to := (motion.Point{X: b.at.X + x, Y: b.at.Y + y}); x*x+y*y > most && g.roomy(b.at, to) {
			best, most = to, x*x+y*y
		}
	}
	try(x, 0)
	try(0, y)
	for i := -tries + 1; i < tries; i++ {
		sin, cos := math.Sincos(float64(i) * math.Pi / 2 / tries)
		try((x*cos-y*sin)*cos, (x*sin+y*cos)*cos)
	}
	b.move(best)
}
