// Package suggest finds the known name that a misspelt one was meant to be.
package suggest

import (
	"fmt"
	"strings"
)

// longestName bounds the quadratic comparison; no real name is longer.
const longestName = 80

// Nearest returns the closest of known, or "" if none is close.
// Ties go to the first in alphabetical order, so known may come from a map.
func Nearest(name string, known []string) string {
	if len(name) > longestName {
		return ""
	}
	typed := fold(name)
	best, bestDistance := "", (len(typed)+1)/3+1
	for _, candidate := range known {
		if len(candidate) > longestName || candidate == name {
			continue
		}
		d := distance(typed, fold(candidate))
		if d < bestDistance || d == bestDistance && candidate < best {
			best, bestDistance = candidate, d
		}
	}
	return best
}

// Hint returns ` (did you mean "x"?)` to end a message with, or "".
func Hint(name string, known []string) string {
	if nearest := Nearest(name, known); nearest != "" {
		return fmt.Sprintf(" (did you mean %q?)", nearest)
	}
	return ""
}

func fold(name string) []rune {
	return []rune(strings.ToLower(strings.ReplaceAll(name, "_", "")))
}

// distance counts insertions, deletions, changes and swaps of neighbours.
func distance(a, b []rune) int {
	older, previous, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, previous, row = previous, row, older
		row[0] = i + 1
		for j := range b {
			change := 1
			if a[i] == b[j] {
				change = 0
			}
			row[j+1] = min(previous[j]+change, previous[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
