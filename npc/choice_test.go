package npc_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

func partyOrLaptop() []npc.Plan {
	return []npc.Plan{
		{Name: "party", Propensities: levels{"conscientiousness": -1}},
		{Name: "laptop", Propensities: levels{"conscientiousness": 0.05}},
	}
}

func TestMeasuresGiveThePublishedScores(t *testing.T) {
	for _, c := range []struct {
		measure       npc.Measure
		party, laptop float64
		winner        string
	}{
		{npc.L1, 0.70, 0.775, "laptop"},
		{npc.Dot, 0.70, 0.49, "party"},
		{npc.Cosine, 1, 0, "party"},
	} {
		t.Run(string(c.measure), func(t *testing.T) {
			who := npc.Character{Propensities: levels{"conscientiousness": -0.4}, Choose: npc.Choice{Measure: c.measure}}
			d := decide(t, who, partyOrLaptop()...)
			wantClose(t, "party", d.Options[0].Score, c.party)
			wantClose(t, "laptop", d.Options[1].Score, c.laptop)
			if got := d.Options[d.Chosen].Plan; got != c.winner {
				t.Errorf("chose %s, want %s", got, c.winner)
			}
		})
	}
}

func TestCasesThePaperLeavesOpen(t *testing.T) {
	open := npc.Character{Propensities: levels{"openness": 1}}
	wantClose(t, "no annotation", decide(t, open, npc.Plan{Name: "plain"}).Options[0].Score, 0.5)

	withZero := npc.Plan{Name: "zero", Propensities: levels{"openness": 1, "neuroticism": 0}}
	wantClose(t, "an explicit 0 under dot", decide(t, open, withZero).Options[0].Score, 0.75)

	blank := npc.Character{Choose: npc.Choice{Measure: npc.Cosine}}
	wantClose(t, "a zero vector under cosine", decide(t, blank, withZero).Options[0].Score, 0.5)

	if d := decide(t, open, npc.Plan{Name: "first"}, npc.Plan{Name: "second"}); d.Chosen != 0 {
		t.Errorf("option %d won a tie, want the first", d.Chosen)
	}

	open.Choose.Pick = npc.Weighted
	opposed := levels{"openness": -1}
	for _, o := range decide(t, open, npc.Plan{Name: "a", Propensities: opposed}, npc.Plan{Name: "b", Propensities: opposed}).Options {
		wantClose(t, "the chance when all weights are zero", o.Chance, 0.5)
	}
}

func randomLevels(random *rand.Rand) levels {
	drawn := levels{}
	for _, trait := range []string{"openness", "conscientiousness", "extraversion", "agreeableness", "neuroticism"} {
		switch random.IntN(4) {
		case 0:
		case 1:
			drawn[trait] = float64(random.IntN(3) - 1)
		default:
			drawn[trait] = 2*random.Float64() - 1
		}
	}
	return drawn
}

// formula is the model as printed, with no clamping to hide a fault.
func formula(measure npc.Measure, has, suits levels) float64 {
	var gap, dot, normA, normP float64
	for name, p := range suits {
		a := has[name]
		gap, dot, normA, normP = gap+math.Abs(a-p), dot+a*p, normA+a*a, normP+p*p
	}
	switch n := float64(len(suits)); {
	case n == 0, measure == npc.Cosine && normA*normP == 0:
		return 0.5
	case measure == npc.L1:
		return 1 - gap/(2*n)
	case measure == npc.Dot:
		return (dot + n) / (2 * n)
	}
	return (dot/math.Sqrt(normA*normP) + 1) / 2
}

func TestScoresFollowTheFormulasAndStayInBounds(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 1500 {
		measure := []npc.Measure{npc.L1, npc.Dot, npc.Cosine}[random.IntN(3)]
		who := npc.Character{
			Propensities: randomLevels(random),
			Choose:       npc.Choice{Measure: measure, Pick: npc.Weighted, Sharpness: math.Exp(8*random.Float64() - 2)},
		}
		plans := make([]npc.Plan, 1+random.IntN(4))
		for i := range plans {
			plans[i] = npc.Plan{Name: fmt.Sprint(i), Propensities: randomLevels(random)}
		}
		total := 0.0
		for i, o := range decide(t, who, plans...).Options {
			wantClose(t, fmt.Sprint(measure, who.Propensities, plans[i].Propensities), o.Score, formula(measure, who.Propensities, plans[i].Propensities))
			if o.Score < 0 || o.Score > 1 || !(o.Chance >= 0) {
				t.Fatalf("score %v, chance %v", o.Score, o.Chance)
			}
			total += o.Chance
		}
		wantClose(t, "the sum of chances", total, 1)
	}
}

