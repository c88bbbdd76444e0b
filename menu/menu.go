// Package menu lets the player choose among a played character's options, in any Ebiten game and at any resolution.
//
//	choices := menu.New()
//	if !choices.Update(you) { ... } // in Update; true means that a choice is open, and has the keys
//	choices.Draw(screen)            // in Draw
//
// The player points and clicks, or presses a digit, or the arrows and Enter.
package menu

import (
	"cmp"
	"fmt"
	"image"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/npc"
)

// Menu shows the oldest open offer. Its fields may be changed at any time.
type Menu struct {
	// Scale is the screen pixels in a point. Zero suits the screen's size.
	Scale float64
	// Within is where it may be, in screen pixels; it stands at the bottom, and scrolls if it must.
	// If empty, that is the middle of the screen's lower half.
	Within image.Rectangle
	// Heading gives up to two lines to stand above the options. By default there is the name of whoever asks.
	Heading func(npc.Offer) (title, subtitle string)
	// BestNote is put after the option that best suits the character, if there are several.
	BestNote string
	// Choose is called in place of [npc.NPC.Choose], say to record the choice.
	Choose func(offer npc.Offer, option int)
	// Escapable lets the Escape key decline the offer.
	Escapable bool
	// PointerOnly leaves the keys to the game.
	PointerOnly bool

	kit     *ui.Kit
	pointer ui.Pointer
	list    ui.List
	screen  image.Rectangle

	who      npc.NPC
	offer    npc.Offer // its ID is 0 while there is none
	heading  []string
	bounds   image.Rectangle // in points
	selected int
}

// New makes a menu, which shows nothing until there is an offer.
func New() *Menu { return &Menu{kit: ui.NewKit()} }

func (m *Menu) scale() float64 { return cmp.Or(m.Scale, ui.ScaleFor(m.screen)) }

// Bounds returns where it is, in screen pixels. It is empty while no choice is open.
func (m *Menu) Bounds() image.Rectangle { return ui.Canvas{Scale: m.scale()}.Pixels(m.bounds) }

// Update takes the player's input for who's offer, and reports whether there was one. The zero NPC has none.
func (m *Menu) Update(who npc.NPC) bool {
	m.pointer.Update(m.scale())
	m.kit.SetScale(m.scale())
	offers := who.Offers()
	if len(offers) == 0 {
		m.offer, m.bounds = npc.Offer{}, image.Rectangle{}
		return false
	}
	// The key or click that opens a menu must not also answer it.
	isNew := who != m.who || offers[0].ID != m.offer.ID
	if m.who, m.offer = who, offers[0]; isNew {
		m.selected = 0
		m.pointer.Spend()
		m.list.ScrollToTop()
	}
	m.arrange()
	if m.list.Update(&m.pointer); !m.PointerOnly && !isNew {
		m.readKeys()
	}
	return true
}

func (m *Menu) readKeys() {
	count := len(m.offer.Options)
	for _, key := range inpututil.AppendJustPressedKeys(nil) {
		switch digit := int(key - ebiten.KeyDigit1); {
		case key == ebiten.KeyArrowUp:
			m.selected = (m.selected + count - 1) % count
			m.list.Reveal(m.selected)
		case key == ebiten.KeyArrowDown:
			m.selected = (m.selected + 1) % count
			m.list.Reveal(m.selected)
		case key == ebiten.KeyEnter || key == ebiten.KeyNumpadEnter:
			m.choose(m.selected)
		case key == ebiten.KeyEscape && m.Escapable:
			m.who.Decline(m.offer.ID)
		case digit >= 0 && digit < min(count, mostDigits):
			m.choose(digit)
		}
	}
}

func (m *Menu) choose(option int) {
	if m.Choose != nil {
		m.Choose(m.offer, option)
	} else {
		m.who.Choose(m.offer.ID, option)
	}
}

const (
	mostDigits  = 9
	margin      = 10
	headingLine = 22
)

func (m *Menu) arrange() {
	const usualWidth = 440
	within := ui.InPoints(m.Within, m.scale())
	if screen := ui.InPoints(m.screen, m.scale()).Inset(margin); within.Empty() {
		width := min(usualWidth, screen.Dx())
		within = image.Rect(screen.Min.X+(screen.Dx()-width)/2, screen.Min.Y+screen.Dy()/2, screen.Min.X+(screen.Dx()+width)/2, screen.Max.Y)
	}
	m.heading, m.list.Rows = m.headingLines(), m.list.Rows[:0]
	for i := range m.offer.Options {
		m.list.Rows = append(m.list.Rows, m.row(i, within.Dx()-margin*3/2-ui.ScrollbarRoom))
	}
	top := margin*3/4 + len(m.heading)*headingLine
	m.bounds = within
	m.bounds.Min.Y = max(within.Min.Y, within.Max.Y-top-m.list.Height()-margin)
	m.list.Bounds = image.Rect(within.Min.X+margin, m.bounds.Min.Y+top, within.Max.X-margin/2, within.Max.Y-margin)
}

func (m *Menu) headingLines() (lines []string) {
	asker, _ := m.who.World().Find(m.offer.Sender)
	title, subtitle := asker.DisplayName(), ""
	if m.Heading != nil {
		title, subtitle = m.Heading(m.offer)
	}
	if subtitle != "" {
		return []string{title, subtitle}
	} else if title != "" {
		return []string{title}
	}
	return nil
}

func (m *Menu) row(i, width int) ui.Row {
	const padding = 5
	label, marker, style := m.offer.Options[i].Label, "► ", ui.Body(ui.Paper)
	if i == 0 && len(m.offer.Options) > 1 && m.BestNote != "" {
		label, style = label+"  "+m.BestNote, ui.Strong(ui.Good)
	}
	if !m.PointerOnly && i < mostDigits {
		marker = fmt.Sprint(i+1, ". ")
	}
	if !m.PointerOnly && i == m.selected {
		style.Colour = ui.Accent
	}
	text := m.kit.Paragraph(marker+label, style, padding, width)
	return ui.Row{
		Height: text.Height + 2*padding,
		Draw:   func(c ui.Canvas, at image.Rectangle) { text.Draw(c, at.Add(image.Pt(0, padding))) },
		Click:  func() { m.choose(i) },
	}
}

// Draw draws the menu, if a choice is open.
func (m *Menu) Draw(screen *ebiten.Image) {
	if m.screen = screen.Bounds(); m.bounds.Empty() {
		return
	}
	c := ui.Canvas{Kit: m.kit, Image: screen, Scale: m.scale()}
	c.Framed(m.bounds, ui.Panel|0xff)
	for i, line := range m.heading {
		style := [...]ui.Style{{Size: 16, Bold: true, Colour: ui.Accent}, ui.Body(ui.Faint)}[i]
		c.Text(c.Fit(line, style, m.bounds.Dx()-24), m.bounds.Min.X+12, m.bounds.Min.Y+8+i*headingLine, style)
	}
	m.list.Draw(c)
}
