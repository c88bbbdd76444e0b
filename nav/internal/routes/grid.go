// Package routes finds shortest ways across a grid of cells.
// A step goes to any of eight neighbours, and never cuts a corner.
package routes

import "image"

// Grid says which cells are open. Everything outside it is blocked.
type Grid struct {
	width, height int
	// open has a blocked border all round, which spares the searches their bounds checks.
	open   []bool
	stride int
}

// NewGrid makes one in which every cell is blocked.
func NewGrid(width, height int) *Grid {
	return &Grid{width: width, height: height, stride: width + 2, open: make([]bool, (width+2)*(height+2))}
}

// Survey asks which cells of an area are open. A [Finder] must then be told, with [Finder.Relabel].
func (g *Grid) Survey(area image.Rectangle, open func(image.Point) bool) {
	area = area.Intersect(image.Rect(0, 0, g.width, g.height))
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			g.open[g.index(image.Pt(x, y))] = open(image.Pt(x, y))
		}
	}
}

func (g *Grid) index(c image.Point) int { return (c.Y+1)*g.stride + c.X + 1 }
func (g *Grid) cell(i int) image.Point  { return image.Pt(i%g.stride-1, i/g.stride-1) }

// Open reports whether a cell can be entered.
func (g *Grid) Open(c image.Point) bool {
	return uint(c.X) < uint(g.width) && uint(c.Y) < uint(g.height) && g.open[g.index(c)]
}
