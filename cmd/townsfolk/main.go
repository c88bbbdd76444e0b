// Command townsfolk is the scripter's tool.
package main

import (
	"os"

	"github.com/townsfolk/townsfolk/internal/cli"
)

func program() cli.Program {
	return cli.Program{Name: "townsfolk", Commands: []cli.Command{
		newCommand(), runCommand(), checkCommand(), testCommand(), stubsCommand(), linesCommand(), balanceCommand(), cli.VersionCommand("townsfolk"),
	}}
}

func main() {
	os.Exit(program().Run(os.Args[1:], cli.Console{In: os.Stdin, Out: os.Stdout, Err: os.Stderr}))
}
