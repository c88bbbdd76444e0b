// Package sheet says where everything lies in sheet.png.
package sheet

import (
	"image"
	"slices"
)

// Sizes, in pixels and in cells.
const (
	Cell       = 24
	IconCell   = 16
	Frames     = 4
	Facings    = 4
	HairStyles = 8

	layersAcross = 4
	poseCount    = 21
)

// The layers of a figure. Each hair style has one, from Hair on.
const (
	Skin = iota
	Trousers
	Shirt
	Details
	Hair
	Layers = Hair + HairStyles
)

// Poses lists the rows of figures.
func Poses() [poseCount]string {
	return [...]string{
		"stand", "walk", "sit", "work", "eat", "read", "dance", "clap", "wave", "phone", "stare",
		"cower", "kneel", "ill", "lie", "sleep", "guitar", "drum", "flute", "fiddle", "type",
	}
}

// Icons lists the icons.
func Icons() [21]string {
	return [...]string{
		"joy", "gloom", "fear", "anger", "pride", "ill", "critical", "asleep", "note", "heart", "coin",
		"shadow", "ring", "pause", "play", "step", "sound", "mute", "close", "feed", "help",
	}
}

// PoseRow returns a pose's row; an unknown one stands.
func PoseRow(pose string) int {
	poses := Poses()
	return max(slices.Index(poses[:], pose), 0)
}

// Figure returns one layer of one frame.
func Figure(layer, row, facing, frame int) image.Rectangle {
	x := (layer%layersAcross*Facings+facing)*Frames + frame
	y := layer/layersAcross*poseCount + row
	return image.Rect(0, 0, Cell, Cell).Add(image.Pt(x*Cell, IconCell+y*Cell))
}

// Icon returns an icon's cell, or an empty rectangle.
func Icon(name string) image.Rectangle {
	icons := Icons()
	i := slices.Index(icons[:], name)
	if i < 0 {
		return image.Rectangle{}
	}
	return image.Rect(i*IconCell, 0, (i+1)*IconCell, IconCell)
}

// Bounds is the whole sheet.
func Bounds() image.Rectangle {
	return image.Rectangle{Max: Figure(Layers-1, poseCount-1, Facings-1, Frames-1).Max}
}
