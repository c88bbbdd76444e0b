package main

import (
	"bufio"
	"errors"
	"flag"
	"fmt"
	"os"
	"slices"

	"github.com/townsfolk/townsfolk/cmd/concert/internal/outcome"
	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/worldsim"
)

// options reads the files that the flags name.
func (f *townFlags) options() (o worldsim.Options, err error) {
	if err := f.conflict(); err != nil {
		return o, err
	}
	o = worldsim.Options{Seed: f.seed, Residents: f.residents, Start: worldsim.Day + f.from, Temperament: f.temperament}
	f.noteFiles()
	if f.mapFile != "" {
		if o.Map, err = maps.Load(f.mapFile); err != nil {
			return o, err
		}
	}
	o.Plans, err = f.loadPlans()
	return o, err
}

func (f *townFlags) loadPlans() (*scripting.Library, error) {
	options := &scripting.Options{}
	if f.flat {
		options.Base = outcome.IgnorePropensities()
	}
	switch {
	case f.plans != "" && f.added != "":
		return nil, cli.Usagef("-add extends the town's own plans; with -plans, put the file in that folder")
	case f.added != "":
		options.Extend = worldsim.Plans()
	case f.plans == "":
		return scripting.Load(worldsim.Plans(), options)
	}
	var err error
	if f.watcher, err = scripting.Watch(f.plans+f.added, options); err != nil {
		return nil, err
	}
	return f.watcher.Library(), nil
}

// open makes the town that the flags describe, or loads it.
func (f *townFlags) open(console cli.Console, options worldsim.Options) (*worldsim.Town, error) {
	if f.load == "" {
		town, err := worldsim.New(&options)
		if err != nil {
			return nil, err
		}
		for _, slip := range slipsInCharacters(town) {
			console.Notef("%s", slip)
		}
		if !slices.ContainsFunc(town.Minds().Plans(), func(p npc.Plan) bool { return p.Goal == "live" }) {
			console.Notef(`note: no plan serves the goal "live", so nobody will do much; -add keeps the town's own plans`)
		}
		return town, nil
	}
	file, err := os.Open(f.load)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.load, errors.Unwrap(err))
	}
	defer func() { _ = file.Close() }() // it was only read
	town, changes, err := worldsim.Load(bufio.NewReader(file), &options)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.load, err)
	}
	for _, note := range gather(changes) {
		console.Notef("note: %s", note)
	}
	return town, nil
}

// gather tells once of a change that befell many residents alike.
func gather(changes []npc.Change) (notes []string) {
	var firsts []npc.Change
	counts := map[npc.Change]int{}
	for _, change := range changes {
		kind := npc.Change{Plan: change.Plan, What: change.What}
		if counts[kind]++; counts[kind] == 1 {
			firsts = append(firsts, change)
		}
	}
	for _, first := range firsts {
		note := first.String()
		if others := counts[npc.Change{Plan: first.Plan, What: first.What}] - 1; others > 0 {
			note += fmt.Sprintf(" (and the same for %d more)", others)
		}
		notes = append(notes, note)
	}
	return notes
}

// conflict refuses a flag that a save has already settled.
func (f *townFlags) conflict() (err error) {
	f.flags.Visit(func(given *flag.Flag) {
		if f.load != "" && slices.Contains([]string{"seed", "seeds", "residents", "from", "temperament"}, given.Name) {
			err = cli.Usagef("-%s cannot be used with -load: the save settles it", given.Name)
		}
	})
	return err
}

// schedule places each -ill at the next time the clock shows it, in a run that ends at end.
func (f *townFlags) schedule(console cli.Console, town *worldsim.Town, end worldsim.Time) error {
	var notes []string
	for _, illness := range f.recipe.Illnesses {
		clock, now := illness.At, town.Now()
		switch illness.At = now.Next(clock); {
		case illness.At <= end:
		case clock < now.OfDay():
			illness.At = now
			notes = append(notes, fmt.Sprintf("%v is before the start, so %s falls ill at %v; -from starts earlier", clock, illness.Who, now))
		default:
			notes = append(notes, fmt.Sprintf("%v is after the end, so %s does not fall ill; -until runs longer", clock, illness.Who))
		}
		if err := town.Schedule(illness); err != nil {
			return cli.Usagef("-ill: %v", err)
		}
	}
	for _, m := range f.recipe.Moves {
		if err := m.Check(town); err != nil {
			return cli.Usagef("%v", err)
		}
		if m.At <= town.Now() && m.At != replay.AtOnce {
			notes = append(notes, fmt.Sprintf("a -%s at %v on day %d is not after the start, so it is made at once", m.Verb, m.At, m.At.Day()))
		} else if m.At > end {
			notes = append(notes, fmt.Sprintf("a -%s at %v on day %d is after the end; -until and -days run longer", m.Verb, m.At, m.At.Day()))
		}
	}
	for _, note := range notes {
		console.Notef("note: %s", note)
	}
	return nil
}
