package game

import "time"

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

func speeds() []speed { return []speed{{"¼×", 0.25}, {"1×", 1}, {"4×", 4}, {"30×", 30}} }

const normalSpeed = 1

func (p *pace) step() { p.paused, p.stepping = true, true }

func (p *pace) setSpeed(speed int) { p.speed, p.paused = speed, false }

// due returns how many ticks this frame is worth.
func (p *pace) due() float64 {
	switch {
	case p.stepping:
		p.stepping, p.owed = false, 0
		return 1
	case p.paused:
		return 0
	}
	return speeds()[p.speed].ticks
}

// frameBudget returns a test of whether there is time for more work in this frame.
// A town too big for its speed thus runs slower, and the window stays live.
func frameBudget() func() bool {
	const budget = 10 * time.Millisecond
	began := time.Now()
	return func() bool { return time.Since(began) < budget }
}

// advance moves the town on, or towards the moment that the player has dragged to.
func (g *game) advance() {
	more := frameBudget()
	switch {
	case g.whatIf.open:
		g.whatIf.work(more)
	case g.past.seeking:
		g.seek(more)
	default:
		due := g.pace.due()
		for g.pace.owed += due; g.pace.owed >= 1; g.pace.owed-- {
			g.feed.branch(g.town.Now())
			if g.notice.report(g.past.Tick()); !more() {
				g.pace.owed = 1
			}
		}
		g.bubbles.age(due)
	}
}
