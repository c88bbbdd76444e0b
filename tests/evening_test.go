package tests

import (
	"encoding/json"
	"image"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

var replayFlags = regexp.MustCompile(`(?m) concert (-seed .*)$`)

func TestSimEndsWithAPaperWhoseCommandReplaysIt(t *testing.T) {
	dir := t.TempDir()
	story := e2e.Succeed(t, dir, "concert", "sim", "-seed", "6", "-from", "19:50", "-temperament", "neuroticism=0.25", "-temperament", "openness=-0.5",
		"-ill", "musician@19:55", "-be", "Bob", "-click", "Ada@20:20:07", "-click", "Ada@20:21", "-challenge", "stop")
	e2e.WantAll(t, story, "The Morning Bugle", "Ada collapsed at 20:21", "Ending:", "Hero:", "Villain:", "Broken friendship:", "you lost, with too many clicks")
	if again := e2e.Succeed(t, dir, "concert", append([]string{"sim"}, strings.Fields(replayFlags.FindStringSubmatch(story)[1])...)...); again != story {
		t.Errorf("the replay tells another story:\n%s", again)
	}
}

func TestThePaperIsTheSameAfterALoadAndNamesTheSweepsEnding(t *testing.T) {
	dir, flags := t.TempDir(), []string{"sim", "-ill", "spectator@20:30:critical"}
	page := func(args ...string) string {
		story := e2e.Succeed(t, dir, "concert", args...)
		return story[strings.Index(story, "The Morning Bugle"):strings.Index(story, "Replay:")]
	}
	e2e.Succeed(t, dir, "concert", append(flags, "-until", "20:45", "-save", "mid.save")...)
	if whole, rest := page(flags...), page("sim", "-load", "mid.save"); whole != rest {
		t.Errorf("%s\nbecame\n%s", whole, rest)
	}
	var swept, single struct{ Ending string }
	e2e.Check(t, json.Unmarshal([]byte(e2e.Succeed(t, dir, "concert", append(flags, "-json", "-seeds", "1-1")...)), &swept))
	events := strings.TrimSpace(e2e.Succeed(t, dir, "concert", append(flags, "-json")...))
	e2e.Check(t, json.Unmarshal([]byte(events[strings.LastIndex(events, "\n"):]), &single))
	if swept != single || swept.Ending == "" || swept.Ending == "quiet" {
		t.Errorf("the sweep has %v, and the run %v", swept, single)
	}
}

func TestWhatIfOpensWithThreeChanges(t *testing.T) {
	report := e2e.Succeed(t, t.TempDir(), "concert", "whatif", "-ill", "spectator@20:30:critical")
	if !regexp.MustCompile(`^1\. The night's ending went from “a quiet night” .*\n\n2\. .*\n\n3\. .*\n\nThe concert\n`).MatchString(report) || strings.Contains(report, "minutes of music") {
		t.Error(report)
	}
}

func TestALoadTellsOnceOfAChangeThatBefellMany(t *testing.T) {
	dir := e2e.Folder(t, "a/p.lua", `plan "old" { goal = "live", run = function(me) me:spend("9h") end }`, "b/p.lua", `plan "new" { goal = "live", run = function(me) me:spend("9h") end }`)
	e2e.Succeed(t, dir, "concert", "sim", "-plans", "a", "-until", "19:20", "-save", "s")
	if notes := e2e.Run(t, dir, "concert", "sim", "-plans", "b", "-load", "s").Err; strings.Count(notes, "\n") > 3 || !strings.Contains(notes, "the same for 49 more") {
		t.Error(notes)
	}
}

func TestAHeldSpacePausesOnceAndTheMorningButtonBringsThePaper(t *testing.T) {
	testenv.Slow(t)
	w := openConcert(t, t.TempDir(), "-from", "21:00")
	w.do("keydown space")
	paused := w.String()
	for range 5 { // past the delay after which a key repeats
		w.do("mousemove 5 5")
	}
	if w.do("keyup space"); w.String() != paused {
		t.Error("the town ran while Space was held")
	}
	w.click(image.Pt(1060, 704), 1)
	e2e.Eventually(t, "the paper", func() bool { return e2e.ExtentOf(w.screenshot(), e2e.Newsprint).Dx() > 500 })
	e2e.WantAll(t, w.errors.String(), "run: concert -seed 1 -from 21:00")
}

func TestTheCharacterInTheDocsJoinsTheTown(t *testing.T) {
	dir := e2e.Folder(t, "mine.lua", snippets(t, "../docs/town.md", "lua town")[0])
	residents := e2e.OfKind(e2e.ParseEvents(t, e2e.Succeed(t, dir, "concert", "sim", "-json", "-add", "mine.lua", "-ill", "mallory@20:00")), "resident")
	i := slices.IndexFunc(residents, func(e e2e.Event) bool { return e.Who == "Mallory" })
	if len(residents) != 51 || i < 0 || residents[i].Role != "trader" || residents[i].Propensities["courage"] != 1 || residents[0].Propensities["courage"] == 0 {
		t.Errorf("%+v", residents)
	}
}

func TestSlipsInACharacterAndChoicesThatDoNotFitAreNoted(t *testing.T) {
	dir := e2e.Folder(t, "mine.lua", `character "Mal" { beliefs = { "docter", "trader", "gardener", { "rival", "Adda" } }, goals = { "nosuch" } }`)
	r := e2e.Run(t, dir, "concert", "sim", "-json", "-add", "mine.lua", "-until", "19:30", "-be", "Ada", "-choose", "2@19:15:02", "-choose", "2@19:20")
	e2e.WantAll(t, r.Err, `mine.lua:1: note: character "Mal" names "Adda"`, `did you mean "doctor"`, "but has the job of", `"nosuch"`, "-choose 2@19:20:00 found no such offer")
	e2e.WantAll(t, r.Out, `"time":"19:15:01","kind":"offered","who":"Ada","text":"plan_evening","options":["`)
	if r.Status != 0 || strings.Contains(r.Err, "19:15:02") {
		t.Errorf("exit %d: %s", r.Status, r.Err)
	}
}
