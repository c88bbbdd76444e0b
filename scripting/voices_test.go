package scripting_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

func TestCheckFindsFaultsInLinesOnTheirOwnLines(t *testing.T) {
	wantFindings(t, "a.lua", `lines "greet" {
  "Hello, {1}.",
  "Hello, {1}.", --! is there twice
  7, --! a line is a string
  { "Hi.",
    onse = true }, --! did you mean "once"
  { "Hey.", propensities = {
    extraversoin = 1 } }, --! did you mean "extraversion"
  { "Yo.", "Oi." }, --! a line has one text
  { once = true }, --! has no text
  { 7 }, --! a line begins with its text
  { "Well.", when = true }, --! when must be a function
  "Dear {name}.", --! warning: lines "greet": {name} is no placeholder
  once = true, --! belongs to one line
}
words "loot" { "ring", 7 } --! a word is a string
lines "idle" { "Hm." } --! warning: lines "idle": nothing speaks them
plan "a" { goal = "a", label = "Greet {traget}", run = function(me, ...) --! warning: plan "a": the label's {traget} is no placeholder
  me:speak("gret") --! unknown lines "gret" (did you mean "greet"?)
  me:speak("greet") --! warning: me:speak is given nothing for the {1}
  me:speak("greet", "Bob")
  me:speak("greet", ...)
end }
plan "for the player alone" { goal = "a", label = "Leave", run = print }
character "Ada" { goals = { "a" }, played = 1 } --! must be true or false`)
}

const speechInManyPlaces = `local stage = require "stage"
local barks = { angry = { "Halt!", "Stop!" }, place = "gate" }
local function greeting(polite) return polite and "Good day." or "Hi." end
lines "lost" { { "My {1}!", id = "lost-1" } }
mood "fear" { high = "afraid" } words "loot" { "ring" }
plan "p" { goal = "p", label = "Do it", story = "{who} did it", propensities = { openness = 0.5 }, run = function(guard, who)
  guard:say("Long " ..
    "line.")
  guard:say(barks.angry[guard:random(2)])
  while who do do guard:say(greeting(true)) end end
  guard:say(stage.FAREWELL)
  stage.mutter(guard, "Hmph.", "not said")
  for _, word in ipairs { "One.", "Two." } do guard:say(word) end
  guard:speak("lost", "purse") guard:speak("lost", "Ada")
  guard:narrate("Night {1}.", 2)
  print("debugging") guard:believe("not speech")
  local text = "Hello, " .. who -- built
  guard:say(text)
  guard:say((who and "Bye, %s" or "Bye."):format(who)) -- built
  guard:believe("met" .. who)
  local list = {} table.insert(list, "Inserted.") list[2] = "Assigned." guard:say(list[1]) guard:say(list[1])
  guard:say(who) -- from a goal
  guard:say(#list)
end }
character "Ada" { goals = { { "p", "Bob" } } }`

const speechHelpers = `local stage = {}
stage.FAREWELL = "Farewell."
function stage.mutter(me, words) stage.shout(me, words) end
function stage.shout(me, words) me:say(words) end
return stage`

