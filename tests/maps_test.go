package tests

import (
	"image"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

func copyOfTheMap(t *testing.T) (dir, source string) {
	t.Helper()
	source = e2e.Read(t, "../maps/town.tmx")
	return e2e.Folder(t, "town.tmx", source, "town.tsx", e2e.Read(t, "../maps/town.tsx"), "tiles.png", e2e.Read(t, "../maps/tiles.png")), source
}

func TestTheTownExportedByTiledGivesTheSameDigest(t *testing.T) {
	dir, _ := copyOfTheMap(t)
	t.Setenv("QT_QPA_PLATFORM", "offscreen")
	t.Setenv("XDG_RUNTIME_DIR", t.TempDir())
	t.Setenv("XDG_CONFIG_HOME", t.TempDir())
	flags := []string{"sim", "-ill", "spectator@20:30:critical"}
	want := e2e.Story(t, dir, flags...)
	for _, options := range [][]string{{}, {"--embed-tilesets"}} {
		if r := e2e.RunProgram(t, dir, testenv.Program(t, "tiled"), append(options, "--export-map", "json", "town.tmx", "town.json")...); r.Status != 0 {
			t.Fatal(r.Err)
		}
		if got := e2e.Story(t, dir, append(flags, "-map", "town.json")...); got != want {
			t.Errorf("with %v the story ends %s", options, got[strings.LastIndex(got, "Digest"):])
		}
	}
}

func TestMapSummarisesDrawsAndSaysWhatATownLacks(t *testing.T) {
	dir, source := copyOfTheMap(t)
	e2e.WantAll(t, e2e.Succeed(t, dir, "concert", "map", "-png", "town.png", "town.tmx"), "64 by 46 tiles", "Doors: 0", "all that a town needs")
	file, err := os.Open(filepath.Join(dir, "town.png"))
	e2e.Check(t, err)
	size, err := png.DecodeConfig(file)
	e2e.Check(t, file.Close())
	if err != nil || size.Width != 64*16 || size.Height != 46*16 {
		t.Error(size, err)
	}
	for want, edited := range map[string]string{
		"with that class or name: cafe, clinic": strings.NewReplacer(`type="cafe"`, `type="shop"`, `type="clinic"`, ``).Replace(source),
		"the office at tile 24, 4 cannot be reached": strings.Replace(source,
			`name="places">`, `name="places"><object type="wall" x="480" y="144" width="64" height="16"/>`, 1),
	} {
		e2e.Write(t, filepath.Join(dir, "edited.tmx"), edited)
		e2e.WantAll(t, e2e.Succeed(t, dir, "concert", "map", "edited.tmx"), "not yet a town", want)
		if r := e2e.Run(t, dir, "concert", "sim", "-map", "edited.tmx"); r.Status != 1 || !strings.Contains(r.Err, want) {
			t.Errorf("%+v", r)
		}
	}
}

func TestTheLeastTownHoldsAConcert(t *testing.T) {
	places := ""
	for i, kind := range []string{"home", "office", "cafe", "park", "clinic", "square", "stage"} {
		places += `{"name":"` + kind + `","x":` + []string{"0", "192", "384"}[i%3] + `,"y":` + []string{"0", "192", "384"}[i/3] + `,"width":160,"height":160},`
	}
	dir := e2e.Folder(t, "least.json", `{"width":18,"height":18,"tilewidth":32,"tileheight":32,"layers":[{"type":"objectgroup","objects":[`+strings.TrimSuffix(places, ",")+`]}]}`)
	for _, residents := range []string{"20", "200"} {
		e2e.WantAll(t, e2e.Succeed(t, dir, "concert", "sim", "-map", "least.json", "-residents", residents, "-days", "2", "-seeds", "1-2"), "held in 2", "Stuck: 0. Errors: 0.")
	}
}

func TestMapCountsAndDrawsWallsAndNamesWhatItIgnored(t *testing.T) {
	dir := e2e.Folder(t, "m.tmx", `<map width="4" height="4" tilewidth="16" tileheight="16"><objectgroup>
		<object type="wall" width="32" height="32"><ellipse/></object>
		<object x="40" y="0"><polyline points="0,0 0,30"/><properties><property name="SOLID" value="1"/></properties></object>
		<object type="door" x="8" y="48" width="16" height="4"/>
		<object type="wall" x="60" y="60"><point/></object></objectgroup></map>`)
	e2e.WantAll(t, e2e.Succeed(t, dir, "concert", "map", "-png", "m.png", "m.tmx"),
		"Walls: 1 solid and opaque, 1 only solid, 0 only opaque. Doors: 1.", "Ignored: m.tmx:5: a point or a text cannot be a wall")
	picture, err := png.Decode(strings.NewReader(e2e.Read(t, filepath.Join(dir, "m.png"))))
	e2e.Check(t, err)
	for at, want := range map[image.Point]bool{{16, 16}: true, {2, 2}: false, {40, 15}: true, {42, 15}: false, {12, 48}: true, {60, 60}: false} {
		if _, _, _, alpha := picture.At(at.X, at.Y).RGBA(); alpha > 0 != want {
			t.Errorf("at %v there is a wall: %v", at, want)
		}
	}
}
