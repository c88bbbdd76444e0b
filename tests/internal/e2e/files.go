package e2e

import (
	"os"
	"path/filepath"
	"testing"
)

// Folder makes a temporary folder of files.
func Folder(t *testing.T, nameThenContent ...string) string {
	t.Helper()
	dir := t.TempDir()
	for i := 0; i < len(nameThenContent); i += 2 {
		Write(t, filepath.Join(dir, nameThenContent[i]), nameThenContent[i+1])
	}
	return dir
}

// Write makes a file, with its folders.
func Write(t *testing.T, path, content string) {
	t.Helper()
	Check(t, os.MkdirAll(filepath.Dir(path), 0o755))
	Check(t, os.WriteFile(path, []byte(content), 0o644))
}

// Read returns a file's text.
func Read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	Check(t, err)
	return string(data)
}
