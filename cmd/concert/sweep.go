package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/townsfolk/townsfolk/cmd/concert/internal/outcome"
	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/internal/paper"
	"github.com/townsfolk/townsfolk/internal/parallel"
	"github.com/townsfolk/townsfolk/worldsim"
)

type seedRange struct {
	first, last uint64
	given       bool
}

func declareSeeds(flags *flag.FlagSet) *seedRange {
	const most = 100_000
	r := &seedRange{}
	flags.Func("seeds", "run each seed of a `range` such as 1-100, and print a table of outcomes", func(text string) error {
		first, last, _ := strings.Cut(text, "-")
		var firstErr, lastErr error
		r.first, firstErr = strconv.ParseUint(first, 10, 64)
		r.last, lastErr = strconv.ParseUint(last, 10, 64)
		if r.given = true; firstErr != nil || lastErr != nil || r.last < r.first || r.last-r.first >= most {
			return fmt.Errorf("write FIRST-LAST, as in 1-100, with at most %d seeds", most)
		}
		return nil
	})
	return r
}

func (s *simulation) sweep(console cli.Console) error {
	options, err := s.town.options()
	if err != nil {
		return err
	}
	var outcomes []outcome.Outcome
	const row = "%6v  %-32s %-12s %9v %9v %6s  %s"
	err = parallel.Each(int(s.seeds.last-s.seeds.first+1), func(i int) (outcome.Outcome, error) {
		return s.measure(options, s.seeds.first+uint64(i))
	}, func(o outcome.Outcome) {
		if outcomes = append(outcomes, o); s.json {
			line, _ := json.Marshal(o) // its numbers are all finite
			console.Printf("%s", line)
			return
		}
		if len(outcomes) == 1 {
			console.Printf(row, "seed", "concert", "ending", "witnesses", "reactions", "lead", "helpers")
		}
		lead := "-"
		if o.Lead != nil {
			lead = fmt.Sprintf("%+.2f", *o.Lead)
		}
		console.Printf(row, o.Seed, strings.Join(o.Concert, " "), o.Ending, o.Witnesses, o.Reactions, lead, strings.Join(o.Helpers, ", "))
	})
	if err != nil {
		return err
	}
	return s.summarise(console, outcome.Sum(outcomes))
}

func (s *simulation) measure(options worldsim.Options, seed uint64) (outcome.Outcome, error) {
	options.Seed = seed
	town, err := worldsim.New(&options)
	if err != nil {
		return outcome.Outcome{}, err
	}
	end := s.span.end(town.Now())
	if err := s.town.schedule(cli.Console{Err: io.Discard}, town, end); err != nil {
		return outcome.Outcome{}, err
	}
	return outcome.Measure(town, seed, end, s.town.recipe.Moves...), nil
}

// listEndings puts the commonest first.
func listEndings(counts map[paper.Ending]int) string {
	endings := slices.Sorted(maps.Keys(counts))
	slices.SortStableFunc(endings, func(a, b paper.Ending) int { return counts[b] - counts[a] })
	var parts []string
	for _, ending := range endings {
		parts = append(parts, fmt.Sprint(ending, " ", counts[ending]))
	}
	return strings.Join(parts, ", ")
}

func (s *simulation) summarise(console cli.Console, sum outcome.Summary) error {
	if !s.json {
		console.Printf("\nOf %d runs, the concert was held in %d, and went pause, help, resume in %d.", sum.Runs, sum.Held, sum.Rescued)
		console.Printf("Endings: %s.", listEndings(sum.Endings))
		if sum.Collapses > 0 {
			console.Printf("Help came within %d minutes in %d, and took %.1f on average.", outcome.PromptMinutes, sum.Prompt, sum.Unaided)
		}
		if sum.Leads > 0 {
			console.Printf("Witnesses reacted in %.1f different ways. Helpers led the other witnesses in agreeableness by %+.2f.", sum.Reactions, sum.Lead)
		}
		console.Printf("Stuck: %d. Errors: %d.", sum.Stuck, sum.Errors)
	}
	if sum.Errors > 0 {
		console.Notef("the plans had errors; run one seed alone to see them")
		return cli.ErrReported
	}
	return nil
}
