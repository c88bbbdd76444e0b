package main

import (
	"flag"
	"fmt"
	"io"

	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/internal/whatif"
	"github.com/townsfolk/townsfolk/worldsim"
)

func whatIfCommand() cli.Command {
	return cli.Command{
		Name:    "whatif",
		Summary: "Run the same evening with and without the -ill events and the clicks, and tell what they changed.",
		Example: "concert whatif -seed 7 -ill spectator@20:30:critical",
		Setup: func(flags *flag.FlagSet) func(cli.Console, []string) error {
			s := &simulation{town: declareTownFlags(flags), span: declareSpan(flags)}
			flags.BoolVar(&s.json, "json", false, "print one JSON object for each difference")
			return func(console cli.Console, _ []string) error { return s.compare(console) }
		},
	}
}

func (s *simulation) compare(console cli.Console) error {
	options, err := s.town.options()
	if err != nil {
		return err
	}
	with, err := s.town.open(console, options)
	if err != nil {
		return err
	}
	without, err := s.town.open(cli.Console{Err: io.Discard}, options)
	if err != nil {
		return err
	}
	end := s.span.end(with.Now())
	if err := s.town.schedule(console, with, end); err != nil {
		return err
	}
	comparison := whatif.Start(with, without, end, s.town.recipe.Moves...)
	comparison.Run(func() bool { return true })
	if s.json {
		printDifferences(console, comparison.Report(), end)
		return console.ReportErrors(with.Minds())
	}
	for i, p := range comparison.Report().Prose() {
		switch {
		case p.Detail:
			console.Printf("  %s", p.Text)
		case i > 0:
			console.Printf("\n%s", p.Text)
		default:
			console.Printf("%s", p.Text)
		}
	}
	return console.ReportErrors(with.Minds())
}

func printDifferences(console cli.Console, report whatif.Report, end worldsim.Time) {
	for _, change := range report.Changes {
		record{Kind: "change", Text: change}.print(console, end)
	}
	if report.With.Concert != report.Without.Concert {
		record{Kind: "concert", With: report.With.Concert, Without: report.Without.Concert}.print(console, end)
	}
	for _, p := range report.People {
		for _, d := range p.Deeds {
			record{Kind: "did", Who: p.Name, Text: d.Text, Because: d.Because, Chain: d.Chain}.print(console, d.Time)
		}
		for _, d := range p.Instead {
			record{Kind: "would_have", Who: p.Name, Text: d.Text}.print(console, d.Time)
		}
		if p.Music != p.MusicWithout {
			minutes := func(t worldsim.Time) string { return fmt.Sprint(int64(t/worldsim.Minute), " minutes") }
			record{Kind: "music", Who: p.Name, With: minutes(p.Music), Without: minutes(p.MusicWithout)}.print(console, end)
		}
	}
	different := report.Different()
	record{Kind: "end", Different: &different, Digest: report.With.Digest}.print(console, end)
}
