package game

import (
	"image"
	"math"

	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/npc"
)

// dial shifts one trait in the whole town.
type dial struct {
	trait npc.Propensity
	shift float64
	track image.Rectangle // where it was last drawn
}

func (d *dial) follow(p *ui.Pointer, visible image.Rectangle) {
	const steps = 4 // each way
	if grip := d.track.Inset(-12).Intersect(visible); (p.Held || p.Clicked) && p.Over(grip) {
		along := min(max(float64(p.At.X-d.track.Min.X)/float64(d.track.Dx()), 0), 1)
		d.shift = math.Round((2*along-1)*steps) / steps
	}
}

func (d *dial) draw(c ui.Canvas, at image.Rectangle) {
	const wordWidth = 112
	low, high := d.trait.Low, d.trait.High
	if low == "" || high == "" {
		low, high = "less "+d.trait.Name, "more "+d.trait.Name
	}
	style := func(isLit bool) ui.Style {
		if isLit {
			return ui.Strong(ui.Accent)
		}
		return ui.Body(ui.Paper)
	}
	low = c.Fit(low, style(true), wordWidth-14)
	c.Text(low, at.Min.X+wordWidth-14-c.Width(low, style(d.shift < 0)), at.Min.Y+6, style(d.shift < 0))
	c.Text(c.Fit(high, style(true), wordWidth-14), at.Max.X-wordWidth+14, at.Min.Y+6, style(d.shift > 0))
	middle := at.Min.Y + at.Dy()/2
	d.track = image.Rect(at.Min.X+wordWidth, middle-2, at.Max.X-wordWidth, middle+2)
	c.Fill(d.track, ui.Hover)
	c.Fill(ui.Rect(d.track.Min.X+d.track.Dx()/2-1, middle-6, 2, 12), ui.Faint)
	c.Framed(ui.Rect(d.track.Min.X+int((d.shift+1)/2*float64(d.track.Dx()))-7, middle-10, 14, 20), ui.Accent)
}
