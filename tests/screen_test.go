package tests

import (
	"image"
	"image/color"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
)

// stillTown is plans under which nobody moves, so that a screenshot stays true.
const stillTown = `plan "stand" { goal = "live", run = function(me) me:spend("100h") end }`

// transcript collects the lines that a running game prints.
type transcript struct {
	mutex sync.Mutex
	text  strings.Builder
}

func (tr *transcript) Write(data []byte) (int, error) {
	tr.mutex.Lock()
	defer tr.mutex.Unlock()
	return tr.text.Write(data)
}

// String returns the whole lines so far.
func (tr *transcript) String() string {
	tr.mutex.Lock()
	defer tr.mutex.Unlock()
	text := tr.text.String()
	return text[:strings.LastIndexByte(text, '\n')+1]
}

// eventually waits for a condition. The deadline only stops a hang.
func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(60 * time.Second); !holds(); time.Sleep(100 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("never saw " + what)
		}
	}
}

// awaitIllnesses waits for so many fell_ill events, and returns them.
func (tr *transcript) awaitIllnesses(t *testing.T, count int) []event {
	t.Helper()
	var ill []event
	eventually(t, "someone fall ill", func() bool {
		ill = ofKind(parseEvents(t, tr.String()), "fell_ill")
		return len(ill) >= count
	})
	return ill
}

// Colours by which things are found on the screen.
var (
	illGreen     = color.RGBA{0x9a, 0xe0, 0x70, 0xff}
	collapsedRed = color.RGBA{0xee, 0x4a, 0x48, 0xff}
	hintYellow   = color.RGBA{0xf6, 0xc7, 0x4a, 0xff}
	faultRed     = color.RGBA{0xf5, 0x8a, 0x80, 0xff}
)

// extentOf returns the box round all the pixels of one colour.
func extentOf(picture image.Image, want color.RGBA) image.Rectangle {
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

// findIllResident waits for the picture to settle, and finds the one ill resident from their icon, knowing nothing of the camera.
func findIllResident(t *testing.T, screenshot func() image.Image) image.Point {
	t.Helper()
	var seen []image.Rectangle
	eventually(t, "a still icon of illness", func() bool {
		seen = append(seen, extentOf(screenshot(), illGreen))
		last := seen[max(len(seen)-3, 0):]
		return len(last) == 3 && !last[0].Empty() && len(slices.Compact(slices.Clone(last))) == 1
	})
	icon := seen[len(seen)-1]
	return image.Pt((icon.Min.X+icon.Max.X)/2, icon.Max.Y+icon.Dy()*4/3)
}

// findArrow looks for the hint's yellow triangle, which narrows from 18 pixels to 2.
func findArrow(picture image.Image) image.Rectangle {
	yellow := func(x, y int) bool { return color.RGBAModel.Convert(picture.At(x, y)) == hintYellow }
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
