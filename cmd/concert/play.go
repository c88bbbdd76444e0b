package main

import (
	"errors"
	"flag"
	"math"

	"github.com/townsfolk/townsfolk/game"
	"github.com/townsfolk/townsfolk/internal/challenge"
	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/internal/lang"
	"github.com/townsfolk/townsfolk/npc"
)

func playCommand() cli.Command {
	return cli.Command{
		Summary: "Play the town in a window: click someone to make them ill.\nWith no display, tell its story as sim does.",
		Example: "concert -seed 7 -from 07:00",
		Setup: func(flags *flag.FlagSet) func(cli.Console, []string) error {
			span := defaultSpan()
			s := &simulation{town: declareTownFlags(flags), span: &span, seeds: &seedRange{}, language: lang.Declare(flags, lang.Usage)}
			s.town.declareChallenge()
			var options game.Options
			flags.BoolVar(&options.Mute, "mute", false, "start without sound")
			flags.BoolVar(&options.Paused, "paused", false, "start paused")
			flags.BoolVar(&s.json, "json", false, "print events as sim -json does, while playing")
			flags.StringVar(&s.save, "save", "", "the `file` for quick saves, which is also written on closing")
			return func(console cli.Console, _ []string) error { return play(console, s, options) }
		},
	}
}

func play(console cli.Console, s *simulation, options game.Options) (err error) {
	if options.Town, err = s.town.options(); err != nil {
		return err
	}
	town, err := s.town.open(console, options.Town)
	if err != nil {
		return err
	}
	if err := s.translate(console, town, options.Town.Plans); err != nil {
		return err
	}
	if err := s.town.schedule(console, town, math.MaxInt64); err != nil {
		return err
	}
	finish := func(*challenge.Attempt) {}
	if s.json {
		options.Opened = func() { finish = printJSON(console, town) }
	}
	options.Slot, options.Flags = quickSlot(s.save), s.town.recipe.Flags()
	options.Share = func(flags []string) string { return share(console, flags) }
	if watcher := s.town.watcher; watcher != nil {
		options.Reload = func() (npc.Source, error) {
			changed, err := watcher.Update(town.Minds())
			if err != nil {
				console.Notef("%v", err)
			}
			if !changed || err != nil {
				return nil, err
			}
			console.Notef("note: the plans were reloaded")
			if s.language.IsPseudo() {
				err = s.translate(console, town, watcher.Library())
			}
			return watcher.Library(), err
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
	finish(nil)
	return s.conclude(console, town)
}

var errNoQuickSave = errors.New("there is no quick save yet; S makes one")
