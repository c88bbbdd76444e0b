package worldsim

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/story"
)

func added(source string) npc.Source {
	return must(scripting.Load(fstest.MapFS{"mod.lua": {Data: []byte(source)}}, &scripting.Options{Extend: Plans()}))
}

func TestATemperamentShiftsEveryoneAndChangesNothingElse(t *testing.T) {
	plain, shifted := newTown(t, Options{Seed: 3}), newTown(t, Options{Seed: 3, Temperament: "neuroticism=0.5, agreeableness = -1"})
	for i, r := range shifted.residents {
		before := plain.residents[i].mind
		for trait, shift := range map[string]float64{"neuroticism": 0.5, "agreeableness": -1, "openness": 0} {
			if want := min(max(before.Level(trait)+shift, -1), 1); math.Abs(r.mind.Level(trait)-want) > 1e-9 {
				t.Errorf("%s has %s %v, want %v", r.name, trait, r.mind.Level(trait), want)
			}
		}
		if !reflect.DeepEqual(r.mind.Beliefs(), before.Beliefs()) {
			t.Errorf("%s has other bonds", r.name)
		}
	}
	if got := loaded(t, saved(t, shifted)).Origin(); got != shifted.Origin() || got.Temperament == "" {
		t.Errorf("after a load the origin is %+v", got)
	}
	for temperament, want := range map[Temperament]string{
		"neurotic=1": `did you mean "neuroticism"`, "fear=1": "no trait", "openness=2": "from -1 to 1", "openness=NaN": "from -1 to 1",
		"openness": "TRAIT=N", "openness=1,": "TRAIT=N", "openness=1,openness=0": "twice",
	} {
		if _, err := New(&Options{Temperament: temperament}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", temperament, err)
		}
	}
}

func TestATraitThatThePlansAddIsDrawnForEveryone(t *testing.T) {
	plain := newTown(t, Options{Seed: 3})
	town := newTown(t, Options{Seed: 3, Plans: added(`trait "courage"`), Temperament: "courage=0.1"})
	levels := map[float64]bool{}
	for i, r := range town.residents {
		if levels[r.mind.Level("courage")] = true; r.mind.Level("openness") != plain.residents[i].mind.Level("openness") {
			t.Errorf("%s is someone else", r.name)
		}
	}
	if len(levels) < 30 {
		t.Errorf("only %d levels", len(levels))
	}
}

func TestThePlansCharactersJoinTheTown(t *testing.T) {
	plans := added(`
		character "Mallory" { propensities = { openness = 1 }, relations = { liking = { Ada = -1 } }, goals = { "live" } }
		character "Tom Fifth" { beliefs = { "musician" } }
		character "Stranger" { beliefs = { "visitor" } }
		character "Ada" { propensities = { extraversion = 1 }, beliefs = { "famous" } }`)
	plain, town := newTown(t, Options{Seed: 2}), newTown(t, Options{Seed: 2, Plans: plans})
	mallory, ada := town.Find("Mallory"), town.Find("Ada").mind
	if len(town.residents) != DefaultResidents+3 || town.Origin().Residents != DefaultResidents || len(town.band()) != bandSize+1 ||
		town.Find("Stranger").role != Visitor || town.Find("Tom Fifth").Pronouns() != story.He() {
		t.Fatalf("%d residents, and a band of %d", len(town.residents), len(town.band()))
	}
	if m := mallory.mind; m.Level("openness") != 1 || m.Level("neuroticism") != 0 || m.LevelTowards("liking", "Ada") != -1 || !m.Believes("local") || !m.Believes("town_doctor", npc.Any()) {
		t.Errorf("Mallory is %+v", m.Inspect())
	}
	if ada.Level("extraversion") != 1 || ada.Level("openness") != plain.Find("Ada").mind.Level("openness") || !ada.Believes("famous") {
		t.Errorf("Ada is %+v", ada.Inspect())
	}
	if !slices.IsSortedFunc(town.residents, func(a, b *Resident) int { return a.index - b.index }) || town.residents[len(town.residents)-1].role != Visitor {
		t.Error("the residents are out of order")
	}
	runTo(town, at(20, 20))
	if !town.AtConcert(mallory) || town.Find("Tom Fifth").pose != playing || len(mallory.mind.Inspect().Intentions) > 3 {
		t.Errorf("Mallory is at %v, and Tom has the pose %s", mallory.Position(), town.Find("Tom Fifth").pose)
	}
	again, changes, err := Load(strings.NewReader(string(saved(t, town))), &Options{Plans: plans})
	if err != nil || len(changes) > 0 || again.Digest() != town.Digest() {
		t.Error(changes, err)
	}
}

func TestACharacterCannotHaveTheNameOfAPlace(t *testing.T) {
	if _, err := New(&Options{Plans: added("\ncharacter 'home' {}")}); err == nil || !strings.Contains(err.Error(), `mod.lua:2: character "home" has the name of a place`) {
		t.Error(err)
	}
}

func TestATownThatOpensDuringTheConcertHasGatheredAlready(t *testing.T) {
	for _, c := range []Options{{Start: at(20, 10)}, {Start: at(21, 45)}, {Start: at(20, 10), Residents: 1000}, {Start: at(20, 0), Residents: 3}} {
		town := newTown(t, c)
		if runTo(town, c.Start+30); town.Concert() != On || 3*town.audience() < len(town.residents)-bandSize {
			t.Errorf("from %v, the concert is %v with %d of %d there", c.Start, town.Concert(), town.audience(), len(town.residents))
		}
	}
}

func TestTheChronicleIsSavedAndKeepsTwoDaysAtMost(t *testing.T) {
	spam := added(`plan "show off" { on_belief = "meets", weight = 99, run = function(me) for _ = 1, 50 do me:show("struts") end end }`)
	town := newTown(t, Options{Plans: spam}, Illness{Who: "spectator", At: at(20, 30), Critical: true, Daily: true})
	runTo(town, at(48+23, 0))
	deeds := town.Chronicle()
	last := deeds[len(deeds)-1]
	if first := deeds[0]; first.Time.Night() != 2 || last.Time.Night() != 3 || len(deeds) > 3000 || !slices.ContainsFunc(deeds, func(d Deed) bool { return d.What == "collapsed" && d.Time.Night() == 3 }) {
		t.Errorf("%d deeds, from %+v to %+v", len(deeds), first, last)
	}
	if again, _, err := Load(strings.NewReader(string(saved(t, town))), &Options{Plans: spam}); err != nil || !slices.Equal(again.Chronicle(), deeds) {
		t.Errorf("the load lost it: %v", err)
	}
}
