// Command townsfolk is the scripter's tool.
package main

import (
	"os"

	"github.com/townsfolk/townsfolk/internal/cli"
)

func program() cli.Program {
	return cli.Program{Name: "townsfolk", Commands: []cli.Command{
		newCommand(), runCommand(), checkCommand(), testCommand(), stubsCommand(), balanceCommand(), cli.VersionCommand("townsfolk"),
	}}
}

func main() {
	os.Exit(program().Run(os.Args[1:], cli.Console{Out: os.Stdout, Err: os.Stderr}))
}
