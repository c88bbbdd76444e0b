package wording

import (
	"slices"
	"strings"
)

// Translation is npc.Translation. It may be nil.
type Translation interface {
	Translate(context, text string) (string, bool)
}

// The contexts that Townsfolk gives its texts. Catalogues hold them, so they must never change.
const (
	Argument   = "argument"
	Propensity = "propensity"
	PlanName   = "plan"
	Story      = "story"
)

// Many is the subject of a sentence about several people. That of one person is their pronoun.
const Many = "many"

// Subjects returns those that a form may be for.
func Subjects() []string { return []string{"she", "he", "they", Many} }

// Translate looks a text up in its context and then in none, and picks the forms that agree with a subject, which may be "".
func Translate(t Translation, context, text, subject string) string {
	translated, found := lookUp(t, context, text)
	if !found {
		return text
	}
	return Fill(translated, func(group string) (string, bool) {
		forms, sound := Forms(group)
		if form, has := forms[subject]; has {
			return form, true
		}
		return forms[""], sound
	})
}

// TranslateArgument is for what fills a placeholder.
func TranslateArgument(t Translation, text string) string { return Translate(t, Argument, text, "") }

// IsTranslated reports whether [Translate] would find the text.
func IsTranslated(t Translation, context, text string) bool {
	_, found := lookUp(t, context, text)
	return found
}

// lookUp keeps an argument to its own context, or someone called Hello would be renamed.
func lookUp(t Translation, context, text string) (translated string, found bool) {
	if t == nil {
		return "", false
	}
	if translated, found = t.Translate(context, text); !found && context != "" && context != Argument {
		return t.Translate("", text)
	}
	return translated, found
}

// IsForms reports whether what stands between two braces is meant for [Forms].
func IsForms(group string) bool { return strings.Contains(group, "|") }

// Forms reads "o|she:a|many:os" into forms by subject, with the first under "".
func Forms(group string) (forms map[string]string, sound bool) {
	if !IsForms(group) {
		return nil, false
	}
	parts := strings.Split(group, "|")
	forms = map[string]string{"": parts[0]}
	for _, part := range parts[1:] {
		subject, form, labelled := strings.Cut(part, ":")
		if !labelled || !slices.Contains(Subjects(), subject) {
			return nil, false
		}
		forms[subject] = form
	}
	return forms, true
}

// BrokenForms returns the groups that are meant for [Forms], and that it cannot read.
func BrokenForms(text string) (broken []string) {
	for _, group := range groups(text) {
		if _, sound := Forms(group); IsForms(group) && !sound {
			broken = append(broken, group)
		}
	}
	return broken
}
