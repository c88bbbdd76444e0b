package maps

import (
	"cmp"
	"math"
	"strconv"
	"strings"
)

// Point is a position in map pixels.
type Point struct{ X, Y float64 }

// Shape is an outline in map pixels. A curve is given as short straight sides, within a tenth of a pixel at any usual size.
type Shape struct {
	Points []Point
	Open   bool // it is a line, which has no inside
}

// Contains reports whether p is inside. Where an outline crosses itself, it counts as Tiled fills it.
func (s Shape) Contains(p Point) (inside bool) {
	for i := 0; !s.Open && i < len(s.Points); i++ {
		a, b := s.Points[i], s.Points[(i+1)%len(s.Points)]
		if (a.Y > p.Y) != (b.Y > p.Y) && p.X < a.X+(p.Y-a.Y)/(b.Y-a.Y)*(b.X-a.X) {
			inside = !inside
		}
	}
	return inside
}

// Shape returns the object's outline, turned and placed as Tiled shows it. A point has none.
func (o Object) Shape() Shape {
	if o.figure == nil {
		return figure{width: o.Width, height: o.Height, place: translation(o.X, o.Y)}.shape()
	}
	return o.figure.moved(translation(o.X, o.Y)).shape()
}

// Centre returns the middle of the object's bounding box.
func (o Object) Centre() Point { return Point{o.X + o.Width/2, o.Y + o.Height/2} }

// figure is a shape as the file gives it.
type figure struct {
	kind          figureKind
	width, height float64
	vertices      []Point
	place         transform
}

type figureKind uint8

const (
	rectangle figureKind = iota
	ellipse
	capsule
	polygon
	polyline
	label
)

// readFigure takes an object that has been merged with its template.
func readFigure(n *node) figure {
	f := figure{width: n.number("width", 0), height: n.number("height", 0), vertices: readVertices(n)}
	f.place = rotation(n.number("rotation", 0)).then(translation(n.number("x", 0), n.number("y", 0)))
	has := func(name string) bool { return n.child(name) != nil || n.flag(name, false) }
	switch {
	case len(f.vertices) > 0 && has("polyline"):
		f.kind = polyline
	case len(f.vertices) > 0:
		f.kind = polygon
	case has("ellipse"):
		f.kind = ellipse
	case has("capsule"):
		f.kind = capsule
	case has("text"):
		f.kind = label
	}
	return f
}

func (f figure) moved(by transform) figure {
	f.place = f.place.then(by)
	return f
}

func (f figure) isPoint() bool {
	return len(f.vertices) == 1 || len(f.vertices) == 0 && f.width == 0 && f.height == 0
}

func (f figure) shape() Shape {
	var s Shape
	switch w, h := f.width, f.height; {
	case f.isPoint():
	case len(f.vertices) > 0:
		s = Shape{append(s.Points, f.vertices...), f.kind == polyline || len(f.vertices) == 2}
	case w == 0 || h == 0:
		s = Shape{[]Point{{0, 0}, {w, h}}, true}
	case f.kind == ellipse:
		s.Points = rounded(w, h, w/2, h/2)
	case f.kind == capsule:
		s.Points = rounded(w, h, min(w, h)/2, min(w, h)/2)
	default:
		s.Points = []Point{{0, 0}, {w, 0}, {w, h}, {0, h}}
	}
	for i, p := range s.Points {
		s.Points[i] = f.place.apply(p)
	}
	return s
}

// rounded returns a box whose corners are quarters of an ellipse.
func rounded(width, height, radiusX, radiusY float64) (points []Point) {
	const tolerance, fewest, most = 0.1, 4, 32
	sides := min(max(int(math.Ceil(math.Pi/2*math.Sqrt(max(radiusX, radiusY, 0)/(8*tolerance)))), fewest), most)
	for quarter, centre := range []Point{{width - radiusX, height - radiusY}, {radiusX, height - radiusY}, {radiusX, radiusY}, {width - radiusX, radiusY}} {
		for i := range sides + 1 {
			sin, cos := math.Sincos((float64(quarter) + float64(i)/float64(sides)) * math.Pi / 2)
			points = append(points, Point{centre.X + cos*radiusX, centre.Y + sin*radiusY})
		}
	}
	return points
}

func readVertices(object *node) []Point {
	var vertices []Point
	for _, vertex := range object.all("vertex") {
		vertices = append(vertices, Point{vertex.number("x", 0), vertex.number("y", 0)})
	}
	if shape := cmp.Or(object.child("polygon"), object.child("polyline")); shape != nil {
		for pair := range strings.FieldsSeq(shape.get("points")) {
			first, second, _ := strings.Cut(pair, ",")
			x, errX := strconv.ParseFloat(first, 64)
			y, errY := strconv.ParseFloat(second, 64)
			if errX != nil || errY != nil || !(math.Abs(x)+math.Abs(y) <= maxNumber) {
				shape.fail("%.40q is not a point", pair)
				return nil
			}
			vertices = append(vertices, Point{x, y})
		}
	}
	return vertices
}
