package tests

import (
	"os"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

func TestSimPrintsTheEveningAsJSON(t *testing.T) {
	events := e2e.ParseEvents(t, e2e.Succeed(t, t.TempDir(), "concert", "sim", "--json", "-ill", "ada@19:20", "-ill=spectator@20:30:critical"))
	residents := e2e.OfKind(events[:50], "resident")
	musicians := slices.DeleteFunc(slices.Clone(residents), func(e e2e.Event) bool { return e.Role != "musician" })
	if len(residents) != 50 || len(musicians) != 4 || len(residents[0].Propensities) != 5 {
		t.Errorf("%d residents, %d musicians, the first %+v", len(residents), len(musicians), residents[0])
	}
	ill := e2e.OfKind(events, "fell_ill")
	if len(ill) != 2 || ill[0].Who != "Ada" || ill[0].Time != "19:20:00" || *ill[0].Critical || !*ill[1].Critical {
		t.Fatalf("%+v", ill)
	}
	rest := events
	for _, kind := range []string{"chose", "concert_started", "fell_ill", "concert_paused", "witnessed", "reacted", "helped", "recovered", "concert_ended"} {
		i := slices.IndexFunc(rest, func(e e2e.Event) bool { return e.Kind == kind })
		if i < 0 {
			t.Fatalf("no %s where it belongs", kind)
		}
		rest = rest[i:]
	}
	if r := e2e.OfKind(events, "reacted")[0]; r.Whom != ill[1].Who || r.Plan == "" {
		t.Errorf("%+v", r)
	}
	if last := events[len(events)-1]; last.Kind != "end" || last.Time != "23:00:00" || len(last.Digest) != 32 {
		t.Errorf("%+v", last)
	}
}

func TestTheSameSeedTellsTheSameStory(t *testing.T) {
	tell := func(seed string) string {
		return e2e.Succeed(t, t.TempDir(), "concert", "sim", "-seed", seed, "-ill", "spectator@20:30:critical")
	}
	first := tell("7")
	if tell("7") != first || tell("8") == first {
		t.Error("want the same story from the same seed, and another from another")
	}
	e2e.WantAll(t, first, "The concert began", "collapsed in the square", "The music stopped", "Digest ")
}

func TestWithNoDisplayTheStoryIsTold(t *testing.T) {
	if _, err := os.Stat("/dev/fb0"); runtime.GOOS != "linux" || err == nil {
		t.Skip("this machine always has a screen")
	}
	r := e2e.Run(t, t.TempDir(), "concert", "-seed", "3")
	e2e.WantAll(t, r.Err, "no display")
	if r.Status != 0 || r.Out != e2e.Succeed(t, t.TempDir(), "concert", "sim", "-seed", "3") {
		t.Errorf("exit %d, and not the story of sim:\n%s", r.Status, r.Out)
	}
}

func TestBadInputGetsOneClearMessage(t *testing.T) {
	dir := e2e.Folder(t,
		"broken/a.lua", "plan 'p' {\n  goal = 'live',\n  run = function(me) end end }",
		"field.tmx", `<map width="2" height="2" tilewidth="8" tileheight="8"/>`,
		"cut.tmx", "<map width=\"2\" height=\"2\" tilewidth=\"8\" tileheight=\"8\">\n<layer")
	for _, c := range []struct {
		args   string
		status int
		want   string
	}{
		{"sim -sead 1", 2, `did you mean "-seed"`},
		{"simm", 2, `did you mean "sim"`},
		{"sim extra", 2, "unexpected argument"},
		{"sim -seed x", 2, "whole number"},
		{"sim -residents 0", 2, "from 1 to"},
		{"sim -residents 99999999", 2, "from 1 to"},
		{"sim -days -1", 2, "from 1 to"},
		{"sim -until 25:00", 2, "HH:MM"},
		{"-from 7pm", 2, "HH:MM"},
		{"sim -ill Ada", 2, "WHO@HH:MM"},
		{"sim -ill Ada@20:61", 2, "not a time"},
		{"sim -ill Ada@20:30:fatal", 2, ":critical"},
		{"sim -ill Adda@20:30", 2, `did you mean "Ada"`},
		{"sim -temperament neuroticism=2", 2, "from -1 to 1"},
		{"sim -temperament neurotic=1", 1, `did you mean "neuroticism"`},
		{"sim -click Adda@20:30", 2, `did you mean "Ada"`},
		{"sim -click Ada", 2, "say when"},
		{"sim -challenge win", 2, "no challenge is called"},
		{"sim -challenge stop -seeds 1-2", 2, "cannot be used"},
		{"sim -seeds 9-1", 2, "FIRST-LAST"},
		{"sim -map nowhere.tmx", 1, "nowhere.tmx: "},
		{"sim -map cut.tmx", 1, "cut.tmx:2: the file ends too early"},
		{"sim -map field.tmx", 1, "a town needs these places"},
		{"sim -plans nowhere", 1, "nowhere: "},
		{"-plans broken", 1, "a.lua:3:"},
		{"map", 2, "FILE is missing"},
	} {
		r := e2e.Run(t, dir, "concert", strings.Fields(c.args)...)
		if r.Status != c.status || r.Out != "" || strings.Count(r.Err, "\n") != 1 || !strings.Contains(r.Err, c.want) {
			t.Errorf("concert %s: exit %d, want %d and one line with %q:\n%s%s", c.args, r.Status, c.status, c.want, r.Out, r.Err)
		}
	}
}

func TestAScriptErrorIsReportedAndTheRunGoesOn(t *testing.T) {
	dir := e2e.Folder(t, "plans/a.lua", "plan 'p' { goal = 'live', run = function(me)\n  me:say('\\27[2J\\127') me:dance()\nend }")
	r := e2e.Run(t, dir, "concert", "sim", "-plans", "plans", "-json")
	events := e2e.ParseEvents(t, r.Out)
	if r.Status != 1 || len(e2e.OfKind(events, "error")) != 1 || len(e2e.OfKind(events, "end")) != 1 || e2e.OfKind(events, "said")[0].Text != "\x1b[2J\x7f" {
		t.Errorf("exit %d:\n%s", r.Status, r.Out)
	}
	e2e.WantAll(t, r.Err, "a.lua:2: ", `"dance"`, "50 times")
}

func TestRunPrintsAndReports(t *testing.T) {
	dir := e2e.Folder(t,
		"fine.lua", `plan "p" { goal = "g", run = function(me) print(1, nil) me:say("hi\27[2J") me:fail("tired") end } character "Ada" { goals = { "g" } }`,
		"faulty.lua", `plan "p" { goal = "g", run = function(me) me:say(me.name .. nil) end } character "Ada" { goals = { "g" } }`)
	fine, faulty := e2e.Run(t, dir, "townsfolk", "run", "fine.lua"), e2e.Run(t, dir, "townsfolk", "run", "faulty.lua")
	if fine.Status != 0 || fine.Out != "1\tnil\n[Ada] hi\\027[2J\n" || faulty.Status != 1 {
		t.Errorf("%+v\n%+v", fine, faulty)
	}
	e2e.WantAll(t, fine.Err, "note: ", "tired")
	e2e.WantAll(t, faulty.Err, "faulty.lua:1: attempt to concatenate")
}

func TestEveryCommandHasHelpWithAnExample(t *testing.T) {
	for _, name := range []string{"concert", "townsfolk"} {
		help := e2e.Succeed(t, t.TempDir(), name, "-h")
		_, list, _ := strings.Cut(help, "its own -h:\n")
		list, _, _ = strings.Cut(list, "\n\n")
		for line := range strings.Lines(list) {
			command := strings.Fields(line)[0]
			e2e.WantAll(t, e2e.Succeed(t, t.TempDir(), name, command, "--help"), "Example:\n  "+name+" "+command)
		}
		e2e.WantAll(t, help, "its own -h:\n  ", "Example:")
	}
}

func TestBothCommandsTellTheirVersion(t *testing.T) {
	for _, name := range []string{"concert", "townsfolk"} {
		got := e2e.Succeed(t, ".", name, "version")
		if !regexp.MustCompile(`^` + name + ` \S.*, built with go1\.\S+ for ` + runtime.GOOS + "/" + runtime.GOARCH + "\n$").MatchString(got) {
			t.Errorf("%s version printed %q", name, got)
		}
		if asFlag := e2e.Succeed(t, ".", name, "--version"); asFlag != got {
			t.Errorf("%s --version printed %q", name, asFlag)
		}
	}
}

func TestSimTellsHowAddedPlansFared(t *testing.T) {
	dir := e2e.Folder(t, "mine.lua", `
		plan "sulk" { on_belief = "meets", run = function(me) me:fail("too shy") end }
		plan "fly" { on_belief = "meets", needs = { "wings" }, run = print }
		plan "busk" { goal = "leisure", run = print }`)
	e2e.WantAll(t, e2e.Run(t, dir, "concert", "sim", "-add", "mine.lua", "-until", "20:00").Err,
		`"sulk" won `, "the last because: too shy", `"fly" was ruled out every time, the last because: needs wings`, `"busk" was never triggered`)
	if twice := e2e.Run(t, dir, "concert", "sim", "-add", "mine.lua", "-add", "other.lua"); twice.Status != 2 {
		t.Errorf("a second -add gave %+v", twice)
	}
}

func TestTheToolsPointTheWay(t *testing.T) {
	dir := e2e.Folder(t, "town_plan.lua", `plan "p" { goal = "leisure", run = function(me) me:go_to("park") end }`,
		"waits.lua", `plan "p" { goal = "g", run = function(me) me:wait_for("rain") end } character "Ada" { goals = { "g", "h" } }`)
	e2e.WantAll(t, e2e.Run(t, dir, "townsfolk", "check", "town_plan.lua").Err, "give -add")
	e2e.WantAll(t, e2e.Run(t, dir, "townsfolk", "run", "-for", "1d", "waits.lua").Err, "still blocked in wait_for rain", "-explain shows why")
}
