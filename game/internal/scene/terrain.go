package scene

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/townsfolk/townsfolk/maps"
)

// terrain paints the map in chunks as they come into view, and keeps the recent ones.
type terrain struct {
	m       *maps.Map
	painter *maps.Painter
	size    image.Point
	span    int // a chunk's side, in tiles
	chunks  map[chunkKey]*chunk
	frame   int
}

type chunkKey struct {
	image.Point
	overhead bool
}

type chunk struct {
	picture *ebiten.Image // nil if it is all clear
	used    int
}

func newTerrain(m *maps.Map) (*terrain, error) {
	const chunkPixels = 256
	painter, err := m.Painter()
	return &terrain{
		m: m, painter: painter, chunks: map[chunkKey]*chunk{},
		size: image.Pt(m.Width, m.Height).Mul(TileSize), span: max(chunkPixels/max(m.TileWidth, m.TileHeight, TileSize), 1),
	}, err
}

// draw draws the layers below people or those above them, and returns how many calls that took.
func (t *terrain) draw(canvas *ebiten.Image, area image.Rectangle, overhead bool) (calls int) {
	t.frame++
	side, shown := t.span*TileSize, area.Intersect(image.Rectangle{Max: t.size})
	for y := shown.Min.Y / side; y*side < shown.Max.Y; y++ {
		for x := shown.Min.X / side; x*side < shown.Max.X; x++ {
			if picture := t.chunk(chunkKey{image.Pt(x, y), overhead}); picture != nil {
				var op ebiten.DrawImageOptions
				op.GeoM.Scale(TileSize/float64(t.m.TileWidth), TileSize/float64(t.m.TileHeight))
				op.GeoM.Translate(float64(x*side-area.Min.X), float64(y*side-area.Min.Y))
				canvas.DrawImage(picture, &op)
				calls++
			}
		}
	}
	t.evict()
	return calls
}

func (t *terrain) chunk(key chunkKey) *ebiten.Image {
	c := t.chunks[key]
	if c == nil {
		c = &chunk{}
		t.chunks[key] = c
		width, height := t.span*t.m.TileWidth, t.span*t.m.TileHeight
		area := image.Rect(key.X*width, key.Y*height, (key.X+1)*width, (key.Y+1)*height).
			Intersect(image.Rect(0, 0, t.m.Width*t.m.TileWidth, t.m.Height*t.m.TileHeight))
		painted, err := t.painter.Paint(area, func(l *maps.Layer) bool { return l.Properties.Flag("overhead") == key.overhead })
		if err == nil && !isClear(painted) {
			c.picture = ebiten.NewImageFromImage(painted)
		}
	}
	c.used = t.frame
	return c.picture
}

func isClear(picture *image.RGBA) bool {
	for _, value := range picture.Pix {
		if value != 0 {
			return false
		}
	}
	return true
}

func (t *terrain) evict() {
	const mostChunks, recent = 400, 4
	if len(t.chunks) <= mostChunks {
		return
	}
	for key, c := range t.chunks {
		if t.frame-c.used > recent {
			if delete(t.chunks, key); c.picture != nil {
				c.picture.Deallocate()
			}
		}
	}
}
