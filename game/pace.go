package game

import (
	"time"

	"github.com/townsfolk/townsfolk/worldsim"
)

// pace decides how many ticks each frame runs. Nothing else about a run depends on it.
type pace struct {
	speed    int // an index into speeds
	paused   bool
	stepping bool
	owed     float64
}

type speed struct {
	label string
	ticks float64 // in each frame
}

func speeds() [4]speed { return [...]speed{{"¼×", 0.25}, {"1×", 1}, {"4×", 4}, {"30×", 30}} }

const normalSpeed = 1

func (p *pace) step() { p.paused, p.stepping = true, true }

func (p *pace) setSpeed(speed int) { p.speed, p.paused = speed, false }

// run ticks the town, and returns how many ticks were due. A town too big for the speed runs slower, and the window stays live.
func (p *pace) run(town *worldsim.Town) float64 {
	const budget = 10 * time.Millisecond
	due := speeds()[p.speed].ticks
	if p.stepping {
		p.stepping, p.owed, due = false, 0, 1
	} else if p.paused {
		return 0
	}
	began := time.Now()
	for p.owed += due; p.owed >= 1; p.owed-- {
		if town.Tick(); time.Since(began) > budget {
			p.owed = 1
		}
	}
	return due
}
