package outcome_test

import (
	"math"
	"testing"

	"github.com/townsfolk/townsfolk/cmd/concert/internal/outcome"
	"github.com/townsfolk/townsfolk/internal/parallel"
	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/worldsim"
)

func hundredEvenings(t *testing.T, options *scripting.Options, collapse bool) outcome.Summary {
	t.Helper()
	testenv.Slow(t)
	plans, err := scripting.Load(worldsim.Plans(), options)
	if err != nil {
		t.Fatal(err)
	}
	var outcomes []outcome.Outcome
	err = parallel.Each(100, func(i int) (outcome.Outcome, error) {
		seed := uint64(i + 1)
		town, err := worldsim.New(&worldsim.Options{Seed: seed, Plans: plans})
		if err == nil && collapse {
			err = town.Schedule(worldsim.Illness{Who: "spectator", At: town.Now().Next(20*worldsim.Hour + 30*worldsim.Minute), Critical: true})
		}
		if err != nil {
			return outcome.Outcome{}, err
		}
		return outcome.Measure(town, seed, town.Now().Next(worldsim.ConcertEnd)), nil
	}, func(o outcome.Outcome) { outcomes = append(outcomes, o) })
	sum := outcome.Sum(outcomes)
	if err != nil || sum.Stuck+sum.Errors > 0 {
		t.Fatalf("%v: %+v", err, sum)
	}
	return sum
}

func TestUndisturbedTheConcertIsHeld(t *testing.T) {
	if sum := hundredEvenings(t, nil, false); sum.Held < 90 {
		t.Errorf("%+v", sum)
	}
}

func TestAfterACollapseTheAgreeableHelpAndTheConcertResumes(t *testing.T) {
	if sum := hundredEvenings(t, nil, true); sum.Rescued < 80 || sum.Reactions < 5 || sum.Lead < 0.3 {
		t.Errorf("%+v", sum)
	}
}

func TestWithoutPropensitiesHelpersAreNoMoreAgreeable(t *testing.T) {
	// The mean of 100 leads has a standard error of about 0.035.
	if sum := hundredEvenings(t, &scripting.Options{Base: outcome.IgnorePropensities()}, true); math.Abs(sum.Lead) > 0.12 || sum.Leads < 80 {
		t.Errorf("%+v", sum)
	}
}
