//go:build !js

package main

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

func defaultSlot() string {
	folder, _ := os.UserConfigDir() // without one, the save goes under the working folder
	return filepath.Join(folder, "townsfolk", "heist.save")
}

// writeSlot keeps the old save until the new one is whole.
func writeSlot(path string, data []byte) error {
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path+".new", data, 0o644)); err != nil {
		return err
	}
	return os.Rename(path+".new", path)
}

// readSlot gives nil if nothing has been saved.
func readSlot(path string) ([]byte, error) {
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return data, err
}
