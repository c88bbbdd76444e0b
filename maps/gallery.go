package maps

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/draw"

	// The formats that tilesets come in.
	_ "image/gif"
	_ "image/jpeg"
	_ "image/png"

	_ "golang.org/x/image/bmp" // another
)

// gallery holds a map's images, each read once.
type gallery struct {
	open   opener
	plain  map[pictureKey]*image.RGBA
	pixels int
	fault  error

	// Layers are drawn one at a time, so only the latest shade is kept.
	shade  color.NRGBA
	tinted map[pictureKey]*image.RGBA
}

type pictureKey struct {
	path        string
	transparent color.NRGBA
}

func newGallery(open opener) *gallery {
	return &gallery{open: open, plain: map[pictureKey]*image.RGBA{}, tinted: map[pictureKey]*image.RGBA{}}
}

// load returns nil for no picture, and after any fault.
func (g *gallery) load(p *picture) *image.RGBA {
	if p == nil || g.fault != nil {
		return nil
	}
	key := pictureKey{p.path, p.transparent}
	if g.plain[key] == nil {
		loaded, err := g.decode(key)
		if err != nil {
			g.fault = errorAt(p.file, p.line, fmt.Sprintf("cannot read the image %s: %v", p.path, err))
		}
		g.plain[key] = loaded
	}
	return g.plain[key]
}

func (g *gallery) decode(key pictureKey) (*image.RGBA, error) {
	data, err := g.open.readAtMost(key.path, maxBytes)
	if err != nil {
		return nil, err
	}
	config, _, err := image.DecodeConfig(bytes.NewReader(data))
	if err != nil || config.Width == 0 || config.Height == 0 {
		return nil, errors.New("it is not a PNG, JPEG, GIF or BMP")
	}
	if float64(g.pixels)+float64(config.Width)*float64(config.Height) > maxPixels {
		return nil, fmt.Errorf("the map's images are over the limit of %d pixels", maxPixels)
	}
	g.pixels += config.Width * config.Height
	decoded, _, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	loaded := image.NewRGBA(image.Rect(0, 0, config.Width, config.Height))
	draw.Draw(loaded, loaded.Rect, decoded, decoded.Bounds().Min, draw.Src)
	if c := key.transparent; c.A != 0 {
		for i := 0; i < len(loaded.Pix); i += 4 {
			if pixel := loaded.Pix[i : i+4]; [4]byte(pixel) == [4]byte{c.R, c.G, c.B, 255} {
				clear(pixel)
			}
		}
	}
	return loaded, nil
}

// shaded returns a loaded picture with a layer's tint and opacity.
func (g *gallery) shaded(p *picture, l *Layer) *image.RGBA {
	key, shade := pictureKey{p.path, p.transparent}, l.shade()
	if shade == white {
		return g.plain[key]
	}
	if shade != g.shade {
		g.shade = shade
		clear(g.tinted)
	}
	if g.tinted[key] == nil {
		tinted := image.NewRGBA(g.plain[key].Rect)
		factors := [4]int{int(shade.R), int(shade.G), int(shade.B), 255}
		for i, value := range g.plain[key].Pix {
			tinted.Pix[i] = uint8((int(value)*factors[i%4]*int(shade.A) + 255*255/2) / (255 * 255))
		}
		g.tinted[key] = tinted
	}
	return g.tinted[key]
}
