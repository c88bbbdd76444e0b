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
)

func TestASavedEveningEndsAsTheUnbrokenOne(t *testing.T) {
	dir := t.TempDir()
	flags := []string{"sim", "-json", "-seed", "4", "-ill", "spectator@20:30:critical", "-ill", "Ada@21:30"}
	whole := succeed(t, dir, "concert", flags...)
	succeed(t, dir, "concert", append(flags, "-until", "20:36", "-save", "mid.save")...)
	rest := slices.Collect(strings.Lines(succeed(t, dir, "concert", "sim", "-json", "-load", "mid.save")))[50:]
	if !strings.HasSuffix(whole, strings.Join(rest, "")) || len(rest) < 100 {
		t.Errorf("the %d lines after the load are not the end of the whole run", len(rest))
	}

	good := read(t, filepath.Join(dir, "mid.save"))
	for name, c := range map[string][2]string{
		"cut": {good[:len(good)/2], "cut short"}, "empty": {"", "cut short"}, "foreign": {"<map/>", "not a Townsfolk save"},
		"newer": {strings.Replace(good, "TOWN\x01", "TOWN\x07", 1), "newer release"}, "damaged": {strings.Replace(good, "Ada", "Eda", 1), "damaged"},
	} {
		write(t, filepath.Join(dir, name), c[0])
		if r := run(t, dir, "concert", "sim", "-load", name); r.status != 1 || !strings.HasPrefix(r.err, name+": ") || !strings.Contains(r.err, c[1]) {
			t.Errorf("%s: %+v", name, r)
		}
	}
	if r := run(t, dir, "concert", "sim", "-load", "mid.save", "-seed", "2"); r.status != 2 {
		t.Errorf("%+v", r)
	}
}

func TestAFailedSaveKeepsTheOldOne(t *testing.T) {
	dir := folder(t, "old.save", "precious")
	// The limit on a file's size lets the write begin, and stops it part of the way.
	r := runProgram(t, dir, testenv.Program(t, "sh"), "-c", `trap "" XFSZ; ulimit -f 8; exec "$0" sim -until 19:16 -save old.save`, filepath.Join(bin, "concert"))
	left, err := os.ReadDir(dir)
	check(t, err)
	if r.status != 1 || !strings.Contains(r.err, "old.save: cannot write") || read(t, filepath.Join(dir, "old.save")) != "precious" || len(left) != 1 {
		t.Errorf("exit %d, leaving %v: %s", r.status, left, r.err)
	}
}

func TestWhatIf(t *testing.T) {
	dir := t.TempDir()
	wantAll(t, succeed(t, dir, "concert", "whatif"), "No difference")
	if same := succeed(t, dir, "concert", "whatif", "-json"); strings.Count(same, "\n") != 1 || !strings.Contains(same, `"different":false`) {
		t.Error(same)
	}
	flags := []string{"-ill", "spectator@20:30:critical", "-days", "2", "-until", "13:00"}
	// Each chain must be borne out by what sim reports of the same run.
	witnesses := ofKind(parseEvents(t, succeed(t, dir, "concert", append([]string{"sim", "-json"}, flags...)...)), "witnessed")
	patient := witnesses[0].Whom
	sawFall := "saw " + patient + " fall"
	wantAll(t, succeed(t, dir, "concert", append([]string{"whatif"}, flags...)...), patient+" collapsed.", ", who "+sawFall+", told ")
	longest := 0
	for line := range strings.Lines(succeed(t, dir, "concert", append([]string{"whatif", "-json"}, flags...)...)) {
		var deed struct {
			Who, Because string
			Chain        []string
		}
		check(t, json.Unmarshal([]byte(line), &deed))
		if longest = max(longest, len(deed.Chain)); len(deed.Chain) > 0 && (deed.Chain[0] != patient || deed.Chain[len(deed.Chain)-1] != deed.Who) ||
			strings.Contains(deed.Because, sawFall) && !slices.ContainsFunc(witnesses, func(e event) bool { return e.Who == deed.Chain[1] }) {
			t.Error(line)
		}
	}
	if longest < 3 {
		t.Error("no chain passes through a second person")
	}
}

func TestTheWindowRewindsSavesAndLoads(t *testing.T) {
	dir := folder(t, "plans/still.lua", stillTown)
	w := openConcert(t, dir, "-plans", "plans", "-from", "12:00", "-save", "quick.save")
	isIll := func(want bool) func() bool {
		return func() bool { return extentOf(w.screenshot(), illGreen).Empty() != want }
	}
	w.click(w.suggestedResident(), 1)
	eventually(t, "an illness", isIll(true))
	w.do("key s")
	w.drag(image.Pt(400, 705), image.Pt(20, 705))
	eventually(t, "the illness undone", isIll(false))
	w.drag(image.Pt(60, 705), image.Pt(900, 705))
	eventually(t, "the illness again, further on", isIll(true))
	w.drag(image.Pt(400, 705), image.Pt(20, 705))
	w.do("key period")
	w.drag(image.Pt(60, 705), image.Pt(900, 705))
	eventually(t, "a different noon, without the illness", isIll(false))
	w.do("key l")
	eventually(t, "the saved illness", isIll(true))
	succeed(t, dir, "concert", "sim", "-plans", "plans", "-load", "quick.save", "-until", "12:30")
}
