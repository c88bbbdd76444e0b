package layout

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"math"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/worldsim/internal/routes"
)

func requiredKinds() []string { return []string{Home, Office, Cafe, Park, Clinic, Square, Stage} }

// standardKinds may be named by a plan on any map; where one is lacking, the square or the floor stands in.
func standardKinds() []string {
	return append(requiredKinds(), Market, Street, Gate,
		"bed", "seat", "stove", "desk", "kettle", "till", "counter", "cot", "surgery", "stall", "stand", "bench", "plot")
}

const wall = "wall"

// maxPlaceArea keeps a map of many huge places from taking long to refuse.
const maxPlaceArea = 32 << 20

func kindOf(o maps.Object) string { return strings.ToLower(strings.TrimSpace(cmp.Or(o.Class, o.Name))) }

func isSpot(o maps.Object) bool {
	return o.Width == 0 && o.Height == 0 && !slices.Contains(requiredKinds(), kindOf(o))
}

func objectsOf(m *maps.Map) []maps.Object {
	var all []maps.Object
	for _, l := range m.Layers {
		all = append(all, l.Objects...)
	}
	return slices.DeleteFunc(all, func(o maps.Object) bool { return kindOf(o) == "" })
}

// cellsOf returns the tiles whose centres an object covers, and at least one.
func cellsOf(m *maps.Map, o maps.Object) image.Rectangle {
	width, height := float64(m.TileWidth), float64(m.TileHeight)
	round := func(x float64) int { return int(math.Round(x)) }
	cells := image.Rect(round(o.X/width), round(o.Y/height), round((o.X+o.Width)/width), round((o.Y+o.Height)/height))
	if cells.Empty() {
		corner := routes.CellOf(motion.Point{X: o.X / width, Y: o.Y / height})
		cells = image.Rectangle{corner, corner.Add(image.Pt(max(cells.Dx(), 1), max(cells.Dy(), 1)))}
	}
	return cells.Intersect(image.Rect(0, 0, m.Width, m.Height))
}

func read(m *maps.Map, districts []image.Rectangle) (*Layout, error) {
	l := &Layout{Map: m, Kinds: standardKinds(), spotAt: map[motion.Point]*Spot{}}
	objects, area := objectsOf(m), 0
	for _, o := range objects {
		cells := cellsOf(m, o)
		if area += cells.Dx() * cells.Dy(); area > maxPlaceArea {
			return nil, fmt.Errorf("%s:%d: the map's objects cover more than the limit of %d tiles in all", m.File, o.Line, maxPlaceArea)
		}
	}
	l.Walk, l.Sight = blockedBy(m, objects, "solid"), blockedBy(m, objects, "opaque")
	l.Finder = routes.NewFinder(l.Walk)
	for _, bounds := range districts {
		l.Districts = append(l.Districts, &District{Places: map[string][]*Place{}, Bounds: bounds})
	}
	l.addPlaces(objects)
	if err := l.checkMissing(); err != nil {
		return nil, err
	}
	l.addSpots(objects)
	if err := l.layFloors(); err != nil {
		return nil, err
	}
	slices.Sort(l.Kinds)
	l.Kinds = slices.Compact(l.Kinds)
	l.sortFromStage()
	return l, nil
}

// blockedBy finds the cells under a wall, or with a tile that has the property or whose layer has.
func blockedBy(m *maps.Map, objects []maps.Object, property string) *routes.Grid {
	blocked := make([]bool, m.Width*m.Height)
	for _, l := range m.Layers {
		whole, known := l.Properties[property] == "true", map[maps.Tile]bool{}
		for i, tile := range l.Tiles {
			if tile == 0 {
				continue
			}
			blocks, seen := known[tile]
			if !seen {
				blocks = whole || m.TileProperties(tile)[property] == "true"
				known[tile] = blocks
			}
			blocked[i] = blocked[i] || blocks
		}
	}
	for _, o := range objects {
		if kindOf(o) == wall {
			eachCell(cellsOf(m, o), func(c image.Point) { blocked[c.Y*m.Width+c.X] = true })
		}
	}
	return routes.NewGrid(m.Width, m.Height, func(c image.Point) bool { return blocked[c.Y*m.Width+c.X] })
}

func eachCell(r image.Rectangle, visit func(image.Point)) {
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			visit(image.Pt(x, y))
		}
	}
}

