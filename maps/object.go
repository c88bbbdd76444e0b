package maps

import (
	"cmp"
	"slices"
	"strings"
)

// Kind returns the object's class, or else its name, in lower case.
func (o Object) Kind() string { return strings.ToLower(strings.TrimSpace(cmp.Or(o.Class, o.Name))) }

func (r *reader) readObject(own *node) Object {
	if r.objects++; r.objects > maxObjects {
		own.fail("the map has more than the limit of %d objects", maxObjects)
	}
	if own.failed() {
		return Object{}
	}
	n, template := r.mergeTemplate(own)
	o := Object{Name: n.get("name"), Line: own.line, visible: n.flag("visible", true)}
	o.Class = cmp.Or(own.get("class"), own.get("type"), n.get("class"), n.get("type"))
	o.tile = r.tileOf(own, template)
	width, height := n.number("width", 0), n.number("height", 0)
	shape := scaling(width, height)
	if set, id := r.tilesetOf(o.tile); set != nil {
		details := set.tiles[id]
		o.Class, o.Properties = cmp.Or(o.Class, details.class), details.properties
		width, height = cmp.Or(width, details.width, float64(set.tileWidth)), cmp.Or(height, details.height, float64(set.tileHeight))
		alongX, alongY := anchor(set.alignment)
		shape = scaling(width, height).then(translation(set.offsetX-alongX*width, set.offsetY-alongY*height))
	}
	if template != nil {
		o.Properties = readProperties(template.child("object"), o.Properties)
	}
	o.Properties = readProperties(own, o.Properties)

	drawn := readFigure(n)
	o.anchorY, o.placement = n.number("y", 0), shape.then(drawn.place)
	left, top, right, bottom := o.placement.boundsOf(unitSquare())
	if len(drawn.vertices) > 0 {
		left, top, right, bottom = drawn.place.boundsOf(drawn.vertices)
	} else if o.tile != 0 {
		drawn = figure{width: 1, height: 1, place: o.placement}
	}
	o.X, o.Y, o.Width, o.Height = left, top, right-left, bottom-top
	if drawn.kind != rectangle || n.number("rotation", 0) != 0 {
		drawn = drawn.moved(translation(-left, -top))
		o.figure = &drawn
	}
	return o
}

func (o *Object) move(x, y float64) {
	o.X, o.Y, o.placement = o.X+x, o.Y+y, o.placement.then(translation(x, y))
}

// mergeTemplate returns the object with what it inherits, and its template or nil.
func (r *reader) mergeTemplate(own *node) (merged, template *node) {
	if own.get("template") == "" {
		return own, nil
	}
	file := own.path("template")
	if r.templates[file] == nil {
		r.templates[file] = r.source.load(file, "template", own)
	}
	template = r.templates[file]
	base := template.child("object")
	switch {
	case base == nil:
		template.fail("the template holds no object")
	case base.get("template") != "":
		base.fail("the template refers to the template %s; templates cannot refer to each other", base.path("template"))
	}
	if r.source.nodes += len(template.children); base != nil {
		r.source.nodes += len(base.attributes) + len(base.children) + len(cmp.Or(base.child("polygon"), base.child("polyline"), base).get("points"))/4
	}
	if r.source.nodes > maxNodes {
		own.fail("the map has more than the limit of %d elements, counting those from templates", maxNodes)
	}
	if own.failed() {
		return own, nil
	}
	both := *own
	both.attributes = slices.Concat(own.attributes, base.attributes)
	if len(readVertices(own)) == 0 && cmp.Or(own.child("ellipse"), own.child("capsule")) == nil {
		both.children = base.children
	}
	return &both, template
}

// tileOf renumbers a template's tile, which counts from the template's own tileset.
func (r *reader) tileOf(own, template *node) Tile {
	from := own
	if own.get("gid") == "" && template != nil {
		from = template.child("object")
	}
	tile, err := parseTile(cmp.Or(from.get("gid"), "0"))
	if err != nil {
		from.fail("%v", err)
	}
	if from == own || tile == 0 {
		return tile
	}
	declared := template.child("tileset")
	if declared == nil {
		from.fail("the template has a tile, but no tileset")
		return 0
	}
	set := r.readTileset(declared)
	i := slices.IndexFunc(r.tilesets, func(placed placedTileset) bool { return placed.tileset == set })
	if i < 0 {
		// Tiled adds a template's tileset to the map unasked.
		const room = 1 << 20
		i = len(r.tilesets)
		r.tilesets = append(r.tilesets, placedTileset{set, room})
		if i > 0 {
			r.tilesets[i].first += r.tilesets[i-1].first
		}
	}
	return tile - Tile(declared.integer("firstgid", 1, int(tile&tileNumberMask))) + r.tilesets[i].first
}

// anchor says how far across and down a tile object its position lies.
func anchor(alignment string) (alongX, alongY float64) {
	if alignment == "" || alignment == "unspecified" {
		return 0, 1
	}
	alongX, alongY = 0.5, 0.5
	if strings.HasSuffix(alignment, "left") {
		alongX = 0
	} else if strings.HasSuffix(alignment, "right") {
		alongX = 1
	}
	if strings.HasPrefix(alignment, "top") {
		alongY = 0
	} else if strings.HasPrefix(alignment, "bottom") {
		alongY = 1
	}
	return alongX, alongY
}
