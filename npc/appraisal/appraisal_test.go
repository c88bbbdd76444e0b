package appraisal_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/townsfolk/townsfolk/npc/appraisal"
)

type (
	states  = map[string]appraisal.State
	actions = map[string]appraisal.Action
	amounts = map[string]float64
)

func network(t testing.TB, base appraisal.Layer, layers map[string]appraisal.Layer) *appraisal.Network {
	t.Helper()
	n, err := appraisal.New(base, layers)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

func evaluate(n *appraisal.Network, s appraisal.Situation) *appraisal.Result {
	var r appraisal.Result
	n.Evaluate(s, &r)
	return &r
}

func wantFigures(t *testing.T, want string, figures ...float64) {
	t.Helper()
	if got := fmt.Sprintf("%.8g", figures); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestTheReferenceValues(t *testing.T) {
	modesty := appraisal.State{Degree: 0.2, Utility: 250}
	culture := evaluate(network(t, appraisal.Layer{States: states{"familiar": {Degree: 0.7, Utility: 150}, "modesty": modesty}}, nil), appraisal.Situation{})
	wantFigures(t, "[155 0.3875]", culture.Utility, culture.Satisfaction())

	course := network(t, appraisal.Layer{
		States: states{"helped": {Degree: 0.7, Utility: 300}, "modesty": modesty},
		Actions: actions{
			"aid":      {Promises: amounts{"helped": 0.5}},
			"uniforms": {Promises: amounts{"helped": 0.4}, Effects: amounts{"modesty": -0.5}},
		},
	}, nil)
	for _, c := range []struct {
		taken  string
		trust  float64
		repeat bool
		want   string // utility, hope, joy
	}{
		{"nothing", 0.3, false, "[260 260 0]"}, {"nothing", 1, true, "[260 260 0]"},
		{"aid", 1, false, "[350 50 300]"}, {"aid", 0.2, false, "[290 290 0]"}, {"aid", 0.2, true, "[350 50 300]"},
		{"uniforms", 0.5, false, "[270 270 0]"},
	} {
		r := evaluate(course, appraisal.Situation{Taken: map[string]bool{c.taken: true}, Trust: c.trust, Repeat: c.repeat})
		wantFigures(t, c.want, r.Utility, r.Emotions[0], r.Emotions[1])
	}
}

func TestOwnActionsFollowTheirPreconditionsAndLayersAddUp(t *testing.T) {
	n := network(t, appraisal.Layer{
		States: states{"a": {Degree: 0.2}, "b": {}, "c": {Utility: 10}},
		Actions: actions{
			"offer":     {Effects: amounts{"a": 0.3}},
			"1 finish":  {Own: true, Needs: []string{"a", "b"}, Effects: amounts{"c": 1}},
			"2 prepare": {Own: true, Needs: []string{"a"}, Effects: amounts{"b": 0.8}},
		},
	}, map[string]appraisal.Layer{"faith": {
		States: states{"a": {Degree: 1}, "c": {Utility: -40}}, Actions: actions{"offer": {Effects: amounts{"a": -1}}},
	}})
	s := appraisal.Situation{Taken: map[string]bool{"offer": true}}
	wantFigures(t, "[0.5 0.4 0.2]", evaluate(n, s).Degrees...)
	s.Weights = amounts{"faith": 1} // a starts at 1.2, is clipped to 1, and then loses 0.7
	s.Emotions = []appraisal.Emotion{{Name: "dread", Weight: -2, Below: 2}}
	r := evaluate(n, s)
	wantFigures(t, "[0.3 0.24 0.072 -2.16 -4.32]", append(r.Degrees, r.Utility, r.Feeling)...)
	wantFigures(t, "[0 0.15625 0.5 1]", appraisal.Smoothstep(0), appraisal.Smoothstep(0.25), appraisal.Smoothstep(0.5), appraisal.Smoothstep(1))
}

// randomNetwork has no cycle, because each own action needs lower states than it affects.
func randomNetwork(t testing.TB, random *rand.Rand, size int) (*appraisal.Network, appraisal.Situation) {
	layers := []appraisal.Layer{{States: states{}, Actions: actions{}}, {States: states{}, Actions: actions{}}}
	s := appraisal.Situation{Taken: map[string]bool{}, Trust: random.Float64(), Weights: amounts{"faith": 4*random.Float64() - 2}}
	for i := range size {
		name, own := fmt.Sprint(i), i > 0 && random.IntN(2) == 0
		s.Taken[name] = random.IntN(3) > 0
		for _, layer := range layers {
			layer.States[name] = appraisal.State{Degree: float64(random.IntN(5)) / 4, Utility: 100 * random.NormFloat64()}
			higher := func() amounts { return amounts{fmt.Sprint(i + random.IntN(size-i)): 2*random.Float64() - 1} }
			action := appraisal.Action{Own: own, Effects: higher(), Promises: higher()}
			if own {
				action.Needs = []string{fmt.Sprint(random.IntN(i))}
			}
			layer.Actions[name] = action
		}
	}
	return network(t, layers[0], map[string]appraisal.Layer{"faith": layers[1]}), s
}

func TestSettlingEndsDegreesStayInBoundsAndEmotionsSumToTheUtility(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 8))
	for i := range 600 {
		n, s := randomNetwork(t, random, 1+random.IntN(12))
		if s.Repeat = i%2 == 0; i%50 == 0 {
			s.Trust, s.Weights["faith"], s.Tolerance = math.NaN(), math.Inf(1), -1
		}
		r := evaluate(n, s)
		outside := func(degree float64) bool { return !(degree >= 0 && degree <= 1) }
		if slices.ContainsFunc(append(r.Degrees, r.Satisfaction()), outside) || !(math.Abs(r.Feeling-r.Utility) <= 1e-9*(r.Most-r.Least)) {
			t.Fatalf("%+v gave %+v", s, r)
		}
	}
}

func TestAnEvaluationAllocatesNothing(t *testing.T) {
	n, s := randomNetwork(t, rand.New(rand.NewPCG(1, 9)), 100)
	for _, s.Repeat = range []bool{false, true} {
		if r := evaluate(n, s); testing.AllocsPerRun(5, func() { n.Evaluate(s, r) }) != 0 {
			t.Errorf("it allocates, with Repeat %v", s.Repeat)
		}
	}
}

func BenchmarkEvaluate100(b *testing.B) {
	n, s := randomNetwork(b, rand.New(rand.NewPCG(1, 9)), 100)
	for _, s.Repeat = range []bool{false, true} {
		b.Run(fmt.Sprint("repeat ", s.Repeat), func(b *testing.B) {
			r := evaluate(n, s)
			for b.ReportAllocs(); b.Loop(); {
				n.Evaluate(s, r)
			}
		})
	}
}
