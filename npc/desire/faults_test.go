package desire_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc/desire"
)

// chain is so many aspects, each derived from the one before.
func chain(length int) []desire.Aspect {
	aspects := []desire.Aspect{{Name: "0"}}
	for i := 1; i < length; i++ {
		aspects = append(aspects, desire.Aspect{Name: fmt.Sprint(i), From: weights{fmt.Sprint(i - 1): 1}})
	}
	return aspects
}

func TestEachFaultInAnAspectIsNamedOnceWithItsField(t *testing.T) {
	hunger := desire.Aspect{Name: "hunger", HalfLife: time.Hour, Relief: weights{"hunger": -100}}
	for want, aspects := range map[string][]desire.Aspect{
		` aspect "hunger": the name is already declared`:                                    {hunger, hunger},
		`from.hungr aspect "a": unknown aspect "hungr" in from (did you mean "hunger"?)`:    {hunger, {Name: "a", From: weights{"hungr": 1}}},
		`from.hunger aspect "a": from.hunger is NaN; it must be from -100 to 100`:           {hunger, {Name: "a", From: weights{"hunger": math.NaN()}}},
		`relief.hunger aspect "a": relief.hunger is -101; it must be from -100 to 100`:      {hunger, {Name: "a", Relief: weights{"hunger": -101}}},
		`relief.a aspect "a": "a" is derived, so relief must go to what it is derived from`: {hunger, {Name: "a", From: weights{"hunger": 1}, Relief: weights{"a": 1}}},
		`half_life aspect "a": it is derived, so it has no half_life`:                       {hunger, {Name: "a", From: weights{"hunger": 1}, HalfLife: 1}},
		`from aspect "a": aspects are derived from each other in a circle: a from b from a`: {hunger, {Name: "a", From: weights{"b": 1, "hunger": 1}}, {Name: "b", From: weights{"a": 1}}},
		`from aspect "1000": it is derived through more than the limit of 1000 links`:       chain(1001),
	} {
		model, err := desire.NewModel(aspects)
		if e := (*desire.Error)(nil); model != nil || !errors.As(err, &e) || e.Field+" "+err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestPreferencesAreCheckedAtTheirEdges(t *testing.T) {
	model, err := desire.NewModel(chain(2))
	if err != nil {
		t.Fatal(err)
	}
	one := weights{"0": 0, "1": 1}
	for _, c := range []struct {
		want string
		desire.Preferences
	}{
		{"<nil>", desire.Preferences{Weights: one, Threshold: 1, Combine: desire.Manhattan}},
		{"<nil>", desire.Preferences{Weights: weights{"1": 1, "unknown and weightless": 0}, Threshold: desire.NoThreshold, Combine: desire.Euclidean}},
		{"the threshold is 1.1", desire.Preferences{Weights: one, Threshold: 1.1}},
		{"the threshold is -0.1", desire.Preferences{Weights: one, Threshold: -0.1}},
		{`combine is "sum"`, desire.Preferences{Weights: one, Combine: "sum"}},
		{"all zero", desire.Preferences{Weights: weights{"0": 0}}},
		{"not negative", desire.Preferences{Weights: weights{"0": -1}}},
		{"must be finite", desire.Preferences{Weights: weights{"0": math.Inf(1)}}},
		{`unknown aspect "2"`, desire.Preferences{Weights: weights{"2": 1}}},
	} {
		if _, err := model.NewAgent(c.Preferences); !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%+v gave %v, want %s", c.Preferences, err, c.want)
		}
	}
}

func TestOnlyAStoredAspectCanBeSetAndOnlyToANumber(t *testing.T) {
	a := agent(t, desire.Preferences{Weights: weights{"to_act": 1}}, weights{"adrenalin": 7})
	for aspect, value := range (weights{"to_act": 0, "nothing": 0, "adrenalin": math.NaN()}) {
		if a.Set(aspect, value) == nil {
			t.Errorf("%s was set to %v", aspect, value)
		}
	}
	if a.Value("adrenalin") != 1 || a.Value("nothing") != 0 {
		t.Error(a.Value("adrenalin"), a.Value("nothing"))
	}
}
