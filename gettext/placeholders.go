package gettext

import (
	"fmt"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/internal/wording"
)

// misfit returns what is wrong with a translation's braces, or "".
func misfit(original, translated string) string {
	// Many languages do without these.
	optional := []string{"they", "them", "their", "are"}
	wanted, given := setOf(wording.Placeholders(original)), setOf(wording.Placeholders(translated))
	var problems []string
	if name, found := firstNotIn(given, wanted); found {
		problems = append(problems, fmt.Sprintf("has {%.40s}, which the original has not", name))
	}
	if name, found := firstNotIn(wanted, setOf(slices.Concat(given, optional))); found {
		problems = append(problems, fmt.Sprintf("lacks {%.40s}", name))
	}
	if forms, found := firstNotIn(wording.BrokenForms(translated), setOf(wording.BrokenForms(original))); found {
		problems = append(problems, fmt.Sprintf("has {%.40s}, where each form after the first must begin with one of %s:", forms, strings.Join(wording.Subjects(), ":, ")))
	}
	if unclosed := func(text string) int { return strings.Count(text, "{") - strings.Count(text, "}") }; unclosed(translated) != unclosed(original) {
		problems = append(problems, "has a brace without its partner")
	}
	if problems == nil {
		return ""
	}
	return fmt.Sprintf("the translation of %.60q is not used: it %s", original, strings.Join(problems, ", and "))
}

func setOf(names []string) []string { return slices.Compact(slices.Sorted(slices.Values(names))) }

func firstNotIn(names, set []string) (string, bool) {
	for _, name := range names {
		if _, found := slices.BinarySearch(set, name); !found {
			return name, true
		}
	}
	return "", false
}
