package nav_test

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/nav"
)

const side = 128 // pixels, in tiles of 16

// Tile 1 is plain, 2 is solid, and 3 has a collision shape that is just what it shows. 4 is the same, but twice as tall.
const tilesets = `<tileset firstgid="1" name="a" tilewidth="16" tileheight="16" tilecount="3" columns="3"><image source="a.png" width="48" height="16"/>
<tile id="1"><properties><property name="Solid" type="int" value="1"/></properties></tile>
<tile id="2"><objectgroup><object id="1" x="0" y="0" width="4" height="16"/><object id="2" x="4" y="12"><polygon points="0,0 8,0 8,4 0,4"/></object></objectgroup></tile></tileset>
<tileset firstgid="4" name="b" tilewidth="16" tileheight="32" tilecount="1" columns="1"><tileoffset x="3" y="-2"/><image source="b.png" width="16" height="32"/>
<tile id="0"><objectgroup><object id="1" x="0" y="0" width="4" height="32"/><object id="2" x="4" y="12" width="8" height="4"/></objectgroup></tile></tileset>`

func picture(width, height int, filled func(x, y int) bool) *fstest.MapFile {
	pixels := image.NewNRGBA(image.Rect(0, 0, width, height))
	for i := range width * height {
		if filled(i%width, i/width) {
			pixels.Set(i%width, i/width, color.Black)
		}
	}
	var data bytes.Buffer
	must(0, png.Encode(&data, pixels))
	return &fstest.MapFile{Data: data.Bytes()}
}

func filesOf(layers string) fstest.MapFS {
	boot := func(x, y int) bool { return x < 4 || x < 12 && y >= 12 && y < 16 }
	return fstest.MapFS{
		"m.tmx":   {Data: []byte(`<map version="1.8" orientation="orthogonal" width="8" height="8" tilewidth="16" tileheight="16">` + tilesets + "\n" + layers + `</map>`)},
		"a.png":   picture(48, 16, func(x, y int) bool { return x < 32 || boot(x-32, y) }),
		"b.png":   picture(16, 32, boot),
		"pond.tx": {Data: []byte(`<template><object type="wall" width="60" height="30"><ellipse/></object></template>`)},
	}
}

func mapOf(layers string) *maps.Map { return must(maps.LoadFS(filesOf(layers), "m.tmx")) }

// tiles is a layer with one tile, at column 3 of row 3.
func tiles(attributes string, tile uint32, properties string) string {
	return fmt.Sprintf(`<layer width="8" height="8" %s>%s<data encoding="csv">%s%d%s</data></layer>`, attributes, properties, strings.Repeat("0,", 27), tile, strings.Repeat(",0", 36))
}

func property(name, value string) string {
	return fmt.Sprintf(`<properties><property name=%q value=%q/></properties>`, name, value)
}

func objects(content string) string { return "<objectgroup>" + content + "</objectgroup>" }

type region func(x, y float64) bool

func box(left, top, right, bottom float64) region {
	return func(x, y float64) bool { return x > left && x < right && y > top && y < bottom }
}

func oval(width, height float64) region {
	return func(x, y float64) bool { return math.Hypot(2*x/width-1, 2*y/height-1) < 1 }
}

// at puts a region's corner at a point, and turns it clockwise about that.
func (r region) at(left, top, degrees float64) region {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return func(x, y float64) bool { return r((x-left)*cos+(y-top)*sin, (y-top)*cos-(x-left)*sin) }
}

func nowhere(float64, float64) bool { return false }

type drawing struct {
	layers string
	region
}

