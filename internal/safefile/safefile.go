// Package safefile replaces a file whole or not at all.
package safefile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Write writes beside path and then renames, so that a failure keeps what was there.
func Write(path string, data []byte) error {
	if err := write(path, data); err != nil {
		// The cause alone: the temporary name would only confuse.
		for errors.Unwrap(err) != nil {
			err = errors.Unwrap(err)
		}
		return fmt.Errorf("%s: cannot write: %w", path, err)
	}
	return nil
}

func write(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	mode := fs.FileMode(0o644)
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return os.WriteFile(path, data, mode) // a device or a pipe must not be replaced
	} else if err == nil {
		mode = info.Mode().Perm()
	}
	file, err := os.CreateTemp(filepath.Dir(path), "."+filepath.Base(path)+"-*")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(file.Name()) }() // after the rename there is nothing to remove
	_, writeErr := file.Write(data)
	for _, err := range []error{writeErr, file.Chmod(mode), file.Sync(), file.Close()} {
		if err != nil {
			return err
		}
	}
	return os.Rename(file.Name(), path)
}
