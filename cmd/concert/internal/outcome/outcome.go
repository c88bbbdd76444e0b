// Package outcome measures how a run of the town went.
package outcome

import (
	"math"
	"slices"

	"github.com/townsfolk/townsfolk/internal/paper"
	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim"
)

// Outcome is what came of one run.
type Outcome struct {
	Seed    uint64       `json:"seed"`
	Concert []string     `json:"concert"` // what befell it, in order: "started", "paused"...
	Ending  paper.Ending `json:"ending"`
	// Rescued says that the concert paused, someone helped, and it resumed.
	Rescued   bool     `json:"rescued"`
	Witnesses int      `json:"witnesses"`
	Reactions int      `json:"reactions"` // how many different plans they chose
	Helpers   []string `json:"helpers"`
	// Unaided is how many minutes the patient lay before anyone helped, if anyone collapsed.
	Unaided *float64    `json:"minutes_to_help"`
	Theft   paper.Theft `json:"theft"`
	// Lead is the helpers' mean agreeableness less that of the other witnesses, if there were both.
	Lead   *float64 `json:"agreeableness_lead"`
	Stuck  int      `json:"stuck"`
	Errors int      `json:"errors"`
}

// Measure runs a town until end.
func Measure(town *worldsim.Town, seed uint64, end worldsim.Time, moves ...replay.Move) Outcome {
	o := Outcome{Seed: seed, Concert: []string{}, Helpers: []string{}}
	var witnesses, reactions []string
	helpedInPause := false
	note := func(list *[]string, item string) {
		if !slices.Contains(*list, item) {
			*list = append(*list, item)
		}
	}
	town.Listen(func(e worldsim.Event) {
		switch e.Kind {
		case worldsim.Witnessed:
			note(&witnesses, e.Who)
		case worldsim.Reacted:
			note(&reactions, e.Plan)
		case worldsim.Helped:
			note(&o.Helpers, e.Who)
			helpedInPause = helpedInPause || town.Concert() == worldsim.Paused
		case worldsim.Stuck:
			o.Stuck++
		case worldsim.Faulted:
			o.Errors++
		case worldsim.ConcertStarted, worldsim.ConcertPaused, worldsim.ConcertResumed, worldsim.ConcertCancelled, worldsim.ConcertEnded:
			o.Concert = append(o.Concert, string(e.Kind[len("concert_"):]))
			o.Rescued = o.Rescued || e.Kind == worldsim.ConcertResumed && helpedInPause
		}
	})
	for run := replay.Run(town, moves); town.Now() < end; {
		run.Tick()
	}
	night := paper.Latest(town)
	o.Ending, o.Theft = night.Ending(), night.Theft()
	if unaided, collapsed := night.Unaided(); collapsed {
		minutes := math.Round(100*float64(unaided)/float64(worldsim.Minute)) / 100
		o.Unaided = &minutes
	}
	o.Witnesses, o.Reactions = len(witnesses), len(reactions)
	others := slices.DeleteFunc(witnesses, func(name string) bool { return slices.Contains(o.Helpers, name) })
	if len(o.Helpers) > 0 && len(others) > 0 {
		lead := agreeableness(town, o.Helpers) - agreeableness(town, others)
		o.Lead = &lead
	}
	return o
}

func agreeableness(town *worldsim.Town, names []string) float64 {
	sum := 0.0
	for _, name := range names {
		sum += town.Find(name).NPC().Level("agreeableness")
	}
	return sum / float64(len(names))
}

// Summary is the outcomes of many runs together.
type Summary struct {
	Runs, Held, Rescued, Stuck, Errors int
	Reactions                          float64 // the mean over all runs
	Lead                               float64 // the mean over the runs that have one
	Leads                              int
	Resumed                            int
	Endings                            map[paper.Ending]int
	// Collapses counts the runs that had one, Prompt those in which help came within PromptMinutes, and Unaided is the mean wait.
	Collapses, Prompt int
	Unaided           float64
}

// PromptMinutes is how soon help must come to count as prompt.
const PromptMinutes = 2

// Sum sums up outcomes.
func Sum(outcomes []Outcome) Summary {
	s := Summary{Runs: len(outcomes), Endings: map[paper.Ending]int{}}
	for _, o := range outcomes {
		if slices.Contains(o.Concert, "started") {
			s.Held++
		}
		if s.Endings[o.Ending]++; slices.Contains(o.Concert, "resumed") {
			s.Resumed++
		}
		if o.Unaided != nil {
			s.Collapses, s.Unaided = s.Collapses+1, s.Unaided+*o.Unaided
		}
		if o.Unaided != nil && *o.Unaided <= PromptMinutes {
			s.Prompt++
		}
		if o.Rescued {
			s.Rescued++
		}
		if o.Lead != nil {
			s.Lead, s.Leads = s.Lead+*o.Lead, s.Leads+1
		}
		s.Stuck, s.Errors, s.Reactions = s.Stuck+o.Stuck, s.Errors+o.Errors, s.Reactions+float64(o.Reactions)/float64(s.Runs)
	}
	s.Unaided /= float64(max(s.Collapses, 1))
	s.Lead /= float64(max(s.Leads, 1))
	return s
}

// IgnorePropensities is a base library under which every plan scores alike.
func IgnorePropensities() *npc.Library {
	return &npc.Library{Measures: map[npc.Measure]npc.MeasureFunc{npc.Dot: func(_, _ []float64) float64 { return 0.5 }}}
}
