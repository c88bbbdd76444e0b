package ui

import (
	"image"
	"iter"
	"math"
	"strings"
	"unicode"

	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"
)

// Style is how text looks.
type Style struct {
	Size   int
	Bold   bool
	Colour Colour
}

// Body is the style of most text.
func Body(colour Colour) Style { return Style{Size: 13, Colour: colour} }

// Strong is Body in bold.
func Strong(colour Colour) Style { return Style{Size: 13, Bold: true, Colour: colour} }

// Height is that of one line.
func (s Style) Height() int { return s.Size * 4 / 3 }

// fonts sets Latin, Greek and Cyrillic in the Go fonts, and other scripts in a bitmap font.
type fonts struct {
	regular, bold *opentype.Font
	faces         map[faceKey]*face
	tiny          float64 // the scale, if it is so small that text is set in the pixel font
}

const bitmapSize = 12

func loadFonts() fonts {
	// These are compiled in, so they parse.
	regular, _ := opentype.Parse(goregular.TTF)
	bold, _ := opentype.Parse(gobold.TTF)
	return fonts{regular: regular, bold: bold, faces: map[faceKey]*face{}}
}

// SetScale is for a kit that may be drawn with at a small scale. It must come before any text is measured.
func (k *Kit) SetScale(scale float64) {
	const leastSmooth = 0.7
	if k.tiny = 0; scale < leastSmooth {
		k.tiny = scale
	}
}

func (f *fonts) needsBitmap(r rune) bool {
	if r < unicode.MaxLatin1 {
		return false
	}
	glyph, err := f.regular.GlyphIndex(nil, r)
	return glyph == 0 || err != nil
}

// runs splits a line where the font changes, and says which parts need the bitmap font.
func (f *fonts) runs(line string) iter.Seq2[string, bool] {
	line = inDrawingOrder(line)
	return func(yield func(string, bool) bool) {
		for bitmap := false; line != ""; bitmap = !bitmap {
			end := strings.IndexFunc(line, func(r rune) bool { return f.needsBitmap(r) != bitmap })
			if end < 0 {
				end = len(line)
			}
			if end > 0 && !yield(line[:end], bitmap) {
				return
			}
			line = line[end:]
		}
	}
}

// face returns a run's font, and how much to enlarge it.
func (f *fonts) face(style Style, bitmap bool, scale float64) (*face, float64) {
	switch size := float64(style.Size) * scale; {
	case f.tiny > 0 && bitmap:
		return f.faceFor(faceKey{}), scale / f.tiny
	case f.tiny > 0:
		return f.faceFor(faceKey{f.regular, tinyHeight, true}), scale / f.tiny
	case bitmap && style.Size < 16:
		return f.faceFor(faceKey{}), scale
	case bitmap:
		return f.faceFor(faceKey{}), size / bitmapSize
	case style.Bold:
		return f.faceFor(faceKey{font: f.bold, size: size}), 1
	default:
		return f.faceFor(faceKey{font: f.regular, size: size}), 1
	}
}

// Width measures one line.
func (k *Kit) Width(line string, style Style) int {
	width := 0.0
	for run, bitmap := range k.runs(line) {
		face, zoom := k.face(style, bitmap, 1)
		for _, r := range run {
			width += face.advance(r) * zoom
		}
	}
	return int(math.Ceil(width))
}

// Text draws one line with its top left at x, y.
func (c Canvas) Text(line string, x, y int, style Style) {
	pen, baseline := math.Round(float64(x)*c.Scale), math.Round(float64(y+style.Size)*c.Scale)
	for run, bitmap := range c.runs(line) {
		face, zoom := c.face(style, bitmap, c.Scale)
		for _, r := range run {
			face.draw(c.Image, r, pen, baseline, zoom, style.Colour)
			pen += face.advance(r) * zoom
		}
	}
}

// Centred draws one line in the middle of r.
func (c Canvas) Centred(line string, r image.Rectangle, style Style) {
	c.Text(line, r.Min.X+(r.Dx()-c.Width(line, style))/2, r.Min.Y+(r.Dy()-style.Height())/2, style)
}

// Lines draws lines one under another.
func (c Canvas) Lines(lines []string, x, y int, style Style) {
	for i, line := range lines {
		c.Text(line, x, y+i*style.Height(), style)
	}
}
