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

	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

func TestANewProjectWorksAndIsNeverOverwritten(t *testing.T) {
	dir := t.TempDir()
	e2e.Succeed(t, dir, "townsfolk", "new", "my village")
	e2e.WantAll(t, e2e.Succeed(t, dir, "townsfolk", "run", "-explain", "my village"), "[Ada] Hold on, Cy!", `> 0.660  100%  "run to help": agreeableness +0.16`)
	e2e.WantAll(t, e2e.Succeed(t, dir, "townsfolk", "check", "my village"), "0 faults, 0 warnings")
	e2e.WantAll(t, e2e.Succeed(t, dir, "townsfolk", "test", "my village"), "2 tests, 0 failed")
	e2e.WantAll(t, e2e.Succeed(t, dir, "townsfolk", "stubs", "my village"), e2e.Read(t, filepath.Join(dir, "my village", ".luals", "townsfolk.lua")))

	taken := e2e.Folder(t, "cast.lua", "mine")
	r := e2e.Run(t, taken, "townsfolk", "new", ".")
	if left, _ := os.ReadDir(taken); r.Status != 1 || len(left) != 1 || e2e.Read(t, filepath.Join(taken, "cast.lua")) != "mine" {
		t.Errorf("%+v, leaving %v", r, left)
	}

	e2e.Succeed(t, dir, "townsfolk", "new", "-town", "town")
	if e2e.Story(t, dir, "sim", "-plans", "town") != e2e.Story(t, dir, "sim") {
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
		if r := e2e.Run(t, ".", "townsfolk", "check", dir); r.Status != 0 || r.Err != "" {
			t.Errorf("%s: %s", dir, r.Err)
		}
		if tests, _ := filepath.Glob(dir + "/*_test.lua"); len(tests) > 0 {
			e2e.Succeed(t, ".", "townsfolk", "test", dir)
		}
	}
}

func TestCheckAndTestExitWith1OnFaults(t *testing.T) {
	dir := e2e.Folder(t, "a.lua", `plan "p" { goal = "g", run = function(me) me:sya() end }`, "a_test.lua", `test("t", function() assert(false) end)`)
	for _, args := range [][]string{{"check", "."}, {"test", "."}, {"test", "a.lua"}, {"test", "a_test.lua"}} {
		if r := e2e.Run(t, dir, "townsfolk", args...); r.Status != 1 || !strings.Contains(r.Err, ".lua:1: ") {
			t.Errorf("%v: %+v", args, r)
		}
	}
}

func TestTheFourCastsHaveDifferentConversations(t *testing.T) {
	talks := strings.Split(e2e.Succeed(t, ".", "townsfolk", "run", "../examples/office"), "\nCast ")[1:]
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
	e2e.WantAll(t, e2e.Succeed(t, ".", "townsfolk", "run", "../examples/robbery"),
		"Robber 1: groceries 0.625532, laptop 0.678723", "Robber 2: groceries 0.652475, laptop 0.637624",
		"Robber 1 made up their mind to steal a laptop", "At 20.1s the chance came. Robber 1 wrenched the laptop", "At 30.1s the chance came. Robber 2 grabbed the groceries")
	e2e.WantAll(t, strings.Join(strings.Fields(e2e.Succeed(t, ".", "townsfolk", "run", "../examples/negotiation")), " "),
		"utility 155, satisfaction 0.3875", "nothing trust 1 once utility 260, hope 260, joy 0", "aid trust 1 once utility 350, hope 50, joy 300",
		"aid trust 0.2 once utility 290, hope 290, joy 0", "aid trust 0.2 repeated utility 350, hope 50, joy 300", "uniforms trust 0.5 once utility 270, hope 270, joy 0",
		"[Harbour warden] Play", "[Hill warden] How dare you", "[Hill warden] No.", "[Devout harbour warden] I am sorry. No.")
}

func TestTheNegotiationCanBePlayed(t *testing.T) {
	for moves, want := range map[string]string{"4\nnonsense\n4\n4\n0\n": "“Play", "3\n4\n4\n": "“No."} {
		game := exec.Command("go", "run", "../examples/negotiation", "-culture", "hill")
		game.Stdin = strings.NewReader(moves)
		output, err := game.CombinedOutput()
		e2e.Check(t, err)
		e2e.WantAll(t, string(output), want)
	}
}

func TestAnEditReachesTheRunningTownAndABrokenOneDoesNot(t *testing.T) {
	const humming = `plan "hum" { on_belief = "meets", propensities = { joy = 0 }, run = function(me) me:say(%q) end }`
	dir := e2e.Folder(t, "hum.lua", fmt.Sprintf(humming, "Tum ti tum."))
	w := openConcert(t, dir, "-add", "hum.lua")
	w.do("key 3")
	saidAfter := func(offset int, text string) func() bool {
		return func() bool { return strings.Contains(w.String()[offset:], text) }
	}
	e2e.Eventually(t, "the added plan", saidAfter(0, "Tum ti tum."))
	e2e.Write(t, filepath.Join(dir, "hum.lua"), fmt.Sprintf(humming, "Fa la la."))
	e2e.Eventually(t, "the edit", saidAfter(0, "Fa la la."))

	e2e.Write(t, filepath.Join(dir, "hum.lua"), "\nplan 'hum' {")
	e2e.Eventually(t, "the error on screen", func() bool { return e2e.ExtentOf(w.screenshot(), e2e.FaultRed).Dx() > 300 })
	e2e.WantAll(t, w.errors.String(), "hum.lua:2: syntax error")
	e2e.Eventually(t, "the town carry on", saidAfter(len(w.String()), "Fa la la."))
}

func TestBalanceFollowsTheTraitAndKeepsNamesAsText(t *testing.T) {
	for _, cast := range []string{`character "Ada" { goals = { "g" } }`, ""} {
		dir := e2e.Folder(t, "a.lua", e2e.Read(t, "testdata/awkward-names.lua")+cast)
		r := e2e.Run(t, dir, "townsfolk", "balance", "-samples", "200", "a.lua")
		if e2e.WantAll(t, r.Err, "200 of 200 runs"); cast != "" {
			e2e.WantAll(t, r.Out, "never chosen: idle")
		}
		rows, err := csv.NewReader(strings.NewReader(e2e.Read(t, filepath.Join(dir, "balance.csv")))).ReadAll()
		e2e.Check(t, err)
		rates := ""
		for _, row := range rows {
			if row[0] == "'=1+1" && row[2] == "openness" {
				rates += row[7][:1]
			}
		}
		if page := e2e.Read(t, filepath.Join(dir, "balance.html")); rates != "11110000" || strings.Contains(page, "<script") || strings.Contains(page, "http") {
			t.Errorf("the rates along openness begin %s; the page is:\n%.2000s", rates, page)
		}
	}
}

func TestASweepGivesARowForEachSeed(t *testing.T) {
	table := e2e.Succeed(t, t.TempDir(), "concert", "sim", "-seeds", "3-5", "-ill", "spectator@20:30:critical")
	e2e.WantAll(t, table, "\n     3  started paused", "\n     5  started paused", "Of 3 runs, the concert was held in 3")
}
