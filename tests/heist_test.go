package tests

import (
	"image"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

// burglar plays the heist with the mouse and the keys, and knows only what the game prints.
type burglar struct {
	*window
	places map[string]image.Point
	folder string
}

const heistZoom = 3

func openHeist(t *testing.T) *burglar {
	t.Helper()
	testenv.Slow(t)
	level, err := maps.Load("../examples/heist/assets/heist.tmx")
	e2e.Check(t, err)
	b := &burglar{places: map[string]image.Point{}, folder: t.TempDir()}
	for _, layer := range level.Layers {
		for _, o := range layer.Objects {
			b.places[o.Name] = image.Pt(int(o.Centre().X), int(o.Centre().Y))
		}
	}
	e2e.Tool(t, "..", nil, "go", "build", "-o", b.folder, "./examples/heist")
	b.window = openWindow(t, b.folder, filepath.Join(b.folder, "heist"), "-trace", "-seed", "1", "-save", "slot")
	b.await("the title", func(h e2e.Heist) bool { return h.Shut })
	b.do("key Return")
	b.await("the game", func(h e2e.Heist) bool { return h.Begun })
	return b
}

func (b *burglar) await(what string, wanted func(e2e.Heist) bool) e2e.Heist {
	b.t.Helper()
	return b.AwaitHeist(b.t, what, wanted)
}

func (b *burglar) state() e2e.Heist { return b.await("a trace", func(e2e.Heist) bool { return true }) }

func isInTrouble(h e2e.Heist) bool { return h.Hunted || h.Caught }

// visit clicks each place in turn, which must be on the screen, and reports whether the thief is still free.
func (b *burglar) visit(places ...string) bool {
	for _, name := range places {
		at := b.places[name].Sub(image.Pt(b.state().Camera, 0)).Mul(heistZoom)
		b.do("mousemove --window %s %d %d sleep 0.1 click 1", b.id, at.X, at.Y)
		if h := b.await("the way to "+name, func(h e2e.Heist) bool { return !h.Busy || h.Escaped || h.Caught }); h.Caught {
			return false
		}
	}
	return true
}

// persist saves, and makes an attempt once the guards have left a place. After each that fails it loads, and waits longer.
func (b *burglar) persist(place string, attempt func() bool) {
	const framesMore, mostTries, farOff, patience = 150, 20, 95, 1200
	b.do("key k")
	saved, target := b.state().Frame, motion.Point{X: float64(b.places[place].X), Y: float64(b.places[place].Y)}
	for try := range mostTries {
		b.await("a chance", func(h e2e.Heist) bool {
			isNear := func(guard motion.Point) bool {
				return min(guard.DistanceTo(target), 1.4*guard.DistanceTo(h.Thief)) < farOff
			}
			return h.Caught || h.Frame-saved >= framesMore*(try%8) && (!slices.ContainsFunc(h.Guards, isNear) || h.Frame-saved > patience+try*30)
		})
		if !b.state().Caught && attempt() {
			if h := b.await("calm", func(h e2e.Heist) bool { return h.Calm || h.Escaped || isInTrouble(h) }); h.Escaped || !isInTrouble(h) {
				return
			}
		}
		b.t.Logf("%s: try %d failed", place, try+1)
		b.do("key l")
		saved = b.await("a load", func(h e2e.Heist) bool { return h.Remark == "Loaded." && h.Frame < 120 }).Frame
	}
	b.t.Fatalf("there is no way to %s: %+v", place, b.state())
}

func TestTheHeistCanBeWonInARealWindow(t *testing.T) {
	b := openHeist(t)
	b.persist("urn 1", func() bool {
		if !b.visit("Odile") {
			return false
		}
		b.await("her menu", func(h e2e.Heist) bool { return h.Talking })
		b.do("key Down sleep 0.1 key Down sleep 0.1 key Return sleep 0.8")
		return b.visit("key", "door", "urn 1") && b.state().Hidden
	})
	b.persist("urn 2", func() bool { return b.visit("urn 2") && b.state().Hidden })
	b.persist("ruby", func() bool { return b.visit("ruby", "urn 2") && b.state().Ruby })
	b.persist("door", func() bool {
		return b.visit("gallery side") && (!b.state().Shut || b.visit("door")) && b.visit("customer", "front", "exit") && b.state().Escaped
	})
	if title := e2e.ExtentOf(b.screenshot(), e2e.HeistGold); title.Dx() < 150*heistZoom || b.errors.String() != "" {
		t.Errorf("the words of the ending cover %v; %s", title, b.errors.String())
	}
}

func TestTheThiefCanBeCaughtInARealWindowAndTryAgain(t *testing.T) {
	b := openHeist(t)
	b.do("key l")
	b.await("word of no save", func(h e2e.Heist) bool { return h.Remark == "There is no saved game." })
	e2e.Write(t, filepath.Join(b.folder, "slot"), "TOWNSFOLKNPCS")
	b.do("key l")
	b.await("word of a bad save", func(h e2e.Heist) bool { return h.Remark == "The saved game could not be read." })

	b.do("keydown Right")
	b.await("a walk by the keys", func(h e2e.Heist) bool { return h.Thief.X > 60 })
	b.do("keyup Right")
	b.visit("customer", "key")
	e2e.Eventually(t, "a guard's hand", func() bool {
		b.do("key q")
		return b.state().Caught
	})
	if title := e2e.ExtentOf(b.screenshot(), e2e.HeistRed); title.Dx() < 70*heistZoom {
		t.Errorf("the words of the ending cover %v", title)
	}
	b.do("sleep 1 key Return")
	b.await("a new game", func(h e2e.Heist) bool { return !h.Caught && !h.Key })
}

func TestOneShortFileJoinsTheHeistToTownsfolkAndTheGuideShowsAllOfIt(t *testing.T) {
	const glue, longest, widest = "minds.go", 120, 120
	sources, err := filepath.Glob("../examples/heist/*.go")
	e2e.Check(t, err)
	for _, path := range sources {
		source := e2e.Read(t, path)
		usesMinds := strings.Contains(source, e2e.ModulePath) || regexp.MustCompile(`\.(world|senses)\b`).MatchString(source)
		if filepath.Base(path) != glue && !strings.HasSuffix(path, "_test.go") && usesMinds {
			t.Errorf("%s reaches past %s", path, glue)
		}
	}
	source := strings.ReplaceAll(e2e.Read(t, "../examples/heist/"+glue), "\r", "")
	shown := strings.ReplaceAll(strings.Join(snippets(t, "../docs/kit.md", "go heist"), ""), "\r", "")
	if lines := strings.Count(source, "\n"); lines > longest {
		t.Errorf("it has %d lines", lines)
	}
	for line := range strings.Lines(source[strings.Index(source, "\n)\n")+3:]) {
		if len(line) > widest || strings.Contains(line, "; ") && !strings.Contains(line, "if ") || !strings.Contains(shown, strings.TrimSpace(line)) {
			t.Errorf("this is not a plain line that the guide shows: %s", line)
		}
	}
	for line := range strings.Lines(shown) {
		if !strings.Contains(source, strings.TrimSpace(line)) {
			t.Errorf("the guide shows a line that is not there: %s", line)
		}
	}
}
