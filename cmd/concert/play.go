package main

import (
	"errors"
	"flag"
	"math"

	"github.com/townsfolk/townsfolk/game"
	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/worldsim"
)

func playCommand() cli.Command {
	return cli.Command{
		Summary: "Play the town in a window: click someone to make them ill.\nWith no display, tell its story as sim does.",
		Example: "concert -seed 7 -from 07:00",
		Setup: func(flags *flag.FlagSet) func(cli.Console, []string) error {
			span := defaultSpan()
			s := &simulation{town: declareTownFlags(flags), span: &span, seeds: &seedRange{}}
			var options game.Options
			flags.BoolVar(&options.Mute, "mute", false, "start without sound")
			flags.BoolVar(&options.Paused, "paused", false, "start paused")
			flags.BoolVar(&s.json, "json", false, "print events as sim -json does, while playing")
			return func(console cli.Console, _ []string) error { return play(console, s, options) }
		},
	}
}

func play(console cli.Console, s *simulation, options game.Options) error {
	town, err := s.town.newTown()
	if err != nil {
		return err
	}
	if err := s.town.schedule(console, town, math.MaxInt64); err != nil {
		return err
	}
	finish := func() {}
	options.Watch = func(shown *worldsim.Town) {
		if town = shown; s.json {
			finish = printJSON(console, town)
		}
	}
	err = game.Run(town, &options)
	if errors.Is(err, game.ErrNoDisplay) {
		console.Notef("There is no display to open a window on, so here is the story, as concert sim tells it.\n(%v)", err)
		return s.run(console)
	}
	if err != nil {
		return err
	}
	finish()
	return reportErrors(console, town)
}
