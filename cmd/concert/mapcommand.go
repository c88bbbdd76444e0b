package main

import (
	"bytes"
	"flag"
	"fmt"
	"image/png"
	"slices"

	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/internal/safefile"
	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/nav"
	"github.com/townsfolk/townsfolk/worldsim"
)

func mapCommand() cli.Command {
	return cli.Command{
		Name: "map", Operands: "FILE",
		Summary: "Check a Tiled map, count its walls, and say what it would need to be a town.",
		Example: "concert map -png town.png maps/town.tmx",
		Setup: func(flags *flag.FlagSet) func(cli.Console, []string) error {
			picture := flags.String("png", "", "draw the map's layers, with its walls over them, to this `file`")
			return func(console cli.Console, operands []string) error {
				m, err := maps.Load(operands[0])
				if err != nil {
					return err
				}
				grid, err := nav.FromMap(m, nil)
				if err != nil {
					return err
				}
				summariseMap(console, m)
				return drawMap(console, m, grid, *picture)
			}
		},
	}
}

func summariseMap(console cli.Console, m *maps.Map) {
	console.Printf("%s: %d by %d tiles of %d by %d pixels", m.File, m.Width, m.Height, m.TileWidth, m.TileHeight)
	for _, l := range m.Layers {
		contents := fmt.Sprint(len(l.Objects), " objects")
		if l.Tiles != nil {
			contents = fmt.Sprint(len(slices.DeleteFunc(slices.Clone(l.Tiles), func(t maps.Tile) bool { return t == 0 })), " tiles")
		}
		if !l.Visible {
			contents += ", hidden"
		}
		console.Printf("  layer %q: %s", l.Name, contents)
	}
	console.Printf("Walls: %s.", countWalls(m))
	for _, note := range m.Ignored() {
		console.Printf("Ignored: %s", note)
	}
	if err := worldsim.CheckMap(m); err != nil {
		console.Printf("It is not yet a town:\n%v", err)
	} else {
		console.Printf("It has all that a town needs.")
	}
}

// drawMap treats a missing image as a fault only if a picture is wanted.
func drawMap(console cli.Console, m *maps.Map, grid *nav.Grid, path string) error {
	painter, err := m.Painter()
	if path == "" {
		if err != nil {
			console.Notef("note: %v", err)
		}
		return nil
	}
	if err != nil {
		return err
	}
	picture, err := painter.Paint(m.Bounds(), nil)
	if err != nil {
		return err
	}
	drawWalls(picture, m, grid)
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, picture); err != nil {
		return err
	}
	return safefile.Write(path, encoded.Bytes())
}
