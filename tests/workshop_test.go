package tests

import (
	"encoding/csv"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestANewProjectWorksAndIsNeverOverwritten(t *testing.T) {
	dir := t.TempDir()
	succeed(t, dir, "townsfolk", "new", "my village")
	wantAll(t, succeed(t, dir, "townsfolk", "run", "-explain", "my village"), "[Ada] Hold on, Cy!", `> 0.660  100%  "run to help": agreeableness +0.16`)
	wantAll(t, succeed(t, dir, "townsfolk", "check", "my village"), "0 faults, 0 warnings")
	wantAll(t, succeed(t, dir, "townsfolk", "test", "my village"), "2 tests, 0 failed")
	wantAll(t, succeed(t, dir, "townsfolk", "stubs", "my village"), read(t, filepath.Join(dir, "my village", ".luals", "townsfolk.lua")))

	taken := folder(t, "cast.lua", "mine")
	r := run(t, taken, "townsfolk", "new", ".")
	if left, _ := os.ReadDir(taken); r.status != 1 || len(left) != 1 || read(t, filepath.Join(taken, "cast.lua")) != "mine" {
		t.Errorf("%+v, leaving %v", r, left)
	}

	succeed(t, dir, "townsfolk", "new", "-town", "town")
	if succeed(t, dir, "concert", "sim", "-plans", "town") != succeed(t, dir, "concert", "sim") {
		t.Error("the copy of the town tells another story")
	}
}

func TestAllThatWeShipPassesCheckAndItsTests(t *testing.T) {
	examples, _ := filepath.Glob("../examples/*/*.lua")
	folders := []string{"../worldsim/plans", "../cmd/townsfolk/starter"}
	for _, path := range examples {
		folders = append(folders, filepath.Dir(path))
	}
	for _, dir := range slices.Compact(folders) {
		if r := run(t, ".", "townsfolk", "check", dir); r.status != 0 || r.err != "" {
			t.Errorf("%s: %s", dir, r.err)
		}
		if tests, _ := filepath.Glob(dir + "/*_test.lua"); len(tests) > 0 {
			succeed(t, ".", "townsfolk", "test", dir)
		}
	}
}

func TestCheckAndTestExitWith1OnFaults(t *testing.T) {
	dir := folder(t, "a.lua", `plan "p" { goal = "g", run = function(me) me:sya() end }`, "a_test.lua", `test("t", function() assert(false) end)`)
	for _, args := range [][]string{{"check", "."}, {"test", "."}, {"test", "a.lua"}, {"test", "a_test.lua"}} {
		if r := run(t, dir, "townsfolk", args...); r.status != 1 || !strings.Contains(r.err, ".lua:1: ") {
			t.Errorf("%v: %+v", args, r)
		}
	}
}

func TestTheFourCastsHaveDifferentConversations(t *testing.T) {
	talks := strings.Split(succeed(t, ".", "townsfolk", "run", "../examples/office"), "\nCast ")[1:]
	lines := make([][]string, len(talks))
	for i, talk := range talks {
		for line := range strings.Lines(talk) {
			if _, said, spoken := strings.Cut(line, "] "); spoken {
				lines[i] = append(lines[i], said)
			}
		}
		for j := range i {
			shared := slices.DeleteFunc(slices.Clone(lines[i]), func(line string) bool { return !slices.Contains(lines[j], line) })
			if len(lines[i]) < 12 || len(shared) > len(lines[i])/4 {
				t.Errorf("casts %d and %d share %q", j+1, i+1, shared)
			}
		}
	}
	if len(talks) != 4 {
		t.Errorf("%d conversations", len(talks))
	}
}

func TestTheModelExamplesPrintTheirReferenceValues(t *testing.T) {
	wantAll(t, succeed(t, ".", "townsfolk", "run", "../examples/robbery"),
		"Robber 1: groceries 0.625532, laptop 0.678723", "Robber 2: groceries 0.652475, laptop 0.637624",
		"Robber 1 made up their mind to steal a laptop", "At 20.1s the chance came. Robber 2 grabbed the groceries", "At 30.1s the chance came. Robber 1 wrenched the laptop")
	wantAll(t, strings.Join(strings.Fields(succeed(t, ".", "townsfolk", "run", "../examples/negotiation")), " "),
		"utility 155, satisfaction 0.3875", "nothing trust 1 once utility 260, hope 260, joy 0", "aid trust 1 once utility 350, hope 50, joy 300",
		"aid trust 0.2 once utility 290, hope 290, joy 0", "aid trust 0.2 repeated utility 350, hope 50, joy 300", "uniforms trust 0.5 once utility 270, hope 270, joy 0",
		"[Harbour warden] Play", "[Hill warden] How dare you", "[Hill warden] No.", "[Devout harbour warden] I am sorry. No.")
}

func TestTheNegotiationCanBePlayed(t *testing.T) {
	for moves, want := range map[string]string{"4\nnonsense\n4\n4\n0\n": "“Play", "3\n4\n4\n": "“No."} {
		game := exec.Command("go", "run", "../examples/negotiation", "-culture", "hill")
		game.Stdin = strings.NewReader(moves)
		output, err := game.CombinedOutput()
		check(t, err)
		wantAll(t, string(output), want)
	}
}

func TestAnEditReachesTheRunningTownAndABrokenOneDoesNot(t *testing.T) {
	const humming = `plan "hum" { on_belief = "meets", propensities = { joy = 0 }, run = function(me) me:say(%q) end }`
	dir := folder(t, "hum.lua", fmt.Sprintf(humming, "Tum ti tum."))
	w := openConcert(t, dir, "-add", "hum.lua")
	w.do("key 3")
	saidAfter := func(offset int, text string) func() bool {
		return func() bool { return strings.Contains(w.String()[offset:], text) }
	}
	eventually(t, "the added plan", saidAfter(0, "Tum ti tum."))
	write(t, filepath.Join(dir, "hum.lua"), fmt.Sprintf(humming, "Fa la la."))
	eventually(t, "the edit", saidAfter(0, "Fa la la."))

	write(t, filepath.Join(dir, "hum.lua"), "\nplan 'hum' {")
	eventually(t, "the error on screen", func() bool { return extentOf(w.screenshot(), faultRed).Dx() > 300 })
	wantAll(t, w.errors.String(), "hum.lua:2: syntax error")
	eventually(t, "the town carry on", saidAfter(len(w.String()), "Fa la la."))
}

const awkwardNames = `
plan "<script>document.title='run'</script>" { goal = "g", propensities = { openness = 1 }, run = function() end }
plan "=1+1" { goal = "g", propensities = { openness = -1 }, run = function() end }
plan "idle, \"quoted\"" { goal = "never", run = function() end }
`

func TestBalanceFollowsTheTraitAndKeepsNamesAsText(t *testing.T) {
	for _, cast := range []string{`character "Ada" { goals = { "g" } }`, ""} {
		dir := folder(t, "a.lua", awkwardNames+cast)
		r := run(t, dir, "townsfolk", "balance", "-samples", "200", "a.lua")
		if wantAll(t, r.err, "200 of 200 runs"); cast != "" {
			wantAll(t, r.out, "never chosen: idle")
		}
		rows, err := csv.NewReader(strings.NewReader(read(t, filepath.Join(dir, "balance.csv")))).ReadAll()
		check(t, err)
		rates := ""
		for _, row := range rows {
			if row[0] == "'=1+1" && row[2] == "openness" {
				rates += row[7][:1]
			}
		}
		if page := read(t, filepath.Join(dir, "balance.html")); rates != "11110000" || strings.Contains(page, "<script") || strings.Contains(page, "http") {
			t.Errorf("the rates along openness begin %s; the page is:\n%.2000s", rates, page)
		}
	}
}

func TestTheBalanceReportShowsInABrowser(t *testing.T) {
	b, dir := openBrowser(t), folder(t, "a.lua", awkwardNames)
	succeed(t, dir, "townsfolk", "balance", "a.lua")
	b.do(chromedp.Navigate("file://" + filepath.Join(dir, "balance.html")))
	text, err := chromedp.Run(b.context, chromedp.Evaluate[string](`document.title + document.body.innerText`))
	check(t, err)
	wantAll(t, text, "Balance of a.lua", "<script>document.title='run'</script>", "=1+1")
}

func TestASweepGivesARowForEachSeed(t *testing.T) {
	table := succeed(t, t.TempDir(), "concert", "sim", "-seeds", "3-5", "-ill", "spectator@20:30:critical")
	wantAll(t, table, "\n     3  started paused", "\n     5  started paused", "Of 3 runs, the concert was held in 3")
}
