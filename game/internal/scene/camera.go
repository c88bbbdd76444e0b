package scene

import (
	"image"
	"math"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/worldsim"
)

// Camera maps the town's pixels to the screen's points.
type Camera struct {
	Centre motion.Point    // the town pixel in the middle of the view
	Zoom   float64         // points for each town pixel
	View   image.Rectangle // in points
}

// ToScreen converts a town pixel.
func (c *Camera) ToScreen(p motion.Point) image.Point {
	middle := c.View.Min.Add(c.View.Max).Div(2)
	return middle.Add(image.Pt(int(math.Round((p.X-c.Centre.X)*c.Zoom)), int(math.Round((p.Y-c.Centre.Y)*c.Zoom))))
}

// Above returns the point of the screen that is some town pixels above a resident's feet.
func (c *Camera) Above(r *worldsim.Resident, height int) image.Point {
	feet := Feet(r)
	return c.ToScreen(motion.Point{X: float64(feet.X), Y: float64(feet.Y - height)})
}

// ToTown converts a point on the screen.
func (c *Camera) ToTown(p image.Point) motion.Point {
	p = p.Sub(c.View.Min.Add(c.View.Max).Div(2))
	return motion.Point{X: c.Centre.X + float64(p.X)/c.Zoom, Y: c.Centre.Y + float64(p.Y)/c.Zoom}
}

// Pan moves the town across the screen by some points.
func (c *Camera) Pan(by image.Point) {
	c.Centre = motion.Point{X: c.Centre.X - float64(by.X)/c.Zoom, Y: c.Centre.Y - float64(by.Y)/c.Zoom}
}

// ZoomAt changes the zoom, and keeps what is at a point of the screen there.
func (c *Camera) ZoomAt(p image.Point, zoom float64) {
	before := c.ToTown(p)
	c.Zoom = zoom
	after := c.ToTown(p)
	c.Centre = motion.Point{X: c.Centre.X + before.X - after.X, Y: c.Centre.Y + before.Y - after.Y}
}

// Visible returns the town pixels in view.
func (c *Camera) Visible() image.Rectangle {
	from, to := c.ToTown(c.View.Min), c.ToTown(c.View.Max)
	return image.Rect(int(math.Floor(from.X)), int(math.Floor(from.Y)), int(math.Ceil(to.X)), int(math.Ceil(to.Y)))
}

// Confine keeps the middle of the view over a town of that size.
func (c *Camera) Confine(size image.Point) {
	c.Centre = motion.Point{X: min(max(c.Centre.X, 0), float64(size.X)), Y: min(max(c.Centre.Y, 0), float64(size.Y))}
}
