package tests

import (
	"encoding/json"
	"image"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

func TestASavedEveningEndsAsTheUnbrokenOne(t *testing.T) {
	dir := t.TempDir()
	flags := []string{"sim", "-json", "-seed", "4", "-ill", "spectator@20:30:critical", "-ill", "Ada@21:30"}
	whole := e2e.Succeed(t, dir, "concert", flags...)
	e2e.Succeed(t, dir, "concert", append(flags, "-until", "20:36", "-save", "mid.save")...)
	rest := slices.Collect(strings.Lines(e2e.Succeed(t, dir, "concert", "sim", "-json", "-load", "mid.save")))[50:]
	if !strings.HasSuffix(whole, strings.Join(rest, "")) || len(rest) < 100 {
		t.Errorf("the %d lines after the load are not the end of the whole run", len(rest))
	}

	good := e2e.Read(t, filepath.Join(dir, "mid.save"))
	for name, c := range map[string][2]string{
		"cut": {good[:len(good)/2], "cut short"}, "empty": {"", "cut short"}, "foreign": {"<map/>", "not a Townsfolk save"},
		"newer": {strings.Replace(good, "TOWN\x02", "TOWN\x07", 1), "newer release"}, "damaged": {good[:99] + "spoilt" + good[105:], "damaged"},
	} {
		e2e.Write(t, filepath.Join(dir, name), c[0])
		if r := e2e.Run(t, dir, "concert", "sim", "-load", name); r.Status != 1 || !strings.HasPrefix(r.Err, name+": ") || !strings.Contains(r.Err, c[1]) {
			t.Errorf("%s: %+v", name, r)
		}
	}
	if r := e2e.Run(t, dir, "concert", "sim", "-load", "mid.save", "-seed", "2"); r.Status != 2 {
		t.Errorf("%+v", r)
	}
}

func TestAFailedSaveKeepsTheOldOne(t *testing.T) {
	dir := e2e.Folder(t, "old.save", "precious")
	// The limit on a file's size lets the write begin, and stops it part of the way.
	r := e2e.RunProgram(t, dir, testenv.Program(t, "sh"), "-c", `trap "" XFSZ; ulimit -f 8; exec "$0" sim -until 19:16 -save old.save`, e2e.Command("concert"))
	left, err := os.ReadDir(dir)
	e2e.Check(t, err)
	if r.Status != 1 || !strings.Contains(r.Err, "old.save: cannot write") || e2e.Read(t, filepath.Join(dir, "old.save")) != "precious" || len(left) != 1 {
		t.Errorf("exit %d, leaving %v: %s", r.Status, left, r.Err)
	}
}

func TestWhatIf(t *testing.T) {
	dir := t.TempDir()
	e2e.WantAll(t, e2e.Succeed(t, dir, "concert", "whatif"), "No difference")
	if same := e2e.Succeed(t, dir, "concert", "whatif", "-json"); strings.Count(same, "\n") != 1 || !strings.Contains(same, `"different":false`) {
		t.Error(same)
	}
	flags := []string{"-ill", "spectator@20:30:critical", "-days", "2", "-until", "13:00"}
	// Each chain must be borne out by what sim reports of the same run.
	witnesses := e2e.OfKind(e2e.ParseEvents(t, e2e.Succeed(t, dir, "concert", append([]string{"sim", "-json"}, flags...)...)), "witnessed")
	patient := witnesses[0].Whom
	sawFall := "saw " + patient + " fall"
	e2e.WantAll(t, e2e.Succeed(t, dir, "concert", append([]string{"whatif"}, flags...)...), patient+" collapsed.", ", who "+sawFall+", told ")
	longest := 0
	for line := range strings.Lines(e2e.Succeed(t, dir, "concert", append([]string{"whatif", "-json"}, flags...)...)) {
		var deed struct {
			Who, Because string
			Chain        []string
		}
		e2e.Check(t, json.Unmarshal([]byte(line), &deed))
		if longest = max(longest, len(deed.Chain)); len(deed.Chain) > 0 && (deed.Chain[0] != patient || deed.Chain[len(deed.Chain)-1] != deed.Who) ||
			strings.Contains(deed.Because, sawFall) && !slices.ContainsFunc(witnesses, func(e e2e.Event) bool { return e.Who == deed.Chain[1] }) {
			t.Error(line)
		}
	}
	if longest < 3 {
		t.Error("no chain passes through a second person")
	}
}

func TestTheWindowRewindsSavesAndLoads(t *testing.T) {
	testenv.Slow(t)
	dir := e2e.Folder(t, "plans/still.lua", stillTown)
	w := openConcert(t, dir, "-plans", "plans", "-from", "12:00", "-save", "quick.save")
	isIll := func(want bool) func() bool {
		return func() bool { return e2e.ExtentOf(w.screenshot(), e2e.IllGreen).Empty() != want }
	}
	w.click(w.suggestedResident(), 1)
	e2e.Eventually(t, "an illness", isIll(true))
	w.do("key s")
	w.drag(image.Pt(400, 705), image.Pt(20, 705))
	e2e.Eventually(t, "the illness undone", isIll(false))
	w.drag(image.Pt(60, 705), image.Pt(900, 705))
	e2e.Eventually(t, "the illness again, further on", isIll(true))
	w.drag(image.Pt(400, 705), image.Pt(20, 705))
	w.do("key period")
	w.drag(image.Pt(60, 705), image.Pt(900, 705))
	e2e.Eventually(t, "a different noon, without the illness", isIll(false))
	w.do("key l")
	e2e.Eventually(t, "the saved illness", isIll(true))
	e2e.Succeed(t, dir, "concert", "sim", "-plans", "plans", "-load", "quick.save", "-until", "12:30")
}
