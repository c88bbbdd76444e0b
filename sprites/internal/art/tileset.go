package art

import (
	"fmt"
	"image"
	"slices"
	"strings"
)

const (
	tile        = 16
	tilesAcross = 24
)

// prop is one or more tiles drawn together.
type prop struct {
	name string
	// shape has a letter for each tile, in rows: '#' blocks walking, 'X' blocks
	// sight too, 'L' blocks walking and shines at night, 'l' only shines, '.' does nothing.
	shape string
	paint func(canvas)
}

// drawTileset packs the props in order. The map refers to tiles by position, so add new props last.
func drawTileset() (canvas, string) {
	props := slices.Concat(groundProps(), buildingProps(), furnitureProps(), streetProps(), stageProps())
	var details strings.Builder
	picture := newCanvas(tilesAcross*tile, 64*tile)
	var corner image.Point
	shelf := 0
	for _, p := range props {
		rows := strings.Fields(p.shape)
		size := image.Pt(len(rows[0]), len(rows))
		if corner.X+size.X > tilesAcross {
			corner, shelf = image.Pt(0, corner.Y+shelf), 0
		}
		p.paint(picture.part(image.Rectangle{corner.Mul(tile), corner.Add(size).Mul(tile)}))
		for y, row := range rows {
			for x, letter := range row {
				describeTile(&details, (corner.Y+y)*tilesAcross+corner.X+x, p.name, letter)
			}
		}
		corner.X, shelf = corner.X+size.X, max(shelf, size.Y)
	}
	down := corner.Y + shelf
	return picture.part(image.Rect(0, 0, tilesAcross*tile, down*tile)), fmt.Sprintf(`<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="town" tilewidth="%d" tileheight="%[1]d" tilecount="%d" columns="%d">
 <image source="tiles.png" width="%d" height="%d"/>
%s</tileset>
`, tile, tilesAcross*down, tilesAcross, tilesAcross*tile, down*tile, details.String())
}

func describeTile(out *strings.Builder, id int, name string, letter rune) {
	properties := ""
	for _, p := range [][2]string{{"light", "Ll"}, {"opaque", "X"}, {"solid", "#XL"}} {
		if strings.ContainsRune(p[1], letter) {
			properties += fmt.Sprintf(`<property name=%q type="bool" value="true"/>`, p[0])
		}
	}
	if properties == "" {
		fmt.Fprintf(out, " <tile id=\"%d\" type=%q/>\n", id, name)
	} else {
		fmt.Fprintf(out, " <tile id=\"%d\" type=%q><properties>%s</properties></tile>\n", id, name, properties)
	}
}
