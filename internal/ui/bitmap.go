//go:build !townsfolk_small

package ui

import (
	"strings"
	"unicode"

	"github.com/hajimehoshi/bitmapfont/v4"
	"golang.org/x/image/font"
	"golang.org/x/text/language"
)

func bitmapFace() font.Face { return bitmapfont.Face }

// inDrawingOrder joins Arabic letters, and reverses what is read from the right.
func inDrawingOrder(line string) string {
	if strings.ContainsFunc(line, func(r rune) bool { return r >= 0x590 && unicode.In(r, unicode.Arabic, unicode.Hebrew) }) {
		return bitmapfont.PresentationForms(line, bitmapfont.DirectionLeftToRight, language.Arabic)
	}
	return line
}
