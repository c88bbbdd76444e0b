package story

import (
	"cmp"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/internal/wording"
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
		n := In(world.Translation()).about(They())
		if pronouns != nil {
			n = n.about(pronouns(e.Name))
		}
		name := n.argument(e.Name)
		var sentences []string
		if e.Kind == npc.OpportunityCame {
			sentences = []string{n.say(chanceCame, "time", e.Time.String())}
		} else if d := e.Explain(); d != nil && !d.Played && desireOf(d.Options[d.Chosen]) >= 0 {
			sentences = slices.Concat(n.portrait(name, e.NPC.Inspect()), n.weighing(name, d))
		}
		if len(sentences) > 0 {
			sentences = append(sentences, n.sentence(n.tell(deedOf(e), name), nil))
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
func (n narrator) portrait(name string, mind npc.Mind) []string {
	marked := slices.DeleteFunc(mind.Levels, func(l npc.Level) bool { return l.Weight == 0 || desire.LevelOf(l.Value) == desire.Medium })
	slices.SortStableFunc(marked, func(a, b npc.Level) int { return cmp.Compare(b.Weight, a.Weight) })
	words := make([]string, len(marked))
	for i, l := range marked {
		words[i] = n.describe(qualityOf(l.Propensity, l.Value, "").description)
	}
	const most = 3
	switch {
	case len(words) == 0:
		return []string{n.say(wantedNothing, "who", name)}
	case len(words) <= most:
		return []string{n.say(wasAndWanted, "who", name, "qualities", n.List(words))}
	}
	return []string{
		n.say(was, "who", name, "qualities", n.List(words[most:])),
		n.say(wasAboveAll, "who", name, "qualities", n.List(words[:most])),
	}
}

func (n narrator) weighing(name string, d *npc.Decision) []string {
	const good = 0.65
	var sentences, weighed []string
	whom := name
	for _, o := range d.Options {
		verdict := seemedReasonable
		if desireOf(o) >= good {
			verdict = seemedGood
		} else if strings.Contains(o.Obstacle, "threshold") {
			verdict = seemedPoor
		} else if desireOf(o) < 0 {
			continue
		}
		if !slices.Contains(weighed, o.Plan) {
			weighed = append(weighed, o.Plan)
			sentences = append(sentences, n.say(verdict, "plan", n.translate(wording.PlanName, o.Plan), "whom", whom))
			whom, _ = n.pronoun("them")
		}
	}
	return sentences
}
