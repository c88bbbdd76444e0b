package game

import (
	"github.com/townsfolk/townsfolk/game/internal/scene"
	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/worldsim"
)

// markPatients puts corner marks round whoever has collapsed. They keep their size, and so stand out in any crowd.
func (g *game) markPatients(c ui.Canvas) {
	const arm, thickness = 10, 3
	c = c.Clip(g.view.View)
	for _, r := range g.scene.Visible() {
		if g.town.Coming(r) != worldsim.Collapsed {
			continue
		}
		middle, reach := g.view.Above(r, scene.FigureHeight/3), max(int(scene.TileSize*1.25*g.view.Zoom), 22)
		for _, corner := range [][2]int{{-1, -1}, {1, -1}, {-1, 1}, {1, 1}} {
			x, y := middle.X+corner[0]*reach, middle.Y+corner[1]*reach
			across := ui.Rect(min(x, x-corner[0]*arm), y-thickness/2, arm, thickness)
			down := ui.Rect(x-thickness/2, min(y, y-corner[1]*arm), thickness, arm)
			c.Fill(across.Inset(-1), ui.Ink)
			c.Fill(down.Inset(-1), ui.Ink)
			c.Fill(across, ui.Paper)
			c.Fill(down, ui.Paper)
		}
	}
}
