package scene

import (
	"image"
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/worldsim"
)

// lighting multiplies the picture by the colour of the hour, with pools of lamplight added.
type lighting struct {
	lamps       []image.Point // in town pixels
	glow, shade *ebiten.Image
	batch       batch
}

// Light varies slowly, so it is worked out at a quarter of the size.
const lightStep = 4

func newLighting(m *maps.Map) *lighting {
	const size = 64
	l := &lighting{}
	shines := map[maps.Tile]bool{0: false}
	for _, layer := range m.Layers {
		for i, tile := range layer.Tiles {
			if _, known := shines[tile]; !known {
				shines[tile] = m.TileProperties(tile).Flag("light")
			}
			if shines[tile] && layer.Visible {
				l.lamps = append(l.lamps, image.Pt(i%m.Width*TileSize+TileSize/2, (i/m.Width+1)*TileSize))
			}
		}
	}
	glow := image.NewGray(image.Rect(0, 0, size, size))
	for i := range glow.Pix {
		near := max(1-math.Hypot(float64(i%size)-size/2+0.5, float64(i/size)-size/2+0.5)/(size/2), 0)
		glow.Pix[i] = uint8(255 * near * near * (3 - 2*near))
	}
	l.glow = ebiten.NewImageFromImage(glow)
	return l
}

// daylight returns the colour of the sky's light, and how far the lamps are up.
func daylight(hour float64) (sky tint, lamps float64) {
	const night, dawn, dusk, twilight = 0x626aa8, 0xf0c8b8, 0xffd4a4, 0x9c8cbc
	keys := [...]struct {
		hour  float64
		sky   tint
		lamps float64
	}{
		{0, night, 1}, {5, night, 1}, {6.5, dawn, 0.2}, {8, plain, 0}, {17.5, plain, 0},
		{19.4, dusk, 0.1}, {20.7, twilight, 0.7}, {22.5, night, 1}, {24, night, 1},
	}
	i := 1
	for keys[i].hour <= hour {
		i++
	}
	from, to := keys[i-1], keys[i]
	part := (hour - from.hour) / (to.hour - from.hour)
	return from.sky.mixed(to.sky, part), from.lamps + (to.lamps-from.lamps)*part
}

// draw lights the canvas, and returns how many calls that took.
func (l *lighting) draw(canvas *ebiten.Image, town *worldsim.Town, area image.Rectangle) (calls int) {
	const lampReach, lamplight = 60, 0xc09448
	sky, strength := daylight(town.Now().Hours())
	if sky == plain {
		return 0
	}
	// The corner moves in whole steps, so that the light does not shimmer as the camera pans.
	corner := image.Pt(area.Min.X&^(lightStep-1), area.Min.Y&^(lightStep-1)).Sub(image.Pt(lightStep, lightStep))
	shade := atLeast(&l.shade, area.Size().Div(lightStep).Add(image.Pt(4, 4)))
	shade.Fill(color.NRGBA{uint8(sky >> 16), uint8(sky >> 8), uint8(sky), 0xff})
	shine := func(at image.Point, reach int, colour tint) {
		if pool := (image.Rectangle{at, at}).Inset(-reach); pool.Overlaps(area) {
			pool = pool.Sub(corner)
			l.batch.stretch(l.glow.Bounds(), image.Rectangle{pool.Min.Div(lightStep), pool.Max.Div(lightStep)}, tint(0).mixed(colour, strength))
		}
	}
	for _, lamp := range l.lamps {
		shine(lamp, lampReach, lamplight)
	}
	if phase := town.Concert(); phase == worldsim.On || phase == worldsim.Paused {
		stage := Pixel(town.Stage())
		front := image.Pt(int(stage.X), int(stage.Y)+6*TileSize)
		shine(front, 220, 0xa08858)
		for i, colour := range [...]tint{0xb03060, 0x2070b0} {
			if sway := math.Sin(float64(town.Now())/70 + float64(i)*math.Pi); phase == worldsim.On {
				shine(front.Add(image.Pt(int(100*sway), -TileSize)), 72, colour)
			}
		}
	}
	l.batch.flush(shade, l.glow, &ebiten.DrawTrianglesOptions{Blend: ebiten.BlendLighter, Filter: ebiten.FilterLinear})

	op := ebiten.DrawImageOptions{Filter: ebiten.FilterLinear, Blend: ebiten.Blend{
		BlendFactorSourceRGB: ebiten.BlendFactorDestinationColor, BlendFactorDestinationRGB: ebiten.BlendFactorZero,
		BlendFactorSourceAlpha: ebiten.BlendFactorZero, BlendFactorDestinationAlpha: ebiten.BlendFactorOne,
	}}
	op.GeoM.Scale(lightStep, lightStep)
	op.GeoM.Translate(float64(corner.X-area.Min.X), float64(corner.Y-area.Min.Y))
	canvas.DrawImage(shade, &op)
	return 3
}
