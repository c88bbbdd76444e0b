package pick_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/pick"
)

func want(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) < 1e-12) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func TestTheFormulas(t *testing.T) {
	levels, suits := []float64{0.6, -0.8}, []float64{1, 0}
	want(t, "l1", pick.L1(levels, suits), 0.7)
	want(t, "dot", pick.Dot(levels, suits), 0.65)
	want(t, "cosine", pick.Cosine(levels, []float64{0.5, 0}), 0.8)
	want(t, "cosine of nothing", pick.Cosine(levels, []float64{0, 0}), 0.5)
	want(t, "mean", pick.Mean(levels), -0.1)
	want(t, "weighted mean", pick.WeightedMean([]float64{0.6, 0, -0.8}), -0.3)
	want(t, "a fair score", pick.Fair(0.25, 0.8, 3), 1.35)
}

func TestAnyMeasureIsHeldInRange(t *testing.T) {
	for _, c := range [][2]float64{{0.3, 0.3}, {-2, 0}, {1.5, 1}, {math.Inf(1), 1}, {math.NaN(), 0.5}} {
		measure := func(_, _ []float64) float64 { return c[0] }
		want(t, fmt.Sprint(c[0]), pick.Compatibility(measure, []float64{0}, []float64{0}), c[1])
		want(t, "a score with no propensities", pick.Compatibility(measure, nil, nil), 0.5)
	}
}

func contestOf(scores ...float64) *pick.Contest {
	c := &pick.Contest{}
	c.EnterBlend([]pick.Rating{{Value: 9, Weight: 1}}) // Reset must leave nothing of this
	c.Reset()
	for _, score := range scores {
		c.Enter(score)
	}
	return c
}

func wantChances(t *testing.T, c *pick.Contest, chances ...float64) {
	t.Helper()
	want(t, "the number of entries", float64(c.Len()), float64(len(chances)))
	for i, chance := range chances {
		_, got := c.Result(i)
		want(t, fmt.Sprint("chance ", i), got, chance)
	}
}

func TestTheBestWinsAndTheFirstOfEqualsWithoutADraw(t *testing.T) {
	random, tenth := pick.NewStream(1, 1), 0.1
	untouched := random
	c := contestOf(0.2, 0.3, tenth+0.2, 0.25)
	if winner := c.Winner(pick.Rule{}, &random); winner != 1 {
		t.Errorf("entry %d won", winner)
	}
	wantChances(t, c, 0, 1, 0, 0)
	contestOf(0.2).Winner(pick.Rule{Weighted: true, Sharpness: 1}, &random)
	if random != untouched {
		t.Error("a number was drawn")
	}
}

func TestAWeightedPickGivesEachItsChance(t *testing.T) {
	random := pick.NewStream(1, 1)
	for _, c := range []struct {
		scores    []float64
		sharpness float64
		shareFrom int
		chances   []float64
	}{
		{[]float64{0.2, 0.6, 0}, 1, 3, []float64{0.25, 0.75, 0}},
		{[]float64{0.2, 0.6}, 2, 2, []float64{0.1, 0.9}},
		{[]float64{0.01, 0.02}, 5000, 2, []float64{0, 1}},
		{[]float64{0, 0}, 1, 2, []float64{0.5, 0.5}},
		{[]float64{0.5, 0.5, 0.5}, 1, 1, []float64{0.5, 0.25, 0.25}},
	} {
		const draws = 4000
		wins := make([]float64, len(c.scores))
		for range draws {
			contest := contestOf(c.scores...)
			contest.ShareChance(c.shareFrom)
			wins[contest.Winner(pick.Rule{Weighted: true, Sharpness: c.sharpness}, &random)]++
			wantChances(t, contest, c.chances...)
		}
		for i, chance := range c.chances {
			if deviation := math.Sqrt(draws * chance * (1 - chance)); math.Abs(wins[i]-draws*chance) > 4*deviation {
				t.Errorf("%v: won %v times", c, wins)
			}
		}
	}
}

func TestABlendIsTheWeightedMeanOfItsRatings(t *testing.T) {
	c, random := contestOf(0.6), pick.NewStream(1, 1)
	feeling := func(value, least, most float64) pick.Rating {
		return pick.Rating{Model: "feeling", Value: value, Weight: 1, Relative: true, Least: least, Most: most}
	}
	c.EnterBlend([]pick.Rating{{Value: 1, Weight: 3}, feeling(20, 10, 60)})
	c.EnterBlend([]pick.Rating{{Value: 1}, feeling(-40, -20, -10)})
	c.EnterBlend([]pick.Rating{{Value: 1}})
	c.EnterBlend([]pick.Rating{{Model: "flat", Weight: 2, Relative: true}})
	c.EnterBlend([]pick.Rating{{Model: "apart", Value: 300, Weight: 2, Relative: true, Least: -100}})
	if winner := c.Winner(pick.Rule{}, &random); winner != 5 {
		t.Errorf("entry %d won", winner)
	}
	// The feelings range from -40 to 60.
	for i, score := range []float64{0.6, 0.75 + 0.25*0.6, 0, 0.5, 0.5, 1} {
		got, _ := c.Result(i)
		want(t, fmt.Sprint("score ", i), got, score)
	}
	want(t, "the number of a plain entry's ratings", float64(len(c.Ratings(0))), 0)
	want(t, "a placed rating", c.Ratings(1)[1].Value, 0.6)
	want(t, "its weight", c.Ratings(1)[1].Weight, 0.25)

	c.Reset()
	c.EnterBlend([]pick.Rating{feeling(5, 0, 10)})
	c.Winner(pick.Rule{}, &random)
	want(t, "a rating in the next contest", c.Ratings(0)[0].Value, 0.5)
}

func TestAStreamDependsOnBothNumbersAndResumesWhereItWas(t *testing.T) {
	first := map[float64]bool{}
	for i := range uint64(9) {
		s := pick.NewStream(i/3, i%3)
		first[s.Float()] = true
		var resumed pick.Stream
		saved := wire.NewEncoder()
		s.Code(saved)
		resumed.Code(wire.NewDecoder(string(saved.Bytes())))
		if next := s.Float(); next != resumed.Float() || next < 0 || next >= 1 {
			t.Errorf("stream %d went on with %v", i, next)
		}
	}
	want(t, "the number of different first draws", float64(len(first)), 9)
}
