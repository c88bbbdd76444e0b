package main

import (
	"flag"

	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/scripting"
)

func stubsCommand() cli.Command {
	return cli.Command{
		Name: "stubs", Operands: "[PATH]",
		Summary: "Print definitions for the Lua language server.\nGiven scripts, they include those scripts' actions, propensities and goals.",
		Example: "townsfolk stubs plans > plans/" + stubsFile,
		Setup: func(flags *flag.FlagSet) func(cli.Console, []string) error {
			options := declareTown(flags)
			return func(console cli.Console, operands []string) error {
				lib, err := loadIfAny(operands, options)
				if err != nil {
					return err
				}
				stubs, err := lib.Stubs()
				if err == nil {
					console.Printf("%s", stubs)
				}
				return err
			}
		},
	}
}

// loadIfAny is for a command whose PATH may be left out. Without it or -add, the library is nil.
func loadIfAny(operands []string, options *scripting.Options) (*scripting.Library, error) {
	switch {
	case len(operands) > 0:
		return scripting.LoadPath(operands[0], options)
	case options.Extend != nil:
		return scripting.Load(options.Extend, nil)
	}
	return nil, nil
}
