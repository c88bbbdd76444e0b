package worldsim

import (
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/npc/desire"
)

const pickpocket = "pickpocket"

// giveDesires sets a resident's body and what they care about, as far as the plans declare those aspects.
func (c *casting) giveDesires(who *npc.Character, role string) {
	weights := map[string]float64{"hunger": 3, "tiredness": 2}
	body := map[string]float64{}
	if role == pickpocket {
		weights["strong_stimuli"], weights["impulsiveness"] = 3, 2
		weights["high_gain"], weights["low_loss"] = between(c.random, 1, 4), between(c.random, 1, 4)
		body = map[string]float64{
			"excitement_threshold": 0.8, "insulin": 0.9, "serotonin": -0.9, "high_gain": 0.8, "low_loss": between(c.random, -1, 1),
		}
	}
	for aspect := range weights {
		if c.declared[aspect] != npc.Aspect {
			delete(weights, aspect)
		}
	}
	for aspect, value := range body {
		if c.declared[aspect] == npc.Aspect {
			who.Propensities[aspect] = value
		}
	}
	if len(weights) > 0 {
		who.Desires = &desire.Preferences{Weights: weights}
	}
}
