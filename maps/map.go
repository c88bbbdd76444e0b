// Package maps holds the town as a Tiled map, and reads and draws any
// orthogonal Tiled map, in TMX or JSON.
package maps

import (
	"embed"
	"fmt"
	"image"
	"image/color"
	"io/fs"
	"os"
	"path/filepath"
)

//go:embed town.tmx town.tsx tiles.png
var townFiles embed.FS

// Town returns the built-in town.
func Town() (*Map, error) { return LoadFS(townFiles, "town.tmx") }

// Load reads a map file with the tilesets and templates it refers to. Images
// are read only by [Map.Painter]. An error names the file and line.
func Load(path string) (*Map, error) {
	return read(openRegular, filepath.ToSlash(path))
}

// LoadFS is [Load] for a map within fsys.
func LoadFS(fsys fs.FS, name string) (*Map, error) { return read(fsys.Open, name) }

// openRegular keeps a map that names a pipe or a device from hanging the game.
func openRegular(name string) (fs.File, error) {
	if info, err := os.Stat(filepath.FromSlash(name)); err == nil && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("this is not a file")
	}
	return os.Open(filepath.FromSlash(name))
}

// Map is a Tiled map. An infinite one is cut to its tiles, and moved so that
// the top left is 0, 0.
type Map struct {
	File                  string
	Width, Height         int // in tiles
	TileWidth, TileHeight int // in pixels
	// Layers go from the bottom up. Groups are dissolved into their members.
	Layers []*Layer

	tilesets         []placedTileset // by first tile, ascending
	leftward, upward bool            // the order in which tiles are drawn
	open             opener
	ignored          []string
}

// Layer is a layer of tiles, of objects, or of one image.
type Layer struct {
	Name       string
	Visible    bool
	Properties Properties // with those of its groups
	Tiles      []Tile     // row by row; nil unless it is a tile layer
	Objects    []Object

	line             int
	offsetX, offsetY float64
	opacity          float64
	tint             color.NRGBA
	inIndexOrder     bool // objects are not sorted from the top down
	picture          *picture
	repeatX, repeatY bool
}

// Tile is Tiled's global tile ID, with its flip flags. Zero is no tile.
type Tile uint32

const (
	flippedAcross Tile = 1 << (31 - iota)
	flippedDown
	flippedDiagonally
	turnedHexagonally

	tileNumberMask = turnedHexagonally - 1
)

// Object is a rectangle, point, shape or tile object, merged with its template.
type Object struct {
	Name  string
	Class string // Tiled's class or type, or else that of its tile
	// X, Y, Width and Height are its bounding box in map pixels.
	X, Y, Width, Height float64
	Properties          Properties // with those of its tile
	Line                int

	figure    *figure // from the corner of its bounding box; nil if it is that box
	tile      Tile
	placement transform // of the unit square
	anchorY   float64
	visible   bool
}

// TileProperties returns the custom properties of a tile, or nil.
func (m *Map) TileProperties(t Tile) Properties {
	if set, id := m.tilesetOf(t); set != nil {
		return set.tiles[id].properties
	}
	return nil
}

// Bounds returns the map's extent in pixels, widened by its layers' offsets.
func (m *Map) Bounds() image.Rectangle {
	grid := image.Rect(0, 0, m.Width*m.TileWidth, m.Height*m.TileHeight)
	bounds := grid
	for _, l := range m.Layers {
		bounds = bounds.Union(enclosing(l.offsetX, l.offsetY, l.offsetX+float64(grid.Dx()), l.offsetY+float64(grid.Dy())))
	}
	return bounds
}
