// Command paint makes the heist's sprite sheet from the drawings in art.txt.
package main

import (
	"bytes"
	_ "embed"
	"image"
	"image/color"
	"image/png"
	"log"
	"maps"
	"os"
	"slices"
	"strings"
)

//go:embed art.txt
var art string

const side, columns = 16, 8

var palette = map[byte]uint32{
	'K': 0x1c1626, 'k': 0x352c48, 'w': 0xf6f0e0, 'g': 0xb8b4c4, 'G': 0x5c5c7c, 'j': 0x6c6c8c,
	'd': 0x523628, 'b': 0x6e4a32, 'B': 0x8c6240, 'o': 0xc48c54, 'O': 0x9c6238, 'p': 0x4c7468, 'P': 0x62907c,
	'm': 0x6c2c44, 'M': 0x8c3c54, 'r': 0xf0485c, 'R': 0xb02444, 'y': 0xf8d050, 'Y': 0xb88c34,
	'e': 0x6cc068, 'E': 0x347848, 'c': 0x9cd4e8, 'n': 0x2c3870, 'N': 0x485ca4,
}

// tiles are in the order of the tileset, and of the constants in draw.go.
var tiles = strings.Fields(`wall shop_wall window clock gallery_wall painting boards marble carpet mat shelf counter
	pillar case pedestal urn plant screen door key ruby cushion eyes query alarm`)

// repeating are the tiles that cover their whole square.
var repeating = strings.Fields("wall shop_wall gallery_wall boards carpet counter door")

// people each have a row after the tiles: standing and stepping, for down, up and to the right.
var people = []struct {
	head                  string
	hat, skin, coat, trim uint32
}{
	{"mask", 0xf0485c, 0xf0c098, 0x484060, 0xb8b4c4}, // the thief
	{"bun", 0xd8d4e0, 0xd8a078, 0x9c58b0, 0xf6f0e0},  // Odile
	{"cap", 0x348858, 0xe8b088, 0x48a070, 0xf8d050},  // Bruno
	{"cap", 0x2c3870, 0x94603c, 0x4868c8, 0xf8d050},  // Vera
	{"cap", 0xb86c24, 0xf8d8b8, 0xe89838, 0xf6f0e0},  // Pip
}

func drawings() map[string][]string {
	all := map[string][]string{}
	for block := range strings.SplitSeq(strings.ReplaceAll(art, "\r", ""), "\n\n") {
		rows := slices.DeleteFunc(strings.Split(block, "\n"), func(row string) bool { return row == "" || row[0] == '#' })
		all[rows[0]] = rows[1:]
	}
	return all
}

func sheet() *image.NRGBA {
	all, tileRows := drawings(), (len(tiles)+columns-1)/columns
	picture := image.NewNRGBA(image.Rect(0, 0, columns*side, (tileRows+len(people))*side))
	stamp := func(cell int, rows []string, repeats bool, colours map[byte]uint32) {
		for y := 0; y < side && (repeats || y < len(rows)); y++ {
			for x, row := 0, rows[y%len(rows)]; x < side; x++ {
				if rgb, painted := colours[row[x%len(row)]]; painted {
					picture.Set(cell%columns*side+x, cell/columns*side+y, color.NRGBA{uint8(rgb >> 16), uint8(rgb >> 8), uint8(rgb), 255})
				}
			}
		}
	}
	for i, name := range tiles {
		stamp(i, all[name], slices.Contains(repeating, name), palette)
	}
	for i, p := range people {
		colours := map[byte]uint32{'1': p.hat, '2': p.skin, '3': p.coat, '4': p.trim}
		maps.Copy(colours, palette)
		for j, way := range [][2]string{{"_down", "body"}, {"_up", "body"}, {"_side", "side"}} {
			for k, pose := range []string{"_stand", "_step"} {
				stamp((tileRows+i)*columns+2*j+k, slices.Concat(all[p.head+way[0]], all[way[1]+pose]), false, colours)
			}
		}
	}
	return picture
}

func main() {
	var data bytes.Buffer
	err := png.Encode(&data, sheet())
	if err == nil {
		err = os.WriteFile("assets/sheet.png", data.Bytes(), 0o644)
	}
	if err != nil {
		log.Fatal(err)
	}
}
