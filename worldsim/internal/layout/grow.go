package layout

import (
	"image"
	"math"
	"slices"

	"github.com/townsfolk/townsfolk/maps"
)

// grow repeats the map round one copy that is cleared into a great square before its stage.
func (l *Layout) grow(districts int) (*Layout, error) {
	across := int(math.Ceil(math.Sqrt(float64(districts + 1))))
	down := (districts + across) / across
	m, err := l.Map.Repeat(across, down)
	if err != nil {
		return nil, err
	}
	whole := image.Rect(0, 0, l.Map.Width, l.Map.Height)
	copyAt := func(x, y int) image.Rectangle { return whole.Add(image.Pt(x*whole.Dx(), y*whole.Dy())) }
	centre := copyAt(across/2, down/2)
	var lived []image.Rectangle
	for i := range across * down {
		if bounds := copyAt(i%across, i/across); bounds != centre {
			lived = append(lived, bounds)
		}
	}
	l.clearCentre(m, centre)
	grown, err := read(m, lived)
	if err == nil {
		hub, _ := grown.groundNearMiddle(grown.Square)
		grown.Walls.SetHub(hub, float64(max(whole.Dx(), whole.Dy()))*2/3)
	}
	return grown, err
}

func (l *Layout) clearCentre(m *maps.Map, centre image.Rectangle) {
	// The stage's scenery stands round it, and the old square keeps its own.
	kept := l.Stage.Bounds.Inset(-2).Union(l.Square.Bounds).Add(centre.Min)
	paving := l.Square.Floor
	ground := slices.IndexFunc(m.Layers, func(layer *maps.Layer) bool { return layer.Tiles != nil })
	for i, layer := range m.Layers {
		if layer.Tiles != nil {
			eachCell(centre, func(c image.Point) {
				if tile := &layer.Tiles[c.Y*m.Width+c.X]; !c.In(kept) && i != ground {
					*tile = 0
				} else if from := paving[(c.X*31+c.Y*17)%len(paving)]; !c.In(kept) {
					*tile = l.Map.Layers[i].Tiles[from.Y*l.Map.Width+from.X]
				}
			})
		}
		layer.Objects = slices.DeleteFunc(layer.Objects, func(o maps.Object) bool {
			cells, kind := cellsOf(m, o), o.Kind()
			if cells.In(centre) {
				return kind == Square || !cells.In(kept)
			}
			return kind == Square || kind == Stage
		})
	}
	square := centre.Inset(1)
	if l.Square.Centre().Y > l.Stage.Centre().Y {
		square.Min.Y = centre.Min.Y + l.Square.Bounds.Min.Y // nobody listens from behind the stage
	}
	width, height := float64(m.TileWidth), float64(m.TileHeight)
	m.Layers = append(m.Layers, &maps.Layer{Objects: []maps.Object{{
		Class: Square, X: float64(square.Min.X) * width, Y: float64(square.Min.Y) * height,
		Width: float64(square.Dx()) * width, Height: float64(square.Dy()) * height,
	}}})
}
