package main

import (
	"slices"
	"time"
)

// Lengths are in pixels, and speeds in pixels a second.
const (
	guardSpeed = 25
	walkSpeed  = 44
	runSpeed   = 72

	armsReach     = 26
	footfallHeard = 60
	clinkHeard    = 64
	whistleHeard  = 120
	shoutRadius   = 240

	frame = time.Second / 60
)

// The names of people, and of objects on the map.
const (
	thief      = "thief"
	shopkeeper = "Odile"
	door       = "door"
	key        = "key"
	ruby       = "ruby"
	exit       = "exit"

	doorLeftOpen = "open door" // a body, so that guards can see it
)

var (
	guards = []string{"Bruno", "Vera", "Pip"}
	people = slices.Concat([]string{thief, shopkeeper}, guards)
	urns   = []string{"urn 1", "urn 2", "urn 3", "urn 4"}
	// What is taken leaves a gap, which has a body so that people can see it. So a save needs nothing of the game's own.
	gaps = map[string]string{key: "empty cushion", ruby: "empty pedestal"}
)

// game is one attempt at the ruby.
type game struct {
	minds
	thief  *body
	errand errand
	frames int

	caughtBy   string
	escaped    bool
	framesOver int

	remark     string // to the player
	remarkedAt int
	whistledAt int
}

// errand is where a click has sent the thief, and what they will use there.
type errand struct {
	to      point
	thing   string
	pending bool
}

// controls is what the player asks for in one frame.
type controls struct {
	x, y              float64 // a direction
	run, use, whistle bool
}

func newGame(seed uint64) *game {
	g := &game{}
	g.join(seed)
	g.thief = g.crowd.Find(thief)
	g.crowd.Anchored = func(b *body) bool { return b == g.thief || !slices.Contains(people, b.Name()) }
	return g
}

func (g *game) isOver() bool          { return g.escaped || g.caughtBy != "" }
func (g *game) has(thing string) bool { return g.crowd.Find(gaps[thing]) != nil }
func (g *game) isHidden() bool        { return g.thief.Ghost() }

func (g *game) isHunted() bool {
	return slices.ContainsFunc(guards, func(name string) bool {
		_, _, hunting := g.temper(name)
		return hunting
	})
}

// isUneasy holds for someone who has a sign over their head.
func (g *game) isUneasy(name string) bool {
	suspicion, searching, hunting := g.temper(name)
	return suspicion > 0.1 || searching || hunting
}

func (g *game) isCalm() bool { return !slices.ContainsFunc(guards, g.isUneasy) }

func (g *game) tell(remark string) { g.remark, g.remarkedAt = remark, g.frames }

func (g *game) play(c controls) {
	if g.isOver() {
		g.framesOver++
		return
	}
	g.frames++
	g.move(c)
	if thing := g.thingAtHand(); c.use && thing != "" {
		g.use(thing)
	}
	if c.whistle && g.isHidden() {
		g.tell("Not from inside an urn.")
	} else if c.whistle {
		g.whistledAt = g.frames
		g.tell("You whistle.")
		g.makeNoise(thief, whistleHeard, "noise")
	}
	g.think(frame)
	g.escaped = g.caughtBy == "" && g.has(ruby) && g.thief.Position().DistanceTo(g.place(exit)) < 18
}

func (g *game) move(c controls) {
	const framesAFootfall = 20
	direction := point{X: c.x, Y: c.y}
	steers := direction != point{}
	if !steers && !g.errand.pending {
		return
	}
	g.thief.SetGhost(false)
	step := walkSpeed * frame.Seconds()
	// Someone who plays by touch has no key to run with.
	if c.run || !steers && g.isHunted() {
		if step = runSpeed * frame.Seconds(); g.frames%framesAFootfall == 0 {
			g.makeNoise(thief, footfallHeard, "noise")
		}
	}
	if steers {
		by := point{}.Towards(point{X: c.x * runSpeed, Y: c.y * runSpeed}, step)
		g.thief.Push(by.X, by.Y)
		g.errand = errand{}
	} else {
		g.runErrand(step)
	}
}

func (g *game) runErrand(step float64) {
	e := g.errand
	switch {
	case e.thing != "" && g.canReach(e.thing):
		g.errand = errand{}
		g.use(e.thing)
	case g.thief.Step(e.to, step) != nil:
		g.errand = errand{}
		g.tell("There is no way there.")
	case g.thief.Position() == e.to:
		g.errand.pending = e.thing != "" && g.canReach(e.thing)
	}
}

// sendTo starts an errand to a point, or to the thing that is there.
func (g *game) sendTo(at point) {
	const slack = 13
	e := errand{to: at, thing: g.nearest(g.things(), at, slack), pending: true}
	switch e.thing {
	case "":
	case shopkeeper:
		e.to = g.place("customer")
	case door:
		e.to = g.place(map[bool]string{true: "shop side", false: "gallery side"}[g.thief.Position().X < g.place(door).X])
	case key:
		e.to = point{X: g.place(key).X, Y: g.place("customer").Y - 4}
	default:
		e.to = g.whereIs(e.thing)
	}
	e.to, _ = g.grid.Nearest(e.to)
	g.errand = e
}

func (g *game) seize(guard string) {
	if !g.isHidden() {
		g.caughtBy = guard
	}
}

func (g *game) rummage(urn string) {
	if g.isHidden() && g.thingAtHand() == urn {
		g.thief.SetGhost(false)
	}
}

func (g *game) urnNear(guard string) string {
	const worthALook = 64
	return g.nearest(urns, g.whereIs(guard), worthALook)
}

func (g *game) setDoor(shut bool) {
	g.grid.SetShut(door, shut)
	g.crowd.Remove(doorLeftOpen)
}
