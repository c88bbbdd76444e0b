package outside

import (
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

func TestTheHeistPlaysAndSavesInABrowser(t *testing.T) {
	b, address := openBrowser(t), serveSite(t, "-game", "heist")
	b.do(chromedp.Navigate(address + "?seed=1&trace"))
	start := b.AwaitHeist(t, "the title", func(h e2e.Heist) bool { return h.Shut && !h.Begun })
	e2e.Eventually(t, "the title's ruby", func() bool { return !e2e.ExtentOf(b.screenshot(), e2e.HeistRed).Empty() })
	b.do(chromedp.KeyEvent(" "))
	b.AwaitHeist(t, "the game", func(h e2e.Heist) bool { return h.Begun })
	middle := b.screenshot().Bounds().Size().Div(2)
	b.do(chromedp.MouseClickXY(float64(middle.X), float64(middle.Y)))
	moved := b.AwaitHeist(t, "a walk", func(h e2e.Heist) bool { return h.Thief.X > start.Thief.X+100 && !h.Busy })
	b.do(chromedp.KeyEvent("k"))
	b.AwaitHeist(t, "a save", func(h e2e.Heist) bool { return h.Remark == "Saved." })

	b.do(chromedp.Navigate(address + "?trace"))
	b.AwaitHeist(t, "the title again", func(h e2e.Heist) bool { return !h.Begun })
	b.do(chromedp.KeyEvent("l"))
	b.AwaitHeist(t, "the saved game", func(h e2e.Heist) bool { return h.Begun && h.Thief == moved.Thief })
}
