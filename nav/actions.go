package nav

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
)

// Position is that of the NPC's body.
func (c *Crowd) Position(who npc.NPC) (motion.Point, bool) {
	if b := c.bodyOf(who); b != nil {
		return b.at, true
	}
	return motion.Point{}, false
}

// Step is [Body.Step] for the NPC's body.
func (c *Crowd) Step(who npc.NPC, goal motion.Point, distance float64) error {
	if b := c.bodyOf(who); b != nil {
		return b.Step(goal, distance)
	}
	return errors.New(who.Name() + " has no body")
}

// Mover returns one that knows the crowd's bodies, their speeds, and the grid's walls and places. Adjust it as you like.
func (c *Crowd) Mover(speed float64) motion.Mover {
	return motion.Mover{
		Space: c, Speed: speed, Reach: 3 * c.grid.radius, Target: c.target, Place: c.place, Visible: c.visible,
		Clear: c.grid.Reaches,
		SpeedOf: func(who npc.NPC) float64 {
			if b := c.bodyOf(who); b != nil {
				return b.Speed
			}
			return 0
		},
	}
}

// Actions returns go_to, follow, flee and nearby, as m makes them, and two more. me:face(target) turns to a body,
// a place, or x and y. The query me:where([target]) gives the x and y of one, or of the NPC itself.
func (c *Crowd) Actions(m motion.Mover) map[string]npc.Action {
	return map[string]npc.Action{
		"go_to": m.WalkTo(), "follow": m.Follow(), "flee": m.Flee(), "nearby": m.Nearby(),
		"face": {Do: c.aboutTarget(func(_ npc.Act, b *Body, p motion.Point) { b.Face(p) })},
		"where": {Query: true, Do: c.aboutTarget(func(a npc.Act, _ *Body, p motion.Point) {
			a.Done(npc.Number(p.X), npc.Number(p.Y))
		})},
	}
}

func (c *Crowd) aboutTarget(do func(npc.Act, *Body, motion.Point)) func(npc.Act) {
	return func(a npc.Act) {
		own, x, y := c.bodyOf(a.NPC()), a.Arg(0), a.Arg(1)
		switch place, isPlace := c.grid.places[x.Text()]; {
		case own == nil:
			a.Fail(a.NPC().Name() + " has no body")
		case x.Kind() == npc.KindNil:
			do(a, own, own.at)
		case x.Kind() == npc.KindNumber && y.Kind() == npc.KindNumber:
			do(a, own, motion.Point{X: x.Number(), Y: y.Number()})
		case x.Kind() != npc.KindText:
			a.Reject(needsTarget)
		case c.byName[x.Text()] != nil:
			do(a, own, c.byName[x.Text()].at)
		case isPlace:
			do(a, own, place)
		default:
			a.Fail(c.unknown(x.Text()))
		}
	}
}

const needsTarget = "it needs a name, or x and y"

func (c *Crowd) unknown(name string) string {
	return fmt.Sprintf("nobody and nowhere is called %.40q%s", name, suggest.Hint(name, slices.Collect(maps.Keys(c.grid.places))))
}

// target gives the ground beside a body that stands where no walker can.
func (c *Crowd) target(name string) (motion.Point, bool) {
	b := c.byName[name]
	if b == nil {
		return motion.Point{}, false
	}
	beside, _ := c.grid.Nearest(b.at)
	return beside, true
}

func (c *Crowd) place(_ npc.NPC, args []npc.Value) (motion.Point, error) {
	if len(args) == 0 || args[0].Kind() != npc.KindText {
		return motion.Point{}, &npc.Error{Message: needsTarget}
	}
	at, known := c.grid.places[args[0].Text()]
	if !known {
		return at, errors.New(c.unknown(args[0].Text()))
	}
	at, _ = c.grid.Nearest(at)
	return at, nil
}

func (c *Crowd) visible(who npc.NPC, radius float64) (seen []npc.NPC) {
	own := c.bodyOf(who)
	if own == nil {
		return nil
	}
	for _, other := range c.Near(own.at, radius) {
		if mind, has := who.World().Find(other.name); has && other.Body != own && c.grid.Sees(own.at, other.at) {
			seen = append(seen, mind)
		}
	}
	return seen
}
