package npc_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/envelope"
	"github.com/townsfolk/townsfolk/npc"
)

func save(t *testing.T, world *npc.World) []byte {
	t.Helper()
	var data bytes.Buffer
	if err := world.Save(&data); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func load(t *testing.T, world *npc.World, data []byte) {
	t.Helper()
	if changes, err := world.Load(bytes.NewReader(data)); err != nil || len(changes) > 0 {
		t.Fatal(changes, err)
	}
}

func TestHandlesSurviveALoad(t *testing.T) {
	world := newWorld(t, &npc.Library{}, nil)
	gone := spawn(t, world, npc.Character{Name: "Gone"})
	gone.Remove()
	ada, bob := spawn(t, world, npc.Character{Name: "Ada", Entity: "her body"}), spawn(t, world, npc.Character{Name: "Bob"})
	data := save(t, world)
	bob.Remove()
	late := spawn(t, world, npc.Character{Name: "Late"})
	if load(t, world, data); ada.Entity() != "her body" || bob.Name() != "Bob" || gone.Alive() || late.Alive() {
		t.Errorf("in the same world: %v, %q, %v, %v", ada.Entity(), bob.Name(), gone.Alive(), late.Alive())
	}
	fresh := newWorld(t, &npc.Library{}, nil)
	if load(t, fresh, data); fresh.ByID(ada.ID()).Name() != "Ada" || fresh.ByID(gone.ID()).Alive() || fresh.ByID(0).Alive() {
		t.Error("in a fresh world the IDs name the wrong NPCs")
	}
}

func TestAHandleFromAfterASaveStaysStale(t *testing.T) {
	world := newWorld(t, &npc.Library{}, nil)
	data := save(t, world)
	late := spawn(t, world, npc.Character{Name: "Late"})
	load(t, world, data)
	if other := spawn(t, world, npc.Character{Name: "Other"}); late.Alive() || late == other {
		t.Errorf("Late's handle now names %q", late.Name())
	}
}

func TestKeptDecisionsAreSavedUnlessTheirPlansHaveChanged(t *testing.T) {
	library := func(suits float64) *npc.Library {
		return &npc.Library{Plans: []npc.Plan{
			{Name: "roam", Goal: "go", Propensities: levels{"openness": suits}, Run: npc.Steps()},
			{Name: "fly", Goal: "go", Needs: goals("wings"), Run: npc.Steps()},
		}}
	}
	world, same, changed := newWorld(t, library(1), nil), newWorld(t, library(1), nil), newWorld(t, library(0.5), nil)
	world.KeepDecisions(4)
	ada := spawn(t, world, npc.Character{Name: "Ada", Propensities: levels{"openness": 0.8}, Goals: goals("go", "go")})
	tick(world, 2)
	load(t, same, save(t, world))
	load(t, changed, save(t, world))
	want := ada.Inspect().Decisions
	if got := same.ByID(ada.ID()).Inspect().Decisions; len(want) != 2 || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got := changed.ByID(ada.ID()).Inspect().Decisions; len(got) != 0 || changed.Digest() != world.Digest() {
		t.Errorf("under other plans they are %v", got)
	}
}

func TestActionsContinueAndNoSideEffectHappensTwice(t *testing.T) {
	var log []string
	var kept npc.Act
	note := func(text string) func(npc.Act) { return func(npc.Act) { log = append(log, text) } }
	lib := &npc.Library{Plans: []npc.Plan{
		{Name: "a", Goal: "a", Run: npc.Steps(do("pay"), do("dig"), do("pay"))},
		{Name: "b", Goal: "b", Run: npc.Steps(do("animate"), func(me *npc.Me) { log = append(log, me.Results()[0].Text()) })},
	}}
	options := &npc.Options{Actions: map[string]npc.Action{
		"pay": {Do: note("pay")},
		"dig": {Start: note("dig"), Cancel: note("cancel"), Update: func(a npc.Act) {
			if a.Set("depth", npc.Number(a.Get("depth").Number()+1)); a.Get("depth") == npc.Number(4) {
				log = append(log, "struck at "+a.Elapsed().String())
				a.Done()
			}
		}},
		"animate": {Start: func(a npc.Act) { kept = a }, Restore: func(a npc.Act) { kept = a }},
	}}
	world := newWorld(t, lib, options)
	spawn(t, world, npc.Character{Name: "Ada", Goals: goals("a", "b")})
	tick(world, 3)
	before := kept
	load(t, world, save(t, world))
	before.Done(npc.Text("stale"))
	tick(world, 2)
	kept.Done(npc.Text("restored"))
	tick(world, 1)
	wantLog(t, log, "pay", "dig", "struck at 4s", "pay", "restored")
}

func TestAFaultySaveIsRefusedByNameAndChangesNothing(t *testing.T) {
	world := newWorld(t, &npc.Library{Plans: []npc.Plan{{Name: "a", Goal: "a", Run: npc.Steps(wait(time.Hour))}}}, nil)
	spawn(t, world, npc.Character{Name: "Ada", Goals: goals("a")})
	good := save(t, world)
	tick(world, 1)
	digest := world.Digest()
	refused := func(data []byte, want error) {
		t.Helper()
		if _, err := world.Load(bytes.NewReader(data)); err == nil || want != nil && !errors.Is(err, want) || world.Digest() != digest {
			t.Fatalf("%q: %v, want %v", data, err, want)
		}
	}
	for i := range good {
		refused(good[:i], npc.ErrCutSave)
		flipped := slices.Clone(good)
		flipped[i] ^= 0x10
		refused(flipped, nil)
	}
	refused([]byte("\x89PNG\r\n\x1a\n and so on, for a while"), npc.ErrForeignSave)
	refused(bytes.Replace(good, []byte("NPCS\x02"), []byte("NPCS\x03"), 1), npc.ErrNewerSave)
	damaged := slices.Clone(good)
	damaged[len(good)/2]++
	refused(damaged, npc.ErrDamagedSave)

	stream := io.MultiReader(bytes.NewReader(good), strings.NewReader("the game's own"))
	_, err := world.Load(stream)
	if rest, _ := io.ReadAll(stream); err != nil || string(rest) != "the game's own" {
		t.Errorf("%v, leaving %q", err, rest)
	}
}

func TestASaveFromInsideATickIsRefused(t *testing.T) {
	world := newWorld(t, &npc.Library{}, nil)
	var err error
	world.Listen(func(npc.Event) { err = world.Save(io.Discard) })
	spawn(t, world, npc.Character{Name: "Ada", Goals: goals("a")})
	if tick(world, 1); err == nil {
		t.Error("it was saved")
	}
}

func TestLevelsGoByNameAndOneThatIsGoneIsToldOf(t *testing.T) {
	s := stageOf(t)
	spawn(t, s.World, npc.Character{Name: "Ada", Propensities: levels{"fear": 1, "joy": 0.5}, Relations: map[string]levels{"liking": {"Bob": 0.75}}})
	world := newWorld(t, &npc.Library{Propensities: []npc.Propensity{
		{Name: "liking", Kind: npc.Relation}, {Name: "pride", Kind: npc.Mood, Baseline: 0.25}, {Name: "joy", Kind: npc.Mood},
	}}, nil)
	changes, err := world.Load(bytes.NewReader(save(t, s.World)))
	ada, _ := world.Find("Ada")
	wantLog(t, []string{fmt.Sprint(changes, err, ada.Level("joy"), ada.Level("pride"), ada.Level("openness"), ada.LevelTowards("liking", "Bob"))},
		`["fear" is no longer in the library, so its levels are dropped] <nil> 0.5 0.25 0 0.75`)
}

func TestASaveThatNeedsAMissingMeasureIsRefused(t *testing.T) {
	world := newWorld(t, &npc.Library{Measures: map[npc.Measure]npc.MeasureFunc{"mine": func(_, _ []float64) float64 { return 0 }}}, nil)
	spawn(t, world, npc.Character{Name: "Ada", Choose: npc.Choice{Measure: "mine"}})
	if _, err := newWorld(t, &npc.Library{}, nil).Load(bytes.NewReader(save(t, world))); !strings.Contains(fmt.Sprint(err), `"Ada": choose.measure is "mine"`) {
		t.Error(err)
	}
}

func TestALoadFromInsideATickIsRefused(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "main", Run: npc.Steps(say("one"), say("two"))})
	s.add("Ada", "main")
	data := save(t, s.World)
	s.Listen(func(npc.Event) {
		if _, err := s.Load(bytes.NewReader(data)); err == nil {
			t.Error("it was allowed")
		}
	}, npc.Said)
	s.expect(2, "1 Ada: one", "1 Ada: two")
}

