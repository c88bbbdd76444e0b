package maps_test

import (
	"bytes"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var partOfAnImage = regexp.MustCompile(`<tile id="(\d+)" x="(\d+)" y="(\d+)" width="(\d+)" height="(\d+)">\s*<image [^>]*source="([^"]+)"/>`)

// forDebiansTiled returns a map that Tiled 1.8 can draw. It does not know tiles that are parts
// of an image, so if the tileset of the map's own name has any, a copy gives each a file.
func forDebiansTiled(t *testing.T, path string) string {
	t.Helper()
	tileset := strings.TrimSuffix(path, filepath.Ext(path)) + ".tsx"
	source, err := os.ReadFile(tileset)
	if err != nil || !partOfAnImage.Match(source) {
		return path
	}
	dir := t.TempDir()
	check(t, os.CopyFS(dir, os.DirFS(filepath.Dir(path))))
	rewritten := partOfAnImage.ReplaceAllStringFunc(string(source), func(tile string) string {
		fields := partOfAnImage.FindStringSubmatch(tile)
		var corner, size image.Point
		_, err := fmt.Sscan(strings.Join(fields[2:6], " "), &corner.X, &corner.Y, &size.X, &size.Y)
		check(t, err)
		name := "part" + fields[1] + ".png"
		cutOut(t, filepath.Join(dir, fields[6]), corner, size, filepath.Join(dir, name))
		return fmt.Sprintf(`<tile id=%q><image width="%d" height="%d" source=%q/>`, fields[1], size.X, size.Y, name)
	})
	check(t, os.WriteFile(filepath.Join(dir, filepath.Base(tileset)), []byte(rewritten), 0o644))
	return filepath.Join(dir, filepath.Base(path))
}

func cutOut(t *testing.T, from string, corner, size image.Point, to string) {
	t.Helper()
	data, err := os.ReadFile(from)
	check(t, err)
	whole, err := png.Decode(bytes.NewReader(data))
	check(t, err)
	part := image.NewNRGBA(image.Rectangle{Max: size})
	draw.Draw(part, part.Bounds(), whole, corner, draw.Src)
	var encoded bytes.Buffer
	check(t, png.Encode(&encoded, part))
	check(t, os.WriteFile(to, encoded.Bytes(), 0o644))
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
