package game

import (
	"image"

	"github.com/townsfolk/townsfolk/game/internal/timeline"
	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/worldsim"
)

const timelineRow = 32

// timelineHeight gives the buttons a row of their own where the window is narrow.
func (g *game) timelineHeight() int {
	if g.screen.Dx() < roomyWidth {
		return 2 * timelineRow
	}
	return timelineRow
}

// past is the timeline, and where the player is dragging it to.
type past struct {
	*timeline.Timeline
	seeking bool
	target  worldsim.Time
}

func (g *game) timelineButtons() []button {
	buttons := []button{
		{label: "Play…", on: g.menu.open, do: g.toggleMenu},
		{label: "Next morning", on: g.pace.skipTo > 0, do: g.goToMorning},
		{label: "What if?", on: g.whatIf.open, do: g.toggleWhatIf},
	}
	if g.options.Slot != nil {
		buttons = append(buttons, button{label: "Save", do: g.quickSave}, button{label: "Load", do: g.quickLoad})
	}
	return g.alignRight(buttons, g.screen.Max.Y-timelineRow+5, timelineRow-8)
}

func (g *game) track() image.Rectangle {
	top, right := g.view.View.Max.Y, g.timelineButtons()[0].bounds.Min.X
	if g.timelineHeight() > timelineRow {
		right = g.screen.Max.X
	}
	return image.Rect(52, top, right-2*gutter, top+timelineRow)
}

// shownSpan has room for an evening from the first, so that the track does not stretch under the pointer.
func (g *game) shownSpan() (start, length worldsim.Time) {
	start, end := g.past.Span()
	length = 4 * worldsim.Hour
	for length < end-start {
		length *= 2
	}
	return start, length
}

func (g *game) dragTimeline() {
	if track := g.track(); (g.pointer.Held || g.pointer.Clicked) && g.pointer.Over(track.Inset(-gutter).Intersect(image.Rect(0, track.Min.Y, track.Max.X+gutter, track.Max.Y))) {
		start, length := g.shownSpan()
		g.rewind(start + length*worldsim.Time(g.pointer.At.X-track.Min.X)/worldsim.Time(max(track.Dx(), 1)))
	}
}

// rewind pauses, so that the later moments stay within reach until the player goes on.
func (g *game) rewind(to worldsim.Time) {
	start, end := g.past.Span()
	g.past.seeking, g.past.target = true, min(max(to, start), end)
	g.pace.paused, g.pace.skipTo, g.hint.wondered = true, 0, true
}

func (g *game) seek(more func() bool) {
	arrived, err := g.past.Seek(g.past.target, more)
	g.notice.report(err)
	g.past.seeking = !arrived && err == nil
	g.speech.Clear()
}

func (g *game) drawTimeline(c ui.Canvas) {
	top := g.view.View.Max.Y
	c.Fill(image.Rect(0, top, g.screen.Max.X, g.screen.Max.Y), ui.Panel|0xff)
	c.Fill(ui.Rect(0, top, g.screen.Dx(), 2), ui.Edge)
	g.drawButtons(c, g.timelineButtons())

	track, middle := g.track(), top+timelineRow/2+1
	start, length := g.shownSpan()
	_, end := g.past.Span()
	x := func(at worldsim.Time) int { return track.Min.X + int((at-start)*worldsim.Time(track.Dx())/length) }
	c.Text(start.String(), gutter, middle-8, ui.Style{Size: 12, Colour: ui.Faint})
	c.Fill(image.Rect(track.Min.X, middle-2, track.Max.X, middle+2), ui.Raised)
	c.Fill(image.Rect(track.Min.X, middle-2, x(end), middle+2), ui.Faint)
	for day := start - start.OfDay(); day < start+length; day += worldsim.Day {
		if from, to := max(day+worldsim.ConcertStart, start), min(day+worldsim.ConcertEnd, start+length); from < to {
			c.Fill(image.Rect(x(from), middle+4, x(to), middle+6), ui.Accent) // the concert's hours
		}
	}
	for _, m := range g.past.Moves() {
		if m.Verb == replay.Click {
			c.Fill(ui.Rect(x(m.At)-1, middle-7, 3, 14), ui.Bad)
		}
	}
	now := g.town.Now()
	if g.past.seeking {
		now = g.past.target
	}
	c.Framed(ui.Rect(x(now)-6, middle-10, 12, 20), ui.Accent)
}
