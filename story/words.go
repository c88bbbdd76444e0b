package story

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/townsfolk/townsfolk/internal/wording"
	"github.com/townsfolk/townsfolk/npc"
)

// Sentence tells of a decision with its reason: "Ada ran to help Bob: she is very agreeable."
func Sentence(name string, d *npc.Decision, who Pronouns) string {
	return Language{}.Sentence(name, d, who)
}

// Sentence is the function [Sentence] in this language.
func (l Language) Sentence(name string, d *npc.Decision, who Pronouns) string {
	n := l.about(who)
	return n.sentence(n.chosenDeed(n.argument(name), d), qualitiesBehind(d))
}

// chosenDeed tells a plan without a story by its name.
func (n narrator) chosenDeed(name string, d *npc.Decision) string {
	if d.Chosen < 0 {
		return n.say(hadNoPlan, "who", name, "event", d.Fact.String())
	}
	chosen := d.Options[d.Chosen]
	if chosen.Story == "" {
		return n.say(choseTo, "who", name, "plan", n.translate(wording.PlanName, chosen.Plan))
	}
	return n.tell(deed{chosen.Story, chosen.Target, slices.Concat(d.Fact.Args, chosen.Values), d.Sender}, name)
}

// Of tells what the plan in an event does, or returns "" if it has no story.
func Of(e npc.Event, who Pronouns) string { return Language{}.Of(e, who) }

// Of is the function [Of] in this language.
func (l Language) Of(e npc.Event, who Pronouns) string {
	if e.Story == "" {
		return ""
	}
	n := l.about(who)
	return n.tell(deedOf(e), n.argument(e.Name))
}

func deedOf(e npc.Event) deed {
	return deed{e.Story, e.Target, slices.Concat(e.Fact.Args, e.Values), e.Other}
}

func (n narrator) sentence(deed string, because []quality) string {
	var text string
	if len(because) == 0 {
		text = n.say(plainSentence, "deed", deed)
	} else {
		text = n.say(reasonedSentence, "deed", deed, "reason", n.reason(because))
	}
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}

// deed is a plan's story with what fills it, other than who did it.
type deed struct {
	template string
	target   npc.Value
	args     []npc.Value
	sender   string
}

func (n narrator) tell(d deed, who string) string {
	return n.fill("", d.template, func(name string) (string, bool) {
		index, isArgument := wording.ArgumentIndex(name)
		switch {
		case isArgument && index < len(d.args):
			return n.argument(d.args[index].String()), true
		case name == "target" && d.target.Kind() == npc.KindNil, name == "sender" && d.sender == "":
			return n.say(someone), true
		case name == "target":
			return n.argument(d.target.String()), true
		case name == "sender":
			return n.argument(d.sender), true
		}
		return who, name == "who"
	})
}
