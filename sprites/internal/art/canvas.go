package art

import (
	"image"
	"image/color"
	"image/draw"
	"strings"
)

// canvas draws in coordinates that start at its own top left.
type canvas struct{ *image.NRGBA }

func newCanvas(width, height int) canvas {
	return canvas{image.NewNRGBA(image.Rect(0, 0, width, height))}
}

// ink is a colour as 0xRRGGBB, with transparency (not opacity) in the top byte.
type ink uint32

func (i ink) nrgba() color.NRGBA {
	return color.NRGBA{uint8(i >> 16), uint8(i >> 8), uint8(i), 255 - uint8(i>>24)}
}

// mixed moves a colour part of the way to another.
func (i ink) mixed(other ink, part float64) ink {
	channel := func(shift int) ink {
		from, to := float64(i>>shift&255), float64(other>>shift&255)
		return ink(from+(to-from)*part) << shift
	}
	return channel(16) | channel(8) | channel(0)
}

// Shadows lean to purple and highlights to yellow.
func (i ink) darker() ink  { return i.mixed(0x3a2850, 0.22) }
func (i ink) lighter() ink { return i.mixed(0xfff4c8, 0.28) }

const (
	outline ink = 0x35283f
	shadow  ink = 0xbc241a3c
	paper   ink = 0xfaf3e3
	wood    ink = 0xa8703f
	iron    ink = 0x4a4a62
	gold    ink = 0xf6c74a
	red     ink = 0xd9504a
	leaf    ink = 0x4c9a52
	glass   ink = 0x9fd4e8
	stone   ink = 0xb4b0b4
)

func (c canvas) width() int  { return c.Rect.Dx() }
func (c canvas) height() int { return c.Rect.Dy() }

func (c canvas) part(r image.Rectangle) canvas {
	sub, _ := c.SubImage(r.Add(c.Rect.Min)).(*image.NRGBA)
	return canvas{sub}
}

func (c canvas) fill(x, y, width, height int, colour ink) {
	area := image.Rect(x, y, x+width, y+height).Add(c.Rect.Min)
	draw.Draw(c.NRGBA, area, image.NewUniform(colour.nrgba()), image.Point{}, draw.Over)
}

func (c canvas) dot(x, y int, colour ink) { c.fill(x, y, 1, 1, colour) }

func (c canvas) at(x, y int) color.NRGBA { return c.NRGBAAt(c.Rect.Min.X+x, c.Rect.Min.Y+y) }

func (c canvas) paste(x, y int, other canvas) {
	draw.Draw(c.NRGBA, other.Rect.Sub(other.Rect.Min).Add(c.Rect.Min).Add(image.Pt(x, y)), other.NRGBA, other.Rect.Min, draw.Over)
}

// block is a rectangle lit from above.
func (c canvas) block(x, y, width, height int, colour ink) {
	c.fill(x, y, width, height, colour)
	c.fill(x, y, width, 1, colour.lighter())
	c.fill(x, y+height-1, width, 1, colour.darker())
}

func (c canvas) oval(x, y, width, height int, colour ink) {
	for row := range height {
		for column := range width {
			dx, dy := float64(2*column+1-width)/float64(width), float64(2*row+1-height)/float64(height)
			if dx*dx+dy*dy <= 1.02 {
				c.dot(x+column, y+row, colour)
			}
		}
	}
}

// grid draws rows of letters, split at white space; a letter with no ink is clear.
func (c canvas) grid(x, y int, rows string, inks map[rune]ink) {
	for row, letters := range strings.Fields(rows) {
		for column, letter := range letters {
			if colour, inked := inks[letter]; inked {
				c.dot(x+column, y+row, colour)
			}
		}
	}
}

// outlined draws something with a dark line round it.
func (c canvas) outlined(paint func(canvas)) {
	shape := newCanvas(c.width(), c.height())
	paint(shape)
	for y := range c.height() {
		for x := range c.width() {
			if shape.at(x, y).A == 0 && shape.at(x-1, y).A|shape.at(x+1, y).A|shape.at(x, y-1).A|shape.at(x, y+1).A != 0 {
				c.dot(x, y, outline)
			}
		}
	}
	c.paste(0, 0, shape)
}

// scatter is a fixed pseudo-random number below n for each place.
func scatter(x, y, salt, n int) int {
	h := uint32(x)*374761393 + uint32(y)*668265263 + uint32(salt)*2246822519
	h = (h ^ h>>13) * 1274126177
	return int((h ^ h>>16) % uint32(n))
}
