package routes

import (
	"image"
	"math"
	"slices"
)

// Field knows the way from every cell to one hub, and so spares long searches to and from the hub's surroundings.
type Field struct {
	finder *Finder
	hub    image.Point
	reach  float64
	next   []int32 // the cell that is a step nearer to the hub
	route  []image.Point
}

// NewField serves the routes that have just one end within reach of the hub, which must be open.
func NewField(f *Finder, hub image.Point, reach float64) *Field {
	g := f.grid
	field := &Field{finder: f, hub: hub, reach: reach, next: make([]int32, len(g.open))}
	f.search++
	f.queue = f.queue[:0]
	relax := func(cell, from int, cost float64) {
		if v := &f.visits[cell]; v.search != f.search || cost < v.cost-1e-9 {
			v.cost, v.search, field.next[cell] = cost, f.search, int32(from)
			f.push(queued{cost, cost, int32(cell)})
		}
	}
	for relax(g.index(hub), g.index(hub), 0); len(f.queue) > 0; {
		nearest := f.pop()
		cell := int(nearest.cell)
		for _, step := range [...]int{1, -1, g.stride, -g.stride} {
			if g.open[cell+step] {
				relax(cell+step, cell, nearest.cost+1)
			}
		}
		for _, step := range [...][2]int{{1, g.stride}, {1, -g.stride}, {-1, g.stride}, {-1, -g.stride}} {
			if across, down := step[0], step[1]; g.open[cell+across] && g.open[cell+down] && g.open[cell+across+down] {
				relax(cell+across+down, cell, nearest.cost+math.Sqrt2)
			}
		}
	}
	return field
}

// Find is [Finder.Find], but a long route heads for the hub until its other end is near, so it may be a little longer.
func (field *Field) Find(from, to image.Point) []image.Point {
	near := func(c image.Point) bool { return octile(c, field.hub) <= field.reach }
	switch f := field.finder; {
	case near(from) == near(to) || !f.Connected(from, to) || !f.Connected(from, field.hub):
		return f.Find(from, to)
	case near(to):
		return field.inward(from, to)
	}
	route := field.inward(to, from)
	slices.Reverse(route)
	return route
}

func (field *Field) inward(from, to image.Point) []image.Point {
	g := field.finder.grid
	field.route = field.route[:0]
	for octile(from, to) > field.reach {
		field.route = append(field.route, from)
		from = g.cell(int(field.next[g.index(from)]))
	}
	field.route = append(field.route, field.finder.Find(from, to)...)
	return field.route
}
