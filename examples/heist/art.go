package main

import (
	"bytes"
	"image"
	"image/color"
	"image/png"

	"github.com/hajimehoshi/ebiten/v2"
	"golang.org/x/image/font"
	"golang.org/x/image/font/basicfont"
	"golang.org/x/image/math/fixed"
)

// Cells of the sheet, in the order of paint/main.go.
const (
	doorCell = 18 + iota
	keyCell
	rubyCell
	cushionCell
	eyesCell
	queryCell
	alarmCell

	firstPersonCell = 32
	tile, columns   = 16, 8
)

var (
	paper = color.RGBA{0xf6, 0xf0, 0xe0, 0xff}
	faint = color.RGBA{0xb8, 0xb4, 0xc4, 0xff}
	gold  = color.RGBA{0xf8, 0xd0, 0x50, 0xff}
	red   = color.RGBA{0xf0, 0x48, 0x5c, 0xff}
	ink   = color.RGBA{0x1c, 0x16, 0x26, 0xff}
)

type art struct {
	rooms, sheet *ebiten.Image
	texts        map[string]*ebiten.Image
}

func newArt(rooms image.Image) *art {
	sheet := must(png.Decode(bytes.NewReader(must(files.ReadFile("assets/sheet.png")))))
	return &art{ebiten.NewImageFromImage(rooms), ebiten.NewImageFromImage(sheet), map[string]*ebiten.Image{}}
}

// sprite draws a cell with its middle at a point.
func (a *art) sprite(screen *ebiten.Image, cell int, at image.Point, mirrored bool) {
	var op ebiten.DrawImageOptions
	if op.GeoM.Translate(-tile/2, -tile/2); mirrored {
		op.GeoM.Scale(-1, 1)
	}
	op.GeoM.Translate(float64(at.X), float64(at.Y))
	picture, _ := a.sheet.SubImage(image.Rect(0, 0, tile, tile).Add(image.Pt(cell%columns, cell/columns).Mul(tile))).(*ebiten.Image)
	screen.DrawImage(picture, &op)
}

const letterWidth = 7

func (a *art) text(screen *ebiten.Image, line string, x, y, zoom int, colour color.Color) {
	if a.texts[line] == nil {
		face := basicfont.Face7x13
		pixels := image.NewRGBA(image.Rect(0, 0, len(line)*letterWidth+1, face.Height))
		(&font.Drawer{Dst: pixels, Src: image.White, Face: face, Dot: fixed.P(0, face.Ascent)}).DrawString(line)
		a.texts[line] = ebiten.NewImageFromImage(pixels)
	}
	var op ebiten.DrawImageOptions
	op.GeoM.Scale(float64(zoom), float64(zoom))
	op.GeoM.Translate(float64(x), float64(y))
	op.ColorScale.ScaleWithColor(colour)
	screen.DrawImage(a.texts[line], &op)
}

func (a *art) centred(screen *ebiten.Image, line string, y, zoom int, colour color.Color) {
	a.text(screen, line, (screenWidth-len(line)*letterWidth*zoom)/2, y, zoom, colour)
}
