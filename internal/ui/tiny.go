package ui

import (
	_ "embed"
	"image"
	"strings"
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/math/fixed"
)

// TinyScale is the scale for a screen such as 320 by 240. At it a line of text is nine pixels tall, and is set in a pixel font.
const TinyScale = 9.0 / 17

// IsTiny reports whether a screen, in pixels, is too small for smooth text.
func IsTiny(screen image.Rectangle) bool {
	return !screen.Empty() && (screen.Dy() <= 300 || max(screen.Dx(), screen.Dy()) <= 480)
}

// ScaleFor returns a scale that suits a screen.
func ScaleFor(screen image.Rectangle) float64 {
	const usualSide = 720
	if IsTiny(screen) {
		return TinyScale
	}
	return max(float64(min(screen.Dx(), screen.Dy()))/usualSide, 1)
}

// tinyGlyphs has a line for each letter, which is followed by its rows from the top. Six rows stand above the baseline.
//
//go:embed tiny.txt
var tinyGlyphs string

const tinyAscent, tinyHeight = 6, 8

var tinyMasks = sync.OnceValue(func() map[rune]*image.Alpha {
	masks := map[rune]*image.Alpha{' ': image.NewAlpha(image.Rect(0, 0, 2, 0))}
	for line := range strings.Lines(tinyGlyphs) {
		fields := strings.Fields(line)
		masks[[]rune(fields[0])[0]] = stampRows(image.NewAlpha(image.Rect(0, -tinyAscent, len(fields[1]), tinyHeight-tinyAscent)), -tinyAscent, fields[1:])
	}
	return masks
})

func stampRows(mask *image.Alpha, top int, rows []string) *image.Alpha {
	for y, row := range rows {
		for x := range len(row) {
			if row[x] == '#' {
				mask.Set(x, top+y, image.Opaque)
			}
		}
	}
	return mask
}

// tinyFace falls back on a smooth font for the letters that it lacks.
type tinyFace struct{ font.Face }

func (f tinyFace) GlyphAdvance(letter rune) (fixed.Int26_6, bool) {
	if mask := tinyMasks()[letter]; mask != nil {
		return fixed.I(mask.Rect.Dx() + 1), true
	}
	advance, known := f.Face.GlyphAdvance(letter)
	return fixed.I(advance.Ceil()), known
}

func (f tinyFace) Glyph(dot fixed.Point26_6, letter rune) (image.Rectangle, image.Image, image.Point, fixed.Int26_6, bool) {
	if mask := tinyMasks()[letter]; mask != nil {
		return mask.Rect, mask, mask.Rect.Min, 0, true
	}
	return f.Face.Glyph(dot, letter)
}
