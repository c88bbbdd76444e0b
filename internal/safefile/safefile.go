// Package safefile replaces a file whole or not at all, and words what goes wrong with files.
package safefile

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"syscall"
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

// Cause leaves out the system call and the path, for a message that names the file itself.
func Cause(err error) error {
	if pathError := (*fs.PathError)(nil); errors.As(err, &pathError) {
		return pathError.Err
	}
	return err
}

// newFileMode is what the umask is applied to.
const newFileMode = 0o666

func write(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, _ := os.Stat(path) // nil if there is none; any other fault shows in writing
	if old != nil && !old.Mode().IsRegular() {
		return os.WriteFile(path, data, newFileMode) // a device or a pipe must not be replaced
	}
	file, err := createBeside(path, old)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(file.Name()) }() // after the rename there is nothing to remove
	_, writeErr := file.Write(data)
	if err := cmp.Or(writeErr, file.Sync(), file.Close()); err != nil {
		return err
	}
	if err := os.Rename(file.Name(), path); err != nil {
		return err
	}
	return syncFolder(filepath.Dir(path))
}

// createBeside gives the new file the permissions of the old, if there is one. os.CreateTemp would ignore the umask.
func createBeside(path string, old fs.FileInfo) (*os.File, error) {
	mode := fs.FileMode(newFileMode)
	if old != nil {
		mode = old.Mode().Perm()
	}
	file, err := os.OpenFile(filepath.Join(filepath.Dir(path), ".townsfolk-"+rand.Text()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err == nil && old != nil {
		_ = file.Chmod(mode) // it puts back what the umask took; some file systems have no permissions
	}
	return file, err
}

// syncFolder makes a rename outlast a power cut, wherever a folder can be synced.
func syncFolder(path string) error {
	folder, err := os.Open(path)
	if err == nil {
		err = cmp.Or(folder.Sync(), folder.Close())
	}
	if runtime.GOOS == "windows" || errors.Is(err, fs.ErrPermission) || errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.EINVAL) {
		return nil
	}
	return err
}
