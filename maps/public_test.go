package maps_test

import (
	"fmt"
	"image"
	"image/png"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/maps"
)

func runTiled(t *testing.T, program string, args ...string) {
	t.Helper()
	command := exec.CommandContext(t.Context(), testenv.Program(t, program), args...)
	command.Env = append(os.Environ(), "QT_QPA_PLATFORM=offscreen", "XDG_RUNTIME_DIR="+t.TempDir(), "HOME="+t.TempDir())
	if output, err := command.CombinedOutput(); err != nil {
		t.Fatalf("%s: %v\n%s", program, err, output)
	}
}

// eachPublicMap runs a test for each orthogonal map, and checks that the others are refused by name.
func eachPublicMap(t *testing.T, test func(t *testing.T, path string, m *maps.Map)) {
	count := 0
	err := filepath.WalkDir(testenv.Data(t, "tiled"), func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".tmx" && filepath.Ext(path) != ".json" {
			return err
		}
		count++
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			source, _ := os.ReadFile(path) // Load meets the same fault
			m, err := maps.Load(path)
			for _, other := range []string{"isometric", "staggered", "hexagonal", "oblique"} {
				if strings.Contains(string(source[:min(len(source), 300)]), `orientation="`+other) {
					wantError(t, err, "the map is "+other)
					return
				}
			}
			if err != nil {
				t.Fatal(err)
			}
			test(t, path, m)
		})
		return nil
	})
	if err != nil || count < 50 {
		t.Fatal(count, err)
	}
}

func tileLayers(l *maps.Layer) bool { return l.Tiles != nil }

func paint(t *testing.T, m *maps.Map, include func(*maps.Layer) bool) *image.RGBA {
	t.Helper()
	painter, err := m.Painter()
	if err != nil {
		t.Fatal(err)
	}
	picture, err := painter.Paint(m.Bounds(), include)
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

// differing counts the pixels that differ by more than rounding.
func differing(got, want image.Image) (int, error) {
	if got.Bounds().Size() != want.Bounds().Size() {
		return 0, fmt.Errorf("the picture is %v, want %v", got.Bounds().Size(), want.Bounds().Size())
	}
	const rounding = 3 * 0x101
	count, corner := 0, got.Bounds().Min
	for y := range want.Bounds().Dy() {
		for x := range want.Bounds().Dx() {
			r, g, b, a := got.At(corner.X+x, corner.Y+y).RGBA()
			wr, wg, wb, wa := want.At(want.Bounds().Min.X+x, want.Bounds().Min.Y+y).RGBA()
			if slices.ContainsFunc([][2]uint32{{r, wr}, {g, wg}, {b, wb}, {a, wa}}, func(c [2]uint32) bool { return max(c[0], c[1])-min(c[0], c[1]) > rounding }) {
				count++
			}
		}
	}
	return count, nil
}

func wantAsTiledDraws(t *testing.T, path string, m *maps.Map) {
	t.Helper()
	out := filepath.Join(t.TempDir(), "map.png")
	args := []string{"--no-smoothing", "--show-layer", "no such layer"}
	for _, l := range m.Layers {
		if tileLayers(l) {
			args = append(args, "--show-layer", l.Name)
		}
	}
	runTiled(t, "tmxrasterizer", append(args, path, out)...)
	file, err := os.Open(out)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }() // it was only read
	want, err := png.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	if count, err := differing(paint(t, m, tileLayers), want); count > 0 || err != nil {
		t.Errorf("%d pixels differ: %v", count, err)
	}
}

func TestPublicMapsAreDrawnAsTiledDrawsThem(t *testing.T) {
	eachPublicMap(t, func(t *testing.T, path string, m *maps.Map) {
		wantAsTiledDraws(t, forDebiansTiled(t, path), m)
	})
}

func TestPublicMapsReadTheSameWhenTiledExportsThemAsJSON(t *testing.T) {
	testenv.Slow(t)
	eachPublicMap(t, func(t *testing.T, path string, m *maps.Map) {
		out := filepath.Join(t.TempDir(), "map.json")
		runTiled(t, "tiled", "--export-map", "json", forDebiansTiled(t, path), out)
		exported, err := maps.Load(out)
		if err != nil {
			t.Fatal(err)
		}
		if got, want := outline(exported), outline(m); got != want {
			t.Errorf("got:\n%.1500s\nwant:\n%.1500s", got, want)
		}
		if count, err := differing(paint(t, exported, nil), paint(t, m, nil)); count > 0 || err != nil {
			t.Errorf("%d pixels differ: %v", count, err)
		}
	})
}

func outline(m *maps.Map) string {
	text := fmt.Sprintln(m.Width, m.Height)
	for _, l := range m.Layers {
		text += fmt.Sprintln(l.Name, l.Visible, len(l.Tiles))
		for _, o := range l.Objects {
			text += fmt.Sprintf("  %q %q %.1f\n", o.Name, o.Class, []float64{o.X, o.Y, o.Width, o.Height})
		}
	}
	return text
}
