package maps

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

const mostIgnored = 50

// Ignored says what in the map has no effect though its author may expect one, each with its file and line.
// It gives at most 50.
func (m *Map) Ignored() []string {
	notes := slices.Clone(m.ignored)
	note := func(line int, format string, args ...any) {
		if len(notes) < mostIgnored {
			notes = append(notes, errorAt(m.File, line, fmt.Sprintf(format, args...)).Error())
		}
	}
	for _, l := range m.Layers {
		hasNoWall := func() bool { return m.wallsOf(l, func(Wall) bool { return false }) }
		if soundsSolid(l.Name) && l.Properties.setting(solid) == unset && hasNoWall() {
			note(l.line, "the layer %.40q blocks nothing; if it should, give it the property solid", l.Name)
		}
		for _, o := range l.Objects {
			if slip := m.slipIn(l, o); slip != "" {
				note(o.Line, "%s", slip)
			}
		}
	}
	return notes
}

func (m *Map) slipIn(l *Layer, o Object) string {
	w := m.objectWall(l, o)
	switch isWall := w.Solid || w.Opaque; {
	case isWall && o.coversNoGround():
		return "a point or a text cannot be a wall; draw a shape"
	case isWall && (o.X+o.Width < 0 || o.Y+o.Height < 0 || o.X > float64(m.Width*m.TileWidth) || o.Y > float64(m.Height*m.TileHeight)):
		return "this wall is off the map"
	case !isWall && soundsSolid(o.Class) && !o.coversNoGround() && o.Properties.setting(solid) == unset:
		return fmt.Sprintf("the class %.40q makes no wall; the one that does is wall", o.Class)
	case w.Door != "" && o.Properties.setting(shut) == unset && (o.Properties.Flag("closed") || o.Properties.Flag("locked") || o.Properties.setting("open") == off):
		return "this door starts open; the property that shuts it is shut"
	}
	return ""
}

// soundsSolid recognises the words that other engines use for walls.
func soundsSolid(name string) bool {
	name = strings.ToLower(strings.TrimSpace(name))
	return slices.ContainsFunc([]string{"colli", "wall", "obstacle", "block", "solid", "issolid", "is_solid", "impassable", "passable", "walkable"},
		func(start string) bool { return strings.HasPrefix(name, start) })
}

func (n *node) ignore(format string, args ...any) {
	if s := n.file.source; len(s.ignored) < mostIgnored {
		if note := errorAt(n.file.name, n.line, fmt.Sprintf(format, args...)).Error(); !slices.Contains(s.ignored, note) {
			s.ignored = append(s.ignored, note)
		}
	}
}

func noteUnheededProperty(owner, p *node) {
	name, value := p.get("name"), cmp.Or(p.get("value"), p.text)
	switch isOurs := slices.Contains([]string{solid, opaque, shut}, strings.ToLower(strings.TrimSpace(name))); {
	case isOurs && slices.Contains([]string{"map", "tileset", "imagelayer"}, owner.name):
		p.ignore("%s means nothing on the whole %s; put it on tiles, objects or their layers", name, owner.name)
	case isOurs && settingOf(value) == unset:
		p.ignore("%s is %.40q, which is neither true nor false", name, value)
	case !isOurs && soundsSolid(name) && settingOf(value) != unset:
		p.ignore("the property %.40q makes no wall; the one that does is solid", name)
	}
}

func noteUnheededLooks(layer *node) {
	if cmp.Or(layer.get("parallaxx"), "1") != "1" || cmp.Or(layer.get("parallaxy"), "1") != "1" {
		layer.ignore("the parallax of the layer %.40q is not used", layer.get("name"))
	}
	if mode := cmp.Or(layer.get("mode"), "normal"); mode != "normal" {
		layer.ignore("the blend mode of the layer %.40q is not used", layer.get("name"))
	}
}
