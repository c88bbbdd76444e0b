package ui

import (
	"image"
	"math"
	"runtime"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"
)

// Pointer is the mouse or a finger, as gestures. Call Update once a tick.
type Pointer struct {
	At      image.Point
	Origin  image.Point // where the present or last press began
	Held    bool
	Touched bool // the last press was a finger's, which cannot hover

	// These hold for one tick.
	Pressed bool
	Clicked bool
	Asked   bool // a right-click or a long press
	Drag    image.Point
	Wheel   float64 // notches away from the user
	Pinch   float64 // how much two fingers have spread; 1 if they have not

	ticks    int
	dragging bool
	spent    bool // the press has become something other than a click
	spread   float64
	mouse    image.Point
	touches  []ebiten.TouchID
	lastTap  int
}

// tap is a finger's coming down.
type tap struct {
	number int // they count from 1
	tick   int64
	at     image.Point
}

// latestTap is written only in a browser, which has one thread.
var latestTap tap

const (
	dragThreshold = 6 // points
	longPress     = 0.5
)

// Update reads the input.
func (p *Pointer) Update(scale float64) {
	points := func(x, y int) image.Point { return image.Pt(int(float64(x)/scale), int(float64(y)/scale)) }
	before := p.At
	p.Pressed, p.Clicked, p.Drag, p.Pinch = false, false, image.Point{}, 1
	_, scrolled := ebiten.Wheel()
	p.Wheel = notches(scrolled, runtime.GOOS)
	if mouse := points(ebiten.CursorPosition()); mouse != p.mouse && len(p.touches) == 0 {
		p.mouse, p.At, p.Touched = mouse, mouse, false
	}
	if p.Asked = inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonRight); p.Asked {
		p.Origin = p.At
	}
	if p.touches = ebiten.AppendTouchIDs(p.touches[:0]); len(p.touches) > 0 {
		p.At, p.Touched = points(ebiten.TouchPosition(p.touches[0])), true
	}
	missed := latestTap.number != p.lastTap && ebiten.Tick()-latestTap.tick <= 1
	if p.lastTap = latestTap.number; p.pinch(points) {
		return
	}
	down := len(p.touches) > 0 || ebiten.IsMouseButtonPressed(ebiten.MouseButtonLeft)
	// On a slow frame a whole click or tap can fall within one tick.
	if !p.Held && !down && missed {
		p.At, p.Touched = latestTap.at, true
	}
	if !p.Held && (down || missed || inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonLeft)) {
		p.Pressed, p.Held, p.Origin, p.ticks, p.dragging, p.spent = true, true, p.At, 0, false, false
	}
	if p.Held {
		p.hold(before)
		p.Held, p.Clicked = down, !down && !p.spent
	}
}

// notches evens out Ebiten's wheel, which in a browser counts pixels.
func notches(scrolled float64, system string) float64 {
	const pixelsPerNotch, mostInATick = 100, 3
	if system == "js" {
		scrolled /= pixelsPerNotch
	}
	return min(max(scrolled, -mostInATick), mostInATick)
}

func (p *Pointer) hold(before image.Point) {
	p.ticks++
	switch moved := p.At.Sub(p.Origin); {
	case p.dragging:
		p.Drag = p.At.Sub(before)
	case moved.X*moved.X+moved.Y*moved.Y > dragThreshold*dragThreshold:
		p.dragging, p.spent, p.Drag = true, true, moved
	case !p.spent && float64(p.ticks) >= longPress*float64(max(ebiten.TPS(), 60)):
		p.Asked, p.spent = true, true
	}
}

// pinch reports whether two fingers are down, or were until this tick.
func (p *Pointer) pinch(points func(x, y int) image.Point) bool {
	if len(p.touches) < 2 {
		ended := p.spread > 0
		p.spread = 0
		return ended
	}
	second := points(ebiten.TouchPosition(p.touches[1]))
	spread := max(math.Hypot(float64(second.X-p.At.X), float64(second.Y-p.At.Y)), 1)
	if p.spread > 0 {
		p.Pinch = spread / p.spread
	}
	p.At, p.spread, p.Held, p.spent, p.dragging = p.At.Add(second).Div(2), spread, true, true, true
	return true
}

// Spend keeps the present press from being a click.
func (p *Pointer) Spend() { p.spent, p.Clicked = true, false }

// Over reports whether the pointer belongs to r: it was pressed there, or else it is there.
func (p *Pointer) Over(r image.Rectangle) bool {
	if p.Held || p.Clicked {
		return p.Origin.In(r)
	}
	return p.At.In(r)
}

// ClickedOn reports a click in r.
func (p *Pointer) ClickedOn(r image.Rectangle) bool { return p.Clicked && p.Origin.In(r) }
