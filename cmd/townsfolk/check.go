package main

import (
	"flag"
	"slices"
	"strconv"
	"strings"

	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/internal/lang"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/worldsim"
)

// declareTown adds the flag that puts the town's plans under those given.
func declareTown(flags *flag.FlagSet) *scripting.Options {
	options := &scripting.Options{}
	flags.BoolFunc("add", "the scripts add to the town's own plans, as with concert -add", func(text string) error {
		add, err := strconv.ParseBool(text)
		if options.Extend = nil; add {
			options.Extend = worldsim.Plans()
		}
		return err
	})
	return options
}

func checkCommand() cli.Command {
	return cli.Command{
		Name: "check", Operands: "PATH",
		Summary: "Find all the faults in a Lua file or folder, without running its plans.",
		Example: "townsfolk check plans",
		Setup: func(flags *flag.FlagSet) func(cli.Console, []string) error {
			options := declareTown(flags)
			flags.BoolVar(&options.Translatable, "speech", false, "also warn of speech that is put together as a plan runs, which cannot be translated")
			language := lang.Declare(flags, "also check a .po `file` against the scripts; it implies -speech")
			return func(console cli.Console, operands []string) error {
				return check(console, operands[0], options, *language)
			}
		},
	}
}

func check(console cli.Console, path string, options *scripting.Options, language lang.Flag) error {
	if strings.HasSuffix(strings.ToLower(path), "_test.lua") {
		return cli.Usagef("%s holds tests, which townsfolk test runs", path)
	}
	options.Translatable = options.Translatable || language != ""
	findings := scripting.Check(path, options)
	inScripts := countFaults(findings)
	if language != "" && !language.IsPseudo() {
		findings = append(findings, checkTranslation(string(language), path, options)...)
	}
	for _, finding := range findings {
		console.Notef("%v", finding)
	}
	faults := countFaults(findings)
	if inScripts > 0 && options.Extend == nil && countFaults(scripting.Check(path, &scripting.Options{Extend: worldsim.Plans()})) < inScripts {
		console.Notef("note: if these scripts add to the town, give -add")
	}
	warnings := len(slices.DeleteFunc(findings, func(f scripting.Finding) bool { return f.Note })) - faults
	console.Printf("%s, %s.", count(faults, "fault"), count(warnings, "warning"))
	if faults > 0 {
		return cli.ErrReported
	}
	return nil
}

func countFaults(findings []scripting.Finding) (faults int) {
	for _, finding := range findings {
		if !finding.Warning {
			faults++
		}
	}
	return faults
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
