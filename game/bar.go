package game

import (
	"fmt"
	"image"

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

// buttons are laid out from the right.
func (g *game) buttons() []button {
	pause := button{icon: "pause", on: g.pace.paused, do: func() { g.pace.paused = !g.pace.paused }}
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
	right := g.screen.Max.X - gutter
	for i := len(all) - 1; i >= 0; i-- {
		width := max(32, g.kit.Width(all[i].label, ui.Strong(0))+12)
		all[i].bounds = ui.Rect(right-width, (barHeight-buttonHeight)/2, width, buttonHeight)
		right -= width + 4
	}
	return all
}

func (g *game) clickBar() {
	if !g.pointer.Clicked {
		return
	}
	for _, b := range g.buttons() {
		if g.pointer.ClickedOn(b.bounds) {
			b.do()
		}
	}
}

func (g *game) drawBar(c ui.Canvas) {
	c.Fill(ui.Rect(0, 0, g.screen.Dx(), barHeight), ui.Panel|0xff)
	c.Fill(ui.Rect(0, barHeight-2, g.screen.Dx(), 2), ui.Edge)
	buttons := g.buttons()
	for _, b := range buttons {
		if colour := c.Button(b.bounds, b.on, &g.pointer); b.icon != "" {
			c.Picture(g.scene.Icon(b.icon), b.bounds, 2, colour)
		} else {
			c.Centred(b.label, b.bounds, ui.Strong(colour))
		}
	}
	now := g.town.Now()
	c.Text(now.String(), 12, 5, ui.Style{Size: 22, Bold: true, Colour: ui.Paper})
	const left = 80
	state, colour := concertState(g.town)
	room := buttons[0].bounds.Min.X - left - gutter
	c.Text(c.Fit(fmt.Sprint("Day ", now.Day()), ui.Style{Size: 11}, room), left, 3, ui.Style{Size: 11, Colour: ui.Faint})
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
	if town.Now().OfDay() > worldsim.ConcertStart {
		return "Concert late", ui.Accent
	}
	return "Concert " + worldsim.ConcertStart.String(), ui.Accent
}
