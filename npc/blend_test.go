package npc_test

import (
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/npc/appraisal"
	"github.com/townsfolk/townsfolk/npc/desire"
)

func TestTheThreeScoresCombineByWeightAtAnyScale(t *testing.T) {
	worth := func(name string, degree, utility float64) npc.Network {
		return npc.Network{Name: name, Layer: appraisal.Layer{States: map[string]appraisal.State{"gain": {Degree: degree, Utility: utility}}}}
	}
	lib := &npc.Library{
		Propensities: []npc.Propensity{{Name: "hunger", Kind: npc.Aspect}},
		Networks:     []npc.Network{worth("long shot", 0.3, 200), worth("sure thing", 1, 50)},
		Plans: []npc.Plan{
			{Name: "all three", Propensities: levels{"openness": 0.6}, Utilities: desire.Utilities{"hunger": {desire.High: 0.9}}, Course: "long shot"},
			{Name: "long shot", Course: "long shot"}, {Name: "sure thing", Course: "sure thing"},
			{Name: "unwanted", Propensities: levels{"openness": 1}, Utilities: desire.Utilities{"hunger": {desire.High: 0.2}}},
		},
	}
	for i := range lib.Plans {
		lib.Plans[i].Goal, lib.Plans[i].Run = "g", npc.Steps()
	}
	for _, scale := range []float64{1, 1000} {
		world := newWorld(t, lib, nil)
		world.KeepDecisions(1)
		ada := spawn(t, world, npc.Character{
			Name: "Ada", Goals: goals("g"), Propensities: levels{"openness": 1, "hunger": 1},
			Desires: &desire.Preferences{Weights: levels{"hunger": scale}},
			Choose:  npc.Choice{Weights: npc.Weights{Propensities: scale, Desires: 2 * scale, Appraisal: scale}},
		})
		tick(world, 1)
		d := ada.Inspect().Decisions[0]
		wantClose(t, "all three", d.Options[0].Score, (0.8+2*0.9+0.3)/4)
		// The higher utility scores higher, though it is the smaller part of what its own network could give.
		wantClose(t, "60 of 200", d.Options[1].Score, 0.3)
		wantClose(t, "50 of 200", d.Options[2].Score, 0.25)
		for _, want := range []string{"propensities 0.80, desires 0.90, appraisal 0.30 (trust 1.00, hope 60)", "hunger +0.20", "0.20 is below the threshold"} {
			if !strings.Contains(d.String(), want) {
				t.Errorf("want %q in:\n%v", want, d)
			}
		}
	}
}
