package scripting_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/scripting"
)

func onDisk(t *testing.T, nameThenSource ...string) string {
	t.Helper()
	dir := t.TempDir()
	if err := os.CopyFS(dir, folder(nameThenSource...)); err != nil {
		t.Fatal(err)
	}
	return dir
}

// wantFindings holds Check to the files' own comments: each `--! text` is one finding on its line, and there are no others.
func wantFindings(t *testing.T, nameThenSource ...string) {
	t.Helper()
	type line struct {
		file   string
		number int
	}
	want := map[line]string{}
	for i := 0; i < len(nameThenSource); i += 2 {
		for n, text := range strings.Split(nameThenSource[i+1], "\n") {
			if _, expected, marked := strings.Cut(text, "--! "); marked {
				want[line{nameThenSource[i], n + 1}] = expected
			}
		}
	}
	for _, f := range scripting.Check(onDisk(t, nameThenSource...), nil) {
		at := line{filepath.Base(f.File), f.Line}
		if want[at] == "" || !strings.Contains(f.String(), want[at]) || f.Warning != strings.HasPrefix(want[at], "warning") {
			t.Errorf("unexpected: %v", f)
		}
		delete(want, at)
	}
	for at, text := range want {
		t.Errorf("not found: %v %s", at, text)
	}
}

func TestCheckFindsAllFaultsAtOnce(t *testing.T) {
	wantFindings(t, "a.lua", `mood "fear"
action "go_to"
local total = 0
plan "p" {
  goal = "main",
  prority = 2, --! did you mean "priority"
  propensities = { agreableness = 1, --! did you mean "agreeableness"
    openness = 3, --! from -1 to 1
    joy = 1 },
  effects = { openness = 0.1 }, --! a trait
  run = function(me, who)
    if who != nil then end --! write ~=
    total += 1 --! x = x + 1
    local half = 7 // 2 --! math.floor
    me:sya("hi") --! did you mean "say"
    me:goto_(who) --! did you mean "go_to"
    me.say("hi") --! with a colon
    print(me.nme) --! me has no method
    print(me.name, pcall(me.go_to, me), me.say(me, "fine"), later(), me:dance())
    print(haf) --! did you mean "half"
    count = 1 --! cannot assign to the global
    string.fromat("") --! did you mean "format"
    me:feel("faer", 1) --! did you mean "fear"
    me:feel("openness", 1) --! never changes
    me:wait("10 mins") --! not a duration
    me:achieve("mian") --! no plan serves the goal "mian" (did you mean "main"?)
    me:request(who, "dig") --! no plan serves
  end,
}
character "Ada" { goals = { "main", "sleep" } } --! no plan serves the goal "sleep"`,
		"b.lua", `mood "joy" action "dance"
function later() end
plan "q" { goal = } --! syntax error`,
		"c.lua", `plna "r" {} --! did you mean "plan"`)
}

func TestCheckWarnsOfIdlePlans(t *testing.T) {
	wantFindings(t, "a.lua", `external "seen" external "x"
local function run(me) me:believe("tired") me:tell("Bob", "news") return me:believes("ghost") end
plan "orphan" { goal = "unasked", run = run } --! warning: plan "orphan": nothing triggers it
plan "haunted" { on_belief = "ghost", run = run } --! warning: plan "haunted": nothing triggers it
plan "look" { on_belief = "seen", run = run }
plan "yawn" { on_belief = "tired", run = run }
plan "listen" { on_belief = "news", run = run }
plan "torn" { on_belief = "news", needs = { "x" }, unless = { "x" }, run = run } --! warning: plan "torn" can never win
plan "keen" { goal = "main", propensities = { openness = 1 }, run = run }
plan "mild" { goal = "main", propensities = { openness = 0.5 }, run = run } --! warning: plan "mild" can never win
plan "twin" { goal = "main", propensities = { openness = 1 }, run = run } --! warning: plan "twin" can never win
plan "loath" { goal = "main", propensities = { openness = -1 }, run = run }
plan "narrow" { goal = "main", propensities = { neuroticism = 0.05 }, run = run }
character "Ada" { goals = { "main" } }`)
}

func TestCheckWarnsOfMisspeltAndMisusedNames(t *testing.T) {
	wantFindings(t, "a.lua", `external "meets" external "local"
local function run(me) me:believe("rain") me:achieve("rest") end
plan "nod" { on_belief = "meets", needs = { "local", "rain", "old" }, story = "{who} met {1}, {target}", run = run }
plan "bow" { on_belief = "meets", needs = { "locl" }, run = run } --! warning: nothing gives the belief "locl" (did you mean "local"?)
plan "wave" { goal = "meets", run = run } --! warning: plan "wave": nothing triggers it; other plans have on_belief = "meets"
plan "grin" { on_belief = "meet", run = run } --! warning: plan "grin": nothing triggers it (did you mean "meets"?)
plan "nap" { goal = "rest", story = "{who} dreamt of {traget}", run = run } --! warning: plan "nap": the story's {traget} is no placeholder
plan "sit" { goal = "rest", run = function(me)
  me:wait_for("rian") --! warning: nothing gives the belief "rian" (did you mean "rain"?)
  print(me:name()) --! write me.name
  print(me.openness) --! write me:level("openness")
end }
plan "lie" { on_belief = "rest", run = run } --! warning: plan "lie": nothing triggers it; other plans have goal = "rest"
character "Ada" { beliefs = { "old" }, choose = { pick = "weighted" } }`)
}

func TestCheckPassesWhatRunsRightly(t *testing.T) {
	paths, _ := filepath.Glob("testdata/cases/*.lua")
	for _, path := range paths {
		for _, f := range scripting.Check(path, nil) {
			// Some cases pursue a goal without a plan on purpose.
			if !f.Warning && !strings.Contains(f.Message, "no plan serves") {
				t.Error(f)
			}
		}
	}
}

func TestCheckKnowsOfQuestionsSourcesAndLearners(t *testing.T) {
	wantFindings(t, "a.lua", `mood "joy"
belief "thief" { "who",
  trust = { joy = 0 } } --! trust takes relations
plan "lie" { on_ask = "was_at", run = print }
plan "fib" { on_ask = "was_at", run = print }
plan "slip" { on_ask = "was_att", run = print } --! warning: plan "slip": nobody asks about "was_att" (did you mean "was_at"?)
plan "main" { goal = "main", run = function(me)
  me:ask("Bob", "was_at", ANY) me:reward(1)
  me:source("theif", ANY) --! warning: nothing gives the belief "theif"
end }
character "Ada" { goals = { "main" }, choose = { learning = 0.2 } }
character "Bob" { choose = { learning = 2 } } --! choose.learning is 2`)
}
