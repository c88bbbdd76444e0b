package game

import (
	"image"

	"github.com/townsfolk/townsfolk/internal/ui"
)

func (g *game) helpBounds() image.Rectangle { return g.centred(470, g.help.Height()+24) }

// centred places a panel in the middle of the view, smaller if need be.
func (g *game) centred(width, height int) image.Rectangle {
	free := g.view.View.Inset(gutter)
	width, height = min(free.Dx(), width), min(free.Dy(), height)
	return ui.Rect(free.Min.X+(free.Dx()-width)/2, free.Min.Y+(free.Dy()-height)/2, width, height)
}

// drawSheet dims the town, and draws a panel's ground over it.
func (g *game) drawSheet(c ui.Canvas, bounds image.Rectangle, colour ui.Colour) {
	c.Fill(g.view.View, 0x16121f90)
	c.Framed(bounds, colour|0xff)
}

// updateHelp lists the keys and the icons. Any click closes it.
func (g *game) updateHelp() {
	const labelWidth = 110
	width := g.helpBounds().Dx() - 24 - ui.ScrollbarRoom
	g.help.Rows = g.help.Rows[:0]
	for _, s := range g.shortcuts() {
		meaning := g.kit.Paragraph(s.meaning, ui.Body(ui.Paper), labelWidth, width)
		g.help.Rows = append(g.help.Rows, ui.Row{Height: meaning.Height + 3, Draw: func(c ui.Canvas, at image.Rectangle) {
			c.Text(s.label, at.Min.X, at.Min.Y, ui.Strong(ui.Accent))
			meaning.Draw(c, at)
		}})
	}
	g.help.Rows = append(g.help.Rows, ui.Row{Height: 58, Draw: g.drawLegend})
	g.help.Bounds = g.helpBounds().Inset(12)
	g.help.Update(&g.pointer)
	g.helping = !g.pointer.Clicked
}

func (g *game) drawLegend(c ui.Canvas, at image.Rectangle) {
	legend := [][2]string{
		{"joy", "joy"}, {"gloom", "gloom"}, {"fear", "fear"}, {"anger", "anger"}, {"pride", "pride"}, {"ill", "ill"}, {"critical", "down"}, {"heart", "helping"},
	}
	width := at.Dx() / len(legend)
	for i, item := range legend {
		c.Picture(g.scene.Icon(item[0]), ui.Rect(at.Min.X+i*width, at.Min.Y+6, width, 32), 2, 0xffffffff)
		c.Centred(item[1], ui.Rect(at.Min.X+i*width, at.Min.Y+38, width, 18), ui.Body(ui.Faint))
	}
}

func (g *game) drawHelp(c ui.Canvas) {
	if g.helping && len(g.help.Rows) > 0 {
		g.drawSheet(c, g.helpBounds(), ui.Panel)
		g.help.Draw(c)
	}
}
