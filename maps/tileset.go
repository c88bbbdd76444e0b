package maps

import (
	"cmp"
	"image"
	"image/color"
	"sort"
)

type tileset struct {
	tileWidth, tileHeight int
	margin, spacing       int
	offsetX, offsetY      float64
	alignment             string // of tile objects
	fitsGrid, keepsAspect bool
	sheet                 *picture // nil in a collection of images
	tiles                 map[int]tileDetails
}

type placedTileset struct {
	*tileset
	first Tile
}

type tileDetails struct {
	class         string
	properties    Properties
	collision     []figure // in the tile's own pixels
	picture       *picture
	part          image.Rectangle // of picture; empty for all of it
	width, height float64         // as declared
	firstFrame    int             // the tile that its animation opens with, or -1
}

// picture is an image that a file refers to.
type picture struct {
	path        string
	transparent color.NRGBA // this colour is see-through, unless its alpha is 0
	x, y        float64     // of an image layer
	file        string
	line        int
}

// readPicture returns nil if the node has no image.
func readPicture(parent *node) *picture {
	n := parent.child("image")
	if n == nil || n.get("source") == "" {
		return nil
	}
	return &picture{path: n.path("source"), transparent: readColour(n, "trans", color.NRGBA{}), file: n.file.name, line: n.line}
}

func (r *reader) readTileset(n *node) *tileset {
	if n.get("source") == "" {
		return r.readEmbeddedTileset(n)
	}
	file := n.path("source")
	if r.external[file] == nil {
		r.external[file] = r.readEmbeddedTileset(r.source.load(file, "tileset", n))
	}
	return r.external[file]
}

func (r *reader) readEmbeddedTileset(n *node) *tileset {
	set := &tileset{
		margin: n.integer("margin", 0, maxTileSize), spacing: n.integer("spacing", 0, maxTileSize),
		alignment: n.get("objectalignment"),
		fitsGrid:  n.get("tilerendersize") == "grid", keepsAspect: n.get("fillmode") == "preserve-aspect-fit",
		sheet: readPicture(n),
		tiles: map[int]tileDetails{},
	}
	if set.sheet != nil {
		set.tileWidth, set.tileHeight = n.integer("tilewidth", 1, maxTileSize), n.integer("tileheight", 1, maxTileSize)
	}
	readProperties(n, nil) // only to note any that seem to be about walls
	if offset := n.child("tileoffset"); offset != nil {
		set.offsetX, set.offsetY = offset.number("x", 0), offset.number("y", 0)
	}
	for _, tile := range n.all("tile") {
		set.tiles[tile.integer("id", 0, int(tileNumberMask))] = r.readTileDetails(tile)
	}
	return set
}

func (r *reader) readTileDetails(n *node) tileDetails {
	x, y := n.integer("x", 0, maxNumber), n.integer("y", 0, maxNumber)
	details := tileDetails{
		class:      cmp.Or(n.get("class"), n.get("type")),
		properties: readProperties(n, nil),
		picture:    readPicture(n),
		part:       image.Rect(x, y, x+n.integer("width", 0, maxNumber), y+n.integer("height", 0, maxNumber)),
		firstFrame: -1,
	}
	if whole := n.child("image"); whole != nil {
		details.width = cmp.Or(float64(details.part.Dx()), whole.number("width", n.number("imagewidth", 0)))
		details.height = cmp.Or(float64(details.part.Dy()), whole.number("height", n.number("imageheight", 0)))
	}
	if frame := n.child("animation"); frame != nil {
		details.firstFrame = cmp.Or(frame.child("frame"), frame).integer("tileid", 0, int(tileNumberMask))
	}
	if shapes := n.child("objectgroup"); shapes != nil {
		details.collision = r.readCollision(shapes)
	}
	return details
}

func (r *reader) readCollision(shapes *node) (all []figure) {
	for _, own := range shapes.all("object") {
		n, _ := r.mergeTemplate(own)
		switch f := readFigure(n); {
		case f.isPoint():
			own.ignore("a point among a tile's collision shapes blocks nothing")
		case readProperties(own, nil).setting(solid) != off:
			all = append(all, f)
		}
	}
	return all
}

// tilesetOf returns a tile's tileset, or nil, and its ID there.
func (m *Map) tilesetOf(t Tile) (*tileset, int) {
	number := t & tileNumberMask
	i := sort.Search(len(m.tilesets), func(i int) bool { return m.tilesets[i].first > number }) - 1
	if i < 0 {
		return nil, 0
	}
	return m.tilesets[i].tileset, int(number - m.tilesets[i].first)
}

// placeInCell stands a tile of that size on the bottom left corner of its cell. The result places the unit square.
func (m *Map) placeInCell(l *Layer, set *tileset, tile Tile, cell image.Point, width, height float64) transform {
	if tile&flippedDiagonally != 0 {
		width, height = height, width
	}
	left, bottom := float64(cell.X*m.TileWidth)+l.offsetX+set.offsetX, float64((cell.Y+1)*m.TileHeight)+l.offsetY+set.offsetY
	if set.fitsGrid {
		scaleX, scaleY := float64(m.TileWidth)/width, float64(m.TileHeight)/height
		if set.keepsAspect {
			scaleX, scaleY = min(scaleX, scaleY), min(scaleX, scaleY)
		}
		width, height = width*scaleX, height*scaleY
		left, bottom = left+(float64(m.TileWidth)-width)/2, bottom-(float64(m.TileHeight)-height)/2
	}
	return flips(tile).then(scaling(width, height)).then(translation(left, bottom-height))
}
