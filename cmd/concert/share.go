//go:build !js

package main

import (
	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/internal/replay"
)

// share also prints the command, since the window's text cannot be copied.
func share(console cli.Console, flags []string) string {
	command := replay.Command(flags)
	console.Notef("note: to see this evening again, run: %s", command)
	return command
}
