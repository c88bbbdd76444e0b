package main

import (
	"bytes"
	"cmp"
	"flag"

	"github.com/townsfolk/townsfolk/internal/challenge"
	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/internal/lang"
	"github.com/townsfolk/townsfolk/internal/paper"
	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/internal/safefile"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/worldsim"
)

type simulation struct {
	town     *townFlags
	span     *span
	json     bool
	save     string
	seeds    *seedRange
	language *lang.Flag
}

func simCommand() cli.Command {
	return cli.Command{
		Name:    "sim",
		Summary: "Run the town without a window, and tell its story.",
		Example: "concert sim -seed 7 -ill spectator@20:30:critical",
		Setup: func(flags *flag.FlagSet) func(cli.Console, []string) error {
			s := &simulation{town: declareTownFlags(flags), span: declareSpan(flags), language: lang.Declare(flags, lang.Usage)}
			flags.BoolVar(&s.json, "json", false, "print one JSON object for each event, in place of the story")
			flags.StringVar(&s.save, "save", "", "save the town to this `file` at the end")
			s.seeds = declareSeeds(flags)
			s.town.declareChallenge()
			return func(console cli.Console, _ []string) error { return s.run(console) }
		},
	}
}

func (s *simulation) run(console cli.Console) error {
	if s.seeds.given && s.save != "" {
		return cli.Usagef("-save cannot be used with -seeds")
	}
	if s.seeds.given && *s.language != "" {
		return cli.Usagef("-lang cannot be used with -seeds, which gives only figures")
	}
	if s.seeds.given && s.town.recipe.Challenge != "" {
		return cli.Usagef("-challenge cannot be used with -seeds")
	}
	if s.seeds.given {
		return s.sweep(console)
	}
	options, err := s.town.options()
	if err != nil {
		return err
	}
	town, err := s.town.open(console, options)
	if err != nil {
		return err
	}
	if err := s.translate(console, town, options.Plans); err != nil {
		return err
	}
	end := s.span.end(town.Now())
	if err := s.town.schedule(console, town, end); err != nil {
		return err
	}
	report := s.tellStory
	if s.json {
		report = printJSON
	}
	if s.town.added != "" {
		defer followAddedPlans(town.Minds())(console)
	}
	finish := report(console, town)
	finish(s.live(console, town, end))
	return s.conclude(console, town)
}

// live runs the town, and returns the attempt at -challenge, or nil.
func (s *simulation) live(console cli.Console, town *worldsim.Town, end worldsim.Time) (attempt *challenge.Attempt) {
	if c, err := challenge.Find(s.town.recipe.Challenge); err == nil {
		attempt = c.Begin(town)
	}
	run := replay.Run(town, s.town.recipe.Moves)
	for town.Now() < end {
		if run.Tick(); attempt != nil && town.Now()%worldsim.Minute == 0 {
			attempt.Judge(town)
		}
	}
	for _, m := range run.Missed {
		console.Notef("note: %v found no such offer; with -be, -json shows each offer, which is answered one second later", m)
	}
	return attempt
}

func (s *simulation) translate(console cli.Console, town *worldsim.Town, plans npc.Source) error {
	lib, _ := plans.(*scripting.Library) // as loadPlans gives
	return s.language.Apply(console, town.Minds(), lib, paper.Phrases()...)
}

// conclude saves the town if that was asked for, and reports the plans' errors.
func (s *simulation) conclude(console cli.Console, town *worldsim.Town) error {
	faults := console.ReportErrors(town.Minds())
	if s.save == "" {
		return faults
	}
	var data bytes.Buffer
	if err := town.Save(&data); err != nil {
		return err
	}
	return cmp.Or(safefile.Write(s.save, data.Bytes()), faults)
}
