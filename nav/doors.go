package nav

import (
	"fmt"
	"image"
	"math"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/nav/internal/walls"
)

// AddDoor makes a tile a door, which is open, even if it was a wall. It is a place too.
// A map's doors need no adding. Doors of one name open and shut together.
func (g *Grid) AddDoor(name string, x, y int) error {
	if name == "" || !image.Pt(x, y).In(image.Rectangle{Max: g.size}) {
		return fmt.Errorf("nav: the door %q at %d, %d needs a name, and a tile on the grid", name, x, y)
	}
	left, top := float64(x), float64(y)
	corners := []motion.Point{{X: left, Y: top}, {X: left + 1, Y: top}, {X: left + 1, Y: top + 1}, {X: left, Y: top + 1}}
	door := g.door(name, false)
	g.ground.Empty(x, y)
	if _, taken := g.places[name]; !taken {
		g.SetPlace(name, motion.Point{X: (left + 0.5) * g.tile.X, Y: (top + 0.5) * g.tile.Y})
	}
	err := g.ground.Add(corners, false, walls.Walking|walls.Sight, door)
	g.doorChanged(door)
	return err
}

// SetShut shuts or opens a door, and reports whether there is one of that name. A shut door is a wall.
// Walkers find their ways anew, and one who stands in it steps out.
func (g *Grid) SetShut(door string, shut bool) bool {
	d := g.doors[door]
	if d != nil && d.Shut != shut {
		d.Shut = shut
		g.doorChanged(d)
	}
	return d != nil
}

// Shut reports whether a door is shut.
func (g *Grid) Shut(door string) bool { return g.doors[door] != nil && g.doors[door].Shut }

// leaveDoor is for a body that stands still. One that walks finds its own way out.
func (b *Body) leaveDoor() {
	const step = 0.1 // strides in a tick
	if g := b.crowd.grid; g.ground.InDoor(g.inTiles(b.at), g.needs) {
		out, _ := g.Nearest(b.at)
		b.move(b.at.Towards(out, step*b.crowd.stride))
	}
}

func (g *Grid) doorChanged(d *walls.Door) {
	near := d.Tiles.Inset(-int(math.Ceil(max(g.keeps.X, g.keeps.Y))))
	g.cells.Survey(image.Rectangle{near.Min.Mul(g.perTile), near.Max.Mul(g.perTile)}, g.isOpen)
	g.version++
}

// door returns nil for a wall that has no name. Doors of one name open together.
func (g *Grid) door(name string, shut bool) *walls.Door {
	if name == "" {
		return nil
	}
	if g.doors[name] == nil {
		g.doors[name] = &walls.Door{}
	}
	g.doors[name].Shut = g.doors[name].Shut || shut
	return g.doors[name]
}
