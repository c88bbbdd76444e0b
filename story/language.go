package story

import (
	"strings"

	"github.com/townsfolk/townsfolk/internal/wording"
	"github.com/townsfolk/townsfolk/npc"
)

// Language words things in a translation. The zero value is English, in which the functions of the same names speak.
// A [Teller] and [Storylines] follow their world's translation by themselves.
type Language struct{ translation npc.Translation }

// In returns the language of a translation, such as a world's. That may be nil.
func In(translation npc.Translation) Language { return Language{translation} }

// Fill translates a sentence of the game's own about someone, as for [Teller.Announce]. It fills in
// their pronouns, and the placeholders that are given, each as its name followed by its text.
func (l Language) Fill(text string, who Pronouns, namesAndTexts ...string) string {
	return l.about(who).fill("", text, wording.Named(namesAndTexts[:len(namesAndTexts)&^1]...))
}

// List joins words as "Ada, Bob and Cy".
func List(words []string) string { return Language{}.List(words) }

// List is the function [List] in this language.
func (l Language) List(words []string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	n, list := l.about(They()), words[0]
	for _, word := range words[1:last] {
		list = n.say(listMiddle, "list", list, "next", word)
	}
	return n.say(listEnd, "list", list, "last", words[last])
}

// narrator words things that agree with one subject.
type narrator struct {
	Language
	who subject
}

func (l Language) about(who Pronouns) narrator {
	return narrator{l, subject{Pronouns: who.orDefault()}}
}

func (n narrator) translate(context, text string) string {
	return wording.Translate(n.translation, context, text, n.who.name())
}

func (n narrator) argument(text string) string { return wording.TranslateArgument(n.translation, text) }

func (n narrator) say(p phrase, namesAndTexts ...string) string {
	return n.fill(wording.Story, phrases[p].text, wording.Named(namesAndTexts...))
}

func (n narrator) fill(context, text string, value func(string) (string, bool)) string {
	return wording.Fill(n.translate(context, text), func(name string) (string, bool) {
		if filling, known := value(name); known {
			return filling, true
		}
		return n.pronoun(name)
	})
}

func (n narrator) pronoun(placeholder string) (string, bool) {
	for _, word := range n.who.byPlaceholder() {
		if word[0] == placeholder {
			return n.translate(n.who.contextOf(placeholder), word[1]), true
		}
	}
	return "", false
}
