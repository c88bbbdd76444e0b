package main

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/townsfolk/townsfolk/gettext"
	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/internal/lang"
	"github.com/townsfolk/townsfolk/internal/paper"
	"github.com/townsfolk/townsfolk/internal/safefile"
	"github.com/townsfolk/townsfolk/internal/wording"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

func linesCommand() cli.Command {
	return cli.Command{
		Name: "lines", Operands: "[PATH]",
		Summary: "Print a gettext template of all that there is to translate.\nWith -add it has the town's texts too, and PATH may be left out.",
		Example: "townsfolk lines -out plans.pot plans",
		Setup: func(flags *flag.FlagSet) func(cli.Console, []string) error {
			options, out := declareTown(flags), flags.String("out", "", "write the template to this `file`")
			return func(console cli.Console, operands []string) error {
				return writeTemplate(console, operands, options, *out)
			}
		},
	}
}

func writeTemplate(console cli.Console, operands []string, options *scripting.Options, out string) error {
	if _, err := os.Stat(out); err == nil && !strings.EqualFold(filepath.Ext(out), ".pot") {
		return cli.Usagef("-out would write over %s, which is not a .pot file; to bring a translation up to date, use msgmerge", out)
	}
	lib, err := loadIfAny(operands, options)
	if err != nil {
		return err
	}
	if lib == nil {
		return cli.Usagef("PATH is missing")
	}
	phrases, err := lang.Phrases(lib, townsPhrases(options)...)
	if err != nil {
		return err
	}
	if out == "" {
		return gettext.WriteTemplate(console.Out, phrases) // which spells out control characters itself
	}
	var template bytes.Buffer
	if err := gettext.WriteTemplate(&template, phrases); err != nil {
		return err
	}
	return safefile.Write(out, template.Bytes())
}

func townsPhrases(options *scripting.Options) []npc.Phrase {
	if options.Extend == nil {
		return nil
	}
	return paper.Phrases()
}

// checkTranslation returns a finding for each entry that cannot be used, and a note of what is missing.
func checkTranslation(file, path string, options *scripting.Options) (findings []scripting.Finding) {
	catalogue, err := gettext.Load(file)
	if fault := (*npc.Error)(nil); errors.As(err, &fault) {
		return []scripting.Finding{{Position: fault.Position, Message: fault.Message}}
	}
	for _, unused := range catalogue.Warnings() {
		findings = append(findings, scripting.Finding{Position: unused.Position, Message: unused.Message})
	}
	lib, _ := scripting.LoadPath(path, options) // its faults are among the findings already
	phrases, _ := lang.Phrases(lib, townsPhrases(options)...)
	seen, missing := map[[2]string]bool{}, 0
	for _, p := range phrases {
		if key := [2]string{p.Context, p.Text}; !seen[key] && !wording.IsTranslated(catalogue, p.Context, p.Text) {
			seen[key] = true
			if missing++; missing <= mostNotes && p.At.File != "" {
				findings = append(findings, scripting.Finding{Position: p.At, Message: fmt.Sprintf("%.60q is not translated", p.Text), Warning: true, Note: true})
			}
		}
	}
	if missing > 0 && lib != nil {
		message := fmt.Sprintf("%s will be in the original, for want of an entry that is filled in, sound and not fuzzy", count(missing, "text"))
		findings = append(findings, scripting.Finding{Position: npc.Position{File: file}, Message: message, Warning: true})
	}
	return findings
}
