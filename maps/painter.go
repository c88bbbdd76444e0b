package maps

import (
	"cmp"
	"fmt"
	"image"
	"image/color"
	"math"
	"slices"

	"golang.org/x/image/draw"
	"golang.org/x/image/math/f64"
)

// Painter draws a map. It is not safe for concurrent use.
type Painter struct {
	m      *Map
	images *gallery
	reach  int // how many pixels a tile can stand out from its cell
}

// Painter reads the map's images.
func (m *Map) Painter() (*Painter, error) {
	p := &Painter{m: m, images: newGallery(m.open)}
	for _, set := range m.tilesets {
		p.images.load(set.sheet)
		largest := max(set.tileWidth, set.tileHeight)
		for _, id := range set.pictureIDs() {
			if loaded := p.images.load(set.tiles[id].picture); loaded != nil {
				largest = max(largest, loaded.Rect.Dx(), loaded.Rect.Dy())
			}
		}
		p.reach = max(p.reach, largest+int(math.Abs(set.offsetX)+math.Abs(set.offsetY)))
	}
	for _, l := range m.Layers {
		p.images.load(l.picture)
	}
	if p.images.fault != nil {
		return nil, p.images.fault
	}
	return p, nil
}

func (s *tileset) pictureIDs() []int {
	var ids []int
	for id, details := range s.tiles {
		if details.picture != nil {
			ids = append(ids, id)
		}
	}
	slices.Sort(ids)
	return ids
}

// Paint draws an area, given in map pixels, of the visible layers that include
// accepts; nil accepts all. Of objects it draws only tile objects.
func (p *Painter) Paint(area image.Rectangle, include func(*Layer) bool) (*image.RGBA, error) {
	if float64(area.Dx())*float64(area.Dy()) > maxPixels {
		return nil, errorAt(p.m.File, 0, fmt.Sprintf("a picture of %d by %d is over the limit of %d pixels", area.Dx(), area.Dy(), maxPixels))
	}
	canvas := image.NewRGBA(area)
	for _, l := range p.m.Layers {
		switch {
		case !l.Visible || include != nil && !include(l):
		case l.Tiles != nil:
			p.paintTiles(canvas, l)
		case l.picture != nil:
			p.paintPicture(canvas, l)
		default:
			p.paintObjects(canvas, l)
		}
	}
	return canvas, nil
}

func (p *Painter) paintTiles(canvas *image.RGBA, l *Layer) {
	m := p.m
	near := canvas.Rect.Sub(image.Pt(int(l.offsetX), int(l.offsetY))).Inset(-p.reach - 1)
	cells := image.Rect(near.Min.X/m.TileWidth, near.Min.Y/m.TileHeight, near.Max.X/m.TileWidth+1, near.Max.Y/m.TileHeight+1).
		Intersect(image.Rect(0, 0, m.Width, m.Height))
	for row := range cells.Dy() {
		for column := range cells.Dx() {
			x, y := cells.Min.X+column, cells.Min.Y+row
			if m.leftward {
				x = cells.Max.X - 1 - column
			}
			if m.upward {
				y = cells.Max.Y - 1 - row
			}
			p.paintCell(canvas, l, x, y)
		}
	}
}

func (p *Painter) paintCell(canvas *image.RGBA, l *Layer, x, y int) {
	m := p.m
	tile := l.Tiles[y*m.Width+x]
	set, source, part := p.imageOf(tile, l)
	if source == nil {
		return
	}
	stamp(canvas, source, part, m.placeInCell(l, set, tile, image.Pt(x, y), float64(part.Dx()), float64(part.Dy())))
}

func (p *Painter) paintObjects(canvas *image.RGBA, l *Layer) {
	objects := slices.Clone(l.Objects)
	if !l.inIndexOrder {
		slices.SortStableFunc(objects, func(a, b Object) int { return cmp.Compare(a.anchorY, b.anchorY) })
	}
	for _, o := range objects {
		if _, source, part := p.imageOf(o.tile, l); source != nil && o.visible {
			stamp(canvas, source, part, flips(o.tile).then(o.placement))
		}
	}
}

func (p *Painter) paintPicture(canvas *image.RGBA, l *Layer) {
	source := p.images.shaded(l.picture, l)
	size, area := source.Rect.Size(), canvas.Rect
	first := image.Pt(int(math.Round(l.offsetX+l.picture.x)), int(math.Round(l.offsetY+l.picture.y)))
	last := first
	if l.repeatX {
		first.X, last.X = area.Min.X-size.X+(first.X-area.Min.X)%size.X, area.Max.X
	}
	if l.repeatY {
		first.Y, last.Y = area.Min.Y-size.Y+(first.Y-area.Min.Y)%size.Y, area.Max.Y
	}
	for y := first.Y; y <= last.Y; y += size.Y {
		for x := first.X; x <= last.X; x += size.X {
			draw.Draw(canvas, source.Rect.Add(image.Pt(x, y)), source, image.Point{}, draw.Over)
		}
	}
}

// imageOf finds a tile's pixels. A tile that its tileset lacks has none.
func (p *Painter) imageOf(tile Tile, l *Layer) (*tileset, *image.RGBA, image.Rectangle) {
	set, id := p.m.tilesetOf(tile)
	if set == nil {
		return nil, nil, image.Rectangle{}
	}
	if details, known := set.tiles[id]; known && details.firstFrame >= 0 {
		id = details.firstFrame
	}
	var source *image.RGBA
	var part image.Rectangle
	if details := set.tiles[id]; details.picture != nil {
		source = p.images.shaded(details.picture, l)
		part = source.Rect.Intersect(cmp.Or(details.part.Intersect(source.Rect), source.Rect))
	} else if set.sheet != nil {
		source = p.images.shaded(set.sheet, l)
		columns := max((source.Rect.Dx()-set.margin+set.spacing)/(set.tileWidth+set.spacing), 1)
		corner := image.Pt(set.margin+id%columns*(set.tileWidth+set.spacing), set.margin+id/columns*(set.tileHeight+set.spacing))
		part = image.Rect(0, 0, set.tileWidth, set.tileHeight).Add(corner)
	}
	if source == nil || part.Empty() || !part.In(source.Rect) {
		return nil, nil, image.Rectangle{}
	}
	return set, source, part
}

// stamp draws part of source where placement puts the unit square.
func stamp(canvas, source *image.RGBA, part image.Rectangle, placement transform) {
	width, height := float64(part.Dx()), float64(part.Dy())
	left, top := placement[2], placement[5]
	if placement == (transform{width, 0, math.Round(left), 0, height, math.Round(top)}) {
		draw.Draw(canvas, part.Sub(part.Min).Add(image.Pt(int(left), int(top))), source, part.Min, draw.Over)
		return
	}
	if area := placement[0]*placement[4] - placement[1]*placement[3]; math.Abs(area) >= 0.5 {
		whole := translation(-float64(part.Min.X), -float64(part.Min.Y)).then(scaling(1/width, 1/height)).then(placement)
		draw.NearestNeighbor.Transform(canvas, f64.Aff3(whole), source, part, draw.Over, nil)
	}
}

// shade is what a layer multiplies its pixels by.
func (l *Layer) shade() color.NRGBA {
	shade := l.tint
	shade.A = uint8(math.Round(float64(shade.A) * l.opacity))
	return shade
}
