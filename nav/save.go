package nav

import (
	"io"
	"maps"
	"math"
	"slices"

	"github.com/townsfolk/townsfolk/internal/envelope"
	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
)

const saveVersion = 1

// savedCrowd is what a save holds.
type savedCrowd struct {
	walls  uint32
	doors  []savedDoor
	bodies []*Body
}

type savedDoor struct {
	name string
	shut bool
}

// Save writes every body with its route, and the state of the grid's doors. The map is not in it.
func (c *Crowd) Save(to io.Writer) error {
	s, out := savedCrowd{walls: c.grid.ground.Fingerprint(), bodies: c.bodies}, wire.NewEncoder()
	for _, name := range slices.Sorted(maps.Keys(c.grid.doors)) {
		s.doors = append(s.doors, savedDoor{name, c.grid.Shut(name)})
	}
	s.code(out)
	return envelope.Write(to, envelope.Crowd, saveVersion, out.Bytes())
}

// Load replaces the bodies and the doors' state with a save, reading no further than its end. A *Body whose name
// is in the save stays valid. If the map has been edited, walkers find their ways anew. On an error nothing changes.
func (c *Crowd) Load(from io.Reader) error {
	payload, _, err := envelope.Read(from, envelope.Crowd, saveVersion)
	if err != nil {
		return err
	}
	var s savedCrowd
	in := wire.NewDecoder(payload)
	if s.code(in); !in.Finished() {
		return npc.ErrDamagedSave
	}
	for _, door := range s.doors {
		c.grid.SetShut(door.name, door.shut)
	}
	before, isEdited := c.byName, s.walls != c.grid.ground.Fingerprint()
	for _, b := range c.bodies {
		b.crowd = nil
	}
	c.bodies, c.byName, c.index = nil, map[string]*Body{}, newIndex(c.grid)
	for _, b := range s.bodies {
		if b.version = c.grid.version; isEdited {
			b.turns = nil
		}
		if old := before[b.name]; old != nil {
			old.bodyState, old.Speed = b.bodyState, b.Speed
			b = old
		}
		c.admit(b)
	}
	return nil
}

func (s *savedCrowd) code(c *wire.Codec) {
	wire.Uint32(c, &s.walls)
	wire.Slice(c, &s.doors, func(d *savedDoor) {
		c.Text(&d.name)
		c.Bool(&d.shut)
	})
	named := map[string]bool{}
	wire.Slice(c, &s.bodies, func(b **Body) {
		if c.Reading() {
			*b = &Body{}
		}
		if (*b).code(c); c.Reading() {
			c.Require(!named[(*b).name])
			named[(*b).name] = true
		}
	})
}

func (b *Body) code(c *wire.Codec) {
	point := func(p *motion.Point) {
		c.Float(&p.X)
		c.Float(&p.Y)
		c.Require(isFinite(*p))
	}
	c.Text(&b.name)
	point(&b.at)
	point(&b.heading)
	point(&b.aim)
	c.Float(&b.Speed)
	c.Bool(&b.ghost)
	c.Bool(&b.pushed)
	wire.Below(c, &b.idle, atRest+1)
	wire.Below(c, &b.glance, math.MaxUint8)
	wire.Below(c, &b.unsettled, jostlePatience+1)
	c.Float(&b.lean)
	c.Require(!math.IsNaN(b.lean))
	var turns []motion.Point
	if !c.Reading() && b.hasRoute() {
		turns = b.turns
	}
	if wire.Slice(c, &turns, point); c.Reading() && len(turns) > 0 {
		b.turns, b.goal = turns, turns[len(turns)-1]
	}
}
