// Package probe finds which of some rival plans a temperament picks, if all their conditions hold.
package probe

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/townsfolk/townsfolk/npc"
)

// Trigger names the event that a plan responds to, as in "on_belief collapsed".
func Trigger(p npc.Plan) string {
	switch {
	case p.OnBelief != "":
		return "on_belief " + p.OnBelief
	case p.OnForget != "":
		return "on_forget " + p.OnForget
	case p.OnLevel != npc.Threshold{}:
		return "on_level " + p.OnLevel.String()
	case p.OnAsk != "":
		return "on_ask " + p.OnAsk
	case p.OnFailure != "":
		return "on_failure " + p.OnFailure
	}
	return "goal " + p.Goal
}

// Rivals is one choice that can be made again and again.
type Rivals struct {
	world  *npc.World
	names  []string // the propensities that the plans annotate
	winner string
	probes int
}

// New sets plans against each other. Moods and relations count as traits.
func New(plans []npc.Plan, seed uint64) (*Rivals, error) {
	r, lib, declared := &Rivals{}, &npc.Library{}, map[string]bool{}
	for _, p := range plans {
		lib.Plans = append(lib.Plans, npc.Plan{Name: p.Name, Goal: "choose", Propensities: p.Propensities, Weight: p.Weight, Run: npc.Steps()})
		for name := range p.Propensities {
			declared[name] = true
		}
	}
	r.names = slices.Sorted(maps.Keys(declared))
	for _, name := range r.names {
		lib.Propensities = append(lib.Propensities, npc.Propensity{Name: name})
	}
	var err error
	if r.world, err = npc.NewWorld(lib, &npc.Options{Seed: seed}); err != nil {
		return nil, err
	}
	r.world.Listen(func(e npc.Event) { r.winner = e.Plan }, npc.PlanChosen)
	return r, nil
}

// Draw returns levels for what the plans annotate: some at the extremes or 0, where a narrow win is likeliest.
func (r *Rivals) Draw(random *rand.Rand) map[string]float64 {
	levels := map[string]float64{}
	for _, name := range r.names {
		if levels[name] = 2*random.Float64() - 1; random.IntN(2) == 0 {
			levels[name] = float64(random.IntN(3) - 1)
		}
	}
	return levels
}

// Winner returns the plan that someone with these levels picks. Levels that no plan annotates are ignored.
func (r *Rivals) Winner(levels map[string]float64, choice npc.Choice) (string, error) {
	r.probes++ // a new name has a new random stream, for ties that weights decide
	who := npc.Character{Name: strconv.Itoa(r.probes), Propensities: map[string]float64{}, Choose: choice, Goals: []npc.Fact{{Name: "choose"}}}
	for _, name := range r.names {
		who.Propensities[name] = levels[name]
	}
	chooser, err := r.world.Spawn(who)
	r.world.Update(0)
	chooser.Remove()
	return r.winner, err
}
