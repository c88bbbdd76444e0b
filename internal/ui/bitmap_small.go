//go:build townsfolk_small

package ui

import (
	"golang.org/x/image/font"
	"golang.org/x/image/font/basicfont"
)

// bitmapFace draws a replacement mark in a small build, which leaves out the font for other scripts.
func bitmapFace() font.Face { return basicfont.Face7x13 }

func inDrawingOrder(line string) string { return line }