// drawings are the ways of drawing a wall, with the ground that each covers, worked out without package maps.
func drawings() map[string]drawing {
	const crate = `x="21" y="35" width="50" height="19"`
	crateCovers := box(21, 35, 71, 54)
	return map[string]drawing{
		"a solid tile":           {tiles("", 2, ""), box(48, 48, 64, 64)},
		"a plain tile":           {tiles("", 1, ""), nowhere},
		"a solid layer":          {tiles(`visible="0"`, 1, property("SOLID", "True")), box(48, 48, 64, 64)},
		"a layer's offset":       {tiles(`offsetx="5" offsety="-9"`, 2, ""), box(53, 39, 69, 55)},
		"a solid group's offset": {`<group offsetx="2">` + property("solid", "1") + tiles(`offsetx="3"`, 1, "") + `</group>`, box(53, 48, 69, 64)},
		"shapes turned off":      {tiles("", 3, property("solid", "false")), nowhere},
		"the class wall":         {objects(`<object type="Wall" ` + crate + `/>`), crateCovers},
		"a solid object":         {objects(`<object ` + crate + `>` + property("Solid", "1") + `</object>`), crateCovers},
		"a solid object layer":   {objects(property("solid", "TRUE") + `<object ` + crate + `/>`), crateCovers},
		"an exception":           {objects(property("solid", "true") + `<object ` + crate + `>` + property("solid", "false") + `</object>`), nowhere},
		"an object layer's offset": {`<objectgroup offsetx="7" offsety="-3"><object type="wall" ` + crate + ` rotation="20"/></objectgroup>`,
			box(0, 0, 50, 19).at(28, 32, 20)},
		"a turned rectangle": {objects(`<object type="wall" ` + crate + ` rotation="37"/>`), box(0, 0, 50, 19).at(21, 35, 37)},
		"a quarter turn":     {objects(`<object type="wall" x="64" y="32" width="48" height="16" rotation="90"/>`), box(48, 32, 64, 80)},
		"an ellipse":         {objects(`<object type="wall" ` + crate + `><ellipse/></object>`), oval(50, 19).at(21, 35, 0)},
		"a turned ellipse":   {objects(`<object type="wall" ` + crate + ` rotation="-25"><ellipse/></object>`), oval(50, 19).at(21, 35, -25)},
		"a template":         {objects(`<object template="pond.tx" x="30" y="40"/>`), oval(60, 30).at(30, 40, 0)},
		"a capsule": {objects(`<object type="wall" x="20" y="40" width="70" height="20"><capsule/></object>`),
			func(x, y float64) bool { return math.Hypot(x-min(max(x, 30), 80), y-50) < 10 }},
		"a triangle": {objects(`<object type="wall" x="30" y="20" rotation="10"><polygon points="0,0 60,0 0,60"/></object>`),
			region(func(x, y float64) bool { return x > 0 && y > 0 && x+y < 60 }).at(30, 20, 10)},
		"a hollow polygon": {objects(`<object type="wall" x="40" y="20" rotation="15"><polygon points="0,0 10,0 10,50 50,50 50,0 60,0 60,60 0,60"/></object>`),
			region(func(x, y float64) bool { return box(0, 0, 60, 60)(x, y) && !box(10, -1, 50, 50)(x, y) }).at(40, 20, 15)},
		"a bow tie": {objects(`<object type="wall" x="64" y="64"><polygon points="-30,-30 30,30 30,-30 -30,30"/></object>`),
			func(x, y float64) bool { return math.Abs(y-64) < math.Abs(x-64) && math.Abs(x-64) < 30 }},
		"a wall that leaves the map": {objects(`<object type="wall" x="100" y="0"><polygon points="0,0 400000000,0 400000000,400000000"/></object>`),
			func(x, y float64) bool { return y < x-100 }},
		"a solid tile as an object": {objects(`<object gid="2" x="40" y="70" width="32" height="24" rotation="30"/>`), box(0, -24, 32, 0).at(40, 70, 30)},
		"a shut door":               {objects(`<object type="door" ` + crate + `>` + property("shut", "true") + `</object>`), crateCovers},
		"an open door":              {objects(`<object type="door" ` + crate + `/>`), nowhere},
	}
}

// wantCovered compares the blocked ground with a region, everywhere but within slack of the region's edge.
func wantCovered(t *testing.T, g *nav.Grid, covers region, slack float64) {
	t.Helper()
	for y := 0.37; y < side; y += 0.5 {
		for x := 0.21; x < side; x += 0.5 {
			want := covers(x, y)
			isEdge := covers(x+slack, y+slack) != want || covers(x-slack, y+slack) != want || covers(x+slack, y-slack) != want || covers(x-slack, y-slack) != want
			if !isEdge && g.Blocked(pt(x, y)) != want {
				t.Fatalf("at %v, %v the drawing is solid: %v", x, y, want)
			}
		}
	}
}

