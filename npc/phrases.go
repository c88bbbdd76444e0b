package npc

import (
	"cmp"
	"fmt"

	"github.com/townsfolk/townsfolk/internal/wording"
)

// Phrase is a text to be translated, and one place where it stands.
type Phrase struct {
	Context string // tells it from the same text in another sense; mostly ""
	Text    string
	Note    string // for the translator
	At      Position
}

// Phrases returns the texts of the declarations: lines, labels, stories, display names and the words for propensities.
// What plans pass to [Me.Say] and [Me.Narrate] is in their code, so it is not among them.
func (l *Library) Phrases() (all []Phrase) {
	add := func(p Phrase) {
		if p.Text != "" {
			all = append(all, p)
		}
	}
	for _, set := range l.Lines {
		for _, line := range set.Lines {
			add(Phrase{line.ID, line.Text, fmt.Sprintf("A line of %q, with the id %s.%s", set.Name, set.idOf(&line), wording.WhomItSuits(line.Propensities)), cmp.Or(line.At, set.At)})
		}
	}
	for _, p := range l.Plans {
		suits := wording.WhomItSuits(p.Propensities)
		add(Phrase{"", p.Label, fmt.Sprintf("The label of the plan %q, which the player may choose.%s", p.Name, suits), p.At})
		add(Phrase{"", p.Story, fmt.Sprintf("The story of the plan %q.%s", p.Name, suits), p.At})
		if waiting := p.story(); waiting != p.Story {
			add(Phrase{"", waiting, fmt.Sprintf("The story of the plan %q, while it waits for its opportunity.", p.Name), p.At})
		}
		if p.Utilities != nil {
			add(Phrase{wording.PlanName, p.Name, `The name of a plan, as in "To {plan} seemed good".`, p.At})
		}
	}
	for _, k := range l.Kinds {
		add(Phrase{wording.Argument, k.DisplayName, fmt.Sprintf("What each %q is called.", k.Name), k.At})
	}
	for _, who := range l.Characters {
		add(Phrase{wording.Argument, who.DisplayName, fmt.Sprintf("What %q is called.", who.Name), who.At})
	}
	for _, p := range append(BuiltInTraits(), l.Propensities...) {
		for _, end := range [][2]string{{"high", p.High}, {"low", p.Low}} {
			note := fmt.Sprintf("Describes someone who is %s in the %v %q.", end[0], p.Kind, p.Name)
			if p.Kind == Relation {
				note += " The other's name follows."
			}
			add(Phrase{wording.Propensity, end[1], note, p.At})
		}
		if p.High == "" || p.Low == "" {
			add(Phrase{wording.Propensity, p.Name, fmt.Sprintf(`The name of a %v, as in "high in {propensity}".`, p.Kind), p.At})
		}
	}
	return all
}
