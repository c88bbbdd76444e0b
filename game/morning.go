package game

import (
	"github.com/townsfolk/townsfolk/internal/paper"
	"github.com/townsfolk/townsfolk/worldsim"
)

const breakfastTime = 8 * worldsim.Hour

// goToMorning hurries through the night. Whoever is played makes their own choices from then on.
func (g *game) goToMorning() {
	if g.pace.skipTo > 0 {
		g.pace.skipTo = 0
		return
	}
	g.closePanels()
	if g.played != nil {
		g.stepInto(nil)
	}
	g.past.seeking, g.pace.skipTo, g.hint.readThePaper = false, (g.town.Now() + 1).Next(breakfastTime), true
}

func (g *game) skip(more func() bool) {
	for g.town.Now() < g.pace.skipTo && more() {
		if g.tick(); g.town.Now()%worldsim.Minute == 0 {
			g.judge()
		}
	}
	if g.speech.Clear(); g.town.Now() >= g.pace.skipTo {
		g.pace.setSpeed(normalSpeed)
		g.view.home(g.town)
		g.view.following = g.town.Find(paper.Latest(g.town).Patient())
		g.openPaper()
	}
}
