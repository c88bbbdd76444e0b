package main

import (
	"errors"
	"flag"
	"fmt"
	"strconv"
	"strings"

	"github.com/townsfolk/townsfolk/internal/challenge"
	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/worldsim"
)

// townFlags are those that every command with a town takes.
type townFlags struct {
	seed        uint64
	residents   int
	from        worldsim.Time // of day
	plans       string
	added       string
	mapFile     string
	load        string
	flags       *flag.FlagSet
	watcher     *scripting.Watcher // of -plans or -add, once they are loaded
	flat        bool
	temperament worldsim.Temperament
	recipe      replay.Recipe
}

func declareTownFlags(flags *flag.FlagSet) *townFlags {
	f := &townFlags{flags: flags, residents: worldsim.DefaultResidents, from: worldsim.DefaultStart.OfDay()}
	flags.Uint64Var(&f.seed, "seed", 1, "decides who lives in the town, and every random choice")
	countFlag(flags, &f.residents, "residents", worldsim.MaxResidents, "how many people; the town grows to fit")
	clockFlag(flags, &f.from, "from", "when the first day begins")
	pathFlag(flags, &f.plans, "plans", "a `folder` of Lua plans to use in place of the town's own")
	pathFlag(flags, &f.added, "add", "a Lua `file` or folder to add to the town's own plans")
	pathFlag(flags, &f.mapFile, "map", "a Tiled map `file` to use in place of the town's own")
	pathFlag(flags, &f.load, "load", "carry on from a saved `file`")
	flags.BoolVar(&f.flat, "ignore-propensities", false, "score every plan alike, to see what temperament does")
	flags.Func("temperament", "shift traits in the whole town: `TRAIT=N,...`, each N from -1 to 1", f.addTemperament)
	f.recipe.Declare(flags)
	return f
}

func (f *townFlags) addTemperament(text string) error {
	if f.temperament != "" {
		text = string(f.temperament) + "," + text
	}
	f.temperament = worldsim.Temperament(text)
	_, err := f.temperament.Shifts()
	return err
}

// declareChallenge is for the commands that run one town.
func (f *townFlags) declareChallenge() {
	f.flags.Func("challenge", "try a challenge: the `name` is one of "+strings.Join(challenge.Names(), ", "), func(name string) error {
		_, err := challenge.Find(name)
		f.recipe.Challenge = name
		return err
	})
}

// noteFiles puts in the recipe the flags that only this command can act on.
func (f *townFlags) noteFiles() {
	f.recipe.Files = nil
	for _, file := range [][2]string{{"load", f.load}, {"plans", f.plans}, {"add", f.added}, {"map", f.mapFile}} {
		if file[1] != "" {
			f.recipe.Files = append(f.recipe.Files, "-"+file[0]+"="+file[1])
		}
	}
	if f.flat {
		f.recipe.Files = append(f.recipe.Files, "-ignore-propensities")
	}
}

// pathFlag refuses a second path, which would silently replace the first.
func pathFlag(flags *flag.FlagSet, value *string, name, usage string) {
	flags.Func(name, usage, func(text string) error {
		if *value != "" {
			return errors.New("give it once; several Lua files go in one folder")
		}
		*value = text
		return nil
	})
}

func countFlag(flags *flag.FlagSet, value *int, name string, most int, usage string) {
	flags.Func(name, fmt.Sprintf("%s: a `number` (default %d)", usage, *value), func(text string) (err error) {
		if *value, err = strconv.Atoi(text); err != nil || *value < 1 || *value > most {
			return fmt.Errorf("it must be a whole number from 1 to %d", most)
		}
		return nil
	})
}

func clockFlag(flags *flag.FlagSet, value *worldsim.Time, name, usage string) {
	flags.Func(name, fmt.Sprintf("%s: `HH:MM` (default %v)", usage, *value), func(text string) (err error) {
		if *value, err = worldsim.ParseClock(text); err != nil {
			return errors.New("write a time as HH:MM, from 00:00 to 23:59")
		}
		return nil
	})
}

// span is how long to run.
type span struct {
	until worldsim.Time // of day
	days  int
}

func defaultSpan() span { return span{23 * worldsim.Hour, 1} }

func declareSpan(flags *flag.FlagSet) *span {
	const mostDays = 3650
	s := defaultSpan()
	clockFlag(flags, &s.until, "until", "when the last day ends")
	countFlag(flags, &s.days, "days", mostDays, "how many days")
	return &s
}

// end is -until on the last day; if that is already past, on the day after.
func (s span) end(start worldsim.Time) worldsim.Time {
	end := start - start.OfDay() + worldsim.Time(s.days-1)*worldsim.Day + s.until
	if end < start {
		end += worldsim.Day
	}
	return end
}
