package worldsim

import (
	"fmt"
	"hash/crc32"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
)

// Temperament shifts traits in a whole town, and is written as "neuroticism=0.5,agreeableness=-0.25".
// Each number, from -1 to 1, is added to that trait in everyone, who stay within -1 and 1.
type Temperament string

// Shifts returns the numbers by trait, or says what is wrong with the text.
func (t Temperament) Shifts() (map[string]float64, error) {
	shifts := map[string]float64{}
	if t == "" {
		return shifts, nil
	}
	for part := range strings.SplitSeq(string(t), ",") {
		trait, number, _ := strings.Cut(part, "=")
		trait = strings.TrimSpace(trait)
		shift, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
		if _, again := shifts[trait]; again {
			return nil, fmt.Errorf("the temperament has %.40q twice", trait)
		}
		if err != nil || trait == "" || !(shift >= -1 && shift <= 1) {
			return nil, fmt.Errorf("%.40q is no temperament; write TRAIT=N with N from -1 to 1, as in neuroticism=0.5,agreeableness=-0.25", part)
		}
		shifts[trait] = shift
	}
	return shifts, nil
}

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
func (c *casting) shiftTraits() error {
	shifts, err := c.temperament.Shifts()
	traits := c.traits()
	for _, trait := range slices.Sorted(maps.Keys(shifts)) {
		if !slices.Contains(traits, trait) {
			return fmt.Errorf("the temperament names %.40q, which is no trait%s", trait, suggest.Hint(trait, traits))
		}
		for _, who := range c.people {
			who.Propensities[trait] = min(max(hundredths(who.Propensities[trait]+shifts[trait]), -1), 1)
		}
	}
	return err
}

func between(random *rand.Rand, low, high float64) float64 {
	return hundredths(low + (high-low)*random.Float64())
}

func hundredths(x float64) float64 { return math.Round(x*100) / 100 }
