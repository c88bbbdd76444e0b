package nav

import (
	"math"
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
)

// Crowd is the bodies on one grid. A body belongs to the NPC of its name, if there is one, so the player
// and other things that move can have bodies too. A Crowd is a [motion.Space].
type Crowd struct {
	// TurnSpeed is how fast a heading follows the way that a body faces, in degrees a second. Zero is at once.
	TurnSpeed float64
	// Anchored says who must not be shuffled aside to make room, such as a sleeper or a frozen NPC. It may be nil.
	Anchored func(*Body) bool

	grid   *Grid
	stride float64 // the length by which people steer: a tile, for bodies of the usual size
	bodies []*Body // in the order added
	byName map[string]*Body
	bySlot []owned // spares most lookups by name

	index index
}

type owned struct {
	*Body
	by npc.NPC
}

// NewCrowd makes an empty crowd.
func NewCrowd(grid *Grid) *Crowd {
	return &Crowd{grid: grid, stride: grid.radius / usualRadius, byName: map[string]*Body{}, index: newIndex(grid)}
}

// Grid returns the one that the crowd walks on.
func (c *Crowd) Grid() *Grid { return c.grid }

// Add returns the body of that name, which it makes if there is none, and puts it at a point.
func (c *Crowd) Add(name string, at motion.Point) *Body {
	b := c.byName[name]
	if b == nil {
		down := motion.Point{Y: 1}
		b = &Body{name: name, bodyState: bodyState{heading: down, aim: down, gait: gait{idle: atRest}}}
		c.admit(b)
	}
	b.Put(at)
	return b
}

func (c *Crowd) admit(b *Body) {
	b.crowd, c.byName[b.name], c.bodies = c, b, append(c.bodies, b)
	c.index.add(b)
}

// Remove takes a body away. Call it when its NPC leaves.
func (c *Crowd) Remove(name string) {
	if b := c.byName[name]; b != nil {
		c.index.remove(b)
		delete(c.byName, name)
		b.crowd, c.bodies = nil, slices.DeleteFunc(c.bodies, func(other *Body) bool { return other == b })
	}
}

// Find returns the body of that name, or nil.
func (c *Crowd) Find(name string) *Body { return c.byName[name] }

// Bodies returns all of them, in the order added. Do not change the slice, or keep it past a Remove.
func (c *Crowd) Bodies() []*Body { return c.bodies }

func (c *Crowd) bodyOf(who npc.NPC) *Body {
	slot := int(uint32(who.ID()))
	if slot < len(c.bySlot) {
		if b := c.bySlot[slot]; b.Body != nil && b.by == who && b.crowd == c {
			return b.Body
		}
	}
	b := c.byName[who.Name()]
	if b != nil {
		c.bySlot = append(c.bySlot, make([]owned, max(slot+1-len(c.bySlot), 0))...)
		c.bySlot[slot] = owned{b, who}
	}
	return b
}

// Update ends the walk of whoever took no step, turns heads, and parts people who stand on one spot.
// Call it after each [npc.World.Update], with the same dt.
func (c *Crowd) Update(dt time.Duration) {
	sin, cos := math.Sincos(min(c.TurnSpeed*dt.Seconds(), 180) * math.Pi / 180)
	for _, b := range c.bodies {
		if b.idle < atRest {
			if b.idle++; b.idle == atRest {
				b.stop()
			}
		}
		if b.unsettled > 0 && !b.Walking() {
			b.unsettled--
			b.makeRoom()
		}
		if len(c.grid.doors) > 0 && !b.Walking() {
			b.leaveDoor()
		}
		if b.heading != b.aim {
			b.turn(sin, cos)
		}
	}
}
