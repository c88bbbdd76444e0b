package layout

import (
	"errors"
	"fmt"
	"image"
	"math"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/nav"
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

func isSpot(o maps.Object) bool {
	return o.Width == 0 && o.Height == 0 && !slices.Contains(requiredKinds(), o.Kind())
}

func objectsOf(m *maps.Map) []maps.Object {
	var all []maps.Object
	for _, l := range m.Layers {
		all = append(all, l.Objects...)
	}
	return slices.DeleteFunc(all, func(o maps.Object) bool { return o.Kind() == "" })
}

// cellsOf returns the tiles whose centres an object covers, and at least one.
func cellsOf(m *maps.Map, o maps.Object) image.Rectangle {
	width, height := float64(m.TileWidth), float64(m.TileHeight)
	round := func(x float64) int { return int(math.Round(x)) }
	cells := image.Rect(round(o.X/width), round(o.Y/height), round((o.X+o.Width)/width), round((o.Y+o.Height)/height))
	if cells.Empty() {
		corner := CellOf(motion.Point{X: o.X / width, Y: o.Y / height})
		cells = image.Rectangle{corner, corner.Add(image.Pt(max(cells.Dx(), 1), max(cells.Dy(), 1)))}
	}
	return cells.Intersect(image.Rect(0, 0, m.Width, m.Height))
}

func read(m *maps.Map, districts []image.Rectangle) (*Layout, error) {
	l := &Layout{Map: m, Kinds: standardKinds(), spotAt: map[motion.Point]*Spot{}}
	objects, area := objectsOf(m), 0
	for _, o := range objects {
		cells := cellsOf(m, o)
		if area += cells.Dx() * cells.Dy() * max(len(o.Shape().Points)/4, 1); area > maxPlaceArea {
			return nil, fmt.Errorf("%s:%d: the map's objects cover more than the limit of %d tiles in all, or fewer if they have many corners", m.File, o.Line, maxPlaceArea)
		}
	}
	var err error
	if l.Walls, err = nav.FromMap(m, &nav.Options{TileSize: 1}); err != nil {
		return nil, err
	}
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

func eachCell(r image.Rectangle, visit func(image.Point)) {
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			visit(image.Pt(x, y))
		}
	}
}

func (l *Layout) addPlaces(objects []maps.Object) {
	for _, o := range objects {
		if isSpot(o) || o.Kind() == wall {
			continue
		}
		p := &Place{Index: len(l.Places), Kind: o.Kind(), Bounds: cellsOf(l.Map, o), Spots: map[string][]*Spot{}, line: o.Line}
		p.takeShape(l.Map, o.Shape())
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
	return fmt.Errorf("%s: a town needs these places, as shapes with that class or name: %s", l.Map.File, strings.Join(missing, ", "))
}

// addSpots gives each point to the smallest place that holds it.
func (l *Layout) addSpots(objects []maps.Object) {
	area := func(p *Place) int { return p.Bounds.Dx() * p.Bounds.Dy() }
	owners := make([]*Place, l.Map.Width*l.Map.Height)
	for _, p := range l.Places {
		p.eachCell(func(c image.Point) {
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
			Index: len(l.Spots), Kind: o.Kind(), Facing: o.Properties["facing"], line: o.Line,
			At:    motion.Point{X: o.X / float64(l.Map.TileWidth), Y: o.Y / float64(l.Map.TileHeight)},
			Place: owners[cell.Min.Y*l.Map.Width+cell.Min.X],
		}
		if !l.Walls.Fits(s.At) {
			s.At = Centre(cell.Min)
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
	hub, open := l.groundNearMiddle(l.Square)
	if !open {
		fault(l.Square.line, Square, "has no ground to stand on", l.Square.Bounds.Min)
		return faults[0]
	}
	const cutOff = "cannot be reached from the square"
	taken := map[image.Point]bool{}
	for _, s := range l.Spots {
		taken[CellOf(s.At)] = true
	}
	for _, p := range l.Places {
		var reachable []image.Point
		p.eachCell(func(c image.Point) {
			if l.Walls.Connected(hub, Centre(c)) && (p != l.Square || !l.Stage.Holds(Centre(c), 0)) {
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
		if len(s.Place.Floor) > 0 && !l.Walls.Connected(hub, s.At) {
			fault(s.line, s.Kind, cutOff, CellOf(s.At))
		}
	}
	return errors.Join(faults...)
}

func (l *Layout) groundNearMiddle(p *Place) (best motion.Point, found bool) {
	p.eachCell(func(c image.Point) {
		if at := Centre(c); l.Walls.Fits(at) && (!found || at.DistanceTo(p.Centre()) < best.DistanceTo(p.Centre())) {
			best, found = at, true
		}
	})
	return best, found
}