func (l *Layout) addPlaces(objects []maps.Object) {
	for _, o := range objects {
		if isSpot(o) || kindOf(o) == wall {
			continue
		}
		p := &Place{Index: len(l.Places), Kind: kindOf(o), Bounds: cellsOf(l.Map, o), Spots: map[string][]*Spot{}, line: o.Line}
		l.Places, l.Kinds = append(l.Places, p), append(l.Kinds, p.Kind)
		p.District = l.Districts[max(slices.IndexFunc(l.Districts, func(d *District) bool { return p.Bounds.In(d.Bounds) }), 0)]
		p.District.Places[p.Kind] = append(p.District.Places[p.Kind], p)
		if p.Kind == Square && l.Square == nil {
			l.Square = p
		} else if p.Kind == Stage && l.Stage == nil {
			l.Stage = p
		}
	}
}

func (l *Layout) checkMissing() error {
	missing := slices.DeleteFunc(requiredKinds(), func(kind string) bool {
		return slices.ContainsFunc(l.Places, func(p *Place) bool { return p.Kind == kind })
	})
	if len(missing) == 0 {
		return nil
	}
	return fmt.Errorf("%s: a town needs these places, as rectangles with that class or name: %s", l.Map.File, strings.Join(missing, ", "))
}

// addSpots gives each point to the smallest place that holds it.
func (l *Layout) addSpots(objects []maps.Object) {
	area := func(p *Place) int { return p.Bounds.Dx() * p.Bounds.Dy() }
	owners := make([]*Place, l.Map.Width*l.Map.Height)
	for _, p := range l.Places {
		eachCell(p.Bounds, func(c image.Point) {
			if owner := &owners[c.Y*l.Map.Width+c.X]; *owner == nil || area(p) < area(*owner) {
				*owner = p
			}
		})
	}
	for _, o := range objects {
		cell := cellsOf(l.Map, o)
		if !isSpot(o) || cell.Empty() || owners[cell.Min.Y*l.Map.Width+cell.Min.X] == nil {
			continue
		}
		s := &Spot{
			Index: len(l.Spots), Kind: kindOf(o), Facing: o.Properties["facing"], line: o.Line,
			At:    motion.Point{X: o.X / float64(l.Map.TileWidth), Y: o.Y / float64(l.Map.TileHeight)},
			Place: owners[cell.Min.Y*l.Map.Width+cell.Min.X],
		}
		if !l.Walk.Fits(s.At, BodyRadius) {
			s.At = routes.Centre(cell.Min)
		}
		l.Spots, l.Kinds = append(l.Spots, s), append(l.Kinds, s.Kind)
		s.Place.Spots[s.Kind], l.spotAt[s.At] = append(s.Place.Spots[s.Kind], s), s
	}
}

// layFloors finds where one can stand in each place, and what cannot be reached from the square.
func (l *Layout) layFloors() error {
	const mostFaults = 20
	var faults []error
	fault := func(line int, kind, problem string, at image.Point) {
		if len(faults) < mostFaults {
			faults = append(faults, fmt.Errorf("%s:%d: the %s at tile %d, %d %s", l.Map.File, line, kind, at.X, at.Y, problem))
		}
	}
	hub, open := l.openCellNear(l.Square)
	if !open {
		fault(l.Square.line, Square, "has no ground to stand on", l.Square.Bounds.Min)
		return faults[0]
	}
	const cutOff = "cannot be reached from the square"
	taken := map[image.Point]bool{}
	for _, s := range l.Spots {
		taken[routes.CellOf(s.At)] = true
	}
	for _, p := range l.Places {
		var reachable []image.Point
		eachCell(p.Bounds, func(c image.Point) {
			if l.Finder.Connected(hub, c) && (p != l.Square || !c.In(l.Stage.Bounds)) {
				reachable = append(reachable, c)
			}
		})
		if p.Floor = slices.DeleteFunc(slices.Clone(reachable), func(c image.Point) bool { return taken[c] }); len(p.Floor) == 0 {
			p.Floor = reachable
		}
		if len(p.Floor) == 0 && slices.Contains(standardKinds(), p.Kind) {
			fault(p.line, p.Kind, cutOff, p.Bounds.Min)
		}
	}
	for _, s := range l.Spots {
		if len(s.Place.Floor) > 0 && !l.Finder.Connected(hub, routes.CellOf(s.At)) {
			fault(s.line, s.Kind, cutOff, routes.CellOf(s.At))
		}
	}
	return errors.Join(faults...)
}

func (l *Layout) openCellNear(p *Place) (best image.Point, found bool) {
	distance := func(c image.Point) float64 { return routes.Centre(c).DistanceTo(p.Centre()) }
	eachCell(p.Bounds, func(c image.Point) {
		if l.Walk.Open(c) && (!found || distance(c) < distance(best)) {
			best, found = c, true
		}
	})
	return best, found
}
