package worldsim

import (
	"fmt"
	"hash/crc32"
	"maps"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
)

// How far from 0 a resident's traits are drawn.
const (
	localSpread   = 1
	visitorSpread = 0.5
)

func builtInTraits() []string {
	return []string{"openness", "conscientiousness", "extraversion", "agreeableness", "neuroticism"}
}

// traits returns the built-in ones, and those that the plans declare.
func (t *Town) traits() (names []string) {
	for _, p := range t.minds.Propensities() {
		if p.Kind == npc.Trait {
			names = append(names, p.Name)
		}
	}
	return names
}

func (t *Town) checkTemperament() error {
	traits := t.traits()
	for _, trait := range slices.Sorted(maps.Keys(t.temperament)) {
		if !slices.Contains(traits, trait) {
			return fmt.Errorf("the temperament names %.40q, which is no trait%s", trait, suggest.Hint(trait, traits))
		}
		if shift := t.temperament[trait]; !(shift >= -1 && shift <= 1) {
			return fmt.Errorf("the temperament shifts %s by %v; it must be from -1 to 1", trait, shift)
		}
	}
	return nil
}

// drawAddedTraits gives each trait a stream of its own, so that adding one changes nothing else about the town.
func (c *casting) drawAddedTraits() {
	for _, trait := range c.traits() {
		if slices.Contains(builtInTraits(), trait) {
			continue
		}
		random := rand.New(rand.NewPCG(c.seed, uint64(crc32.ChecksumIEEE([]byte(trait)))))
		for i, r := range c.residents {
			c.people[i].Propensities[trait] = between(random, -r.spread(), r.spread())
		}
	}
}

func (r *Resident) spread() float64 {
	if r.role == Visitor {
		return visitorSpread
	}
	return localSpread
}

// shiftTraits comes after friends are drawn, so that a seed has the same people and bonds under any temperament.
func (c *casting) shiftTraits() {
	for trait, shift := range c.temperament {
		for _, who := range c.people {
			who.Propensities[trait] = min(max(hundredths(who.Propensities[trait]+shift), -1), 1)
		}
	}
}

func between(random *rand.Rand, low, high float64) float64 {
	return hundredths(low + (high-low)*random.Float64())
}

func hundredths(x float64) float64 { return math.Round(x*100) / 100 }
