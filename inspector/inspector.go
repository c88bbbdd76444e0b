// Package inspector is a panel for any Ebiten game that shows what an NPC is
// like, what it is doing, and why it chose to.
//
//	panel := inspector.New(world, nil)
//	panel.Show(ada)              // say, on a right-click
//	if !panel.Update() { ... }   // in Update; true means that the pointer is on the panel
//	panel.Draw(screen)           // last in Draw
//
// All that it shows comes from [npc.NPC.Inspect].
package inspector

import (
	"cmp"
	"image"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/story"
)

// Options adjust a [Panel]. The zero value works.
type Options struct {
	Decisions int                          // how many each NPC keeps. Default 16
	Subtitle  func(npc.NPC) string         // a line under the name
	Pronouns  func(npc.NPC) story.Pronouns // default: they
	Clock     func(time.Duration) string   // shows the world's time. Default: as a duration
	// Describe puts a belief or a goal into words, for players. Default: as a script spells it.
	Describe func(npc.Fact) string
}

// Panel shows one NPC at a time.
type Panel struct {
	// Bounds is where it is drawn, in screen pixels divided by Scale. If empty, it takes the right of the screen.
	Bounds image.Rectangle
	// Left has it take the left of the screen instead, so as not to hide someone on the right.
	Left bool
	// Scale is the screen pixels in a point, for high-DPI screens. Zero means 1,
	// or on a screen as small as 320 by 240 about a half, with text in a pixel font.
	Scale float64

	options Options
	kit     *ui.Kit
	pointer ui.Pointer
	list    ui.List
	screen  image.Rectangle

	who     npc.NPC
	tab     tab
	toggled map[decisionKey]bool
	age     int // ticks since the rows were made
}

// New makes a hidden panel, and has the world's NPCs remember their decisions. options may be nil.
func New(world *npc.World, options *Options) *Panel {
	p := &Panel{kit: ui.NewKit(), toggled: map[decisionKey]bool{}}
	if options != nil {
		p.options = *options
	}
	world.KeepDecisions(cmp.Or(p.options.Decisions, 16))
	return p
}

// Show opens the panel on an NPC. The zero NPC closes it.
func (p *Panel) Show(who npc.NPC) {
	if who != p.who {
		clear(p.toggled)
		p.list.ScrollToTop()
	}
	p.who, p.age = who, 0
}

// Shown returns whom the panel is open on, or the zero NPC.
func (p *Panel) Shown() npc.NPC { return p.who }

const (
	margin       = 12
	headerHeight = 54
	// Width is the panel's usual width, in points.
	Width     = 360
	narrowest = 300
)

func (p *Panel) scale() float64 {
	if p.Scale == 0 && p.Bounds.Empty() && ui.IsTiny(p.screen) {
		return ui.TinyScale
	}
	return cmp.Or(p.Scale, 1)
}

func (p *Panel) bounds() image.Rectangle {
	if !p.Bounds.Empty() {
		return p.Bounds
	}
	screen, width := ui.InPoints(p.screen, p.scale()), Width
	if ui.IsTiny(p.screen) {
		width = min(Width, max(screen.Dx()*53/100, narrowest))
	}
	if p.Left {
		return image.Rect(0, 0, min(width, screen.Dx()), screen.Dy())
	}
	return image.Rect(max(screen.Dx()-width, 0), 0, screen.Dx(), screen.Dy())
}

func (p *Panel) closeButton() image.Rectangle {
	return ui.Rect(p.bounds().Max.X-margin-26, p.bounds().Min.Y+margin, 26, 26)
}

// Update takes the panel's input. It reports whether the pointer is on the panel, in which case the game should ignore it.
func (p *Panel) Update() bool {
	const refreshEvery = 10
	p.pointer.Update(p.scale())
	p.kit.SetScale(p.scale())
	if !p.who.Alive() {
		p.who = npc.NPC{}
		return false
	}
	bounds := p.bounds()
	area := ui.Rect(bounds.Min.X+margin, bounds.Min.Y+headerHeight, bounds.Dx()-margin-4, bounds.Dy()-headerHeight-margin/2)
	if p.age%refreshEvery == 0 || area != p.list.Bounds {
		p.list.Bounds = area
		p.list.Rows = p.page(area.Dx() - ui.ScrollbarRoom)
	}
	p.age++
	p.list.Update(&p.pointer)
	if p.pointer.ClickedOn(p.closeButton()) {
		p.who = npc.NPC{}
	}
	return p.pointer.Over(bounds)
}

func titleOf(who npc.NPC) string {
	if shown := who.DisplayName(); shown != who.Name() {
		return shown + " (" + who.Name() + ")"
	}
	return who.Name()
}

// Draw draws the panel, if it is open.
func (p *Panel) Draw(screen *ebiten.Image) {
	if p.screen = screen.Bounds(); !p.who.Alive() {
		return
	}
	c, bounds := ui.Canvas{Kit: p.kit, Image: screen, Scale: p.scale()}, p.bounds()
	c.Framed(bounds, ui.Panel)
	title, room := ui.Style{Size: 18, Bold: true, Colour: ui.Accent}, bounds.Dx()-3*margin-26
	c.Text(c.Fit(titleOf(p.who), title, room), bounds.Min.X+margin, bounds.Min.Y+8, title)
	if p.options.Subtitle != nil {
		c.Text(c.Fit(p.options.Subtitle(p.who), ui.Body(ui.Faint), room), bounds.Min.X+margin, bounds.Min.Y+31, ui.Body(ui.Faint))
	}
	c.Centred("×", p.closeButton(), ui.Style{Size: 18, Colour: c.Button(p.closeButton(), false, &p.pointer)})
	p.list.Draw(c)
}
