package npc_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func TestRunningPlansFinishOnTheOldLibraryAndNewChoicesUseTheNew(t *testing.T) {
	old := library(
		npc.Plan{Name: "main", Run: npc.Steps(sleep(2), do("bow"), func(me *npc.Me) { me.DwellOn("hopes", "") }, achieve("greet"), func(me *npc.Me) { me.Say(fmt.Sprint("old ending ", me.Level("joy"))) })},
		npc.Plan{Name: "greet", Run: npc.Steps(say("old greeting"))},
	)
	old.Networks = []npc.Network{{Name: "hopes"}}
	old.Actions = []npc.ActionSpec{{Name: "bow", Takes: time.Second}}
	s := newStage(t, old, npc.Options{StandIns: true})
	ada := spawn(t, s.World, npc.Character{Name: "Ada", Propensities: levels{"fear": 1, "joy": 0.5}, Goals: goals("main")})
	ada.Feel("nothing", 1)
	s.expect(1, `0 Ada: ERROR unknown propensity "nothing"`)
	fresh := library(npc.Plan{Name: "greet", Run: npc.Steps(func(me *npc.Me) { me.Say(fmt.Sprint("new greeting ", me.Level("fear"), me.Level("pride"))) })})
	fresh.Propensities = []npc.Propensity{{Name: "pride", Kind: npc.Mood, Baseline: 0.25}, {Name: "fear", Kind: npc.Mood}}
	if err := s.Reload(fresh); err != nil || len(s.Errors()) > 0 {
		t.Fatal(err, s.Errors())
	}
	s.expect(4, "4 Ada: new greeting 0.5 0.25", "4 Ada: old ending 0.5")
}

func TestAPlanThatWasTriedIsNotTriedAgainAfterAReload(t *testing.T) {
	plans := func() *npc.Library {
		return library(npc.Plan{Name: "main", Run: npc.Steps(say("tries"), sleep(1), fail("no"))})
	}
	s := newStage(t, plans(), npc.Options{})
	s.add("Ada", "main")
	s.expect(1, "1 Ada: tries")
	if err := s.Reload(plans()); err != nil {
		t.Fatal(err)
	}
	s.expect(3)
}

func TestAReloadBringsNewMeasuresAndKeepsThoseStillInUse(t *testing.T) {
	with := func(measure npc.MeasureFunc) *npc.Library {
		lib := library(npc.Plan{Name: "main", Propensities: levels{"joy": 1}})
		if measure != nil {
			lib.Measures = map[npc.Measure]npc.MeasureFunc{"mine": measure}
		}
		return lib
	}
	s := newStage(t, with(func(_, _ []float64) float64 { return 0.1 }), npc.Options{})
	s.Listen(func(e npc.Event) { s.note(e.Name, fmt.Sprint(e.Explain().Options[0].Score)) }, npc.PlanChosen)
	ada := spawn(t, s.World, npc.Character{Name: "Ada", Choose: npc.Choice{Measure: "mine"}})
	for _, lib := range []*npc.Library{with(nil), with(func(_, _ []float64) float64 { return 0.9 })} {
		if err := s.Reload(lib); err != nil {
			t.Fatal(err)
		}
		ada.Post("main")
		tick(s.World, 1)
	}
	s.expect(0, "1 Ada: 0.1", "2 Ada: 0.9")
}

// talkative is a source that prints as it opens.
type talkative struct{ *npc.Library }

func (l talkative) Open(host npc.Host) (*npc.Library, error) {
	host.Print(fmt.Sprint("opened ", host.Seed, host.Actions, host.Limits.Mail))
	return l.Library, nil
}

func TestAReloadThatFailsLeavesTheWorldAsItWas(t *testing.T) {
	s := newStage(t, library(npc.Plan{Name: "main", Run: npc.Steps(say("old"))}), npc.Options{Seed: 7, Actions: map[string]npc.Action{"poke": {Do: func(npc.Act) {}}}})
	s.Listen(func(npc.Event) { s.note("game", fmt.Sprint(s.Reload(library()) != nil)) }, npc.Said)
	s.add("Ada", "main")
	for _, source := range []npc.Source{nil, talkative{}, talkative{library(npc.Plan{})}, talkative{&npc.Library{Actions: []npc.ActionSpec{{Name: "fly"}}}}} {
		if s.Reload(source) == nil {
			t.Errorf("%+v was accepted", source)
		}
	}
	s.expect(1, "1 Ada: old", "1 game: true")
	if err := s.Reload(talkative{library()}); err != nil {
		t.Fatal(err)
	}
	load(t, s.World, save(t, s.World))
	s.wantIdle(false)
	s.expect(2, "1 : opened 7 map[nod:true poke:false walk:true] 2000")
}
