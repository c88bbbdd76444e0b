package ui

import (
	"image"
	"sync"
	"syscall/js"
)

var (
	tapped     tap // a browser has one thread
	listenOnce sync.Once
)

// latestTap tells of the last finger to touch the page. Ebiten shows only those that are down at a tick.
func latestTap() tap {
	listenOnce.Do(func() {
		document := js.Global().Get("document")
		if !document.Truthy() {
			return
		}
		document.Call("addEventListener", "touchstart", js.FuncOf(func(_ js.Value, args []js.Value) any {
			touch := args[0].Get("changedTouches").Index(0)
			tapped = tap{tapped.number + 1, image.Pt(touch.Get("clientX").Int(), touch.Get("clientY").Int())}
			return nil
		}))
	})
	return tapped
}
