package story

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/npc/desire"
)

// Storylines tells in full each choice that desires decided, if its plan has a
// story: who this is, what they want, how the options seem, what they intend,
// and what they do when the chance comes. pronouns may be nil.
func Storylines(world *npc.World, pronouns func(name string) Pronouns, tell func(Line)) (stop func()) {
	return world.Listen(func(e npc.Event) {
		if e.Story == "" {
			return
		}
		who := They()
		if pronouns != nil {
			who = pronouns(e.Name).orDefault()
		}
		var sentences []string
		if e.Kind == npc.OpportunityCame {
			sentences = []string{fmt.Sprintf("At %v the chance came.", e.Time), withReason(Of(e, who), "")}
		} else if d := e.Explain(); d != nil && desireOf(d.Options[d.Chosen]) >= 0 {
			sentences = append(slices.Concat(portrait(e.NPC.Inspect()), weighing(e.Name, d, who)), withReason(Of(e, who), ""))
		}
		if len(sentences) > 0 {
			tell(Line{Time: e.Time, Who: []string{e.Name}, Text: strings.Join(sentences, " ")})
		}
	}, npc.PlanChosen, npc.OpportunityCame)
}

// desireOf returns an option's utility, or -1.
func desireOf(o npc.Option) float64 {
	if i := slices.IndexFunc(o.Parts, func(p npc.Part) bool { return p.Model == "desires" }); i >= 0 {
		return o.Parts[i].Score
	}
	return -1
}

// portrait says what kind of person this is, by the aspects that are not middling, and what weighs most.
func portrait(mind npc.Mind) []string {
	marked := slices.DeleteFunc(mind.Levels, func(l npc.Level) bool { return l.Weight == 0 || desire.LevelOf(l.Value) == desire.Medium })
	slices.SortStableFunc(marked, func(a, b npc.Level) int { return cmp.Compare(b.Weight, a.Weight) })
	words := make([]string, len(marked))
	for i, l := range marked {
		words[i] = describe(npc.Share{Propensity: l.Propensity, Level: l.Value}, "").word
	}
	const most = 3
	switch {
	case len(words) == 0:
		return []string{mind.Name + " wanted nothing in particular."}
	case len(words) <= most:
		return []string{fmt.Sprintf("%s was %s, and wanted something to suit.", mind.Name, List(words))}
	}
	return []string{
		fmt.Sprintf("%s was %s.", mind.Name, List(words[most:])),
		fmt.Sprintf("Above all, %s was %s, and wanted something to suit.", mind.Name, List(words[:most])),
	}
}

func weighing(name string, d *npc.Decision, who Pronouns) []string {
	const good = 0.65
	var sentences []string
	for _, o := range d.Options {
		verdict := "merely reasonable"
		if desireOf(o) >= good {
			verdict = "good"
		} else if strings.Contains(o.Obstacle, "threshold") {
			verdict = "not worth it"
		} else if desireOf(o) < 0 {
			continue
		}
		whom := who.Them
		if len(sentences) == 0 {
			whom = name
		}
		if sentence := fmt.Sprintf("To %s seemed %s to %s.", o.Plan, verdict, whom); !slices.ContainsFunc(sentences, func(s string) bool { return strings.HasPrefix(s, "To "+o.Plan+" seemed") }) {
			sentences = append(sentences, sentence)
		}
	}
	return sentences
}
