// Package ui is the drawing and input that the game's panels and the inspector share.
// Lengths are in points, which a scale turns into pixels.
package ui

import (
	"image"
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
)

// Colour is 0xRRGGBBAA.
type Colour uint32

// The theme.
const (
	Panel  Colour = 0x252038f2
	Raised Colour = 0x3c3558ff
	Hover  Colour = 0x534a78ff
	Edge   Colour = 0x16121fff
	Paper  Colour = 0xfaf3e3ff
	Ink    Colour = 0x35283fff
	Faint  Colour = 0xb4acccff
	Accent Colour = 0xf6c74aff
	Good   Colour = 0x86d08aff
	Bad    Colour = 0xf58a80ff
)

// RGBA makes a Colour a [color.Color].
func (c Colour) RGBA() (r, g, b, a uint32) {
	return color.NRGBA{uint8(c >> 24), uint8(c >> 16), uint8(c >> 8), uint8(c)}.RGBA()
}

// Kit holds the fonts and images that drawing needs.
type Kit struct {
	fonts
	white *ebiten.Image
}

// NewKit loads the fonts.
func NewKit() *Kit {
	white := ebiten.NewImage(3, 3)
	white.Fill(color.White)
	centre, _ := white.SubImage(image.Rect(1, 1, 2, 2)).(*ebiten.Image)
	return &Kit{fonts: loadFonts(), white: centre}
}

// Canvas is an image to draw on.
type Canvas struct {
	*Kit
	Image *ebiten.Image
	Scale float64
}

// Pixels converts a rectangle from points.
func (c Canvas) Pixels(r image.Rectangle) image.Rectangle {
	scale := func(n int) int { return int(math.Round(float64(n) * c.Scale)) }
	return image.Rect(scale(r.Min.X), scale(r.Min.Y), scale(r.Max.X), scale(r.Max.Y))
}

// Clip returns a canvas that draws only within r.
func (c Canvas) Clip(r image.Rectangle) Canvas {
	c.Image, _ = c.Image.SubImage(c.Pixels(r)).(*ebiten.Image)
	return c
}

// Fill fills a rectangle.
func (c Canvas) Fill(r image.Rectangle, colour Colour) {
	if r.Empty() {
		return
	}
	r = c.Pixels(r)
	var op ebiten.DrawImageOptions
	op.GeoM.Scale(float64(r.Dx()), float64(r.Dy()))
	op.GeoM.Translate(float64(r.Min.X), float64(r.Min.Y))
	op.ColorScale.ScaleWithColor(colour)
	c.Image.DrawImage(c.white, &op)
}

// Box fills a rectangle with its corners cut.
func (c Canvas) Box(r image.Rectangle, colour Colour) {
	const cut = 2
	c.Fill(image.Rect(r.Min.X+cut, r.Min.Y, r.Max.X-cut, r.Min.Y+cut), colour)
	c.Fill(image.Rect(r.Min.X, r.Min.Y+cut, r.Max.X, r.Max.Y-cut), colour)
	c.Fill(image.Rect(r.Min.X+cut, r.Max.Y-cut, r.Max.X-cut, r.Max.Y), colour)
}

// Framed draws a box with a dark edge.
func (c Canvas) Framed(r image.Rectangle, colour Colour) {
	c.Box(r, Edge&^0xff|0xc0)
	c.Box(r.Inset(2), colour)
}

// Picture draws pixel art, enlarged, in the middle of r.
func (c Canvas) Picture(picture *ebiten.Image, r image.Rectangle, zoom float64, tint Colour) {
	zoom = max(math.Round(zoom*c.Scale), 1)
	r, size := c.Pixels(r), picture.Bounds().Size()
	var op ebiten.DrawImageOptions
	op.GeoM.Scale(zoom, zoom)
	op.GeoM.Translate(float64(r.Min.X+(r.Dx()-size.X*int(zoom))/2), float64(r.Min.Y+(r.Dy()-size.Y*int(zoom))/2))
	op.ColorScale.ScaleWithColor(tint)
	c.Image.DrawImage(picture, &op)
}

// Rect makes a rectangle from its corner and size.
func Rect(x, y, width, height int) image.Rectangle {
	return image.Rectangle{image.Pt(x, y), image.Pt(x+max(width, 0), y+max(height, 0))}
}

// InPoints converts a rectangle from pixels.
func InPoints(r image.Rectangle, scale float64) image.Rectangle {
	return image.Rectangle{PointOf(r.Min, scale), PointOf(r.Max, scale)}
}

// PointOf converts a position from pixels.
func PointOf(p image.Point, scale float64) image.Point {
	return image.Pt(int(math.Round(float64(p.X)/scale)), int(math.Round(float64(p.Y)/scale)))
}
