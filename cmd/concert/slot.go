//go:build !js

package main

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/townsfolk/townsfolk/game"
	"github.com/townsfolk/townsfolk/internal/safefile"
)

type fileSlot string

// quickSlot is the file given, or else one among the user's settings.
func quickSlot(path string) game.Slot {
	if path != "" {
		return fileSlot(path)
	}
	settings, _ := os.UserConfigDir() // without one, the present folder serves
	return fileSlot(filepath.Join(settings, "townsfolk", "quick.save"))
}

func (s fileSlot) Write(save []byte) error {
	if err := os.MkdirAll(filepath.Dir(string(s)), 0o755); err != nil {
		return err
	}
	return safefile.Write(string(s), save)
}

func (s fileSlot) Read() ([]byte, error) {
	save, err := os.ReadFile(string(s))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, errNoQuickSave
	}
	return save, err
}
