// Package layout reads a town out of a Tiled map: walls, places and spots.
// Its unit of length is the tile.
package layout

import (
	"cmp"
	"crypto/sha256"
	"image"
	"math"
	"slices"

	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/nav"
)

// The kinds of place that the rules of the town know.
const (
	Home   = "home"
	Office = "office"
	Cafe   = "cafe"
	Park   = "park"
	Clinic = "clinic"
	Square = "square"
	Stage  = "stage"
	Market = "market"
	Street = "street"
	Gate   = "gate"
)

// Layout is a town's fixed geography.
type Layout struct {
	Map    *maps.Map
	Walls  *nav.Grid
	Places []*Place
	Spots  []*Spot
	Square *Place
	Stage  *Place
	// Districts are the copies of the map that people live in, nearest the stage first.
	Districts []*District
	// Kinds are all the kinds of place and of spot that a plan may name.
	Kinds []string

	// Residents is how many it was made for, and Copies how many copies of the map they live in.
	Residents, Copies int
	// Fingerprint tells it from a layout with other walls or places.
	Fingerprint string

	spotAt map[motion.Point]*Spot
}

// District is the places of one copy of the map, by kind.
type District struct {
	Places map[string][]*Place
	Bounds image.Rectangle
}

// Spot is a point for one person, such as a bed or a seat.
type Spot struct {
	Index  int
	Kind   string
	At     motion.Point
	Facing string // "up", "down", "left" or "right"
	Place  *Place
	line   int
}

// SpotAt returns the spot at exactly that point, or nil.
func (l *Layout) SpotAt(p motion.Point) *Spot { return l.spotAt[p] }

// Find returns a district's places of a kind, or the square for a kind that it lacks.
func (l *Layout) Find(d *District, kind string) []*Place {
	switch {
	case kind == Stage:
		return []*Place{l.Stage}
	case kind == Square || len(d.Places[kind]) == 0:
		return []*Place{l.Square}
	}
	return d.Places[kind]
}

// New lays out a town, repeating the map if it has too few beds for so many residents.
// The error has a line for each place that is missing or cannot be reached.
func New(m *maps.Map, residents int) (*Layout, error) { return Repeated(m, residents, 0) }

// Repeated is New with a given number of copies, however many beds those have. 0 is as many as are needed.
func Repeated(m *maps.Map, residents, copies int) (*Layout, error) {
	whole := image.Rect(0, 0, m.Width, m.Height)
	l, err := read(m, []image.Rectangle{whole})
	if err != nil {
		return nil, err
	}
	fingerprint := l.fingerprint()
	if copies = cmp.Or(copies, (residents+l.capacity()-1)/l.capacity()); copies > 1 {
		if l, err = l.grow(copies); err != nil {
			return nil, err
		}
	}
	l.Residents, l.Copies, l.Fingerprint = residents, copies, fingerprint
	return l, nil
}

func (l *Layout) fingerprint() string {
	var out wire.Writer
	out.Count(l.Map.Width)
	eachCell(image.Rect(0, 0, l.Map.Width, l.Map.Height), func(c image.Point) { out.Bool(!l.Walls.Blocked(Centre(c))) })
	// Only what the first release could not read is added, so that its saves still know their maps.
	outline := func(s maps.Shape) {
		for _, p := range s.Points {
			out.Float(p.X)
			out.Float(p.Y)
		}
	}
	isOffTheGrid := func(p maps.Point) bool {
		return math.Mod(p.X, float64(l.Map.TileWidth)) != 0 || math.Mod(p.Y, float64(l.Map.TileHeight)) != 0
	}
	for wall := range l.Map.Walls() {
		if !isBox(wall.Shape) || slices.ContainsFunc(wall.Points, isOffTheGrid) {
			outline(wall.Shape)
		}
	}
	for _, p := range l.Places {
		out.Text(p.Kind + p.Bounds.String())
		outline(p.shape)
	}
	for _, s := range l.Spots {
		out.Text(s.Kind)
		out.Float(s.At.X)
		out.Float(s.At.Y)
	}
	sum := sha256.Sum256(out)
	return string(sum[:8])
}

// LeastCapacity is how many residents any one copy of a map holds.
const LeastCapacity = 64

// capacity counts a visitor for each bed. A map with few beds still holds a small town, on the floor.
func (l *Layout) capacity() int {
	beds := 0
	for _, home := range l.Districts[0].Places[Home] {
		beds += len(home.Spots["bed"])
	}
	return max(2*beds, LeastCapacity)
}

func (l *Layout) sortFromStage() {
	stage := l.Stage.Centre()
	// An audience spreads sideways more readily than backwards.
	remoteness := func(c image.Point) float64 {
		p := Centre(c)
		return stage.DistanceTo(motion.Point{X: stage.X + (p.X-stage.X)*0.7, Y: p.Y})
	}
	slices.SortStableFunc(l.Square.Floor, func(a, b image.Point) int { return cmp.Compare(remoteness(a), remoteness(b)) })
	slices.SortStableFunc(l.Districts, func(a, b *District) int {
		return cmp.Compare(stage.DistanceTo(centreOf(a.Bounds)), stage.DistanceTo(centreOf(b.Bounds)))
	})
}