func TestTheBlockedGroundIsTheDrawnShape(t *testing.T) {
	for name, c := range drawings() {
		t.Run(name, func(t *testing.T) {
			g := must(nav.FromMap(mapOf(c.layers), nil))
			wantCovered(t, g, c.region, 0.15)
			random := rand.New(rand.NewPCG(1, 1))
			for range 40 {
				from, _ := g.Nearest(pt(random.Float64()*side, random.Float64()*side))
				to, _ := g.Nearest(pt(random.Float64()*side, random.Float64()*side))
				walk(t, g, from, g.Route(from, to))
			}
			if g.Route(pt(5, 5), pt(123, 123)) == nil {
				t.Error("there is no way round")
			}
		})
	}
}

func TestTheSameWallsComeFromTiledsOwnJSON(t *testing.T) {
	tiled := testenv.Program(t, "tiled")
	all := drawings()
	all["a line"] = drawing{objects(`<object type="wall" x="20" y="20"><polyline points="0,0 60,0 60,60"/></object>`) + tiles("", 3, ""), nil}
	for _, name := range []string{"a turned ellipse", "a hollow polygon", "a solid group's offset", "a solid tile as an object", "a line"} {
		dir := t.TempDir()
		must(0, os.CopyFS(dir, filesOf(all[name].layers)))
		export := exec.Command(tiled, "--export-map", "json", "m.tmx", "m.json")
		export.Dir, export.Env = dir, append(export.Environ(), "QT_QPA_PLATFORM=offscreen", "XDG_RUNTIME_DIR="+dir, "XDG_CONFIG_HOME="+dir)
		must(export.CombinedOutput())
		fromXML := must(nav.FromMap(mapOf(all[name].layers), nil))
		wantCovered(t, must(nav.FromMap(must(maps.Load(filepath.Join(dir, "m.json"))), nil)), func(x, y float64) bool {
			return x > 0 && y > 0 && fromXML.Blocked(pt(x, y))
		}, 0.01)
	}
}

// The painter is held to Tiled's own pictures by the tests of package maps.
func TestATilesCollisionShapesGoWhereItsPictureDoes(t *testing.T) {
	for _, tile := range []uint32{3, 4} {
		for flips := range uint32(8) {
			layouts := []string{tiles(`offsetx="-6" offsety="2"`, tile|flips<<29, "")}
			if flips%2 == 0 { // an object cannot be flipped diagonally
				layouts = append(layouts, objects(fmt.Sprintf(`<object gid="%d" x="40" y="90" width="48" height="64" rotation="%d"/>`, tile|flips<<29, flips*5)))
			}
			for i, layers := range layouts {
				m := mapOf(layers)
				drawn := must(must(m.Painter()).Paint(image.Rect(0, 0, side, side), nil))
				wantCovered(t, must(nav.FromMap(m, nil)), func(x, y float64) bool { return drawn.RGBAAt(int(x), int(y)).A > 0 }, 0.01+float64(i))
			}
		}
	}
}

func TestALineBlocksAlongItselfAndHasNoInside(t *testing.T) {
	// It runs along the edges of tiles, and then across them.
	fence := []motion.Point{pt(32, 0), pt(32, 64), pt(90, 100), pt(96, 30)}
	m := mapOf(objects(`<object type="wall" x="32" y="0"><polyline points="0,0 0,64 58,100 64,30"/></object>`))
	turn := func(a, b, c motion.Point) bool { return (b.X-a.X)*(c.Y-a.Y) > (b.Y-a.Y)*(c.X-a.X) }
	crosses := func(a, b motion.Point) (crossed bool) {
		for i, from := range fence[:len(fence)-1] {
			crossed = crossed || turn(from, fence[i+1], a) != turn(from, fence[i+1], b) && turn(a, b, from) != turn(a, b, fence[i+1])
		}
		return crossed
	}
	for _, radius := range []float64{0.5, 4.8} {
		g, random := must(nav.FromMap(m, &nav.Options{Radius: radius})), rand.New(rand.NewPCG(1, 1))
		for range 500 {
			a, b := pt(random.Float64()*side, random.Float64()*side), pt(random.Float64()*side, random.Float64()*side)
			if g.Reaches(a, b) == crosses(a, b) || g.Sees(a, b) == crosses(a, b) || g.Blocked(a) {
				t.Fatalf("from %v to %v crosses it: %v", a, b, crosses(a, b))
			}
			for _, next := range g.Route(a, b) {
				if crosses(a, next) {
					t.Fatalf("a route goes from %v to %v", a, next)
				}
				a = next
			}
		}
		if length := walk(t, g, pt(20, 20), g.Route(pt(20, 20), pt(45, 20))); length < 230 || length > 290 {
			t.Errorf("the way round is %v", length)
		}
		if g.Sees(pt(20, 64), pt(44, 64)) {
			t.Error("sight slips through a joint")
		}
	}
}

