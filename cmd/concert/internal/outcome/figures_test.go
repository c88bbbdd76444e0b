package outcome_test

import (
	"math"
	"testing"

	"github.com/townsfolk/townsfolk/cmd/concert/internal/outcome"
	"github.com/townsfolk/townsfolk/internal/paper"
	"github.com/townsfolk/townsfolk/internal/parallel"
	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/worldsim"
)

const (
	halfPastEight = worldsim.Day + 20*worldsim.Hour + 30*worldsim.Minute
	closing       = worldsim.Day + worldsim.ConcertEnd
)

var collapse = worldsim.Illness{Who: "spectator", At: halfPastEight, Critical: true}

func plans(t *testing.T, ignorePropensities bool) *scripting.Library {
	t.Helper()
	testenv.Slow(t)
	options := &scripting.Options{}
	if ignorePropensities {
		options.Base = outcome.IgnorePropensities()
	}
	lib, err := scripting.Load(worldsim.Plans(), options)
	if err != nil {
		t.Fatal(err)
	}
	return lib
}

func evenings(t *testing.T, count int, options worldsim.Options, illnesses ...worldsim.Illness) outcome.Summary {
	t.Helper()
	var outcomes []outcome.Outcome
	err := parallel.Each(count, func(i int) (outcome.Outcome, error) {
		options := options
		options.Seed = uint64(i + 1)
		town, err := worldsim.New(&options)
		for j := 0; j < len(illnesses) && err == nil; j++ {
			err = town.Schedule(illnesses[j])
		}
		if err != nil {
			return outcome.Outcome{}, err
		}
		return outcome.Measure(town, options.Seed, closing), nil
	}, func(o outcome.Outcome) { outcomes = append(outcomes, o) })
	sum := outcome.Sum(outcomes)
	if err != nil || sum.Stuck+sum.Errors > 0 {
		t.Fatalf("%v: %+v", err, sum)
	}
	return sum
}

func TestUndisturbedTheConcertIsHeld(t *testing.T) {
	if sum := evenings(t, 100, worldsim.Options{Plans: plans(t, false)}); sum.Held < 95 || sum.Endings[paper.Quiet] < 95 {
		t.Errorf("%+v", sum)
	}
}

func TestAfterACollapseTheAgreeableHelpAndTheEveningEndsInManyWays(t *testing.T) {
	sum, common := evenings(t, 200, worldsim.Options{Plans: plans(t, false)}, collapse), 0
	for ending, count := range sum.Endings {
		if 100*count >= 3*sum.Runs {
			common++
		}
		if 100*count > 60*sum.Runs || count > sum.Endings[paper.Rescue] {
			t.Errorf("%s is too common: %v", ending, sum.Endings)
		}
	}
	if common < 5 || 2*sum.Rescued < sum.Runs || sum.Reactions < 5 || sum.Lead < 0.3 {
		t.Errorf("%+v", sum)
	}
}

func TestATownsTemperamentDecidesWhatHappensOnlyThroughPropensities(t *testing.T) {
	const count = 100 // so that a difference is in points
	for _, ignored := range []bool{false, true} {
		lib := plans(t, ignored)
		under := func(temperament worldsim.Temperament) outcome.Summary {
			return evenings(t, count, worldsim.Options{Plans: lib, Temperament: temperament}, collapse)
		}
		steady, anxious, kind, cold := under("neuroticism=-0.5"), under("neuroticism=0.5"), under("agreeableness=0.5"), under("agreeableness=-0.5")
		for what, gap := range map[string]int{"resuming": steady.Resumed - anxious.Resumed, "prompt help": kind.Prompt - cold.Prompt} {
			if !ignored && gap < 40 || ignored && max(gap, -gap) > 5 {
				t.Errorf("with propensities ignored %v, the gap in %s is %d", ignored, what, gap)
			}
		}
		// The mean of 100 leads has a standard error of about 0.045.
		if ignored && (math.Abs(steady.Lead) > 0.15 || steady.Leads < 80) {
			t.Errorf("helpers lead without propensities: %+v", steady)
		}
	}
}

func TestAMildIllnessCanChangeTheNight(t *testing.T) {
	lib := plans(t, false)
	for _, illness := range []worldsim.Illness{{Who: "musician", At: halfPastEight - 70*worldsim.Minute}, {Who: "spectator", At: halfPastEight}} {
		if sum := evenings(t, 100, worldsim.Options{Plans: lib}, illness); sum.Endings[paper.Quiet]+sum.Endings[paper.ShortHanded] > sum.Runs-3 {
			t.Errorf("%+v: %v", illness, sum.Endings)
		}
	}
}

func TestInMostTownsWhomYouClickChangesTheEnding(t *testing.T) {
	const towns, tries = 40, 4
	lib, changed := plans(t, false), 0
	err := parallel.Each(towns, func(i int) (endings int, err error) {
		seen := map[paper.Ending]bool{}
		for try := range tries {
			town, err := worldsim.New(&worldsim.Options{Seed: uint64(i + 1), Plans: lib})
			if err != nil {
				return 0, err
			}
			for town.Now() < halfPastEight-1 {
				town.Tick()
			}
			var present []string
			for _, r := range town.Residents() {
				if town.AtConcert(r) {
					present = append(present, r.Name())
				}
			}
			click := replay.Move{Verb: replay.Click, Who: present[(2*try+1)*len(present)/(2*tries)], At: halfPastEight}
			seen[outcome.Measure(town, 0, closing, click, click).Ending] = true
		}
		return len(seen), nil
	}, func(endings int) {
		if endings > 1 {
			changed++
		}
	})
	if t.Logf("it did in %d of %d", changed, towns); err != nil || 2*changed <= towns {
		t.Error(err)
	}
}
