package nav

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/motion"
)

// FromMap makes a grid of a Tiled map's walls and doors. The middle of each object that has a name
// becomes a place that plans can walk to. options may be nil.
func FromMap(m *maps.Map, options *Options) (*Grid, error) {
	if m == nil {
		return nil, errors.New("nav: there is no map; check the error of maps.Load")
	}
	pixels := motion.Point{X: float64(m.TileWidth), Y: float64(m.TileHeight)}
	g, err := newGrid(m.Width, m.Height, pixels, cmp.Or(options, &Options{}))
	if err != nil {
		return nil, err
	}
	var corners []motion.Point
	for wall := range m.Walls() {
		corners = corners[:0]
		for _, p := range wall.Points {
			corners = append(corners, motion.Point{X: p.X / pixels.X, Y: p.Y / pixels.Y})
		}
		if err := g.ground.Add(corners, wall.Open, blocksOf(wall.Solid, wall.Opaque), g.door(wall.Door, wall.Shut)); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", m.File, wall.Line, err)
		}
	}
	for _, l := range m.Layers {
		for _, o := range l.Objects {
			if _, taken := g.places[o.Name]; o.Name != "" && !taken {
				g.places[o.Name] = motion.Point{X: o.Centre().X / pixels.X * g.tile.X, Y: o.Centre().Y / pixels.Y * g.tile.Y}
			}
		}
	}
	g.layCells()
	return g, nil
}
