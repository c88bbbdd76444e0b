// Package lang is the -lang flag, which both commands have.
package lang

import (
	"flag"
	"slices"

	"github.com/townsfolk/townsfolk/gettext"
	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/story"
)

// Flag is the path of a .po file, "pseudo", or "" if it is not given.
type Flag string

// Declare adds the flag.
func Declare(flags *flag.FlagSet, usage string) *Flag {
	return (*Flag)(flags.String("lang", "", usage))
}

// Usage is that of a command which speaks.
const Usage = "speak in the language of a .po `file`; pseudo marks all that a template would hold"

// IsPseudo reports whether the translation is made from the scripts, and so changes with them.
func (f Flag) IsPseudo() bool { return f == "pseudo" }

// Phrases returns all that a template of the scripts holds.
func Phrases(lib *scripting.Library, more ...npc.Phrase) ([]npc.Phrase, error) {
	phrases, err := lib.Phrases()
	return slices.Concat(phrases, more, story.Phrases()), err
}

// Apply gives a world the translation, if one was asked for, and notes the entries that are not used. more are the game's own phrases.
func (f Flag) Apply(console cli.Console, world *npc.World, lib *scripting.Library, more ...npc.Phrase) error {
	if f == "" {
		return nil
	}
	if f.IsPseudo() {
		phrases, err := Phrases(lib, more...)
		world.SetTranslation(gettext.Pseudo(phrases))
		return err
	}
	catalogue, err := gettext.Load(string(f))
	for _, warning := range catalogue.Warnings() {
		console.Notef("%v", warning)
	}
	world.SetTranslation(catalogue)
	return err
}
