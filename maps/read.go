package maps

import (
	"cmp"
	"image"
	"image/color"
	"slices"
	"strconv"
	"strings"
)

// reader builds a Map from its nodes.
type reader struct {
	*Map
	source    *source
	external  map[string]*tileset
	templates map[string]*node
	// blocks hold each tile layer's data until the map's extent is known.
	blocks         map[*Layer][]block
	cells, objects int
}

func read(open opener, name string) (*Map, error) {
	r := &reader{
		Map:      &Map{File: name, open: open},
		source:   &source{open: open},
		external: map[string]*tileset{}, templates: map[string]*node{}, blocks: map[*Layer][]block{},
	}
	r.readMap(r.source.load(name, "map", nil))
	if r.source.fault != nil {
		return nil, r.source.fault
	}
	r.ignored = r.source.ignored
	return r.Map, nil
}

func (r *reader) readMap(n *node) {
	if orientation := cmp.Or(n.get("orientation"), "orthogonal"); orientation != "orthogonal" {
		n.fail("the map is %.40s; only orthogonal maps can be read", orientation)
	}
	readProperties(n, nil) // only to note any that seem to be about walls
	r.TileWidth, r.TileHeight = n.integer("tilewidth", 1, maxTileSize), n.integer("tileheight", 1, maxTileSize)
	r.leftward, r.upward = strings.HasPrefix(n.get("renderorder"), "left"), strings.HasSuffix(n.get("renderorder"), "up")
	infinite, extent := n.flag("infinite", false), image.Rectangle{}
	if !infinite {
		extent = image.Rect(0, 0, n.integer("width", 1, maxSide), n.integer("height", 1, maxSide))
	}
	for _, set := range n.all("tileset") {
		r.tilesets = append(r.tilesets, placedTileset{r.readTileset(set), Tile(set.integer("firstgid", 1, int(tileNumberMask)))})
	}
	slices.SortStableFunc(r.tilesets, func(a, b placedTileset) int { return cmp.Compare(a.first, b.first) })
	r.readLayers(n, &Layer{Visible: true, opacity: 1, tint: white})
	if infinite {
		extent = r.usedExtent(n)
	}
	r.layOut(n, extent)
}

func (r *reader) readLayers(parent *node, group *Layer) {
	for _, n := range parent.children {
		if n.failed() || !slices.Contains([]string{"layer", "objectgroup", "imagelayer", "group"}, n.name) {
			continue
		}
		l := &Layer{
			Name:       n.get("name"),
			line:       n.line,
			Visible:    group.Visible && n.flag("visible", true),
			Properties: readProperties(n, group.Properties),
			offsetX:    group.offsetX + n.number("offsetx", 0),
			offsetY:    group.offsetY + n.number("offsety", 0),
			opacity:    group.opacity * min(max(n.number("opacity", 1), 0), 1),
			tint:       multiply(group.tint, readTint(n)),
		}
		noteUnheededLooks(n)
		switch n.name {
		case "group":
			r.readLayers(n, l)
			continue
		case "layer":
			r.blocks[l] = r.readBlocks(n)
		case "objectgroup":
			l.inIndexOrder = n.get("draworder") == "index"
			for _, object := range n.all("object") {
				l.Objects = append(l.Objects, r.readObject(object))
			}
		case "imagelayer":
			l.picture, l.repeatX, l.repeatY = readPicture(n), n.flag("repeatx", false), n.flag("repeaty", false)
		}
		r.Layers = append(r.Layers, l)
	}
}

// usedExtent holds every tile, rounded out to blocks of 16 as Tiled does.
func (r *reader) usedExtent(n *node) image.Rectangle {
	var extent image.Rectangle
	for _, blocks := range r.blocks {
		for _, b := range blocks {
			for i, tile := range b.tiles {
				if x, y := (b.Min.X+i%b.Dx())&^15, (b.Min.Y+i/b.Dx())&^15; tile != 0 {
					extent = extent.Union(image.Rect(x, y, x+16, y+16))
				}
			}
		}
	}
	if extent.Dx() > maxSide || extent.Dy() > maxSide {
		n.fail("the map's tiles span %d by %d; the limit is %d each way", extent.Dx(), extent.Dy(), maxSide)
	}
	if extent.Empty() {
		return image.Rect(0, 0, 1, 1)
	}
	return extent
}

// layOut puts the layers on one grid whose top left is 0, 0.
func (r *reader) layOut(n *node, extent image.Rectangle) {
	r.Width, r.Height = extent.Dx(), extent.Dy()
	if !n.failed() && r.Width*r.Height > maxCells/max(len(r.blocks), 1) {
		n.fail("%d layers of %d by %d are over the limit of %d tiles", len(r.blocks), r.Width, r.Height, maxCells)
	}
	if n.failed() {
		return
	}
	shiftX, shiftY := -float64(extent.Min.X)*float64(r.TileWidth), -float64(extent.Min.Y)*float64(r.TileHeight)
	for _, l := range r.Layers {
		if blocks, isTiles := r.blocks[l]; isTiles {
			l.Tiles = make([]Tile, r.Width*r.Height)
			for _, b := range blocks {
				b.copyTo(l.Tiles, extent)
			}
		}
		for i := range l.Objects {
			l.Objects[i].move(l.offsetX+shiftX, l.offsetY+shiftY)
		}
		if l.picture != nil {
			l.picture.x, l.picture.y = shiftX, shiftY
		}
	}
}

var white = color.NRGBA{255, 255, 255, 255}

// readTint ignores a tint without its #, as Tiled does.
func readTint(n *node) color.NRGBA {
	if !strings.HasPrefix(n.get("tintcolor"), "#") {
		return white
	}
	return readColour(n, "tintcolor", white)
}

// readColour reads #RRGGBB or #AARRGGBB; the # is optional.
func readColour(n *node, name string, fallback color.NRGBA) color.NRGBA {
	digits := strings.TrimPrefix(n.get(name), "#")
	if digits == "" {
		return fallback
	}
	if len(digits) == 6 {
		digits = "ff" + digits
	}
	argb, err := strconv.ParseUint(digits, 16, 32)
	if err != nil || len(digits) != 8 {
		n.fail("%s is %.40q; it must be a colour such as #ff8800", name, n.get(name))
	}
	return color.NRGBA{uint8(argb >> 16), uint8(argb >> 8), uint8(argb), uint8(argb >> 24)}
}

func multiply(a, b color.NRGBA) color.NRGBA {
	scale := func(x, y uint8) uint8 { return uint8((int(x)*int(y) + 127) / 255) }
	return color.NRGBA{scale(a.R, b.R), scale(a.G, b.G), scale(a.B, b.B), scale(a.A, b.A)}
}
