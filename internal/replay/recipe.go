package replay

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/worldsim"
)

// Recipe is what, besides a town's origin, makes a run go as it does.
type Recipe struct {
	Files     []string           // flags such as "-add=mine.lua", which only the command can act on
	Illnesses []worldsim.Illness // at times of day
	Moves     []Move
	Challenge string
}

// Declare adds the flags that fill in the illnesses and the moves.
func (r *Recipe) Declare(flags *flag.FlagSet) {
	flags.Func("ill", "`WHO@HH:MM[:critical][:daily]` falls ill then, or collapses; may be repeated.\n"+
		"WHO is a name, musicians (all), or musician or spectator (one)", r.addIllness)
	for verb, usage := range map[Verb]string{
		Click:  "click `NAME@HH:MM:SS`, as the player would; may be repeated",
		Be:     "make the choices of `NAME[@HH:MM:SS]` yourself, or of " + Nobody,
		Choose: "take option `N@HH:MM:SS` for the resident of -be; may be repeated",
	} {
		flags.Func(string(verb), usage, func(text string) error {
			m, err := parseMove(verb, text)
			r.Moves = append(r.Moves, m)
			return err
		})
	}
}

func (r *Recipe) addIllness(text string) (err error) {
	who, when, _ := strings.Cut(text, "@")
	parts := strings.Split(when, ":")
	if who == "" || len(parts) < 2 {
		return errors.New("write WHO@HH:MM or WHO@HH:MM:critical, as in spectator@20:30:critical")
	}
	illness := worldsim.Illness{Who: who}
	if illness.At, err = worldsim.ParseClock(parts[0] + ":" + parts[1]); err != nil {
		return err
	}
	for _, word := range parts[2:] {
		switch word {
		case "critical":
			illness.Critical = true
		case "daily":
			illness.Daily = true
		default:
			return fmt.Errorf("after the time comes :critical or :daily, not %.20q", word)
		}
	}
	r.Illnesses = append(r.Illnesses, illness)
	return nil
}

// Flags spells the recipe, each flag as "-name=value".
func (r Recipe) Flags() []string {
	flags := slices.Clone(r.Files)
	if r.Challenge != "" {
		flags = append(flags, "-challenge="+r.Challenge)
	}
	for _, illness := range r.Illnesses {
		text := fmt.Sprintf("-ill=%s@%v", illness.Who, illness.At)
		if illness.Critical {
			text += ":critical"
		}
		if illness.Daily {
			text += ":daily"
		}
		flags = append(flags, text)
	}
	for _, m := range r.Moves {
		flags = append(flags, fmt.Sprintf("-%s=%s", m.Verb, m.value()))
	}
	return flags
}

// Parse reads what [Recipe.Flags] gives.
func Parse(flags []string) (r Recipe, err error) {
	known := flag.NewFlagSet("", flag.ContinueOnError)
	known.SetOutput(io.Discard)
	known.StringVar(&r.Challenge, "challenge", "", "")
	r.Declare(known)
	for _, text := range flags {
		name, value, _ := strings.Cut(strings.TrimPrefix(text, "-"), "=")
		if known.Lookup(name) == nil {
			r.Files = append(r.Files, text)
		} else if err := known.Set(name, value); err != nil {
			return r, fmt.Errorf("%s: %w", text, err)
		}
	}
	return r, nil
}

// IsFromASave reports whether the run began with -load, which settles the town's origin.
func (r Recipe) IsFromASave() bool { return slices.ContainsFunc(r.Files, isLoad) }

// Afresh returns the recipe for the same town made anew, before the player has done anything.
func (r Recipe) Afresh() Recipe {
	return Recipe{Files: slices.DeleteFunc(slices.Clone(r.Files), isLoad), Illnesses: r.Illnesses}
}

func isLoad(flag string) bool { return strings.HasPrefix(flag, "-load=") }

// Whole returns all the flags that replay a town.
func (r Recipe) Whole(town *worldsim.Town) []string {
	if r.IsFromASave() {
		return r.Flags()
	}
	origin := town.Origin()
	flags := []string{fmt.Sprint("-seed=", origin.Seed)}
	if origin.Residents != worldsim.DefaultResidents {
		flags = append(flags, fmt.Sprint("-residents=", origin.Residents))
	}
	if origin.Start != worldsim.DefaultStart {
		flags = append(flags, fmt.Sprint("-from=", origin.Start))
	}
	if origin.Temperament != "" {
		flags = append(flags, "-temperament="+string(origin.Temperament))
	}
	return append(flags, r.Flags()...)
}

var needsNoQuotes = regexp.MustCompile(`^[\pL\pN@:,./=_+-]+$`)

// Command spells flags for a shell.
func Command(flags []string) string {
	words := []string{"concert"}
	for _, text := range flags {
		name, value, hasValue := strings.Cut(text, "=")
		if words = append(words, name); !hasValue {
			continue
		}
		if !needsNoQuotes.MatchString(value) {
			value = "'" + strings.ReplaceAll(value, "'", `'\''`) + "'"
		}
		words = append(words, value)
	}
	return strings.Join(words, " ")
}

// Query spells flags for the address of the game's page.
func Query(flags []string) string {
	legible := strings.NewReplacer("%40", "@", "%3A", ":", "%2C", ",", "%2F", "/", "%3D", "=")
	var pairs []string
	for _, text := range flags {
		name, value, hasValue := strings.Cut(strings.TrimPrefix(text, "-"), "=")
		if hasValue {
			name += "=" + legible.Replace(url.QueryEscape(value))
		}
		pairs = append(pairs, name)
	}
	return "?" + strings.Join(pairs, "&")
}
