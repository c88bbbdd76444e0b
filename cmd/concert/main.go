// Command concert is the demo: a town in a window, or its story in a terminal.
package main

import (
	"os"

	"github.com/townsfolk/townsfolk/internal/cli"
)

func program() cli.Program {
	return cli.Program{Name: "concert", Commands: []cli.Command{
		playCommand(), simCommand(), whatIfCommand(), mapCommand(), cli.VersionCommand("concert"),
	}}
}

func main() {
	os.Exit(program().Run(os.Args[1:], cli.Console{Out: os.Stdout, Err: os.Stderr}))
}
