package scripting_test

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/npc"
)

// eachCase runs a test for each script in testdata/cases, with the output that its "--> " lines give.
func eachCase(t *testing.T, test func(t *testing.T, files fstest.MapFS, want string)) {
	paths, err := filepath.Glob("testdata/cases/*.lua")
	if err != nil || len(paths) == 0 {
		t.Fatal("no cases: ", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			source := string(read(t, path))
			test(t, folder(filepath.Base(path), source), strings.Join(expectedLines(source), "\n"))
		})
	}
}

func expectedLines(source string) (want []string) {
	for line := range strings.Lines(source) {
		if expected, is := strings.CutPrefix(line, "--> "); is {
			want = append(want, strings.TrimRight(expected, "\r\n"))
		}
	}
	return want
}

// speech is left out of a case that lists none.
var speech = regexp.MustCompile(`(?m)^\[\w+\] .*\n`)

func TestCases(t *testing.T) {
	eachCase(t, func(t *testing.T, files fstest.MapFS, want string) {
		r := start(t, files)
		got := r.finish()
		if !strings.Contains(want, "[") {
			got = speech.ReplaceAllString(got, "")
		}
		if got != want || r.reports() != "" {
			t.Errorf("got:\n%s\nwant:\n%s\nerrors: %s", got, want, r.reports())
		}
	})
}

func TestRemovingAnNPCFailsThoseWhoWaitOnIt(t *testing.T) {
	// Bob goes before he has read the request, and in the middle of serving it.
	for wait, want := range map[time.Duration]string{
		rehearse.Tick: "false\tBob is gone\nfalse\tnobody is called \"Bob\"",
		time.Second:   "inner removed\nouter removed\nfalse\tBob is gone\nfalse\tnobody is called \"Bob\"",
	} {
		r := start(t, folder("a.lua", `
			character "Bob" {}
			plan "outer" { goal = "outer", run = function(me) me:achieve("inner") end, cleanup = function(_, why) print("outer " .. why) end }
			plan "inner" { goal = "inner", run = function(me) me:wait(9) end, cleanup = function(_, why) print("inner " .. why) end }
		`+inPlan(`print(pcall(me.delegate, me, "Bob", "outer")) print(pcall(me.ask, me, "Bob", "x"))`)))
		rehearse.Run(r.World, wait)
		bob, _ := r.Find("Bob")
		bob.Remove()
		if got := r.finish(); got != want {
			t.Errorf("after %v:\n%s\nwant:\n%s", wait, got, want)
		}
	}
}

func TestAGamesActionsServeLua(t *testing.T) {
	var walks []npc.Act
	r := startWith(t, map[string]npc.Action{
		"walk":    {Body: true, Start: func(a npc.Act) { walks = append(walks, a) }},
		"explode": {Do: func(npc.Act) { panic("boom") }},
		"echo":    {Query: true, Do: func(a npc.Act) { a.Done(a.Args()...) }},
	}, `plan "dash" { goal = "dash", priority = 1, when = function(me) return me:echo(true) end, run = function(me) print(me:walk()) end }
	`+inPlan(`me:post("dash") print(me:walk()) print(me:echo({ x = { 5 } }).x[1], (pcall(me.explode, me)))`))
	rehearse.Run(r.World, time.Second)
	walks[0].Done(npc.Text("too late"))
	for i, result := range []string{"dashed", "walked"} {
		walks[i+1].Done(npc.Text(result))
		rehearse.Run(r.World, r.Now()+time.Second)
	}
	if got := r.finish(); got != "dashed\nwalked\n5\tfalse" {
		t.Errorf("got %q", got)
	}
	wantAll(t, r.reports(), "a.lua:3", `action "explode" panicked at cases_test.go`, "boom")
}
