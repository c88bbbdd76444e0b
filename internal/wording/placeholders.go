// Package wording is what speech, stories and catalogues agree on: how a text is looked up, and what its braces mean.
package wording

import (
	"iter"
	"slices"
	"strconv"
	"strings"
)

// groups visits each pair of braces that has no brace inside, as the place of the first and the text between them.
func groups(text string) iter.Seq2[int, string] {
	return func(visit func(int, string) bool) {
		open := -1
		for i := range len(text) {
			switch {
			case text[i] == '{':
				open = i
			case text[i] == '}' && open >= 0:
				if !visit(open, text[open+1:i]) {
					return
				}
				open = -1
			}
		}
	}
}

// Fill replaces each group that value knows. It works in one pass, so that braces in a name stay as they are.
func Fill(text string, value func(name string) (string, bool)) string {
	var filled strings.Builder
	done := 0
	for at, name := range groups(text) {
		if replacement, known := value(name); known {
			filled.WriteString(text[done:at])
			filled.WriteString(replacement)
			done = at + len(name) + len("{}")
		}
	}
	if done == 0 {
		return text
	}
	return filled.String() + text[done:]
}

// Named returns a value for [Fill] from names, each followed by its text.
func Named(pairs ...string) func(string) (string, bool) {
	return func(name string) (string, bool) {
		for pair := range slices.Chunk(pairs, 2) {
			if pair[0] == name {
				return pair[1], true
			}
		}
		return "", false
	}
}

// Placeholders returns the names in braces, in order, leaving out [Forms].
func Placeholders(text string) (names []string) {
	for _, name := range groups(text) {
		if !IsForms(name) {
			names = append(names, name)
		}
	}
	return names
}

// ArgumentIndex turns the placeholder "1" into 0.
func ArgumentIndex(name string) (index int, is bool) {
	if name == "" || name[0] < '1' || name[0] > '9' {
		return 0, false
	}
	n, err := strconv.Atoi(name)
	return n - 1, err == nil
}

// ArgumentsUsed returns the highest number that is a placeholder, or 0.
func ArgumentsUsed(text string) (highest int) {
	for _, name := range groups(text) {
		if index, is := ArgumentIndex(name); is {
			highest = max(highest, index+1)
		}
	}
	return highest
}
