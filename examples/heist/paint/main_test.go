package main

import (
	"image/color"
	"image/png"
	"os"
	"testing"
)

func TestTheSheetIsUpToDate(t *testing.T) {
	file, err := os.Open("../assets/sheet.png")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }() // it was only read
	shipped, err := png.Decode(file)
	want := sheet()
	if err != nil || shipped.Bounds() != want.Rect {
		t.Fatal("run go generate ./examples/heist;", err)
	}
	for i := range want.Rect.Dx() * want.Rect.Dy() {
		if x, y := i%want.Rect.Dx(), i/want.Rect.Dx(); color.NRGBAModel.Convert(shipped.At(x, y)) != want.At(x, y) {
			t.Fatalf("it differs at %d, %d; run go generate ./examples/heist", x, y)
		}
	}
}