func TestWhatBlocksWalkingNeedNotBlockSight(t *testing.T) {
	const crate = `x="40" y="0" width="10" height="128"`
	for object, want := range map[string][2]bool{
		`<object type="wall" ` + crate + `/>`:                                         {false, false},
		`<object type="wall" ` + crate + `>` + property("opaque", "0") + `</object>`:  {false, true},
		`<object ` + crate + `>` + property("solid", "yes") + `</object>`:             {false, true},
		`<object ` + crate + `><ellipse/>` + property("Opaque", "true") + `</object>`: {true, false},
	} {
		g := must(nav.FromMap(mapOf(objects(object)), nil))
		if got := [2]bool{g.Connected(pt(20, 60), pt(99, 60)), g.Sees(pt(20, 60), pt(99, 60))}; got != want {
			t.Errorf("%s: walking and sight are %v", object, got)
		}
	}
}

func TestWhatIsIgnoredIsNamedWithItsLine(t *testing.T) {
	for layers, want := range map[string]string{
		objects(`<object type="wall" x="9" y="9"><point/></object>`):                                    "a point or a text cannot be a wall",
		objects(`<object type="wall" width="9" height="9"><text>Keep out</text></object>`):              "a point or a text cannot be a wall",
		objects(`<object type="walls" width="9" height="9"/>`):                                          `the class "walls" makes no wall`,
		objects(`<object type="wall" x="-99" width="9" height="9"/>`):                                   "this wall is off the map",
		objects(`<object type="door" width="9" height="9">` + property("closed", "true") + `</object>`): "this door starts open",
		tiles("", 1, property("solid", "ture")):                                                         `solid is "ture", which is neither`,
		tiles("", 1, property("Collides", "true")):                                                      `the property "Collides" makes no wall`,
		tiles(`name="Collision"`, 1, ""):                                                                `the layer "Collision" blocks nothing`,
		tiles(`name="far" parallaxx="0.5"`, 1, ""):                                                      `the parallax of the layer "far"`,
		`<imagelayer>` + property("solid", "true") + `</imagelayer>`:                                    "solid means nothing on the whole imagelayer",
	} {
		if notes := mapOf(layers).Ignored(); len(notes) != 1 || !strings.HasPrefix(notes[0], "m.tmx:6: "+want) {
			t.Errorf("want %q, got %q", want, notes)
		}
	}
	if notes := mapOf(tiles(`name="walls"`, 2, "")).Ignored(); len(notes) > 0 {
		t.Error(notes)
	}
}

func TestWallsPastALimitAreRefusedWithTheirLine(t *testing.T) {
	corners := func(count int) (points string) {
		random := rand.New(rand.NewPCG(1, 1))
		for range count {
			points += fmt.Sprint(random.IntN(side), ",", random.Float64()*side, " ")
		}
		return `<object type="wall"><polygon points="` + points + `"/></object>`
	}
	for content, want := range map[string]string{
		corners(1001): "limit of 1000 corners",
		corners(1000): "limit of",
		strings.Repeat(`<object type="wall" x="3" y="3" width="5" height="5"/>`, 2001): "lie over one spot",
	} {
		if _, err := nav.FromMap(mapOf(objects(content)), nil); err == nil || !strings.HasPrefix(err.Error(), "m.tmx:6: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}
