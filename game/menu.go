package game

import (
	"fmt"
	"image"
	"strings"

	"github.com/townsfolk/townsfolk/internal/challenge"
	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim"
)

// menu is the panel from which an evening is begun again: as a challenge, with another temperament, or in another town.
type menu struct {
	open, seen bool
	dials      []dial
	list       ui.List
}

func (g *game) toggleMenu() {
	open := !g.menu.open
	g.closePanels()
	g.menu = menu{open: open, seen: true}
	shifts, _ := g.town.Origin().Temperament.Shifts() // the town was made with it
	for _, p := range g.town.Minds().Propensities() {
		if p.Kind == npc.Trait {
			g.menu.dials = append(g.menu.dials, dial{trait: p, shift: shifts[p.Name]})
		}
	}
}

// dialled is the town's origin, with the temperament that the dials show.
func (g *game) dialled() worldsim.Options {
	var shifts []string
	for _, d := range g.menu.dials {
		if d.shift != 0 {
			shifts = append(shifts, fmt.Sprint(d.trait.Name, "=", d.shift))
		}
	}
	origin := g.town.Origin()
	origin.Temperament = worldsim.Temperament(strings.Join(shifts, ","))
	return origin
}

func (g *game) menuBounds() image.Rectangle { return g.centred(520, g.menu.list.Height()+24) }

func (g *game) updateMenu() {
	m, bounds := &g.menu, g.menuBounds()
	m.list.Bounds = image.Rect(bounds.Min.X+14, bounds.Min.Y+12, bounds.Max.X-6, bounds.Max.Y-12)
	width := m.list.Bounds.Dx() - ui.ScrollbarRoom
	heading := func(text string) ui.Row {
		row := g.kit.Paragraph(text, ui.Style{Size: 16, Bold: true, Colour: ui.Paper}, 0, width)
		row.Height += 4
		return row
	}
	rows := []ui.Row{heading("Challenges")}
	for _, c := range challenge.All() {
		rows = append(rows, g.challengeRow(c, width))
	}
	if g.attempt != nil {
		giveUp := g.kit.Paragraph("► Play on without a challenge", ui.Strong(ui.Paper), 4, width)
		giveUp.Click = func() { g.attempt, m.open = nil, false }
		rows = append(rows, giveUp)
	}
	rows = append(rows, ui.Row{Height: 10}, heading("The town's temperament"))
	for i := range m.dials {
		rows = append(rows, ui.Row{Height: 30, Draw: m.dials[i].draw})
		m.dials[i].follow(&g.pointer, m.list.Bounds)
	}
	m.list.Rows = append(rows, ui.Row{Height: 6}, g.buttonRow(width,
		button{label: "Begin again", do: func() { g.notice.report(g.beginAgain(g.dialled(), g.challengeName())) }},
		button{label: "Another town", do: g.beginElsewhere},
		button{label: "The paper", do: g.openPaper},
	))
	if m.list.Update(&g.pointer); g.pointer.Clicked && !g.pointer.Over(bounds) {
		m.open = false
	}
}

// challengeName is that of the one in hand, or "".
func (g *game) challengeName() string {
	if g.attempt == nil {
		return ""
	}
	return g.attempt.Name
}

func (g *game) beginElsewhere() {
	origin := g.dialled()
	origin.Seed++
	g.notice.tell(fmt.Sprint("Town number ", origin.Seed))
	g.notice.report(g.beginAgain(origin, g.challengeName()))
}

func (g *game) challengeRow(c challenge.Challenge, width int) ui.Row {
	const padding = 4
	clicks := fmt.Sprintf(" At most %d clicks.", c.Clicks)
	if c.Clicks == 1 {
		clicks = ""
	}
	title := g.kit.Paragraph("► "+c.Title, ui.Strong(ui.Accent), padding, width)
	tip := g.kit.Paragraph(c.Tip+clicks, ui.Style{Size: 12, Colour: ui.Faint}, 5*padding, width)
	return ui.Row{
		Height: title.Height + tip.Height + padding,
		Draw: func(canvas ui.Canvas, at image.Rectangle) {
			title.Draw(canvas, at.Add(image.Pt(0, padding/2)))
			tip.Draw(canvas, at.Add(image.Pt(0, title.Height)))
		},
		Click: func() { g.notice.report(g.beginAgain(g.dialled(), c.Name)) },
	}
}

// buttonRow shares a row's width among some buttons.
func (g *game) buttonRow(width int, buttons ...button) ui.Row {
	each := width / len(buttons)
	return ui.Row{
		Height: buttonHeight + 4,
		Draw: func(c ui.Canvas, at image.Rectangle) {
			for i := range buttons {
				buttons[i].bounds = ui.Rect(at.Min.X+i*each, at.Min.Y, each-4, at.Dy())
			}
			g.drawButtons(c, buttons)
		},
		Click: func() {
			buttons[min(max(g.pointer.At.X-g.menu.list.Bounds.Min.X, 0)/max(each, 1), len(buttons)-1)].do()
		},
	}
}

func (g *game) drawMenu(c ui.Canvas) {
	if g.menu.open && len(g.menu.list.Rows) > 0 {
		g.drawSheet(c, g.menuBounds(), ui.Panel)
		g.menu.list.Draw(c)
	}
}
