// Package scene draws a town: its map, its people and its light.
package scene

import (
	"image"
	"image/color"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/sprites"
	"github.com/townsfolk/townsfolk/worldsim"
)

// TileSize is how many town pixels a tile takes, whatever its size in the map.
const TileSize = 16

// Scene draws towns that share one map.
type Scene struct {
	Selected, Hovered *worldsim.Resident

	sheet   *ebiten.Image
	terrain *terrain
	light   *lighting
	// canvas has one pixel for each town pixel in view, so that enlarging it leaves no seams.
	canvas  *ebiten.Image
	visible []*worldsim.Resident // from the back to the front
	batch   batch
	// Calls counts the drawing calls that the last frame made.
	Calls int
}

// New loads the art for a town.
func New(town *worldsim.Town) (*Scene, error) {
	sheet, err := sprites.Sheet()
	if err != nil {
		return nil, err
	}
	s := &Scene{sheet: ebiten.NewImageFromImage(sheet), light: newLighting(town.Map())}
	s.terrain, err = newTerrain(town.Map())
	return s, err
}

// Size returns the town's size in town pixels.
func (s *Scene) Size() image.Point { return s.terrain.size }

// Icon returns one of the small pictures.
func (s *Scene) Icon(name string) *ebiten.Image { return part(s.sheet, sprites.Icon(name)) }

func part(whole *ebiten.Image, r image.Rectangle) *ebiten.Image {
	sub, _ := whole.SubImage(r).(*ebiten.Image)
	return sub
}

// Pixel converts a position in tiles.
func Pixel(p motion.Point) motion.Point { return motion.Point{X: p.X * TileSize, Y: p.Y * TileSize} }

// Draw draws what the camera sees. scale is the screen's pixels for each point.
func (s *Scene) Draw(screen *ebiten.Image, town *worldsim.Town, camera *Camera, scale float64) {
	area := camera.Visible()
	if area.Empty() {
		return
	}
	canvas := atLeast(&s.canvas, area.Size())
	canvas.Fill(color.NRGBA{0x3f, 0x70, 0x4a, 0xff})
	s.findVisible(town, area)
	s.Calls = 2 + s.terrain.draw(canvas, area, false)
	s.drawPeople(canvas, town, area.Min)
	s.Calls += s.terrain.draw(canvas, area, true) + s.light.draw(canvas, town, area)
	s.drawSigns(canvas, town, area.Min)

	corner := camera.ToTown(image.Point{})
	op := ebiten.DrawImageOptions{Filter: ebiten.FilterPixelated}
	op.GeoM.Translate(float64(area.Min.X)-corner.X, float64(area.Min.Y)-corner.Y)
	op.GeoM.Scale(camera.Zoom*scale, camera.Zoom*scale)
	if zoom := camera.Zoom * scale; zoom == float64(int(zoom)) {
		op.Filter = ebiten.FilterNearest
	}
	screen.DrawImage(canvas, &op)
}

// atLeast returns an image of that size, from one that is replaced only when it is too small.
func atLeast(kept **ebiten.Image, size image.Point) *ebiten.Image {
	const spare = 128
	wanted := image.Rectangle{Max: size}
	if *kept == nil || !wanted.In((*kept).Bounds()) {
		if *kept != nil {
			(*kept).Deallocate()
		}
		*kept = ebiten.NewImageWithOptions(image.Rect(0, 0, size.X+spare, size.Y+spare), &ebiten.NewImageOptions{Unmanaged: true})
	}
	return part(*kept, wanted)
}

// Forget drops the residents that the scene holds, when a load has replaced them.
func (s *Scene) Forget() { s.Selected, s.Hovered, s.visible = nil, nil, nil }
