package main

import (
	"flag"
	"fmt"
	"strings"

	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/scripting"
)

func testCommand() cli.Command {
	return cli.Command{
		Name: "test", Operands: "PATH",
		Summary: "Run the tests in a folder's _test.lua files.",
		Example: "townsfolk test plans",
		Setup: func(flags *flag.FlagSet) func(cli.Console, []string) error {
			options := declareTown(flags)
			return func(console cli.Console, operands []string) error {
				results, err := scripting.Test(operands[0], options)
				if err != nil {
					return err
				}
				if len(results) == 0 {
					return fmt.Errorf(`%s: there are no tests; put test("name", function(t) ... end) in a file whose name ends in _test.lua`, operands[0])
				}
				return reportTests(console, results)
			}
		},
	}
}

func reportTests(console cli.Console, results []scripting.TestResult) error {
	failed := 0
	for _, r := range results {
		if r.Failure == nil {
			console.Printf("ok    %s", r.Name)
			continue
		}
		failed++
		console.Printf("FAIL  %s", r.Name)
		console.Notef("%v", r.Failure)
		if len(r.Printed) > 0 {
			console.Notef("  it printed:\n    %s", strings.Join(r.Printed[max(len(r.Printed)-20, 0):], "\n    "))
		}
	}
	if console.Printf("%s, %d failed.", count(len(results), "test"), failed); failed > 0 {
		return cli.ErrReported
	}
	return nil
}
