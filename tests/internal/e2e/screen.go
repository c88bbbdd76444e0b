package e2e

import (
	"image"
	"image/color"
	"slices"
	"testing"
)

// Colours by which things are found on the screen.
var (
	IllGreen     = color.RGBA{0x9a, 0xe0, 0x70, 0xff}
	CollapsedRed = color.RGBA{0xee, 0x4a, 0x48, 0xff}
	HintYellow   = color.RGBA{0xf6, 0xc7, 0x4a, 0xff}
	Newsprint    = color.RGBA{0xf1, 0xe8, 0xd0, 0xff}
	HeistRed     = color.RGBA{0xf0, 0x48, 0x5c, 0xff}
	HeistGold    = color.RGBA{0xf8, 0xd0, 0x50, 0xff}
	FaultRed     = color.RGBA{0xf5, 0x8a, 0x80, 0xff}
)

// ExtentOf returns the box round all the pixels of one colour.
func ExtentOf(picture image.Image, want color.RGBA) image.Rectangle {
	var extent image.Rectangle
	bounds := picture.Bounds()
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			if color.RGBAModel.Convert(picture.At(x, y)) == want {
				extent = extent.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return extent
}

// FindIllResident waits for the picture to settle, and finds the one ill resident from their icon, knowing nothing of the camera.
func FindIllResident(t *testing.T, screenshot func() image.Image) image.Point {
	t.Helper()
	var seen []image.Rectangle
	Eventually(t, "a still icon of illness", func() bool {
		seen = append(seen, ExtentOf(screenshot(), IllGreen))
		last := seen[max(len(seen)-3, 0):]
		return len(last) == 3 && !last[0].Empty() && len(slices.Compact(slices.Clone(last))) == 1
	})
	icon := seen[len(seen)-1]
	return image.Pt((icon.Min.X+icon.Max.X)/2, icon.Max.Y+icon.Dy()*4/3)
}

// FindArrow looks for the hint's yellow triangle, which narrows from 18 pixels to 2.
func FindArrow(picture image.Image) image.Rectangle {
	yellow := func(x, y int) bool { return color.RGBAModel.Convert(picture.At(x, y)) == HintYellow }
	isRun := func(x, y, width int) bool {
		return yellow(x, y) && yellow(x+width-1, y) && !yellow(x-1, y) && !yellow(x+width, y)
	}
	bounds := picture.Bounds()
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			if isRun(x, y, 18) && isRun(x+4, y+4, 10) && isRun(x+8, y+8, 2) {
				return image.Rect(x, y, x+18, y+10)
			}
		}
	}
	return image.Rectangle{}
}
