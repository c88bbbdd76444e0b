package ui

import (
	"image"
	"image/draw"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

// face keeps the pictures of a font's glyphs. Ebiten's text package would do that,
// but it brings a shaping engine that these fonts have no use for, and a sixth of the game's size in a browser.
type face struct {
	font.Face
	isBitmap bool
	advances map[rune]float64
	glyphs   map[glyphKey]glyph
}

// faceKey is a font at a size in pixels. The zero key is the bitmap font.
type faceKey struct {
	font *opentype.Font
	size float64
	tiny bool // the font is only for what the pixel font lacks
}

type glyphKey struct {
	letter rune
	nudge  fixed.Int26_6 // how far into a pixel it begins
}

type glyph struct {
	picture *ebiten.Image // nil for a blank
	corner  image.Point
}

// mostKept bounds the faces, and each face's glyphs, for a window that is rescaled often or shown a great many letters.
const mostKept = 4096

func (f *fonts) faceFor(key faceKey) *face {
	if f.faces[key] != nil {
		return f.faces[key]
	}
	made := &face{bitmapFace(), key.font == nil || key.tiny, map[rune]float64{}, map[glyphKey]glyph{}}
	if key.font != nil {
		made.Face, _ = opentype.NewFace(key.font, &opentype.FaceOptions{Size: key.size, DPI: 72}) // it has no errors to give
	}
	if key.tiny {
		made.Face = tinyFace{made.Face}
	}
	return keep(f.faces, key, made)
}

func keep[K comparable, V any](cache map[K]V, key K, value V) V {
	if len(cache) >= mostKept {
		clear(cache)
	}
	cache[key] = value
	return value
}

func (f *face) advance(letter rune) float64 {
	if width, known := f.advances[letter]; known {
		return width
	}
	width, _ := f.GlyphAdvance(letter)
	return keep(f.advances, letter, float64(width)/64)
}

func (f *face) glyph(key glyphKey) glyph {
	if g, known := f.glyphs[key]; known {
		return g
	}
	bounds, mask, from, _, _ := f.Glyph(fixed.Point26_6{X: key.nudge}, key.letter)
	if bounds.Empty() {
		return keep(f.glyphs, key, glyph{})
	}
	pixels := image.NewRGBA(image.Rectangle{Max: bounds.Size()})
	draw.DrawMask(pixels, pixels.Rect, image.White, image.Point{}, mask, from, draw.Src)
	return keep(f.glyphs, key, glyph{ebiten.NewImageFromImage(pixels), bounds.Min})
}

// draw places a smooth glyph to a quarter of a pixel, which keeps small text evenly spaced.
func (f *face) draw(on *ebiten.Image, letter rune, pen, baseline, zoom float64, colour Colour) {
	left, part := math.Modf(math.Round(4*pen) / 4)
	if f.isBitmap || part < 0 {
		left, part = math.Round(pen), 0
	}
	g := f.glyph(glyphKey{letter, fixed.Int26_6(64 * part)})
	if g.picture == nil {
		return
	}
	var op ebiten.DrawImageOptions
	op.GeoM.Translate(float64(g.corner.X), float64(g.corner.Y))
	op.GeoM.Scale(zoom, zoom)
	op.GeoM.Translate(left, baseline)
	op.ColorScale.ScaleWithColor(colour)
	if zoom != math.Round(zoom) {
		op.Filter = ebiten.FilterPixelated
	}
	on.DrawImage(g.picture, &op)
}
