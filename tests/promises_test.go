package tests

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

// released holds files that the first release wrote or shipped. They must never be edited; see its make.sh.
const released = "testdata/released"

// wantAsReleased compares an output with what the first release printed, and shows the first line that differs.
func wantAsReleased(t *testing.T, got, file string) {
	t.Helper()
	gotLines, wantLines := strings.Split(got, "\n"), strings.Split(e2e.Read(t, filepath.Join(released, "output", file)), "\n")
	heading := ""
	for i, want := range wantLines[:min(len(wantLines), len(gotLines))] {
		if gotLines[i] != want {
			t.Fatalf("%s:%d, under %s\ngot  %s\nwant %s", file, i+1, heading, gotLines[i], want)
		}
		if strings.HasPrefix(want, "== ") {
			heading = want
		}
	}
	if len(gotLines) != len(wantLines) {
		t.Fatalf("%s: got %d lines, want %d", file, len(gotLines), len(wantLines))
	}
}

func TestReleasedSavesOpenWhole(t *testing.T) {
	t.Parallel()
	for _, kind := range []string{"worlds", "towns"} {
		wantAsReleased(t, e2e.Tool(t, released, nil, "go", "run", "./keeper", kind), kind+".txt")
	}
}

func TestAReleasedTownGoesOnUnderItsOwnPlansAndUnderTodays(t *testing.T) {
	t.Parallel()
	for _, flags := range [][]string{{"-plans", "plans", "-map", "map/town.tmx"}, {}} {
		for _, save := range []string{"arriving", "emergency", "grown"} {
			events := e2e.ParseEvents(t, e2e.Succeed(t, released, "concert", append([]string{"sim", "-json", "-load", "saves/towns/" + save + ".save"}, flags...)...))
			cameRound := slices.ContainsFunc(e2e.OfKind(events, "recovered"), func(e e2e.Event) bool { return *e.Critical })
			if stuck := e2e.OfKind(events, "stuck"); !cameRound || len(stuck) > 0 {
				t.Errorf("%s with %q: the patient came round: %v; stuck: %+v", save, flags, cameRound, stuck)
			}
		}
	}
}

func TestReleasedScriptsPrintWhatTheyDid(t *testing.T) {
	t.Parallel()
	var got strings.Builder
	for _, script := range captures("", `^== (.+)$`, e2e.Read(t, released+"/output/scripts.txt")) {
		got.WriteString("== " + script + "\n" + e2e.Succeed(t, released, "townsfolk", "run", script))
	}
	wantAsReleased(t, got.String(), "scripts.txt")
}

func TestReleasedScriptsPassCheckAndTheirTests(t *testing.T) {
	t.Parallel()
	examples, err := os.ReadDir(released + "/examples")
	e2e.Check(t, err)
	for _, example := range examples {
		if example.Name() != "goplans" {
			e2e.Succeed(t, released, "townsfolk", "check", "examples/"+example.Name())
		}
	}
	for _, command := range []string{"check", "test"} {
		e2e.Succeed(t, released, "townsfolk", command, "plans")
		e2e.Succeed(t, released, "townsfolk", command, "-add", "add-on")
	}
	e2e.Succeed(t, released, "townsfolk", "test", "examples/starter")
}

func TestTheReleasedPlansAndMapHoldAConcert(t *testing.T) {
	t.Parallel()
	events := e2e.ParseEvents(t, e2e.Succeed(t, released, "concert", "sim", "-json", "-plans", "plans", "-map", "map/town.tmx", "-ill", "spectator@20:30:critical"))
	for _, kind := range []string{"concert_started", "concert_paused", "witnessed", "reacted", "recovered"} {
		if len(e2e.OfKind(events, kind)) == 0 {
			t.Errorf("the evening has no %s", kind)
		}
	}
}

func TestAReleasedAddOnJoinsTodaysTown(t *testing.T) {
	t.Parallel()
	e2e.WantAll(t, e2e.Succeed(t, released, "concert", "sim", "-add", "add-on"), "hummed a tune at", "Tum ti tum, ")
}

func TestReleasedProgramsBuildAndRun(t *testing.T) {
	t.Parallel()
	e2e.Tool(t, released, nil, "go", "vet", "./examples/minimal", "./examples/negotiation")
	e2e.WantAll(t, e2e.Tool(t, released, nil, "go", "run", "./examples/goplans"), "1s Ada: Fetch water!\n1s Bob: Run for your lives!\n4s Ada: The barn is safe.\n")
}

func TestAnAddOnsActionLeavesTheTownItsCalls(t *testing.T) {
	t.Parallel()
	dir := e2e.Folder(t, "mod.lua", `
		action "speak" { returns = "my own" }
		action "claim" { returns = "mine" }
		plan "orate" { on_belief = "meets", once = true, run = function(me) me:say(me:speak(1) .. " and " .. me:claim()) end }`)
	events := e2e.ParseEvents(t, e2e.Succeed(t, dir, "concert", "sim", "-json", "-add", "mod.lua", "-ill", "spectator@20:30:critical"))
	for _, plan := range []string{"orate", "head for the stage"} {
		if !slices.ContainsFunc(e2e.OfKind(events, "said"), func(e e2e.Event) bool { return e.Plan == plan && (e.Text == "my own and mine") == (plan == "orate") }) {
			t.Errorf("%q did not say what it should", plan)
		}
	}
}

func TestAnAddOnKeepsAPlanNameThatTheTownHasSinceTaken(t *testing.T) {
	t.Parallel()
	dir := e2e.Folder(t, "mod.lua", `plan "leave it to the others" { on_belief = "meets", run = function(me) me:say("Mine.") end }`,
		"copy.lua", `plan "gawk" { on_belief = "collapsed", run = print }`)
	events := e2e.Succeed(t, dir, "concert", "sim", "-json", "-add", "mod.lua", "-ill", "spectator@20:30:critical")
	e2e.WantAll(t, events, `"text":"Mine."`, `"plan":"leave it to the others (built in)"`)
	e2e.WantAll(t, e2e.Run(t, dir, "concert", "sim", "-add", "copy.lua").Err, "copy.lua:1", "already declared")
}
