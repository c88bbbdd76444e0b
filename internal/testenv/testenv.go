// Package testenv finds what some tests need beyond Go. On a user's machine a
// test that lacks it is skipped; in CI it fails.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Root returns the folder that holds go.mod.
func Root(t testing.TB) string {
	t.Helper()
	dir, err := os.Getwd()
	for ; err == nil && dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, missing := os.Stat(filepath.Join(dir, "go.mod")); missing == nil {
			return dir
		}
	}
	t.Fatalf("no go.mod above the test's folder: %v", err)
	return ""
}

// Data returns the path of a set of public test files, which are kept beside the checkout.
func Data(t testing.TB, set string) string {
	t.Helper()
	dir := filepath.Join(Root(t), "..", "shared", "data", set)
	if _, err := os.Stat(dir); err != nil {
		lack(t, "the public test files "+set)
	}
	return dir
}

// Program returns the path of a program.
func Program(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		lack(t, "the program "+name)
	}
	return path
}

// Slow skips a long test unless CI is set.
func Slow(t testing.TB) {
	t.Helper()
	if os.Getenv("CI") == "" {
		t.Skip("this test is slow; set CI=true to run it")
	}
}

func lack(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatal("CI lacks " + what)
	}
	t.Skip("this test needs " + what)
}
