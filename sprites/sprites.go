// Package sprites holds the town's people and icons as one picture. Its
// sources, and those of the town's tileset, are in internal/art.
package sprites

import (
	"bytes"
	_ "embed"
	"image"
	"image/png"

	"github.com/townsfolk/townsfolk/sprites/internal/sheet"
)

//go:generate go run ./internal/generate ..

//go:embed sheet.png
var sheetPNG []byte

// Sheet decodes the picture that the other functions point into.
func Sheet() (image.Image, error) { return png.Decode(bytes.NewReader(sheetPNG)) }

// HairStyles is how many there are.
const HairStyles = sheet.HairStyles

// Facing is the way a figure looks.
type Facing int

// The facings.
const (
	Down Facing = iota
	Up
	Right
	Left
)

// Figure is one frame of a person, in layers to draw in this order. All but
// Details are grey, to be tinted. The feet are at [Feet] within each.
type Figure struct{ Skin, Trousers, Shirt, Hair, Details image.Rectangle }

// Feet is where a figure touches the ground.
func Feet() image.Point { return image.Pt(sheet.Cell/2, sheet.Cell-2) }

// Person returns a frame of a pose. Frames and hair styles wrap round; an unknown pose stands.
func Person(pose string, facing Facing, frame, hairStyle int) Figure {
	row := sheet.PoseRow(pose)
	at := func(layer int) image.Rectangle { return sheet.Figure(layer, row, int(facing), frame%sheet.Frames) }
	return Figure{at(sheet.Skin), at(sheet.Trousers), at(sheet.Shirt), at(sheet.Hair + hairStyle%HairStyles), at(sheet.Details)}
}

// Icon returns a small picture, or an empty rectangle if there is none of that name.
func Icon(name string) image.Rectangle { return sheet.Icon(name) }