func TestWeightedPickFollowsItsDistribution(t *testing.T) {
	const draws = 20_000
	const critical = 18.47 // chi-square with 4 degrees of freedom at p = 0.001
	suits := []float64{-0.6, -0.2, 0, 0.5, 1}
	for _, sharpness := range []float64{1, 3} {
		lib := &npc.Library{}
		for i, suit := range suits {
			lib.Plans = append(lib.Plans, npc.Plan{
				Name: fmt.Sprint(i), Goal: "again", Propensities: levels{"openness": suit},
				Run: npc.Steps(func(me *npc.Me) { me.Post("again") }),
			})
		}
		world := newWorld(t, lib, &npc.Options{Seed: 1})
		counts := map[string]float64{}
		world.Listen(func(e npc.Event) { counts[e.Plan]++ }, npc.PlanChosen)
		record(world, npc.Faulted) // plans that only post their goal again are warned of
		spawn(t, world, npc.Character{
			Name: "Ada", Propensities: levels{"openness": -0.8}, Goals: goals("again"),
			Choose: npc.Choice{Pick: npc.Weighted, Sharpness: sharpness},
		})
		tick(world, draws)

		weight := func(suit float64) float64 { return math.Pow((1-0.8*suit)/2, sharpness) }
		total, chiSquare := 0.0, 0.0
		for _, suit := range suits {
			total += weight(suit)
		}
		for i, suit := range suits {
			expected := draws * weight(suit) / total
			chiSquare += math.Pow(counts[fmt.Sprint(i)]-expected, 2) / expected
		}
		if chiSquare > critical {
			t.Errorf("sharpness %v: chi-square is %.1f for %v", sharpness, chiSquare, counts)
		}
	}
}

func TestAGameMaySupplyItsOwnMeasure(t *testing.T) {
	lib := &npc.Library{
		Plans:    partyOrLaptop(),
		Measures: map[npc.Measure]npc.MeasureFunc{"dutiful": func(_, suits []float64) float64 { return (suits[0] + 1) / 2 }},
	}
	for i := range lib.Plans {
		lib.Plans[i].Goal, lib.Plans[i].Run = "evening", npc.Steps()
	}
	world := newWorld(t, lib, nil)
	chosen := record(world, npc.PlanChosen)
	lazy := levels{"conscientiousness": -1}
	spawn(t, world, npc.Character{Name: "Ada", Propensities: lazy, Goals: goals("evening"), Choose: npc.Choice{Measure: "dutiful"}})
	spawn(t, world, npc.Character{Name: "Bob", Propensities: lazy, Goals: goals("evening")})
	tick(world, 1)
	wantLog(t, []string{(*chosen)[0].Plan, (*chosen)[1].Plan}, "laptop", "party")
}

func TestDecisionNamesEachObstacleAndShare(t *testing.T) {
	never := func(*npc.Me) bool { return false }
	who := npc.Character{Propensities: levels{"openness": 0.5, "neuroticism": -1}, Beliefs: goals("ill")}
	d := decide(t, who,
		npc.Plan{Name: "a", Needs: []npc.Fact{npc.NewFact("friend", npc.Any())}},
		npc.Plan{Name: "b", Unless: goals("ill")},
		npc.Plan{Name: "c", When: never},
		npc.Plan{Name: "d", Keep: never},
		npc.Plan{Name: "e", Propensities: levels{"openness": 0.8, "neuroticism": 0.2}},
	)
	var obstacles []string
	for _, o := range d.Options {
		obstacles = append(obstacles, o.Obstacle)
	}
	wantLog(t, obstacles, "needs friend(ANY)", "unless ill", "when is false", "keep is false", "")
	shares := d.Options[d.Chosen].Shares
	openness := shares[slices.IndexFunc(shares, func(s npc.Share) bool { return s.Propensity.Name == "openness" })]
	wantClose(t, "the gain from openness", openness.Gain, 0.1)
	wantClose(t, "the sum of gains", shares[0].Gain+shares[1].Gain, d.Options[d.Chosen].Score-0.5)
}

func TestAGameMayReplaceABuiltInMeasure(t *testing.T) {
	lib := library(npc.Plan{Name: "main", Propensities: levels{"openness": 1}})
	lib.Measures = map[npc.Measure]npc.MeasureFunc{npc.Dot: func(_, _ []float64) float64 { return 0.25 }}
	s := newStage(t, lib, npc.Options{})
	s.Listen(func(e npc.Event) { s.note(e.Name, fmt.Sprint(e.Explain().Options[0].Score)) }, npc.PlanChosen)
	s.add("Ada", "main")
	s.expect(1, "1 Ada: 0.25")
}
