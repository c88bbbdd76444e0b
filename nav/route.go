package nav

import (
	"image"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/nav/internal/routes"
)

// Connected reports, without a search, whether a body can get from one point to another.
func (g *Grid) Connected(from, to motion.Point) bool {
	_, _, connected := g.ends(from, to)
	return connected
}

func (g *Grid) ends(from, to motion.Point) (first, last image.Point, connected bool) {
	if g.labelled != g.version {
		g.relabel()
	}
	first, starts := g.entry(from)
	last, ends := g.entry(to)
	return first, last, starts && ends && g.finder.Connected(first, last)
}

func (g *Grid) relabel() {
	g.finder.Relabel()
	g.labelled, g.hub.field = g.version, nil
	if h := &g.hub; h.reach > 0 && g.cells.Open(h.cell) {
		h.field = routes.NewField(g.finder, h.cell, h.reach)
	}
}

// Path returns the middles of the cells of a shortest way, with both ends, or nil if there is none.
// A step goes to any of eight neighbours, and cuts no corner. A cell is a tile, or a sixteenth of one where walls are not whole tiles.
func (g *Grid) Path(from, to motion.Point) (path []motion.Point) {
	for _, cell := range g.search(from, to) {
		path = append(path, g.centreOf(cell))
	}
	return path
}

// Route is [Grid.Path] made straight: the points at which to turn, of which to is the last, or nil.
func (g *Grid) Route(from, to motion.Point) []motion.Point { return g.appendRoute(nil, from, to) }

// longestLeg is in tiles. It bounds the cost of straightening a route, and of each step along it.
const longestLeg = 24

func (g *Grid) appendRoute(turns []motion.Point, from, to motion.Point) []motion.Point {
	if g.inTiles(from).DistanceTo(g.inTiles(to)) < longestLeg && g.Clear(from, to) {
		return append(turns, to)
	}
	cells := g.search(from, to)
	at := func(i int) motion.Point {
		if i == len(cells) {
			return to
		}
		return g.centreOf(cells[i])
	}
	for next := 0; cells != nil && next <= len(cells); next++ {
		for last := min(next+longestLeg*g.perTile, len(cells)); next < last && g.roomy(from, at(next+1)); {
			next++
		}
		from = at(next)
		turns = append(turns, from)
	}
	return turns
}

// search returns cells that the next call overwrites.
func (g *Grid) search(from, to motion.Point) []image.Point {
	first, last, connected := g.ends(from, to)
	if !connected {
		return nil
	}
	if g.hub.field != nil {
		return g.hub.field.Find(first, last)
	}
	return g.finder.Find(first, last)
}

type hub struct {
	cell  image.Point
	reach float64 // in cells
	field *routes.Field
}

// SetHub is for a large level on which many go to and from one place. A route that has just one end within reach of it
// then needs only a short search, but may be longer than the shortest by up to reach. A reach of 0 undoes it.
// It takes a search of the whole grid, now and after each change to a door.
func (g *Grid) SetHub(at motion.Point, reach float64) {
	at, _ = g.Nearest(at)
	cell, _ := g.entry(at)
	g.hub = hub{cell: cell, reach: reach / g.tile.X * float64(g.perTile)}
	g.relabel()
}
