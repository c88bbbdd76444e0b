// Package art draws every picture in the project, from text grids and code.
package art

import (
	"bytes"
	"image"
	"image/png"

	"github.com/townsfolk/townsfolk/sprites/internal/sheet"
)

// Files returns the generated files by their path from the project's root.
func Files() (map[string][]byte, error) {
	figures := canvas{NRGBA: image.NewNRGBA(sheet.Bounds())}
	drawIcons(figures)
	drawPeople(figures)
	tiles, tileset := drawTileset()
	files := map[string][]byte{"maps/town.tsx": []byte(tileset)}
	for name, picture := range map[string]canvas{"sprites/sheet.png": figures, "maps/tiles.png": tiles} {
		var encoded bytes.Buffer
		if err := (&png.Encoder{CompressionLevel: png.BestCompression}).Encode(&encoded, picture.NRGBA); err != nil {
			return nil, err
		}
		files[name] = encoded.Bytes()
	}
	return files, nil
}