func TestAnEntityIsHandedOnlyToTheSameNPC(t *testing.T) {
	s := stageOf(t)
	ada := s.add("Ada")
	data := save(t, s.World)
	ada.Remove()
	s.add("Bob").SetEntity("Bob's")
	s.add("Cy").SetEntity("Cy's")
	load(t, s.World, data)
	if _, found := s.Find("Bob"); !ada.Alive() || ada.Entity() != nil || found {
		t.Errorf("Ada has %v", ada.Entity())
	}
}

func TestKeptDecisionsSpellEachNameOnceInASave(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "one way", Goal: "g"}, npc.Plan{Name: "another", Goal: "g"})
	s.KeepDecisions(9)
	s.add("Ada", "g", "g")
	s.add("Bob", "g")
	s.expect(1)
	payload, _, err := envelope.Read(bytes.NewReader(save(t, s.World)), envelope.Minds, 2)
	if count := strings.Count(payload, "one way"); count != 1 {
		t.Errorf("it is spelt %d times: %v", count, err)
	}
}

func TestALoadedActionIsNotUpdatedOnceItHasEnded(t *testing.T) {
	var s *stage
	s = newStage(t, library(npc.Plan{Name: "main", Run: npc.Steps(do("dig"), do("fill"))}), npc.Options{Actions: map[string]npc.Action{
		"dig": {Takes: time.Second, Update: func(npc.Act) {}}, "fill": {Update: func(npc.Act) { s.note("Ada", "fills") }},
	}})
	s.add("Ada", "main")
	s.expect(1)
	load(t, s.World, save(t, s.World))
	s.expect(3, "3 Ada: fills", "4 Ada: fills")
}
