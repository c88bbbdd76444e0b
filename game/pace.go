package game

import (
	"time"

	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/worldsim"
)

// pace decides how many ticks each frame runs. Nothing else about a run depends on it.
type pace struct {
	speed    int // an index into speeds
	paused   bool
	stepping bool
	owed     float64
	slowFrom worldsim.Time // the collapse for which time has slowed, or 0
	skipTo   worldsim.Time // the morning that it is hurrying to, or 0
}

type speed struct {
	label string
	ticks float64 // in each frame
}

func speeds() []speed { return []speed{{"¼×", 0.25}, {"1×", 1}, {"4×", 4}, {"30×", 30}} }

const normalSpeed = 1

func (p *pace) togglePause() { p.paused, p.skipTo = !p.paused || p.skipTo > 0, 0 }

func (p *pace) step() { p.paused, p.stepping = true, true }

func (p *pace) setSpeed(speed int) { p.speed, p.paused, p.slowFrom, p.skipTo = speed, false, 0, 0 }

// slowMotion returns the most ticks that a frame may run so soon after a collapse. It is false once that has passed.
func (p *pace) slowMotion(now worldsim.Time) (float64, bool) {
	const slowest, stillFor, lasts = 1.0 / 8, worldsim.Minute, 3 * worldsim.Minute
	since := now - p.slowFrom
	if p.slowFrom == 0 || since < 0 || since >= lasts {
		return 0, false
	}
	return slowest + (1-slowest)*float64(max(since-stillFor, 0))/float64(lasts-stillFor), true
}

// due returns how many ticks this frame is worth.
func (p *pace) due(now worldsim.Time) float64 {
	switch {
	case p.stepping:
		p.stepping, p.owed = false, 0
		return 1
	case p.paused:
		return 0
	}
	if most, slowed := p.slowMotion(now); slowed {
		return min(most, speeds()[p.speed].ticks)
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
	case g.isReading():
	case g.past.seeking:
		g.seek(more)
	case g.pace.skipTo > 0:
		g.skip(more)
	default:
		g.live(more)
	}
}

// live runs this frame's ticks. It stops short for a collapse, and for a choice that is the player's.
func (g *game) live(more func() bool) {
	due, slowFrom := g.pace.due(g.town.Now()), g.pace.slowFrom
	if g.isAsking() {
		return
	}
	for g.pace.owed += due; g.pace.owed >= 1; g.pace.owed-- {
		if g.tick(); !more() || g.pace.slowFrom != slowFrom || g.isAsking() {
			g.pace.owed = 1
		}
	}
	if _, slowed := g.pace.slowMotion(g.town.Now()); slowed && due > 0 {
		due = max(due, 0.75) // there is much to read, and it should not wait for the clock
	}
	g.speech.Update(time.Duration(due * float64(time.Second) / 60))
}

func (g *game) tick() {
	g.feed.branch(g.town.Now())
	scripted := g.past.IsScripted()
	if g.notice.report(g.past.Tick()); scripted {
		g.played = replay.Played(g.town)
	}
}
