package cli

import (
	"flag"
	"runtime"
	"runtime/debug"
)

// VersionCommand tells which build of a program this is.
func VersionCommand(program string) Command {
	return Command{
		Name:    "version",
		Summary: "Print the version of this program.",
		Example: program + " version",
		Setup: func(*flag.FlagSet) func(Console, []string) error {
			return func(console Console, _ []string) error {
				console.Printf("%s %s, built with %s for %s/%s", program, moduleVersion(), runtime.Version(), runtime.GOOS, runtime.GOARCH)
				return nil
			}
		},
	}
}

// moduleVersion is what the go command stamped: a tag, or a date and commit. `go run` stamps nothing.
func moduleVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "(unversioned build)"
}
