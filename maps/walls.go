package maps

import (
	"cmp"
	"image"
	"iter"
)

// Wall is a shape that blocks walking, sight or both. docs/maps.md gives the ways of drawing one.
type Wall struct {
	Shape
	Solid, Opaque bool
	// Door is the name of a wall that can open, and Shut how it starts.
	Door string
	Shut bool
	Line int // of its object or its layer
}

// The properties and classes that make walls.
const (
	solid     = "solid"
	opaque    = "opaque"
	shut      = "shut"
	wallClass = "wall"
	doorClass = "door"
)

// Walls visits all of the map's walls, in hidden layers too. Each tile is a wall of its own, or one for each of its collision shapes.
func (m *Map) Walls() iter.Seq[Wall] {
	return func(yield func(Wall) bool) {
		for _, l := range m.Layers {
			if !m.wallsOf(l, yield) {
				return
			}
		}
	}
}

func (m *Map) wallsOf(l *Layer, yield func(Wall) bool) bool {
	known := map[Tile]Wall{}
	for i, tile := range l.Tiles {
		if tile == 0 {
			continue
		}
		w, seen := known[tile]
		if !seen {
			w = m.tileWall(l, tile)
			known[tile] = w
		}
		if (w.Solid || w.Opaque) && !m.placeTileWall(w, l, tile, image.Pt(i%m.Width, i/m.Width), yield) {
			return false
		}
	}
	for _, o := range l.Objects {
		if w := m.objectWall(l, o); (w.Solid || w.Opaque) && !m.placeObjectWall(w, o, yield) {
			return false
		}
	}
	return true
}

// tileWall says what a tile blocks, and leaves out where.
func (m *Map) tileWall(l *Layer, tile Tile) Wall {
	either := func(name string) setting {
		return max(l.Properties.setting(name), m.TileProperties(tile).setting(name))
	}
	shapes, _, _ := m.collisionOf(tile)
	return Wall{Solid: either(solid) == on || either(solid) == unset && len(shapes) > 0, Opaque: either(opaque) == on, Line: l.line}
}

// objectWall says what an object blocks. Its own word comes first, then its class, then its layer's.
func (m *Map) objectWall(l *Layer, o Object) Wall {
	byClass, byShapes := unset, unset
	if o.Kind() == wallClass || o.Kind() == doorClass {
		byClass = on
	}
	if shapes, _, _ := m.collisionOf(o.tile); len(shapes) > 0 {
		byShapes = on
	}
	said := func(name string) setting {
		return cmp.Or(o.Properties.setting(name), byClass, l.Properties.setting(name))
	}
	w := Wall{Solid: cmp.Or(said(solid), byShapes) == on, Opaque: said(opaque) == on, Line: o.Line}
	if o.Kind() == doorClass {
		w.Door, w.Shut = cmp.Or(o.Name, doorClass), o.Properties.Flag(shut)
	}
	return w
}

// collisionOf returns a tile's collision shapes, and the size of the tile that they are drawn on.
func (m *Map) collisionOf(tile Tile) (shapes []figure, width, height float64) {
	set, id := m.tilesetOf(tile)
	if set == nil {
		return nil, 0, 0
	}
	details := set.tiles[id]
	return details.collision, cmp.Or(details.width, float64(set.tileWidth), float64(m.TileWidth)), cmp.Or(details.height, float64(set.tileHeight), float64(m.TileHeight))
}

// placeTileWall gives a tile without shapes its own cell, however large its picture, so that one can walk behind a tree.
func (m *Map) placeTileWall(w Wall, l *Layer, tile Tile, cell image.Point, yield func(Wall) bool) bool {
	shapes, width, height := m.collisionOf(tile)
	if len(shapes) == 0 {
		corner := translation(float64(cell.X*m.TileWidth)+l.offsetX, float64(cell.Y*m.TileHeight)+l.offsetY)
		return yieldEach(w, []figure{{width: float64(m.TileWidth), height: float64(m.TileHeight), place: corner}}, scaling(1, 1), yield)
	}
	set, _ := m.tilesetOf(tile)
	return yieldEach(w, shapes, scaling(1/width, 1/height).then(m.placeInCell(l, set, tile, cell, width, height)), yield)
}

func (m *Map) placeObjectWall(w Wall, o Object, yield func(Wall) bool) bool {
	if shapes, width, height := m.collisionOf(o.tile); len(shapes) > 0 {
		return yieldEach(w, shapes, scaling(1/width, 1/height).then(flips(o.tile)).then(o.placement), yield)
	}
	w.Shape = o.Shape()
	return o.coversNoGround() || yield(w)
}

func (o Object) coversNoGround() bool {
	return o.Width == 0 && o.Height == 0 || o.figure != nil && o.figure.kind == label
}

func yieldEach(w Wall, figures []figure, place transform, yield func(Wall) bool) bool {
	for _, f := range figures {
		if w.Shape = f.moved(place).shape(); !yield(w) {
			return false
		}
	}
	return true
}
