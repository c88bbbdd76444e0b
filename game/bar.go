package game

import (
	"fmt"
	"image"
	"slices"

	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/worldsim"
)

const (
	barHeight    = 40
	buttonHeight = 28
	roomyWidth   = 720 // a narrower window gets shorter labels and one button for speed
)

type button struct {
	icon, label string
	on          bool
	do          func()
	bounds      image.Rectangle
}

// press does nothing for a button that is not there.
func (b button) press() {
	if b.do != nil {
		b.do()
	}
}

func (g *game) buttons() []button {
	pause := button{icon: "pause", on: g.pace.paused, do: g.pace.togglePause}
	if g.pace.paused {
		pause.icon = "play"
	}
	all := []button{pause, {icon: "step", do: g.pace.step}}
	for i, s := range speeds() {
		if g.screen.Dx() >= roomyWidth {
			all = append(all, button{label: s.label, on: i == g.pace.speed && !g.pace.paused, do: func() { g.pace.setSpeed(i) }})
		} else if i == g.pace.speed {
			all = append(all, button{label: s.label, do: func() { g.pace.setSpeed((i + 1) % len(speeds())) }})
		}
	}
	sound := button{icon: "sound", do: func() { g.options.Mute = !g.options.Mute }}
	if g.options.Mute {
		sound.icon = "mute"
	}
	all = append(all, button{icon: "feed", do: func() { g.feed.hidden = !g.feed.hidden }}, sound,
		button{icon: "help", on: g.helping, do: func() { g.helping = true }})
	return g.alignRight(all, (barHeight-buttonHeight)/2, buttonHeight)
}

func (g *game) alignRight(buttons []button, top, height int) []button {
	right := g.screen.Max.X - gutter
	for i := len(buttons) - 1; i >= 0; i-- {
		width := max(32, g.kit.Width(buttons[i].label, ui.Strong(0))+12)
		buttons[i].bounds = ui.Rect(right-width, top, width, height)
		right -= width + 4
	}
	return buttons
}

func (g *game) clickButtons() {
	if !g.pointer.Clicked {
		return
	}
	for _, b := range slices.Concat(g.buttons(), g.timelineButtons(), []button{g.shoesButton()}) {
		if g.pointer.ClickedOn(b.bounds) {
			b.do()
		}
	}
}

func (g *game) drawButtons(c ui.Canvas, buttons []button) {
	for _, b := range buttons {
		if colour := c.Button(b.bounds, b.on, &g.pointer); b.icon != "" {
			c.Picture(g.scene.Icon(b.icon), b.bounds, 2, colour)
		} else {
			c.Centred(b.label, b.bounds, ui.Strong(colour))
		}
	}
}

func (g *game) drawBar(c ui.Canvas) {
	c.Fill(ui.Rect(0, 0, g.screen.Dx(), barHeight), ui.Panel|0xff)
	c.Fill(ui.Rect(0, barHeight-2, g.screen.Dx(), 2), ui.Edge)
	buttons := g.buttons()
	g.drawButtons(c, buttons)
	now := g.town.Now()
	c.Text(now.String(), 12, 5, ui.Style{Size: 22, Bold: true, Colour: ui.Paper})
	const left = 80
	state, colour := concertState(g.town)
	day := fmt.Sprint("Day ", now.Day())
	if _, slowed := g.pace.slowMotion(now); slowed {
		day += " · slow motion"
	}
	room := buttons[0].bounds.Min.X - left - gutter
	c.Text(c.Fit(day, ui.Style{Size: 11}, room), left, 3, ui.Style{Size: 11, Colour: ui.Faint})
	c.Text(c.Fit(state, ui.Strong(0), room), left, 17, ui.Strong(colour))
}

func concertState(town *worldsim.Town) (string, ui.Colour) {
	switch town.Concert() {
	case worldsim.On:
		return "Concert on", ui.Good
	case worldsim.Paused:
		return "Music paused", ui.Bad
	case worldsim.Cancelled:
		return "Cancelled", ui.Bad
	case worldsim.Ended:
		return "Concert over", ui.Faint
	}
	if now := town.Now(); now.OfDay() > worldsim.ConcertStart && now-town.Origin().Start < worldsim.Minute {
		return "Tuning up", ui.Accent
	} else if now.OfDay() > worldsim.ConcertStart {
		return "Concert late", ui.Accent
	}
	return "Concert " + worldsim.ConcertStart.String(), ui.Accent
}
