package maps_test

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/klauspost/compress/zstd"

	"github.com/townsfolk/townsfolk/maps"
)

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %q", err, want)
	}
}

// gradient is an image in which every pixel differs, so that any wrong flip shows.
func gradient(width, height int) string {
	picture := image.NewNRGBA(image.Rect(0, 0, width, height))
	for i := range width * height {
		picture.SetNRGBA(i%width, i/width, color.NRGBA{uint8(i % width * 15), uint8(i / width * 20), 90, 255})
	}
	var data bytes.Buffer
	_ = png.Encode(&data, picture) // a buffer cannot fail
	return data.String()
}

func files(nameThenContent ...string) fstest.MapFS {
	all := fstest.MapFS{
		"art/sheet.png": {Data: []byte(gradient(16, 8))}, "art/tall.png": {Data: []byte(gradient(6, 12))},
		"art/set.tsx": {Data: []byte(`<tileset name="s" tilewidth="8" tileheight="8" tilecount="2" columns="2"><image source="sheet.png" width="16" height="8"/><tile id="1" class="bed"/></tileset>`)},
		"art/set.tsj": {Data: []byte(`{"name":"s","tilewidth":8,"tileheight":8,"image":"sheet.png","tiles":[{"id":1,"type":"bed"}]}`)},
	}
	for i := 0; i < len(nameThenContent); i += 2 {
		all[nameThenContent[i]] = &fstest.MapFile{Data: []byte(nameThenContent[i+1])}
	}
	return all
}

func tmx(attributes, content string) string {
	return `<map orientation="orthogonal" tilewidth="8" tileheight="8" ` + attributes + `><tileset firstgid="1" source="art/set.tsx"/>` + "\n" + content + `</map>`
}

func TestWhatThePublicMapsLackIsDrawnAsTiledDrawsIt(t *testing.T) {
	var flipped []string
	for flags := range uint32(8) {
		flipped = append(flipped, fmt.Sprint(flags<<29|2), fmt.Sprint(flags<<29|17))
	}
	dir := t.TempDir()
	if err := os.CopyFS(dir, files("map.tmx", tmx(`width="4" height="4" renderorder="left-up"`, `
		<tileset firstgid="10" name="gaps" tilewidth="6" tileheight="12" tilecount="1" columns="0">
			<tileoffset x="2" y="-1"/><tile id="7"><image source="art/tall.png" width="6" height="12"/></tile>
		</tileset>
		<layer name="under" width="4" height="4"><data encoding="csv">1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1</data></layer>
		<group name="g" offsetx="-3" offsety="5" opacity="0.5"><group name="h" offsetx="1">
			<layer name="flips" width="4" height="4" offsety="2"><data encoding="csv">`+strings.Join(flipped, ",")+`</data></layer>
		</group></group>`))); err != nil {
		t.Fatal(err)
	}
	m, err := maps.Load(filepath.Join(dir, "map.tmx"))
	if err != nil {
		t.Fatal(err)
	}
	wantAsTiledDraws(t, filepath.Join(dir, "map.tmx"), m)
}

