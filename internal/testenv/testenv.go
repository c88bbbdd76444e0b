// Package testenv finds what some tests need beyond Go, and holds the switch for the long ones.
package testenv

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Full reports whether TOWNSFOLK_TESTS is "full", as .ci/run sets it. Then the
// long tests run, sweeps cover all their seeds, and a missing program is a failure.
func Full() bool { return os.Getenv("TOWNSFOLK_TESTS") == "full" }

// Slow skips a long test unless the run is [Full].
func Slow(t testing.TB) {
	t.Helper()
	if !Full() {
		t.Skip("this test is slow; set TOWNSFOLK_TESTS=full to run it")
	}
}

// Sweep returns how many cases a test should try: a few, or all if the run is [Full].
func Sweep[N int | uint64 | ~int64](few, all N) N {
	if Full() {
		return all
	}
	return few
}

// FindRoot returns the top of the checkout, also from inside a nested module.
func FindRoot() (string, error) {
	dir, err := os.Getwd()
	for ; err == nil && dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, missing := os.Stat(filepath.Join(dir, "internal", "testenv")); missing == nil {
			return dir, nil
		}
	}
	return "", errors.Join(errors.New("the test's folder is not inside the checkout"), err)
}

// Root is [FindRoot] for a test.
func Root(t testing.TB) string {
	t.Helper()
	dir, err := FindRoot()
	if err != nil {
		t.Fatal(err)
	}
	return dir
}

// Data returns the path of a set of public test files. They are kept beside the checkout, so without them the test is skipped.
func Data(t testing.TB, set string) string {
	t.Helper()
	dir := filepath.Join(Root(t), "..", "shared", "data", set)
	if _, err := os.Stat(dir); err != nil {
		t.Skip("this test needs the public test files in ../shared/data/" + set)
	}
	return dir
}

// Program returns the path of a program. Without it the test is skipped, or fails if the run is [Full].
func Program(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	switch {
	case err != nil && Full():
		t.Fatal("a full run needs the program " + name)
	case err != nil:
		t.Skip("this test needs the program " + name)
	}
	return path
}
