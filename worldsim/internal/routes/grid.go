// Package routes finds shortest ways across a grid, and straightens them.
// A step goes to any of eight neighbours, and never cuts a corner.
package routes

import (
	"image"
	"math"

	"github.com/townsfolk/townsfolk/motion"
)

// Grid says which cells are open. Everything outside it is blocked.
type Grid struct {
	width, height int
	// open has a blocked border all round, which spares the searches their bounds checks.
	open   []bool
	stride int
}

// NewGrid asks blocked about each cell.
func NewGrid(width, height int, blocked func(image.Point) bool) *Grid {
	g := &Grid{width: width, height: height, stride: width + 2, open: make([]bool, (width+2)*(height+2))}
	for y := range height {
		for x := range width {
			g.open[g.index(image.Pt(x, y))] = !blocked(image.Pt(x, y))
		}
	}
	return g
}

func (g *Grid) index(c image.Point) int { return (c.Y+1)*g.stride + c.X + 1 }
func (g *Grid) cell(i int) image.Point  { return image.Pt(i%g.stride-1, i/g.stride-1) }

// Open reports whether a cell can be entered.
func (g *Grid) Open(c image.Point) bool {
	return uint(c.X) < uint(g.width) && uint(c.Y) < uint(g.height) && g.open[g.index(c)]
}

// CellOf returns the cell that holds p. Cells are one unit square.
func CellOf(p motion.Point) image.Point { return image.Pt(floor(p.X), floor(p.Y)) }

// Centre returns the middle of a cell.
func Centre(c image.Point) motion.Point {
	return motion.Point{X: float64(c.X) + 0.5, Y: float64(c.Y) + 0.5}
}

func floor(x float64) int { return int(math.Floor(x)) }

// Fits reports whether a square that reaches radius from p touches no blocked cell. The radius is under a half.
func (g *Grid) Fits(p motion.Point, radius float64) bool {
	if !(p.X >= radius && p.Y >= radius && p.X < float64(g.width) && p.Y < float64(g.height)) {
		return false
	}
	left, right := int(p.X-radius)+1, int(p.X+radius)+1
	top, bottom := (int(p.Y-radius)+1)*g.stride, (int(p.Y+radius)+1)*g.stride
	return g.open[top+left] && g.open[top+right] && g.open[bottom+left] && g.open[bottom+right]
}

// Clear reports whether such a square can slide straight from a to b.
func (g *Grid) Clear(a, b motion.Point, radius float64) bool {
	if a.X > b.X {
		a, b = b, a
	}
	slope := (b.Y - a.Y) / (b.X - a.X)
	for x := floor(a.X - radius); x <= floor(b.X+radius); x++ {
		from, to := a.Y, b.Y
		if b.X-a.X > 1e-9 {
			from = a.Y + slope*(max(float64(x)-radius, a.X)-a.X)
			to = a.Y + slope*(min(float64(x+1)+radius, b.X)-a.X)
		}
		if from > to {
			from, to = to, from
		}
		for y := floor(from - radius); y <= floor(to+radius); y++ {
			if !g.Open(image.Pt(x, y)) {
				return false
			}
		}
	}
	return true
}

// Smooth appends the fewest turns it can find that take such a square from
// start to goal along a route of cells.
func (g *Grid) Smooth(turns []motion.Point, start, goal motion.Point, route []image.Point, radius float64) []motion.Point {
	const longestLeg = 24 // bounds the cost on a long route
	at := func(i int) motion.Point {
		if i == len(route) {
			return goal
		}
		return Centre(route[i])
	}
	for next := 0; next <= len(route); next++ {
		for last := min(next+longestLeg, len(route)); next < last && g.Clear(start, at(next+1), radius); {
			next++
		}
		start = at(next)
		turns = append(turns, start)
	}
	return turns
}
