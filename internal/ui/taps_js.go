package ui

import (
	"image"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"
)

// CatchQuickTaps has every [Pointer] notice a finger that comes and goes between two ticks, which Ebiten does not show.
// It is only for a game whose points are the page's pixels.
func CatchQuickTaps() {
	js.Global().Get("document").Call("addEventListener", "touchstart", js.FuncOf(func(_ js.Value, args []js.Value) any {
		touch := args[0].Get("changedTouches").Index(0)
		latestTap = tap{latestTap.number + 1, ebiten.Tick(), image.Pt(touch.Get("clientX").Int(), touch.Get("clientY").Int())}
		return nil
	}))
}
