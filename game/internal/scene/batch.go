package scene

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"
)

// tint is a colour as 0xRRGGBB.
type tint uint32

const plain tint = 0xffffff

func (t tint) mixed(other tint, part float64) tint {
	channel := func(shift int) tint {
		from, to := float64(t>>shift&255), float64(other>>shift&255)
		return tint(from+(to-from)*part) << shift
	}
	return channel(16) | channel(8) | channel(0)
}

// batch gathers pictures from one image, to draw them in a single call.
type batch struct {
	vertices []ebiten.Vertex
	indices  []uint32
}

func (b *batch) add(source image.Rectangle, at image.Point, t tint) {
	b.stretch(source, source.Sub(source.Min).Add(at), t)
}

func (b *batch) stretch(source, to image.Rectangle, t tint) {
	first := uint32(len(b.vertices))
	corner := func(x, y, sourceX, sourceY int) ebiten.Vertex {
		return ebiten.Vertex{
			DstX: float32(x), DstY: float32(y), SrcX: float32(sourceX), SrcY: float32(sourceY),
			ColorR: float32(t>>16&255) / 255, ColorG: float32(t>>8&255) / 255, ColorB: float32(t&255) / 255, ColorA: 1,
		}
	}
	b.vertices = append(b.vertices,
		corner(to.Min.X, to.Min.Y, source.Min.X, source.Min.Y), corner(to.Max.X, to.Min.Y, source.Max.X, source.Min.Y),
		corner(to.Min.X, to.Max.Y, source.Min.X, source.Max.Y), corner(to.Max.X, to.Max.Y, source.Max.X, source.Max.Y))
	b.indices = append(b.indices, first, first+1, first+2, first+1, first+2, first+3)
}

func (b *batch) flush(to, source *ebiten.Image, op *ebiten.DrawTrianglesOptions) {
	to.DrawTriangles32(b.vertices, b.indices, source, op)
	b.vertices, b.indices = b.vertices[:0], b.indices[:0]
}
