// Package gettext translates what NPCs say, with the .po files that translators' tools write.
//
//	spanish, err := gettext.Load("es.po")
//	world.SetTranslation(spanish)
//
// townsfolk lines writes the template that a translator starts from, as [WriteTemplate] does.
package gettext

import (
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/townsfolk/townsfolk/internal/safefile"
	"github.com/townsfolk/townsfolk/npc"
)

// mostBytes is the limit for a file.
const mostBytes = 32 << 20

// Catalogue is an [npc.Translation]. It never changes, so worlds can share it. A nil one translates nothing.
type Catalogue struct {
	texts    map[key]string
	warnings []*npc.Error
}

type key struct{ context, text string }

// Load is [Read] for a file on disk.
func Load(path string) (*Catalogue, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, fileError(path, err)
	}
	defer func() { _ = file.Close() }() // it was only read
	return Read(path, file)
}

// Read reads a .po file of at most 32 MiB, in UTF-8, in UTF-16 or in the charset that its header names. name is for messages.
// Entries that are empty, fuzzy or obsolete are left out, and so are those of [Catalogue.Warnings]. An error is an [*npc.Error].
func Read(name string, from io.Reader) (*Catalogue, error) {
	data, err := io.ReadAll(io.LimitReader(from, mostBytes+1))
	if err != nil {
		return nil, fileError(name, err)
	}
	entries, fault := readEntries(data)
	if fault != nil {
		fault.File = name
		return nil, fault
	}
	c := &Catalogue{texts: map[key]string{}}
	for _, e := range entries {
		if e.text == "" || e.translated == "" || e.fuzzy {
			continue
		}
		if problem := misfit(e.text, e.translated); problem != "" {
			c.warnings = append(c.warnings, &npc.Error{Position: npc.Position{File: name, Line: e.translatedAt}, Warning: true, Message: problem})
		} else {
			c.texts[e.key] = e.translated
		}
	}
	return c, nil
}

func readEntries(data []byte) ([]entry, *npc.Error) {
	if len(data) > mostBytes {
		return nil, faultAt(0, "the file is larger than the limit of %d bytes", mostBytes)
	}
	text, fault := decode(data)
	if fault != nil {
		return nil, fault
	}
	return parse(text)
}

// Translate returns the entry of exactly that context and text.
func (c *Catalogue) Translate(context, text string) (string, bool) {
	if c == nil {
		return "", false
	}
	translated, found := c.texts[key{context, text}]
	return translated, found
}

// Warnings names each entry that was left out because its placeholders are not those of its original.
func (c *Catalogue) Warnings() []*npc.Error {
	if c == nil {
		return nil
	}
	return slices.Clone(c.warnings)
}

func fileError(name string, err error) error {
	return &npc.Error{Position: npc.Position{File: name}, Message: safefile.Cause(err).Error()}
}

func faultAt(line int, format string, args ...any) *npc.Error {
	return &npc.Error{Position: npc.Position{Line: line}, Message: fmt.Sprintf(format, args...)}
}
