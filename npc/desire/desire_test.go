package desire_test

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc/desire"
)

type weights = map[string]float64

func agent(t *testing.T, p desire.Preferences, body weights) *desire.Agent {
	t.Helper()
	model, err := desire.NewModel(desire.Published())
	if err != nil {
		t.Fatal(err)
	}
	a, err := model.NewAgent(p)
	for aspect, value := range body {
		err = errors.Join(err, a.Set(aspect, value))
	}
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func TestTheTwoRobbers(t *testing.T) {
	robbers := []weights{{}, {}}
	options := []desire.Option{{Name: "groceries", Utilities: desire.Utilities{}}, {Name: "laptop", Utilities: desire.Utilities{}}}
	for _, row := range []struct {
		aspect             string
		level              desire.Level
		weights, utilities [2]float64
	}{
		{"theory_of_mind", desire.Low, [2]float64{2, 0.04}, [2]float64{0.7, 0.9}},
		{"aggressiveness", desire.High, [2]float64{2, 0.04}, [2]float64{0.3, 0.8}},
		{"to_act", desire.High, [2]float64{8, 0.17}, [2]float64{0.8, 0.8}},
		{"to_act_safely", desire.High, [2]float64{1, 0.04}, [2]float64{0.7, 0.1}},
		{"strong_stimuli", desire.High, [2]float64{8, 0.15}, [2]float64{0.6, 0.8}},
		{"impulsiveness", desire.Medium, [2]float64{5, 0.12}, [2]float64{0.5, 0.5}},
		{"positive_attitude", desire.Low, [2]float64{1, 0.02}, [2]float64{0.7, 0.8}},
		{"negative_attitude", desire.Low, [2]float64{2, 0.04}, [2]float64{0.3, 0.3}},
		{"high_gain", desire.High, [2]float64{9, 0.11}, [2]float64{0.5, 0.8}},
		{"low_loss", desire.High, [2]float64{9, 0.28}, [2]float64{0.8, 0.5}},
	} {
		for i := range 2 {
			robbers[i][row.aspect], options[i].Utilities[row.aspect] = row.weights[i], map[desire.Level]float64{row.level: row.utilities[i]}
		}
	}
	body := weights{
		"testosterone": 1, "adrenalin": 1, "oxytocin": 1, "excitement_threshold": 1,
		"theory_of_mind": -1, "positive_attitude": -1, "negative_attitude": -1, "high_gain": 1, "low_loss": 1,
	}
	for i, want := range []string{"0.625532 0.678723 laptop [false true false]", "0.652475 0.637624 groceries [true false false]"} {
		a := agent(t, desire.Preferences{Weights: robbers[i]}, body)
		intention, _ := a.Intend(options)
		got := fmt.Sprintf("%.6f %.6f %s", a.Utility(options[0]), a.Utility(options[1]), intention)
		if got += fmt.Sprint(" ", []bool{a.Offer("groceries"), a.Offer("laptop"), a.Offer("laptop")}); got != want {
			t.Errorf("robber %d: %s, want %s", i+1, got, want)
		}
		if desire.LevelOf(a.Value("to_act")) == desire.High || desire.LevelOf(a.Value("strong_stimuli")) == desire.High {
			t.Errorf("robber %d is not relieved by the act", i+1)
		}
		if a.Advance(5 * time.Hour); desire.LevelOf(a.Value("strong_stimuli")) != desire.High {
			t.Errorf("robber %d does not grow bored again", i+1)
		}
	}
}

func TestThePublishedLinks(t *testing.T) {
	for _, c := range []struct {
		body   weights
		aspect string
		want   desire.Level
	}{
		{weights{"alcohol": 1}, "aggressiveness", desire.High},
		{weights{"testosterone": -1}, "aggressiveness", desire.Low},
		{weights{"stimuli": -0.8}, "strong_stimuli", desire.High},
		{weights{"stimuli": -0.8, "excitement_threshold": -0.8}, "strong_stimuli", desire.Medium},
		{weights{"insulin": 1, "serotonin": -1}, "impulsiveness", desire.High},
		{weights{"insulin": 1}, "impulsiveness", desire.Medium},
		{weights{"serotonin": -1}, "impulsiveness", desire.Medium},
	} {
		if got := desire.LevelOf(agent(t, desire.Preferences{Weights: weights{c.aspect: 1}}, c.body).Value(c.aspect)); got != c.want {
			t.Errorf("%v makes %s %s, want %s", c.body, c.aspect, got, c.want)
		}
	}
}

func TestCombinationsAndTheThreshold(t *testing.T) {
	option := desire.Option{Name: "o", Utilities: desire.Utilities{"high_gain": {desire.Medium: 0.1}}}
	cares := weights{"high_gain": 1, "low_loss": 3}
	for _, c := range []struct {
		p        desire.Preferences
		utility  float64
		intended bool
	}{
		{desire.Preferences{Weights: cares}, 0.4, false},
		{desire.Preferences{Weights: cares, Threshold: 0.4}, 0.4, true},
		{desire.Preferences{Weights: cares, Combine: desire.Euclidean, Threshold: desire.NoThreshold}, math.Sqrt(0.19), true},
	} {
		a := agent(t, c.p, nil)
		if _, intended := a.Intend([]desire.Option{option}); math.Abs(a.Utility(option)-c.utility) > 1e-12 || intended != c.intended {
			t.Errorf("%+v: utility %v, intended %v", c.p, a.Utility(option), intended)
		}
	}
}

func TestScalingAllWeightsChangesNoChoice(t *testing.T) {
	random, aspects := rand.New(rand.NewPCG(1, 7)), desire.Published()[10:]
	for range 500 {
		plain, scaled, factor := weights{}, weights{}, math.Exp(40*random.Float64()-20)
		options := make([]desire.Option, 4)
		for i := range options {
			options[i] = desire.Option{Name: fmt.Sprint(i), Utilities: desire.Utilities{}}
		}
		for _, aspect := range aspects[random.IntN(9):] {
			plain[aspect.Name] = float64(1 + random.IntN(3))
			scaled[aspect.Name] = plain[aspect.Name] * factor
			for _, option := range options {
				option.Utilities[aspect.Name] = map[desire.Level]float64{desire.Medium: float64(random.IntN(11)) / 10} // coarse, so that there are ties
			}
		}
		combine := []desire.Combination{desire.Manhattan, desire.Euclidean}[random.IntN(2)]
		want, _ := agent(t, desire.Preferences{Weights: plain, Combine: combine}, nil).Intend(options)
		if got, _ := agent(t, desire.Preferences{Weights: scaled, Combine: combine}, nil).Intend(options); got != want {
			t.Fatalf("times %g, the choice went from %q to %q", factor, want, got)
		}
	}
}
