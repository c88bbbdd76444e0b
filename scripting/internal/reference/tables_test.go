package main

import (
	"errors"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestTheManualHasEveryTableOnceAndUpToDate(t *testing.T) {
	pages, _ := filepath.Glob("../../../docs/*.md") // the pattern is well formed
	var shown []string
	for _, path := range pages {
		data, err := os.ReadFile(path)
		page := strings.ReplaceAll(string(data), "\r\n", "\n")
		fresh, names, refreshErr := refresh(page)
		if err = errors.Join(err, refreshErr); err != nil || fresh != page {
			t.Errorf("%s is out of date (error: %v); run go generate ./scripting", path, err)
		}
		shown = append(shown, names...)
	}
	slices.Sort(shown)
	if want := slices.Sorted(maps.Keys(tables())); !slices.Equal(shown, want) {
		t.Errorf("the manual has markers for\n%q, and needs one for each of\n%q", shown, want)
	}
}

func TestAStaleTableIsReplacedAndTheRestOfThePageKept(t *testing.T) {
	fresh, _, err := refresh("Before.\n\n<!-- generated table: Trait Mood -->\n\n| stale |\n\nAfter.\n\n| by hand |\n")
	if err != nil || strings.Contains(fresh, "stale") || strings.Count(fresh, "| `high` |") != 1 || !strings.Contains(fresh, "| `half_life` | duration |") ||
		!strings.HasPrefix(fresh, "Before.\n") || !strings.HasSuffix(fresh, "|\n\nAfter.\n\n| by hand |\n") {
		t.Error(err, fresh)
	}
	if _, _, err := refresh("<!-- generated table: Plna -->\n"); err == nil {
		t.Error("a marker for no table was accepted")
	}
}
