package nav

import (
	"cmp"
	"fmt"
	"image"
	"math"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/nav/internal/routes"
	"github.com/townsfolk/townsfolk/nav/internal/walls"
)

// Options set up a [Grid]. The zero value works.
type Options struct {
	// TileSize is the side of a tile in the game's units. Default: a map's own, in pixels, or else 1.
	TileSize float64
	// Radius is half of a body's width, in those units. Default: 0.3 of a tile.
	Radius float64
	// Opaque says which tiles of [NewGrid] block sight. Default: those that block walking.
	Opaque func(x, y int) bool
}

// Grid is the walls and doors of one level, in the game's units, with its top left at 0, 0. All outside it is blocked.
type Grid struct {
	ground *walls.Ground
	size   image.Point  // in tiles
	tile   motion.Point // in the game's units
	radius float64
	// A body's reach in tiles. Routes keep a little more room than it needs, so that rounding never puts one in a wall.
	needs, keeps motion.Point

	// Routes join the middles of cells, of which a tile has perTile each way.
	perTile int
	cells   *routes.Grid
	finder  *routes.Finder
	hub     hub

	doors             map[string]*walls.Door
	places            map[string]motion.Point
	version, labelled int // counts the changes to doors, and those that finder knows of
}

const (
	longestSide  = 4096
	usualRadius  = 0.3 // tiles
	widestRadius = 8
)

// NewGrid asks which of its tiles block walking. options may be nil.
func NewGrid(width, height int, blocked func(x, y int) bool, options *Options) (*Grid, error) {
	o := cmp.Or(options, &Options{})
	g, err := newGrid(width, height, motion.Point{X: 1, Y: 1}, o)
	if err != nil {
		return nil, err
	}
	for y := range height {
		for x := range width {
			solid := blocked != nil && blocked(x, y)
			g.ground.Fill(x, y, blocksOf(solid, o.Opaque == nil && solid || o.Opaque != nil && o.Opaque(x, y)))
		}
	}
	g.layCells()
	return g, nil
}

func blocksOf(solid, opaque bool) (what walls.Blocks) {
	if solid {
		what |= walls.Walking
	}
	if opaque {
		what |= walls.Sight
	}
	return what
}

func newGrid(width, height int, tile motion.Point, o *Options) (*Grid, error) {
	if o.TileSize != 0 {
		tile = motion.Point{X: o.TileSize, Y: o.TileSize}
	}
	side := min(tile.X, tile.Y)
	radius := cmp.Or(o.Radius, usualRadius*side)
	switch {
	case min(width, height) < 1 || max(width, height) > longestSide:
		return nil, fmt.Errorf("nav: a grid of %d by %d tiles; each side must be from 1 to the limit of %d", width, height, longestSide)
	case !(side > 0) || math.IsInf(side, 0):
		return nil, fmt.Errorf("nav: the size of a tile is %g; it must be a finite number above 0", side)
	case !(radius >= side/100 && radius <= side*widestRadius):
		return nil, fmt.Errorf("nav: the radius is %g; with tiles of %g it must be from %g to %g", radius, side, side/100, side*widestRadius)
	}
	g := &Grid{
		ground: walls.New(width, height), size: image.Pt(width, height), tile: tile, radius: radius,
		doors: map[string]*walls.Door{}, places: map[string]motion.Point{},
	}
	half := g.inTiles(motion.Point{X: radius, Y: radius})
	g.needs, g.keeps = motion.Point{X: half.X - 1e-6, Y: half.Y - 1e-6}, motion.Point{X: half.X - 1e-7, Y: half.Y - 1e-7}
	return g, nil
}

func (g *Grid) inTiles(p motion.Point) motion.Point {
	return motion.Point{X: p.X / g.tile.X, Y: p.Y / g.tile.Y}
}

// hair is the reach of a point or a line of sight. With none it could slip between two walls that meet.
var hair = motion.Point{X: 1e-7, Y: 1e-7}

func (g *Grid) clear(a, b, half motion.Point, what walls.Blocks) bool {
	return g.ground.Clear(g.inTiles(a), g.inTiles(b), half, what)
}

// Blocked reports whether a point is in something that stops walking.
func (g *Grid) Blocked(p motion.Point) bool { return !g.Reaches(p, p) }

// Fits reports whether a body can stand at p.
func (g *Grid) Fits(p motion.Point) bool { return g.clear(p, p, g.needs, walls.Walking) }

// Clear reports whether a body can walk straight from a to b.
func (g *Grid) Clear(a, b motion.Point) bool { return g.clear(a, b, g.needs, walls.Walking) }

func (g *Grid) roomy(a, b motion.Point) bool { return g.clear(a, b, g.keeps, walls.Walking) }

// Reaches reports whether nothing solid stands between a and b, though a body might not fit through.
func (g *Grid) Reaches(a, b motion.Point) bool { return g.clear(a, b, hair, walls.Walking) }

// Sees reports whether nothing opaque stands between a and b.
func (g *Grid) Sees(a, b motion.Point) bool { return g.clear(a, b, hair, walls.Sight) }

// Place returns where a place is. Those of a map are the middles of its named objects.
func (g *Grid) Place(name string) (motion.Point, bool) {
	at, known := g.places[name]
	return at, known
}

// SetPlace names a point, for plans to walk to. Places are not saved.
func (g *Grid) SetPlace(name string, at motion.Point) { g.places[name] = at }
