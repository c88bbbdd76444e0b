package story

import (
	"cmp"
	"math"
	"slices"

	"github.com/townsfolk/townsfolk/internal/wording"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/npc/desire"
)

// Levels at which a propensity is worth a word, and a stronger or a weaker one.
const (
	noticeable = 0.15
	plain      = 0.35
	strong     = 0.7
)

// Reason says why a decision went as it did, as in "she is very agreeable and
// not afraid". It is "" if there was no choice, or temperament had no part in it, as when a player chose.
func Reason(d *npc.Decision, who Pronouns) string { return Language{}.Reason(d, who) }

// Reason is the function [Reason] in this language.
func (l Language) Reason(d *npc.Decision, who Pronouns) string {
	if qualities := qualitiesBehind(d); len(qualities) > 0 {
		return l.about(who).reason(qualities)
	}
	return ""
}

// quality is a level that is worth a word.
type quality struct {
	description
	degree phrase // very, aLittle, not or unqualified; or wiser, which stands alone
}

const unqualified = phraseCount

// description is one end of a propensity.
type description struct {
	propensity, word string // only one of the two
	low, isRelation  bool
	other            string
}

func (n narrator) reason(qualities []quality) string {
	said := make([]string, len(qualities))
	for i, q := range qualities {
		switch q.degree {
		case wiser:
			said[i] = n.say(wiser)
		case unqualified:
			said[i] = n.describe(q.description)
		default:
			said[i] = n.say(q.degree, "quality", n.describe(q.description))
		}
	}
	return n.say(reason, "qualities", n.List(said))
}

func (n narrator) describe(d description) string {
	text, joint := n.translate(wording.Propensity, d.word), feelingFor
	if d.word == "" {
		end := highIn
		if d.low {
			end = lowIn
		}
		text, joint = n.say(end, "propensity", n.translate(wording.Propensity, d.propensity)), levelTowards
	}
	if d.isRelation {
		return n.say(joint, "feeling", text, "level", text, "other", n.argument(d.other))
	}
	return text
}

// qualitiesBehind names the two propensities, at most, that did most for the chosen option.
func qualitiesBehind(d *npc.Decision) []quality {
	if d == nil || d.Chosen < 0 || d.Chosen >= len(d.Options) || d.Played || !hadRivals(d) {
		return nil
	}
	chosen := d.Options[d.Chosen]
	if slices.ContainsFunc(d.Options, func(o npc.Option) bool {
		return o.Score <= chosen.Score && o.Score-o.Experience > chosen.Score-chosen.Experience
	}) {
		return []quality{{degree: wiser}}
	}
	shares := slices.Clone(chosen.Shares)
	slices.SortStableFunc(shares, func(a, b npc.Share) int { return cmp.Compare(b.Gain, a.Gain) })
	var qualities []quality
	for _, s := range shares {
		switch p := s.Propensity; {
		case len(qualities) == 2 || p.Kind == npc.Aspect && desire.LevelOf(s.Level) == desire.Medium:
		case s.Gain > 0 && math.Abs(s.Level) >= noticeable:
			qualities = append(qualities, qualityOf(s.Propensity, s.Level, chosen.Target.String()))
		case len(qualities) == 1 && p.Kind == npc.Mood && p.High != "" && s.Suits < 0 && math.Abs(s.Level) < noticeable:
			qualities = append(qualities, quality{description{word: p.High}, not})
		}
	}
	return qualities
}

func hadRivals(d *npc.Decision) bool {
	for i, o := range d.Options {
		if i != d.Chosen && o.Obstacle == "" {
			return true
		}
	}
	return false
}

func qualityOf(p npc.Propensity, level float64, target string) quality {
	q := quality{description{propensity: p.Name, word: p.High, low: level < 0, isRelation: p.Kind == npc.Relation}, unqualified}
	if q.low {
		q.word = p.Low
	}
	if q.word != "" {
		q.propensity, q.low = "", false // so that a group can share a word, whatever each has it for
	}
	if q.isRelation {
		q.other = target
	}
	if size := math.Abs(level); size >= strong {
		q.degree = very
	} else if size < plain {
		q.degree = aLittle
	}
	return q
}
