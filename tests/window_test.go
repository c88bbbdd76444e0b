package tests

import (
	"image"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

// openOnAda shows a still town at noon, with Ada ill and in view.
func openOnAda(t *testing.T) (w *window, ada image.Point) {
	t.Helper()
	w = openConcert(t, e2e.Folder(t, "plans/still.lua", stillTown), "-plans", "plans", "-from", "12:00", "-residents", "12", "-ill", "Ada@12:00")
	w.AwaitIllnesses(t, 1)
	w.click(image.Pt(150, 660), 1) // the feed's line about her goes to her
	e2e.FindIllResident(t, w.screenshot)
	w.do("key Escape f")
	return w, e2e.FindIllResident(t, w.screenshot)
}

func (w *window) wantAdaCollapsed() {
	w.t.Helper()
	if ill := w.AwaitIllnesses(w.t, 2); len(ill) != 2 || ill[1].Who != "Ada" || !*ill[1].Critical {
		w.t.Fatalf("%+v", ill)
	}
	e2e.Eventually(w.t, "the sign of a collapse", func() bool { return !e2e.ExtentOf(w.screenshot(), e2e.CollapsedRed).Empty() })
}

func TestAClickMakesAResidentIllAndASecondCollapsesThem(t *testing.T) {
	w := openConcert(t, e2e.Folder(t, "plans/still.lua", stillTown), "-plans", "plans", "-from", "12:00")
	target := w.suggestedResident()
	w.click(target, 1)
	first := w.AwaitIllnesses(t, 1)[0]
	if found := e2e.FindIllResident(t, w.screenshot); *first.Critical || !found.In(image.Rectangle{target, target}.Inset(-16)) {
		t.Fatalf("clicked %v, and %+v at %v", target, first, found)
	}
	w.click(target, 1)
	if second := w.AwaitIllnesses(t, 2)[1]; second.Who != first.Who || !*second.Critical {
		t.Errorf("%+v", second)
	}
	if w.errors.String() != "" {
		t.Errorf("with no sound device it complained: %s", w.errors.String())
	}
}

func TestAClickPicksTheRightResidentAfterPanZoomAndResize(t *testing.T) {
	testenv.Slow(t)
	w, ada := openOnAda(t)
	middle := image.Pt(640, 364)
	w.drag(ada, middle) // a drag that begins on her is no click
	w.do("key minus")
	w.do("windowsize %s 900 560", w.id)
	e2e.Eventually(t, "the window shrink", func() bool { return w.screenshot().Bounds().Dx() == 900 })
	moved := e2e.FindIllResident(t, w.screenshot)
	if !moved.In(image.Rect(420, 254, 480, 314)) {
		t.Fatalf("Ada is at %v, not in the middle", moved)
	}
	w.click(moved, 1)
	w.wantAdaCollapsed()
}

func TestAClickOnAPanelDoesNotReachTheTown(t *testing.T) {
	testenv.Slow(t)
	w, ada := openOnAda(t)
	underInspector, underFeed, underBar := image.Pt(1100, 600), image.Pt(150, 660), image.Pt(500, 36)
	w.drag(ada, image.Pt(600, 400))
	ada = e2e.FindIllResident(t, w.screenshot)
	w.click(ada, 3)
	w.drag(ada, underInspector)
	w.click(underInspector, 1)
	w.do("key Escape")

	w.drag(e2e.FindIllResident(t, w.screenshot), underBar)
	w.click(underBar, 1)

	w.drag(image.Pt(600, 100), image.Pt(600, 400))
	w.drag(e2e.FindIllResident(t, w.screenshot), underFeed)
	w.do("key f")
	w.click(underFeed, 1) // the line about her: it goes to her and opens the inspector
	ada = e2e.FindIllResident(t, w.screenshot)
	if ill := e2e.OfKind(e2e.ParseEvents(t, w.String()), "fell_ill"); len(ill) != 1 || !ada.In(image.Rect(250, 250, 650, 500)) {
		t.Fatalf("Ada is at %v after %+v", ada, ill)
	}
	w.click(ada, 1)
	w.wantAdaCollapsed()
}

func TestPauseStepAndSpeedChangeNothing(t *testing.T) {
	testenv.Slow(t)
	flags := []string{"-seed", "5", "-from", "19:55", "-ill", "spectator@20:10:critical"}
	w := openConcert(t, t.TempDir(), append(flags, "-paused")...)
	if shown := w.String(); strings.Contains(shown, `"chose"`) {
		t.Fatal("it ran while paused")
	}
	w.do("key period")
	e2e.Eventually(t, "one step", func() bool { return strings.Contains(w.String(), "19:55:01") })
	if strings.Contains(w.String(), "19:55:02") {
		t.Fatal("a step ran more than a second")
	}
	for _, key := range []string{"1", "3", "space", "period", "period", "2", "question", "Escape", "4"} {
		w.do("key %s", key)
	}
	e2e.Eventually(t, "the concert end", func() bool { return strings.Contains(w.String(), `"time":"22:1`) })
	want := slices.Collect(strings.Lines(e2e.Succeed(t, t.TempDir(), "concert", append([]string{"sim", "-json", "-until", "22:05"}, flags...)...)))
	if got := w.String(); !strings.HasPrefix(got, strings.Join(want[:len(want)-1], "")) {
		t.Error("the window's events differ from those of sim")
	}
}

func TestTheMinimalGamePlays(t *testing.T) {
	testenv.Slow(t)
	program := filepath.Join(t.TempDir(), "minimal")
	startDisplay(t) // skips before the build if there is none to be had
	e2e.Tool(t, ".", nil, "go", "build", "-o", program, "../examples/minimal")
	w := openWindow(t, t.TempDir(), program)
	shows := func(want bool) func() bool {
		return func() bool { return e2e.ExtentOf(w.screenshot(), e2e.CollapsedRed).Empty() != want }
	}
	e2e.Eventually(t, "a berry", func() bool {
		w.click(image.Pt(880, 480), 1)
		return shows(true)()
	})
	e2e.Eventually(t, "a bird eat it", shows(false))
}
