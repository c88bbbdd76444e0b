package main

import (
	"bytes"
	"flag"
	"io"
	"path/filepath"
	"strings"
	"time"

	"github.com/townsfolk/townsfolk/cmd/townsfolk/internal/balance"
	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/internal/origin"
	"github.com/townsfolk/townsfolk/internal/safefile"
	"github.com/townsfolk/townsfolk/scripting"
)

func balanceCommand() cli.Command {
	return cli.Command{
		Name: "balance", Operands: "PATH",
		Summary: "Try many temperaments, and report how often each plan wins against each trait.",
		Example: "townsfolk balance -out report.html examples/office",
		Setup: func(flags *flag.FlagSet) func(cli.Console, []string) error {
			var o balance.Options
			flags.Uint64Var(&o.Seed, "seed", 1, "decides the temperaments")
			samples := flags.Uint("samples", 0, "how many runs (default 1000, or 40 of the town)")
			limit := cli.Duration(flags, "for", time.Hour, "the most simulated time in a run of declared characters")
			out := flags.String("out", "balance.html", "the report's `file`; the CSV goes beside it")
			options := declareTown(flags)
			return func(console cli.Console, operands []string) error {
				const mostSamples = 1_000_000
				if *samples > mostSamples || strings.EqualFold(filepath.Ext(*out), ".csv") || strings.EqualFold(filepath.Ext(*out), ".lua") {
					return cli.Usagef("-samples is at most %d, and -out names the HTML file", mostSamples)
				}
				lib, err := scripting.LoadPath(operands[0], options)
				if err != nil {
					return err
				}
				o.Samples, o.For, o.Progress = int(*samples), *limit, progressTo(console)
				report, err := balance.Measure(operands[0], lib, o)
				if err != nil {
					return err
				}
				return writeReport(console, report, *out)
			}
		},
	}
}

func progressTo(console cli.Console) func(done, total int) {
	return func(done, total int) {
		if done*10/total != (done-1)*10/total {
			console.Notef("%d of %d runs", done, total)
		}
	}
}

func writeReport(console cli.Console, report *balance.Report, page string) error {
	table := strings.TrimSuffix(page, filepath.Ext(page)) + ".csv"
	for path, write := range map[string]func(io.Writer) error{page: report.WriteHTML, table: report.WriteCSV} {
		var data bytes.Buffer
		if err := write(&data); err != nil {
			return err
		}
		if err := safefile.Write(path, data.Bytes()); err != nil {
			return err
		}
	}
	console.Printf("Wrote %s and %s.", page, table)
	for _, plan := range report.NeverChosen() {
		if !origin.IsBuiltIn(plan.At.File) {
			console.Printf("never chosen: %s", plan.Name)
		}
	}
	for _, fault := range report.Errors {
		console.Notef("%s", fault)
	}
	if len(report.Errors) > 0 {
		return cli.ErrReported
	}
	return nil
}
