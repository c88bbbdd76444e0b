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
			return func(console cli.Console, operands []string) (err error) {
				var lib *scripting.Library
				if len(operands) > 0 {
					lib, err = scripting.LoadPath(operands[0], options)
				} else if options.Extend != nil {
					lib, err = scripting.Load(options.Extend, nil)
				}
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