func TestPhrasesAreFollowedThroughVariablesTablesAndHelpers(t *testing.T) {
	lib, err := scripting.Load(folder("a.lua", speechInManyPlaces, "stage.lua", speechHelpers), nil)
	if err != nil {
		t.Fatal(err)
	}
	phrases, err := lib.Phrases()
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, p := range phrases {
		if p.At.File != "" {
			got = append(got, fmt.Sprint(p.At, " ", p.Context, "|", p.Text))
		}
		if p.Text == "Hmph." && p.Note != `Said in the plan "p". It suits openness +0.5.` {
			t.Errorf("its note is %q", p.Note)
		}
	}
	want := []string{
		"a.lua:2 |Halt!", "a.lua:2 |Stop!", "a.lua:3 |Good day.", "a.lua:3 |Hi.", "a.lua:4 lost-1|My {1}!", "a.lua:5 propensity|afraid", "a.lua:5 propensity|fear", "a.lua:5 argument|ring",
		"a.lua:6 |Do it", "a.lua:6 |{who} did it", "a.lua:7 |Long line.", "a.lua:12 |Hmph.", "a.lua:13 |One.", "a.lua:13 |Two.",
		"a.lua:14 argument|purse", "a.lua:15 |Night {1}.", "a.lua:19 |Bye.", "a.lua:21 |Inserted.", "a.lua:21 |Assigned.", "stage.lua:2 |Farewell.",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestCheckPointsOutBuiltSpeechOnlyWhenAsked(t *testing.T) {
	dir := onDisk(t, "a.lua", speechInManyPlaces, "stage.lua", speechHelpers)
	if found := scripting.Check(dir, nil); len(found) > 0 {
		t.Errorf("unasked, it finds %v", found)
	}
	var lines []int
	for _, f := range scripting.Check(dir, &scripting.Options{Translatable: true}) {
		lines = append(lines, f.Line)
		wantAll(t, f.String(), "warning: ", "write it as lines")
	}
	if !slices.Equal(lines, []int{17, 19, 22}) {
		t.Errorf("it points at the lines %v", lines)
	}
}

// chatter is a cast that chooses by lot, and speaks between its choices.
const chatter = `mood "joy" { half_life = "5s" }
for i = 1, 4 do
  plan("way " .. i) { goal = "live", effects = { joy = i / 10 - 0.25 }, propensities = { joy = i / 2 - 1.25 }, run = function(me)
    me:speak("bark", me.name)
    me:wait(me:random(3))
    me:speak("bark", i)
    me:post("live")
  end, cleanup = function(me) me:speak("bark", nil) end }
  character("C" .. i) { goals = { "live" }, choose = { pick = "weighted" } }
end
`

func randomLines(random *rand.Rand) string {
	kinds := []string{
		`"Line %d"`, `"{1} {who} %d"`, `"{2} %d"`, `{ "Once %d", once = true }`, `{ "Glad %d", propensities = { joy = 1 } }`,
		`{ "Lucky %d", when = function(me) return me:random() < 0.5 and math.random(2) == 1 end }`, `{ "Broken %d", when = function() error("oops") end }`,
	}
	source := `lines "bark" {`
	for i := range 1 + random.IntN(8) {
		source += fmt.Sprintf(kinds[random.IntN(len(kinds))], i) + ",\n"
	}
	return source + "}"
}

type backwards struct{}

func (backwards) Translate(_, text string) (string, bool) {
	words := strings.Fields(text)
	slices.Reverse(words)
	return strings.Join(words, " "), true
}

func TestNeitherLinesNorLanguageChangeAnyonesChoices(t *testing.T) {
	run := func(lines string, switching bool) (choices, digest, speech string) {
		r := start(t, folder("a.lua", chatter+lines))
		r.Listen(func(e npc.Event) { choices += fmt.Sprintln(e.Time, e.Name, e.Plan) }, npc.PlanChosen)
		for second := range 20 {
			if r.SetTranslation(nil); switching && second%2 == 0 {
				r.SetTranslation(backwards{})
			}
			rehearse.Run(r.World, r.Now()+time.Second)
		}
		return choices, r.Digest(), strings.Join(r.lines, "\n")
	}
	want, _, _ := run(`lines "bark" { "Hm." }`, false)
	translated := 0
	for seed := range uint64(testenv.Sweep(15, 200)) {
		lines := randomLines(rand.New(rand.NewPCG(seed, 0)))
		choices, digest, speech := run(lines, false)
		otherChoices, otherDigest, otherSpeech := run(lines, true)
		if choices != want || otherChoices != want || otherDigest != digest {
			t.Fatalf("the choices or the digest differ with\n%s", lines)
		}
		if speech != otherSpeech {
			translated++
		}
	}
	if translated < 10 {
		t.Errorf("the language showed in only %d runs", translated)
	}
}

func TestEditingLinesUnderASaveRepeatsAndReportsNothing(t *testing.T) {
	plan := inPlan(`local said = me:speak("a") me:wait(2) print("had said " .. said) me:speak("a")`)
	before := start(t, folder("a.lua", plan+`lines "a" { "Old." }`))
	rehearse.Run(before.World, time.Second)
	var saved bytes.Buffer
	if err := before.Save(&saved); err != nil {
		t.Fatal(err)
	}
	after := start(t, folder("a.lua", plan+`lines "a" { "New." }`))
	changes, err := after.Load(&saved)
	if got := after.finish(); got != "had said Old.\n[Ada] New." || len(changes) > 0 || err != nil {
		t.Errorf("got %q, %v, %v", got, changes, err)
	}
}

func TestAnEndlessSpeakerOrConditionIsStopped(t *testing.T) {
	for _, source := range []string{
		inPlan(`while true do me:speak("a") end`) + `lines "a" { { "x", when = function() for _ = 1, 1000 do end end } }`,
		inPlan(`me:speak("a") print("went on")`) + `lines "a" { { "x", when = function() while true do end end } }`,
		inPlan(`me:narrate(("{1}"):rep(100000), ("x"):rep(4000))`),
	} {
		r := start(t, folder("a.lua", source))
		if got := r.finish(); got != "" {
			t.Errorf("it printed %.100q", got)
		}
		wantAll(t, r.reports(), "a.lua:2", "instructions")
	}
}

func TestAReleasedScriptKeepsItsOwnLinesAndSpeak(t *testing.T) {
	r := start(t, folder("a.lua", `lines = lines or { "mine" } action "speak" { returns = "acted" } action "narrate" { returns = "too" }`+"\n"+
		inPlan(`print(lines[1], me:speak("x"), me:narrate("y")) me:say("{1}", "surplus")`)))
	if got := r.finish(); got != "mine\tacted\ttoo\n[Ada] {1}" {
		t.Errorf("got %q and %s", got, r.reports())
	}
}
