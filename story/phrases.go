package story

import (
	"github.com/townsfolk/townsfolk/internal/wording"
	"github.com/townsfolk/townsfolk/npc"
)

// phrase is a piece of this package's own wording.
type phrase uint8

const (
	plainSentence phrase = iota
	reasonedSentence
	reason
	listMiddle
	listEnd
	others
	someone
	very
	aLittle
	not
	wiser
	highIn
	lowIn
	feelingFor
	levelTowards
	hadNoPlan
	choseTo
	chanceCame
	wantedNothing
	was
	wasAndWanted
	wasAboveAll
	seemedGood
	seemedReasonable
	seemedPoor
	phraseCount
)

var phrases = [phraseCount]struct{ text, note string }{
	plainSentence:    {"{deed}.", "Makes a sentence of a plan's story. Its first letter becomes a capital."},
	reasonedSentence: {"{deed}: {reason}.", "Makes a sentence of a plan's story and the reason for it."},
	reason:           {"{they} {are} {qualities}", `A reason, as in "she is very agreeable and not afraid". Traits and moods share it.`},
	listMiddle:       {"{list}, {next}", "Adds an item to a list, other than its last."},
	listEnd:          {"{list} and {last}", "Adds the last item to a list."},
	others:           {"{count} others", "Ends a long list of names. There are at least two."},
	someone:          {"someone", "Stands for a target or a sender who is not known."},
	very:             {"very {quality}", `As in "very agreeable".`},
	aLittle:          {"a little {quality}", `As in "a little anxious".`},
	not:              {"not {quality}", `As in "not afraid".`},
	wiser:            {"wiser for experience", "A quality in a reason: another plan would have won, had it not turned out badly before."},
	highIn:           {"high in {propensity}", "Describes someone by a propensity that has no word for it."},
	lowIn:            {"low in {propensity}", "Describes someone by a propensity that has no word for it."},
	feelingFor:       {"{feeling} {other}", `As in "fond of Bob".`},
	levelTowards:     {"{level} towards {other}", `As in "high in liking towards Bob".`},
	hadNoPlan:        {"{who} had no plan for {event}", "Tells of a decision in which nothing fitted."},
	choseTo:          {"{who} chose to {plan}", "Tells of a plan that has no story."},
	chanceCame:       {"At {time} the chance came.", "A plan that waited for its opportunity begins."},
	wantedNothing:    {"{who} wanted nothing in particular.", "Opens the story of a choice that desires decided."},
	was:              {"{who} was {qualities}.", "Opens the story of a choice that desires decided."},
	wasAndWanted:     {"{who} was {qualities}, and wanted something to suit.", "Opens the story of a choice that desires decided."},
	wasAboveAll:      {"Above all, {who} was {qualities}, and wanted something to suit.", "Follows a sentence about lesser qualities."},
	seemedGood:       {"To {plan} seemed good to {whom}.", "{whom} is a name the first time, and a pronoun after that."},
	seemedReasonable: {"To {plan} seemed merely reasonable to {whom}.", "{whom} is a name the first time, and a pronoun after that."},
	seemedPoor:       {"To {plan} seemed not worth it to {whom}.", "{whom} is a name the first time, and a pronoun after that."},
}

// Phrases returns this package's own wording, for a template.
func Phrases() (all []npc.Phrase) {
	for _, p := range phrases {
		all = append(all, npc.Phrase{Context: wording.Story, Text: p.text, Note: p.note})
	}
	for _, who := range []subject{{Pronouns: She()}, {Pronouns: He()}, {Pronouns: They()}, several()} {
		for _, word := range who.byPlaceholder() {
			all = append(all, npc.Phrase{Context: who.contextOf(word[0]), Text: word[1], Note: "Fills {" + word[0] + "} in a story."})
		}
	}
	return all
}
