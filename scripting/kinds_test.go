package scripting_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

const garrison = `
relation "liking" {}
kind "guard" {
  count = 2, display_name = "Guard", goals = { "greet" }, beliefs = { "armed" },
  propensities = { neuroticism = { -0.2, 0.6 }, openness = 0.5 },
  relations = { liking = { Bruno = 0.5, thief = -1 } },
}
character "Bruno" { kind = "guard", display_name = "Sergeant", propensities = { neuroticism = -1 }, relations = { liking = { thief = 0.25 } } }
lines "greet" { "{who} salutes {1}." }
plan "greet" { goal = "greet", run = function(me) me:speak("greet", "Bruno") end }`

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func files(source string) fstest.MapFS { return fstest.MapFS{"a.lua": {Data: []byte(source)}} }

func TestManyGuardsComeFromOneKind(t *testing.T) {
	lib := must(scripting.Load(files(garrison), nil))
	world := must(npc.NewWorld(lib, &npc.Options{Seed: 3}))
	var said []string
	world.Listen(func(e npc.Event) { said = append(said, e.Name+": "+e.Text) }, npc.Said, npc.Faulted)
	for _, who := range world.Cast() {
		must(world.Spawn(who))
	}
	world.Update(time.Second)
	if got := strings.Join(said, " "); got != "Bruno: Sergeant salutes Sergeant. guard 1: Guard salutes Sergeant. guard 2: Guard salutes Sergeant." {
		t.Error(got)
	}
	bruno := world.NPCs()[0]
	if bruno.Level("neuroticism") != -1 || bruno.LevelTowards("liking", "thief") != 0.25 || bruno.LevelTowards("liking", "Bruno") != 0.5 {
		t.Errorf("%+v", bruno.Inspect().Levels)
	}
	lowest, highest := 1.0, -1.0
	for i := range 200 {
		guard := must(world.Spawn(npc.Character{Kind: "guard"}))
		if guard.Name() != fmt.Sprint("guard ", i+3) || guard.DisplayName() != "Guard" || guard.Level("openness") != 0.5 || !guard.Believes("armed") {
			t.Fatalf("%+v", guard.Inspect())
		}
		lowest, highest = min(lowest, guard.Level("neuroticism")), max(highest, guard.Level("neuroticism"))
		guard.Remove()
	}
	if lowest < -0.2 || lowest > -0.1 || highest > 0.6 || highest < 0.5 {
		t.Errorf("drawn from %v to %v", lowest, highest)
	}

	var save bytes.Buffer
	fresh := must(npc.NewWorld(lib, nil))
	must(0, world.Save(&save))
	must(fresh.Load(&save))
	next, twin := must(world.Spawn(npc.Character{Kind: "guard"})), must(fresh.Spawn(npc.Character{Kind: "guard"}))
	if first := fresh.NPCs()[0]; twin.Name() != "guard 203" || twin.Level("neuroticism") != next.Level("neuroticism") || first.Kind() != "guard" || first.DisplayName() != "Sergeant" {
		t.Errorf("after a load came %+v", twin.Inspect())
	}
	if _, err := world.Spawn(npc.Character{Kind: "gaurd"}); err == nil || !strings.Contains(err.Error(), `did you mean "guard"`) || strings.Contains(err.Error(), "\n") {
		t.Error(err)
	}
}

func TestAFaultyKindIsNamedWithItsLine(t *testing.T) {
	for fields, want := range map[string]string{
		`propensities = { openness = { 0.9, 0.1 } }`: "put the lower first",
		`propensities = { openness = { 0, 2 } }`:     "openness is 2",
		`propensities = { openness = { 0.5 } }`:      "or a range such as",
		`propensities = { opennes = { 0, 1 } }`:      `did you mean "openness"`,
		`count = -1`:                                 "must be 0 or more",
		`count = 999999999`:                          "at most 100000",
		`kind = "soldier"`:                           `unknown field "kind"`,
		`goals = { "patrl" }`:                        `"patrl"`,
		`count = 1 } character "guard 1" {`:          "already declared",
	} {
		findings := scripting.CheckFS(files("kind 'guard' {\n"+fields+" }"), nil)
		if len(findings) != 1 || findings[0].Line != 2 || !strings.Contains(findings[0].Message, want) {
			t.Errorf("%s: want %q, got %v", fields, want, findings)
		}
	}
}

func TestScriptsAreTestedInAFileSystem(t *testing.T) {
	fsys := files(garrison)
	fsys["a_test.lua"] = &fstest.MapFile{Data: []byte(`
		test("armed", function(t) t:spawn("Zed", { kind = "guard" }):must_believe("armed") end)
		test("unarmed", function(t) t:spawn("Zed", {}):must_believe("armed") end)`)}
	results := must(scripting.TestFS(fsys, nil))
	if len(results) != 2 || results[0].Failure != nil || !strings.HasPrefix(fmt.Sprint(results[1].Failure), "a_test.lua:3") {
		t.Errorf("%+v", results)
	}
	if _, err := scripting.TestFS(nil, nil); err == nil || len(scripting.CheckFS(nil, nil)) != 1 {
		t.Error("no file system was taken for an empty one")
	}
}

func TestALuaPlanGoesOnWithItsLocalsInAnotherWorld(t *testing.T) {
	const rounds = `plan "rounds" { goal = "rounds", run = function(me) local lap = 0 while true do lap = lap + 1 me:say(%q .. lap) me:wait(3) end end }`
	from, to := must(npc.NewWorld(must(scripting.Load(files(fmt.Sprintf(rounds, "lap ")), nil)), nil)), must(npc.NewWorld(must(scripting.Load(files(fmt.Sprintf(rounds, "round ")), nil)), nil))
	ada := must(from.Spawn(npc.Character{Name: "Ada", Goals: []npc.Fact{{Name: "rounds"}}}))
	for range 300 {
		from.Update(time.Second)
	}
	var mind bytes.Buffer
	must(0, ada.Depart(&mind))
	if _, _, err := to.Admit(&mind, nil); err != nil {
		t.Fatal(err)
	}
	var said []string
	to.Listen(func(e npc.Event) { said = append(said, fmt.Sprint(e.Time, " ", e.Text)) }, npc.Said, npc.Faulted)
	for range 5 {
		to.Update(time.Second)
	}
	if got := strings.Join(said, ", "); got != "1s round 101, 4s round 102" {
		t.Error(got)
	}
}
