package worldsim

import (
	"bytes"
	"fmt"
	"io/fs"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

// rewordedPlans has every spoken line changed, and a function and a field added to town.lua.
func rewordedPlans(t *testing.T) fstest.MapFS {
	t.Helper()
	files, lines := fstest.MapFS{}, 0
	for _, name := range must(fs.Glob(os.DirFS("plans"), "*.lua")) {
		source := regexp.MustCompile(`[.!?]"`).ReplaceAllStringFunc(string(must(os.ReadFile("plans/"+name))), func(end string) string {
			lines++
			return end[:1] + ` Eh?"`
		})
		if name == "town.lua" {
			source = strings.Replace(source, "\nreturn town", "\nfunction town.unused() return 1 end\nfunction math.half(x) return x / 2 end\ntown.patch = 2\nreturn town", 1)
		}
		files[name] = &fstest.MapFile{Data: []byte(source)}
	}
	if lines < 100 || !bytes.Contains(files["town.lua"].Data, []byte("town.unused")) {
		t.Fatalf("only %d lines were edited, or town.lua was not", lines)
	}
	return files
}

func TestATownPatchedMidEmergencyRestartsNothing(t *testing.T) {
	plans := must(scripting.Load(rewordedPlans(t), nil))
	for seed := range seeds(10) {
		whole := newTown(t, Options{Seed: seed}, troubles(seed)...)
		runTo(whole, at(20, 31)+Time(seed)*Minute)
		town, changes, err := Load(bytes.NewReader(saved(t, whole)), &Options{Plans: plans, Map: must(sharedMap())})
		if err != nil || len(changes) > 0 {
			t.Fatal(seed, changes, err)
		}
		want, got := everyEvent(whole), everyEvent(town)
		runTo(whole, at(22, 0))
		runTo(town, at(22, 0))
		// A line that has been reworded counts as new, so it may be said at another moment.
		if text := strings.Join(*got, "\n"); !strings.Contains(text, " Eh?") || !slices.Equal(withoutSpeech(*got), withoutSpeech(*want)) {
			t.Errorf("seed %d: the patched evening went another way", seed)
		}
	}
}

func withoutSpeech(events []string) []string {
	return slices.DeleteFunc(events, func(e string) bool { return strings.Contains(e, npc.Said.String()) })
}

func editedMap(edit func(*maps.Object) (keep bool), added ...maps.Object) *maps.Map {
	m := must(maps.Town())
	for _, l := range m.Layers {
		var kept []maps.Object
		for _, o := range l.Objects {
			if edit(&o) {
				kept = append(kept, o)
			}
		}
		l.Objects = kept
	}
	m.Layers = append(m.Layers, &maps.Layer{Objects: added})
	return m
}

func unedited(*maps.Object) bool { return true }

func objectAt(class string, p motion.Point, tiles float64) maps.Object {
	size := float64(must(sharedMap()).TileWidth)
	return maps.Object{Class: class, X: p.X * size, Y: p.Y * size, Width: tiles * size, Height: tiles * size}
}

// wallOver covers the tile that a point is on.
func wallOver(p motion.Point) maps.Object {
	c := layout.CellOf(p)
	return objectAt("wall", motion.Point{X: float64(c.X), Y: float64(c.Y)}, 1)
}

// loadOn also saves and loads once more, as the window's timeline does. Nobody may then be stuck, or fail a walk.
func loadOn(t *testing.T, m *maps.Map, save []byte, told string) *Town {
	t.Helper()
	town := newTown(t, Options{Map: m})
	changes, err := town.Load(bytes.NewReader(save))
	if err != nil || !strings.Contains(fmt.Sprint(changes), told) {
		t.Fatal(changes, err)
	}
	if changes, err := town.Load(bytes.NewReader(saved(t, town))); err != nil || len(changes) > 0 {
		t.Fatal(changes, err)
	}
	for _, r := range town.residents {
		if !town.layout.CanStand(r.Position()) {
			t.Errorf("%s is in a wall at %v", r.name, r.Position())
		}
	}
	return town
}

func TestWhoeverIsInANewWallIsMovedOutAndWalksGoOn(t *testing.T) {
	town := newTown(t, Options{Seed: 1})
	inSquare := func(p motion.Point) bool {
		return town.layout.Square.Holds(p, -2) && !town.layout.Stage.Holds(p, 2) && town.layout.SpotAt(p) == nil
	}
	stands := func(r *Resident) bool { return r.pose != walking && inSquare(r.Position()) }
	walks := func(r *Resident) bool {
		return r.pose == walking && inSquare(r.claim) && r.Position().DistanceTo(r.claim) > 3
	}
	for town.now < at(19, 50) && (!slices.ContainsFunc(town.residents, stands) || !slices.ContainsFunc(town.residents, walks)) {
		town.Tick()
	}
	stander, walker := town.residents[slices.IndexFunc(town.residents, stands)], town.residents[slices.IndexFunc(town.residents, walks)]
	patched := loadOn(t, editedMap(unedited, wallOver(stander.Position()), wallOver(walker.claim)), saved(t, town), "moved out of")
	if moved := patched.Find(stander.name).Position().DistanceTo(stander.Position()); moved == 0 || moved > 1.5 {
		t.Errorf("%s was moved by %.1f tiles", stander.name, moved)
	}
	events := everyEvent(patched)
	runTo(patched, at(20, 30))
	if all := strings.Join(*events, "\n"); strings.Contains(all, "no way there") || patched.Concert() != On {
		t.Errorf("the concert is %v after:\n%.3000s", patched.Concert(), all)
	}
}

func TestASleeperGoesWithAMovedBedAndTheRestKeepTheirs(t *testing.T) {
	for _, residents := range []int{50, 140} {
		town := newTown(t, Options{Seed: 1, Start: at(2, 0), Residents: residents})
		runTo(town, at(2, 30))
		base := must(layout.New(must(sharedMap()), 1))
		sleeper := town.residents[5]
		bed := base.Spots[slices.IndexFunc(base.Spots, func(s *layout.Spot) bool {
			return s.Kind == "bed" && motion.Point{X: math.Mod(sleeper.Position().X, float64(base.Map.Width)), Y: math.Mod(sleeper.Position().Y, float64(base.Map.Height))} == s.At
		})]
		to := layout.Centre(bed.Place.Floor[0])
		// The bed goes to the end of the list, and the benches go, so that every number changes.
		patched := loadOn(t, editedMap(func(o *maps.Object) bool {
			return o.Class != "bench" && (o.X != objectAt("", bed.At, 0).X || o.Y != objectAt("", bed.At, 0).Y)
		}, objectAt("bed", to, 0)), saved(t, town), "the map has been edited")
		for i, r := range patched.residents {
			was := town.residents[i]
			if r.home.Bounds != was.home.Bounds || r.workplace.Bounds != was.workplace.Bounds || (r.post == nil) != (was.post == nil) || (r.bed == nil) != (was.bed == nil) {
				t.Errorf("%s has moved house", r.name)
			}
			if r.bed != nil && (r.Position() != r.bed.At || r.Position() != was.Position() && r.Position().DistanceTo(was.Position()) != to.DistanceTo(bed.At)) {
				t.Errorf("%s slept at %v, and is at %v with a bed at %v", r.name, was.Position(), r.Position(), r.bed.At)
			}
		}
		if runTo(patched, at(10, 0)); patched.residents[5].bed.At == sleeper.bed.At {
			t.Error("the bed has not moved")
		}
	}
}

func TestASaveOfVersion1OpensOnAnEditedMap(t *testing.T) {
	save := must(os.ReadFile("testdata/v1.save"))
	town, _, err := Load(bytes.NewReader(save), nil)
	if err != nil {
		t.Fatal(err)
	}
	noBenches := func(o *maps.Object) bool { return o.Class != "bench" }
	patched := loadOn(t, editedMap(noBenches, wallOver(town.collapsed[0].Position())), save, "moved out of")
	for i, r := range patched.residents {
		if was := town.residents[i]; r.home.Bounds != was.home.Bounds || (r.bed == nil) != (was.bed == nil) {
			t.Errorf("%s has moved house", r.name)
		}
	}
	if runTo(patched, at(21, 15)); len(patched.collapsed) > 0 {
		t.Error("the patient was not reached")
	}
}

func TestASaveFromAnotherMapIsRefused(t *testing.T) {
	homes := 0
	other := editedMap(func(o *maps.Object) bool {
		if o.Class == layout.Home {
			homes++
		}
		return o.Class != layout.Gate && (o.Class != layout.Home || homes == 1)
	})
	town := newTown(t, Options{Map: other})
	digest := town.Digest()
	if _, err := town.Load(bytes.NewReader(saved(t, newTown(t, Options{})))); !strings.Contains(fmt.Sprint(err), "another map") || town.Digest() != digest {
		t.Error(err)
	}
}
