package forms_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/npc/desire"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/scripting/internal/forms"
)

func declare(source string) (*npc.Library, error) {
	library, err := scripting.Load(fstest.MapFS{"a.lua": {Data: []byte(source)}}, nil)
	if err != nil {
		return nil, err
	}
	return library.Open(npc.Host{})
}

// eachField visits every field of every form, at any depth, with a declaration in which %s stands for its value on line 2.
func eachField(visit func(f forms.Field, path, declaration string)) {
	var walk func(class *forms.Class, prefix, declaration string)
	walk = func(class *forms.Class, prefix, declaration string) {
		for _, f := range class.Fields {
			visit(f, prefix+f.Name, fmt.Sprintf(declaration, "\n"+f.Name+" = %s"))
			switch {
			case f.Class == nil:
			case f.LuaType == f.Class.Name:
				walk(f.Class, prefix+f.Name+".", fmt.Sprintf(declaration, f.Name+" = { %s }"))
			default:
				walk(f.Class, prefix+f.Name+".x.", fmt.Sprintf(declaration, f.Name+" = { x = { %s } }"))
			}
		}
	}
	for _, form := range forms.All() {
		walk(form.Class, "", form.Kind+` "it" { %s }`)
	}
}

func TestEveryFieldRefusesAWrongTypeByNameAndLine(t *testing.T) {
	count := 0
	eachField(func(f forms.Field, path, declaration string) {
		count++
		_, err := declare(fmt.Sprintf(declaration, "coroutine.create(function() end)"))
		for line := range strings.Lines(fmt.Sprint(err)) {
			if strings.HasPrefix(line, "a.lua:2: ") && strings.Contains(line, f.Name) && strings.Contains(line, "thread") {
				return
			}
		}
		t.Errorf("%s: %v", path, err)
	})
	if count < 80 {
		t.Errorf("only %d fields were tried", count)
	}
}

func TestEveryFieldIsSuggestedForASlipAndIsDescribed(t *testing.T) {
	eachField(func(f forms.Field, path, declaration string) {
		_, err := declare(strings.Replace(fmt.Sprintf(declaration, "1"), "\n"+f.Name, "\n"+f.Name+"q", 1))
		if want := fmt.Sprintf("unknown field %q (did you mean %q?)", path+"q", f.Name); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("want %s in %v", want, err)
		}
		if f.LuaType == "" || f.Words == "" || !strings.HasSuffix(f.Doc, ".") {
			t.Errorf("%s needs a type and a sentence: %+v", path, f)
		}
	})
}

func TestFieldsLandInTheirPlaces(t *testing.T) {
	library, err := declare(`mood "fear" { baseline = 0.25, half_life = "2m", high = "afraid", low = "calm" } relation "liking" aspect "hunger" network "hopes" {}
		action "look" { query = true, returns = "gull" } action "walk" { body = true, takes = 3 }
		plan "p" { on_forget = "sun", needs = "rain", unless = { { "roof", ANY } }, for_each = { "friend", ANY }, opportunity = "lull", course = "hopes",
			propensities = { fear = 1 }, effects = { fear = -0.5 }, utilities = { hunger = { high = 0.75 } },
			priority = 4, interrupted = "drop", story = "told", run = function() end }
		character "Ada" { propensities = { fear = 0.5 }, relations = { liking = { Bob = -1 } }, beliefs = { { "age", 7 } }, goals = { "live" },
			desires = { weights = { hunger = 2 }, combine = "euclidean", threshold = 0 },
			choose = { measure = "l1", pick = "weighted", sharpness = 3, aggregate = "max", fairness = 0, intentions_per_tick = 2, weights = { desires = 5 } } }`)
	if err != nil {
		t.Fatal(err)
	}
	at := func(line int) npc.Position { return npc.Position{File: "a.lua", Line: line} }
	plan := library.Plans[0]
	plan.Run = nil
	roof, friend := npc.NewFact("roof", npc.Any()), npc.NewFact("friend", npc.Any())
	for _, c := range [][2]any{
		{library.Propensities[0], npc.Propensity{Name: "fear", Kind: npc.Mood, Baseline: 0.25, HalfLife: 2 * time.Minute, High: "afraid", Low: "calm", At: at(1)}},
		{library.Actions, []npc.ActionSpec{{Name: "look", Query: true, Returns: npc.Text("gull"), At: at(2)}, {Name: "walk", Body: true, Takes: 3 * time.Second, At: at(2)}}},
		{plan, npc.Plan{
			Name: "p", OnForget: "sun", Needs: []npc.Fact{{Name: "rain"}}, Unless: []npc.Fact{roof}, ForEach: friend, Opportunity: npc.Fact{Name: "lull"}, Course: "hopes",
			Propensities: map[string]float64{"fear": 1}, Effects: map[string]float64{"fear": -0.5}, Utilities: desire.Utilities{"hunger": {desire.High: 0.75}},
			Priority: 4, Interrupted: npc.Drop, Story: "told", At: at(3),
		}},
		{forms.Patterns(&plan), []npc.Fact{{Name: "rain"}, roof, friend, {Name: "lull"}}},
		{library.Characters[0], npc.Character{
			Name: "Ada", Propensities: map[string]float64{"fear": 0.5}, Relations: map[string]map[string]float64{"liking": {"Bob": -1}},
			Beliefs: []npc.Fact{npc.NewFact("age", npc.Number(7))}, Goals: []npc.Fact{{Name: "live"}}, At: at(6),
			Desires: &desire.Preferences{Weights: map[string]float64{"hunger": 2}, Combine: desire.Euclidean, Threshold: desire.NoThreshold},
			Choose: npc.Choice{
				Measure: npc.L1, Pick: npc.Weighted, Sharpness: 3, Aggregate: npc.Max, Fairness: npc.NoFairness, IntentionsPerTick: 2,
				Weights: npc.Weights{Propensities: 1, Desires: 5, Appraisal: 1},
			},
		}},
	} {
		if !reflect.DeepEqual(c[0], c[1]) {
			t.Errorf("got  %+v\nwant %+v", c[0], c[1])
		}
	}
}
