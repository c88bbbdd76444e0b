package main

import (
	"flag"
	"strconv"

	"github.com/townsfolk/townsfolk/internal/cli"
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
			return func(console cli.Console, operands []string) error {
				faults, warnings := 0, 0
				for _, finding := range scripting.Check(operands[0], options) {
					if console.Notef("%v", finding); finding.Warning {
						warnings++
					} else {
						faults++
					}
				}
				if console.Printf("%s, %s.", count(faults, "fault"), count(warnings, "warning")); faults > 0 {
					return cli.ErrReported
				}
				return nil
			}
		},
	}
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
