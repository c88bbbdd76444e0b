package challenge

import (
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/worldsim"
)

// try clicks one resident so many times, as the concert gets under way, and plays until there is a verdict.
func try(t *testing.T, c Challenge, options worldsim.Options, resident, clicks int) *Attempt {
	t.Helper()
	town, err := worldsim.New(&options)
	if err != nil {
		t.Fatal(err)
	}
	var moves []replay.Move
	for range clicks {
		moves = append(moves, replay.Move{Verb: replay.Click, Who: town.Residents()[resident].Name(), At: worldsim.Day + worldsim.ConcertStart + 15*worldsim.Minute})
	}
	attempt := c.Begin(town)
	for run := replay.Run(town, moves); attempt.Verdict == Open; {
		if run.Tick(); town.Now()%worldsim.Minute == 0 {
			attempt.Judge(town)
		}
	}
	return attempt
}

// It plays as someone would who tries each resident in turn, and then another town.
func TestEachChallengeCanBeWonAndLost(t *testing.T) {
	plans, err := scripting.Load(worldsim.Plans(), nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range All() {
		t.Run(c.Name, func(t *testing.T) {
			t.Parallel()
			const each, mostTries = 12, 240
			verdicts := map[Verdict]bool{}
			for i := 0; i < mostTries && len(verdicts) < 2; i++ {
				verdicts[try(t, c, worldsim.Options{Seed: uint64(1 + i/each), Plans: plans}, i%each, min(c.Clicks, 2)).Verdict] = true
			}
			if idle := try(t, c, worldsim.Options{Seed: 1, Plans: plans}, 0, 0); len(verdicts) < 2 || idle.Verdict != Lost {
				t.Errorf("clicking gave %v, and doing nothing %v", verdicts, idle.Verdict)
			}
		})
	}
}

func TestAClickTooManyLosesAtOnce(t *testing.T) {
	c, err := Find("stop")
	if attempt := try(t, c, worldsim.Options{Seed: 1}, 0, 2); err != nil || !strings.Contains(attempt.String(), "too many clicks") {
		t.Error(attempt, err)
	}
	if _, err := Find("theif"); err == nil || !strings.Contains(err.Error(), `did you mean "thief"`) {
		t.Error(err)
	}
}
