package tests

import (
	"image"
	"slices"
	"strings"
	"testing"
)

// openOnAda shows a still town at noon, with Ada ill and in view.
func openOnAda(t *testing.T) (w *window, ada image.Point) {
	t.Helper()
	w = openConcert(t, folder(t, "plans/still.lua", stillTown), "-plans", "plans", "-from", "12:00", "-residents", "12", "-ill", "Ada@12:00")
	w.awaitIllnesses(t, 1)
	w.click(image.Pt(150, 660), 1) // the feed's line about her goes to her
	findIllResident(t, w.screenshot)
	w.do("key Escape f")
	return w, findIllResident(t, w.screenshot)
}

func (w *window) wantAdaCollapsed() {
	w.t.Helper()
	if ill := w.awaitIllnesses(w.t, 2); len(ill) != 2 || ill[1].Who != "Ada" || !*ill[1].Critical {
		w.t.Fatalf("%+v", ill)
	}
	eventually(w.t, "the sign of a collapse", func() bool { return !extentOf(w.screenshot(), collapsedRed).Empty() })
}

func TestAClickMakesAResidentIllAndASecondCollapsesThem(t *testing.T) {
	w := openConcert(t, folder(t, "plans/still.lua", stillTown), "-plans", "plans", "-from", "12:00")
	target := w.suggestedResident()
	w.click(target, 1)
	first := w.awaitIllnesses(t, 1)[0]
	if found := findIllResident(t, w.screenshot); *first.Critical || !found.In(image.Rectangle{target, target}.Inset(-16)) {
		t.Fatalf("clicked %v, and %+v at %v", target, first, found)
	}
	w.click(target, 1)
	if second := w.awaitIllnesses(t, 2)[1]; second.Who != first.Who || !*second.Critical {
		t.Errorf("%+v", second)
	}
	if w.errors.String() != "" {
		t.Errorf("with no sound device it complained: %s", w.errors.String())
	}
}

func TestAClickPicksTheRightResidentAfterPanZoomAndResize(t *testing.T) {
	w, ada := openOnAda(t)
	middle := image.Pt(640, 364)
	w.drag(ada, middle) // a drag that begins on her is no click
	w.do("key minus")
	w.do("windowsize %s 900 560", w.id)
	eventually(t, "the window shrink", func() bool { return w.screenshot().Bounds().Dx() == 900 })
	moved := findIllResident(t, w.screenshot)
	if !moved.In(image.Rect(420, 254, 480, 314)) {
		t.Fatalf("Ada is at %v, not in the middle", moved)
	}
	w.click(moved, 1)
	w.wantAdaCollapsed()
}

func TestAClickOnAPanelDoesNotReachTheTown(t *testing.T) {
	w, ada := openOnAda(t)
	underInspector, underFeed, underBar := image.Pt(1100, 600), image.Pt(150, 660), image.Pt(500, 36)
	w.drag(ada, image.Pt(600, 400))
	ada = findIllResident(t, w.screenshot)
	w.click(ada, 3)
	w.drag(ada, underInspector)
	w.click(underInspector, 1)
	w.do("key Escape")

	w.drag(findIllResident(t, w.screenshot), underBar)
	w.click(underBar, 1)

	w.drag(image.Pt(600, 100), image.Pt(600, 400))
	w.drag(findIllResident(t, w.screenshot), underFeed)
	w.do("key f")
	w.click(underFeed, 1) // the line about her: it goes to her and opens the inspector
	ada = findIllResident(t, w.screenshot)
	if ill := ofKind(parseEvents(t, w.String()), "fell_ill"); len(ill) != 1 || !ada.In(image.Rect(250, 250, 650, 500)) {
		t.Fatalf("Ada is at %v after %+v", ada, ill)
	}
	w.click(ada, 1)
	w.wantAdaCollapsed()
}

func TestPauseStepAndSpeedChangeNothing(t *testing.T) {
	flags := []string{"-seed", "5", "-from", "19:55", "-ill", "spectator@20:10:critical"}
	w := openConcert(t, t.TempDir(), append(flags, "-paused")...)
	if shown := w.String(); strings.Contains(shown, `"chose"`) {
		t.Fatal("it ran while paused")
	}
	w.do("key period")
	eventually(t, "one step", func() bool { return strings.Contains(w.String(), "19:55:01") })
	if strings.Contains(w.String(), "19:55:02") {
		t.Fatal("a step ran more than a second")
	}
	for _, key := range []string{"1", "3", "space", "period", "period", "2", "question", "Escape", "4"} {
		w.do("key %s", key)
	}
	eventually(t, "the concert end", func() bool { return strings.Contains(w.String(), `"time":"22:1`) })
	want := slices.Collect(strings.Lines(succeed(t, t.TempDir(), "concert", append([]string{"sim", "-json", "-until", "22:05"}, flags...)...)))
	if got := w.String(); !strings.HasPrefix(got, strings.Join(want[:len(want)-1], "")) {
		t.Error("the window's events differ from those of sim")
	}
}
