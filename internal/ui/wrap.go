package ui

import (
	"sort"
	"strings"
	"unicode"
)

// Wrap breaks text into at most most lines of a width, between words where it
// can. What does not fit gives way to "…". Control characters become spaces.
func (k *Kit) Wrap(text string, style Style, width, most int) []string {
	const narrowest = 2 // points that a letter takes
	rest := printable(text, (width/narrowest+1)*most)
	var lines []string
	for len(rest) > 0 {
		ending := ""
		if k.Width(string(rest[:min(len(rest), width)]), style) <= width && len(rest) <= max(width, 1) {
			return append(lines, string(rest))
		}
		if len(lines) == most-1 {
			ending = "…"
		}
		fits := max(1, sort.Search(min(len(rest), max(width, 0)), func(n int) bool { return k.Width(string(rest[:n+1])+ending, style) > width }))
		if ending != "" {
			return append(lines, string(rest[:fits])+ending)
		}
		for cut := min(fits, len(rest)-1); cut > 0; cut-- {
			if rest[cut] == ' ' {
				fits = cut
				break
			}
		}
		lines, rest = append(lines, string(rest[:fits])), rest[fits:]
		if len(rest) > 0 && rest[0] == ' ' {
			rest = rest[1:]
		}
	}
	return lines
}

// Fit shortens text to one line.
func (k *Kit) Fit(text string, style Style, width int) string {
	return strings.Join(k.Wrap(text, style, width, 1), "")
}

// Widest measures the longest of the lines.
func (k *Kit) Widest(lines []string, style Style) int {
	widest := 0
	for _, line := range lines {
		widest = max(widest, k.Width(line, style))
	}
	return widest
}

func printable(text string, limit int) []rune {
	var runes []rune
	for _, r := range text {
		if unicode.IsControl(r) {
			r = ' '
		}
		if runes = append(runes, r); len(runes) > limit {
			break
		}
	}
	return runes
}
