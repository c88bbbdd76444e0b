package story

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/townsfolk/townsfolk/npc"
)

// Pronouns are how a story refers to someone. The zero value is [They].
type Pronouns struct{ They, Them, Their, Are string }

// She returns she, her, her.
func She() Pronouns { return Pronouns{"she", "her", "her", "is"} }

// He returns he, him, his.
func He() Pronouns { return Pronouns{"he", "him", "his", "is"} }

// They returns they, them, their.
func They() Pronouns { return Pronouns{"they", "them", "their", "are"} }

func (p Pronouns) orDefault() Pronouns {
	if p == (Pronouns{}) {
		return They()
	}
	return p
}

func (p Pronouns) are(what string) string { return p.They + " " + p.Are + " " + what }

// List joins words as "Ada, Bob and Cy".
func List(words []string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " and " + words[last]
}

// Sentence tells of a decision with its reason: "Ada ran to help Bob: she is very agreeable."
func Sentence(name string, d *npc.Decision, who Pronouns) string {
	return withReason(chosenDeed(name, d, who), Reason(d, who))
}

// chosenDeed tells a plan without a story by its name.
func chosenDeed(name string, d *npc.Decision, who Pronouns) string {
	if d.Chosen < 0 {
		return fmt.Sprintf("%s had no plan for %s", name, d.Fact)
	}
	chosen := d.Options[d.Chosen]
	if chosen.Story == "" {
		return fmt.Sprintf("%s chose to %s", name, chosen.Plan)
	}
	return deed{chosen.Story, chosen.Target, slices.Concat(d.Fact.Args, chosen.Values), d.Sender}.fill(name, who)
}

// Of tells what the plan in an event does, or returns "" if it has no story.
func Of(e npc.Event, who Pronouns) string {
	return deedOf(e).fill(e.Name, who)
}

func deedOf(e npc.Event) deed {
	return deed{e.Story, e.Target, slices.Concat(e.Fact.Args, e.Values), e.Other}
}

func withReason(text, reason string) string {
	if reason != "" {
		text += ": " + reason
	}
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:] + "."
}

// deed is a plan's story with what fills it, other than who did it.
type deed struct {
	template string
	target   npc.Value
	args     []npc.Value
	sender   string
}

// fill works in one pass, so that braces in a name stay as they are.
func (d deed) fill(who string, p Pronouns) string {
	p = p.orDefault()
	if d.sender == "" {
		d.sender = "someone"
	}
	if d.target.Kind() == npc.KindNil {
		d.target = npc.Text("someone")
	}
	pairs := []string{"{who}", who, "{target}", d.target.String(), "{sender}", d.sender, "{they}", p.They, "{them}", p.Them, "{their}", p.Their}
	for i, arg := range d.args {
		pairs = append(pairs, fmt.Sprintf("{%d}", i+1), arg.String())
	}
	return strings.NewReplacer(pairs...).Replace(d.template)
}
