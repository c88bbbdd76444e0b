package routes

import (
	"image"
	"math"
	"slices"
)

// Finder searches one grid by jump point search, which is A* that skips the
// cells where a shortest route need not turn. It reuses its memory.
type Finder struct {
	grid    *Grid
	regions []int32 // cells that can reach each other share a number; 0 is blocked
	visits  []visit
	search  uint32
	queue   []queued
	goal    int
	route   []image.Point
}

type visit struct {
	cost   float64
	from   int32
	search uint32
}

type queued struct {
	estimate, cost float64
	cell           int32
}

// NewFinder makes one that can search g, once it has been labelled.
func NewFinder(g *Grid) *Finder {
	return &Finder{grid: g, regions: make([]int32, len(g.open)), visits: make([]visit, len(g.open))}
}

// Relabel works out which cells can reach each other.
func (f *Finder) Relabel() {
	g := f.grid
	clear(f.regions)
	var stack []int32
	reach := func(cell, region int) {
		if g.open[cell] && f.regions[cell] == 0 {
			f.regions[cell], stack = int32(region), append(stack, int32(cell))
		}
	}
	for start := range g.open {
		for reach(start, start); len(stack) > 0; {
			cell := int(stack[len(stack)-1])
			stack = stack[:len(stack)-1]
			for _, step := range [...]int{-g.stride, g.stride, -1, 1} {
				reach(cell+step, start)
			}
		}
	}
}

// Connected reports at once whether there is any route.
func (f *Finder) Connected(a, b image.Point) bool {
	g := f.grid
	return g.Open(a) && g.Open(b) && f.regions[g.index(a)] == f.regions[g.index(b)]
}

// Find returns the cells of a shortest route, both ends included, or nil. The next call overwrites them.
func (f *Finder) Find(from, to image.Point) []image.Point {
	if !f.Connected(from, to) {
		return nil
	}
	start := f.grid.index(from)
	f.search++
	f.goal, f.queue = f.grid.index(to), f.queue[:0]
	f.reach(start, start, 0)
	for {
		next := f.pop()
		if cell := int(next.cell); cell == f.goal {
			return f.trace(start)
		} else if next.cost <= f.visits[cell].cost {
			f.expand(cell)
		}
	}
}

func octile(a, b image.Point) float64 {
	dx, dy := max(a.X-b.X, b.X-a.X), max(a.Y-b.Y, b.Y-a.Y)
	return float64(max(dx, dy)) + (math.Sqrt2-1)*float64(min(dx, dy))
}

func direction(from, to image.Point) image.Point {
	return image.Pt(min(max(to.X-from.X, -1), 1), min(max(to.Y-from.Y, -1), 1))
}

// expand jumps on in every direction that does not lead back.
func (f *Finder) expand(cell int) {
	g := f.grid
	here := g.cell(cell)
	came := direction(g.cell(int(f.visits[cell].from)), here)
	for dy := -1; dy <= 1; dy++ {
		for dx := -1; dx <= 1; dx++ {
			if dx == 0 && dy == 0 || dx*came.X < 0 || dy*came.Y < 0 {
				continue
			}
			if found := f.jump(cell, dx, dy*g.stride); found != 0 {
				f.reach(found, cell, f.visits[cell].cost+octile(here, g.cell(found)))
			}
		}
	}
}

// longestJump keeps a search in the open from scanning to the edges of a huge map.
const longestJump = 12

// jump returns the next cell that way at which a route might turn, or 0.
func (f *Finder) jump(cell, across, down int) int {
	open := f.grid.open
	if across == 0 || down == 0 {
		return f.jumpStraight(cell, across+down)
	}
	for open[cell+across] && open[cell+down] && open[cell+across+down] {
		cell += across + down
		if cell == f.goal || f.jumpStraight(cell, across) != 0 || f.jumpStraight(cell, down) != 0 {
			return cell
		}
	}
	return 0
}

func (f *Finder) jumpStraight(cell, step int) int {
	open, side := f.grid.open, 1
	if step == 1 || step == -1 {
		side = f.grid.stride
	}
	for steps := 1; open[cell+step]; steps++ {
		behind := cell
		cell += step
		if cell == f.goal || steps == longestJump || open[cell+side] && !open[behind+side] || open[cell-side] && !open[behind-side] {
			return cell
		}
	}
	return 0
}

func (f *Finder) reach(cell, from int, cost float64) {
	if v := &f.visits[cell]; v.search != f.search || cost < v.cost-1e-9 {
		*v = visit{cost, int32(from), f.search}
		f.push(queued{cost + octile(f.grid.cell(cell), f.grid.cell(f.goal)), cost, int32(cell)})
	}
}

func (f *Finder) trace(start int) []image.Point {
	g := f.grid
	f.route = append(f.route[:0], g.cell(f.goal))
	for cell := f.goal; cell != start; cell = int(f.visits[cell].from) {
		at, back := g.cell(cell), g.cell(int(f.visits[cell].from))
		for at != back {
			at = at.Add(direction(at, back))
			f.route = append(f.route, at)
		}
	}
	slices.Reverse(f.route)
	return f.route
}