func TestMapsLoadAsPeopleSaveThem(t *testing.T) {
	const want = "2 1\nground true 2\nthings true 0\n  \"\" \"bed\" [18.0 2.0 8.0 8.0]\n  \"mine\" \"cafe\" [11.0 2.0 6.0 4.0]\n"
	xml := tmx(`width="2" height="1"`, `<layer name="ground" width="2" height="1"><data encoding="csv">1,
2</data></layer><group offsetx="10"><objectgroup name="things">
<object gid="2" x="8" y="10"/><object template="art/cafe.tx" name="mine" x="1" y="2"/></objectgroup></group>`)
	json := `{"orientation":"orthogonal","width":2,"height":1,"tilewidth":8,"tileheight":8,"tilesets":[{"firstgid":1,"source":"art\\set.tsj"}],
"layers":[{"type":"tilelayer","name":"ground","width":2,"height":1,"encoding":"base64","data":"AQAAAAIAAAA="},
{"type":"group","offsetx":10,"layers":[{"type":"objectgroup","name":"things","objects":[
{"gid":2,"x":8,"y":10},{"template":"art\/cafe.tj","name":"mine","x":1,"y":2}]}]}]}`
	for name, saved := range map[string]string{
		"TMX": xml, "JSON": json, "a mark and CRLF": "\ufeff" + strings.ReplaceAll(xml, "\n", "\r\n"), "JSON with a mark": "\ufeff" + json,
		"backslashes":            strings.ReplaceAll(xml, "art/", `art\`),
		"TMX with JSON parts":    strings.NewReplacer("set.tsx", "set.tsj", "cafe.tx", "cafe.tj").Replace(xml),
		"JSON with TMX parts":    strings.NewReplacer("set.tsj", "set.tsx", "cafe.tj", "cafe.tx").Replace(json),
		"another encoding named": `<?xml version="1.0" encoding="ISO-8859-1"?>` + xml,
	} {
		m, err := maps.LoadFS(files("map", saved,
			"art/cafe.tx", `<template><object name="theirs" type="cafe" width="6" height="4"/></template>`,
			"art/cafe.tj", `{"type":"template","object":{"name":"theirs","class":"cafe","width":6,"height":4}}`), "map")
		if err != nil || outline(m) != want || m.Layers[0].Tiles[1] != 2 || paint(t, m, nil).RGBAAt(9, 1) != (color.RGBA{135, 20, 90, 255}) {
			t.Fatalf("%s: %v\n%s", name, err, outline(m))
		}
	}
}

func bombs(t testing.TB) (gzipped, zstandard string) {
	zeros := make([]byte, 64<<20)
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	encoder, err := zstd.NewWriter(nil)
	if _, writeErr := packer.Write(zeros); err != nil || writeErr != nil || packer.Close() != nil {
		t.Fatal(err, writeErr)
	}
	return base64.StdEncoding.EncodeToString(packed.Bytes()), base64.StdEncoding.EncodeToString(encoder.EncodeAll(zeros, nil))
}

func faultyMaps(t testing.TB) map[string]string {
	gzipped, zstandard := bombs(t)
	const small = `width="2" height="1"`
	layer := func(attributes, data string) string {
		return tmx(small, `<layer name="a" width="2" height="1"><data `+attributes+`>`+data+`</data></layer>`)
	}
	chunk := func(x int) string { return fmt.Sprintf(`<chunk x="%d" y="0" width="1" height="1">1</chunk>`, x) }
	return map[string]string{
		tmx(`width="2000000000" height="9"`, ""):                                                           "map:1: width of the map",
		tmx(`width="4096" height="4096"`, strings.Repeat(`<layer/>`, 50)):                                  "over the limit",
		tmx(`infinite="1"`, `<layer><data encoding="csv">`+chunk(-900000)+chunk(900000)+`</data></layer>`): "the limit is 4096",
		layer(`encoding="base64" compression="gzip"`, gzipped):                                             "map:2: layer \"a\": it holds more than the 2 tiles",
		layer(`encoding="base64" compression="zstd"`, zstandard):                                           "map:2: layer \"a\"",
		layer(`encoding="base64" compression="lzma"`, "AAAA"):                                              `the compression "lzma" is unknown`,
		layer(`encoding="base64" compression="zlib"`, "AAAA"):                                              "damaged",
		layer(`encoding="csv"`, "1"):                                                                       "it holds 1 tiles, but 2 by 1 needs 2",
		layer(`encoding="csv"`, "1,x"):                                                                     `"x" is not a tile number`,
		tmx(small, `<objectgroup><object template="ping.tx"/></objectgroup>`):                              "ping.tx:1: the template refers to the template pong.tx",
		tmx(small, `<objectgroup><object x="NaN"/></objectgroup>`):                                         "map:2: x of the object",
		tmx(small, `<tileset firstgid="9" source="gone.tsx"/>`):                                            "map:2: cannot read the tileset gone.tsx",
		tmx(small, `<tileset firstgid="9" source="map"/>`):                                                 `this is not a Tiled tileset, but a "map"`,
		tmx(small, strings.Repeat("<group>", 100_000)):                                                     "nested deeper",
		`{"layers":` + strings.Repeat("[", 100_000):                                                        "nested deeper",
		"{\n\"width\": 2,\n\"height\" 1}":                                                                  "map:3: faulty JSON",
		"{\"width\": 2":                                                                                    "cut short",
		"":                                                                                                 "empty",
		"hello":                                                                                            "neither XML nor JSON",
	}
}

func loadFaulty(source string) (*maps.Map, error) {
	return maps.LoadFS(files("map", source,
		"ping.tx", `<template><object template="pong.tx"/></template>`, "pong.tx", `<template><object template="ping.tx"/></template>`), "map")
}

func TestAFaultyMapIsRefusedWithItsLine(t *testing.T) {
	for source, want := range faultyMaps(t) {
		_, err := loadFaulty(source)
		wantError(t, err, want)
	}
}

// BenchmarkRefusal measures refusing all the faulty maps, giants and bombs among them.
func BenchmarkRefusal(b *testing.B) {
	all := faultyMaps(b)
	for b.ReportAllocs(); b.Loop(); {
		for source := range all {
			if _, err := loadFaulty(source); err == nil {
				b.Fatal("one was read")
			}
		}
	}
}

func FuzzLoad(f *testing.F) {
	f.Add(tmx(`width="2" height="1"`, `<group offsetx="1" tintcolor="#80ff00ff"><layer width="2" height="1" opacity="0.5"><data encoding="csv">1,2147483650</data></layer></group>
		<objectgroup><object gid="2" x="1" y="9" width="4" height="5" rotation="30"/><object template="t.tx"/><object><polygon points="0,0 1,2"/></object></objectgroup>
		<imagelayer repeatx="1"><image source="art/tall.png" trans="00005a"/><properties><property name="a" value="b"/></properties></imagelayer>`))
	f.Add(`{"infinite":true,"tilewidth":8,"tileheight":8,"tilesets":[{"firstgid":1,"tilewidth":4,"tileheight":4,"margin":1,"spacing":1,"image":"art/sheet.png",
		"tiles":[{"id":9,"image":"art/tall.png","x":1,"width":2,"height":2,"animation":[{"tileid":1}]}]}],"properties":[{"name":"a","type":"int","value":1}],
		"layers":[{"type":"tilelayer","chunks":[{"x":-2,"y":0,"width":2,"height":1,"data":[1,10]}]},{"type":"objectgroup","objects":[{"template":"t.tx","polygon":[{"x":1,"y":2}]}]}]}`)
	f.Fuzz(func(t *testing.T, source string) {
		m, err := maps.LoadFS(files("map", source, "t.tx", `<template><tileset firstgid="1" source="art/set.tsj"/><object gid="1"/></template>`), "map")
		if err != nil {
			if !strings.Contains(err.Error(), ": ") {
				t.Fatalf("an error without its file: %v", err)
			}
			return
		}
		if painter, err := m.Painter(); err == nil {
			if _, err := painter.Paint(m.Bounds().Intersect(image.Rect(-64, -64, 64, 64)), nil); err != nil {
				t.Fatal(err)
			}
		}
	})
}
