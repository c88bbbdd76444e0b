package npc_test

import (
	"math"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

func TestAWeightScalesAChanceAndSettlesATie(t *testing.T) {
	friends := []npc.Fact{npc.NewFact("friend", npc.Text("Bob")), npc.NewFact("friend", npc.Text("Cy"))}
	anyFriend, keen, averse := npc.NewFact("friend", npc.Any()), levels{"openness": 1}, levels{"openness": -1}
	for name, c := range map[string]struct {
		pick  npc.Pick
		plans []npc.Plan
		want  []float64
	}{
		"weighted":               {npc.Weighted, []npc.Plan{{Name: "a", Weight: 3}, {Name: "b"}}, []float64{0.75, 0.25}},
		"weighted, with scores":  {npc.Weighted, []npc.Plan{{Name: "a", Weight: 3, Propensities: averse}, {Name: "b", Propensities: keen}}, []float64{0.5, 0.5}},
		"a tie":                  {npc.Best, []npc.Plan{{Name: "a"}, {Name: "b", Weight: 4}, {Name: "c", Weight: 9, Propensities: averse}}, []float64{0.2, 0.8, 0}},
		"a tie without weights":  {npc.Best, []npc.Plan{{Name: "a"}, {Name: "b"}, {Name: "c", Weight: 9, Propensities: averse}}, []float64{1, 0, 0}},
		"no tie":                 {npc.Best, []npc.Plan{{Name: "a", Weight: 1000}, {Name: "b", Propensities: keen}}, []float64{0, 1}},
		"targets share a weight": {npc.Best, []npc.Plan{{Name: "a", Weight: 3, ForEach: anyFriend}, {Name: "b"}}, []float64{0.375, 0.375, 0.25}},
	} {
		who := npc.Character{Propensities: levels{"openness": 0.5}, Beliefs: friends, Choose: npc.Choice{Pick: c.pick}}
		for i, o := range decide(t, who, c.plans...).Options {
			wantClose(t, name+": the chance of "+o.Plan, o.Chance, c.want[i])
		}
	}
}

func TestATieIsDrawnAsOftenAsItsWeightsSay(t *testing.T) {
	const draws = 2000
	s := stageOf(t, npc.Plan{Name: "rare", Goal: "go", Run: npc.Steps(say("rare"))}, npc.Plan{Name: "usual", Goal: "go", Weight: 4})
	ada := s.add("Ada")
	for range draws {
		ada.Post("go")
		tick(s.World, 1)
	}
	if share := float64(len(s.log)) / draws; math.Abs(share-0.2) > 0.04 {
		t.Errorf("the rare plan had %v of the draws", share)
	}
}

func TestAWeightIsExplained(t *testing.T) {
	if got := decide(t, npc.Character{}, npc.Plan{Name: "a", Weight: 5}).String(); !strings.HasSuffix(got, `"a": weight 5`) {
		t.Error(got)
	}
}
