package story

import (
	"cmp"
	"math"
	"slices"
	"strings"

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
// not afraid". It is "" if there was no choice, or temperament had no part in it.
func Reason(d *npc.Decision, who Pronouns) string {
	if qualities := qualitiesBehind(d); len(qualities) > 0 {
		return who.orDefault().are(phrases(qualities))
	}
	return ""
}

// quality is a propensity in words: "very", "agreeable".
type quality struct{ degree, word string }

func phrases(qualities []quality) string {
	said := make([]string, len(qualities))
	for i, q := range qualities {
		said[i] = strings.TrimSpace(q.degree + " " + q.word)
	}
	return List(said)
}

// qualitiesBehind names the two propensities, at most, that did most for the chosen option.
func qualitiesBehind(d *npc.Decision) []quality {
	if d == nil || d.Chosen < 0 || d.Chosen >= len(d.Options) || !hadRivals(d) {
		return nil
	}
	chosen := d.Options[d.Chosen]
	shares := slices.Clone(chosen.Shares)
	slices.SortStableFunc(shares, func(a, b npc.Share) int { return cmp.Compare(b.Gain, a.Gain) })
	var qualities []quality
	for _, s := range shares {
		switch p := s.Propensity; {
		case len(qualities) == 2 || p.Kind == npc.Aspect && desire.LevelOf(s.Level) == desire.Medium:
		case s.Gain > 0 && math.Abs(s.Level) >= noticeable:
			qualities = append(qualities, describe(s, chosen.Target.String()))
		case len(qualities) == 1 && p.Kind == npc.Mood && p.High != "" && s.Suits < 0 && math.Abs(s.Level) < noticeable:
			qualities = append(qualities, quality{"not", p.High})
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

func describe(s npc.Share, target string) quality {
	p := s.Propensity
	q := quality{word: cmp.Or(p.High, "high in "+p.Name)}
	if s.Level < 0 {
		q.word = cmp.Or(p.Low, "low in "+p.Name)
	}
	if p.Kind == npc.Relation {
		if s.Level < 0 && p.Low == "" || s.Level > 0 && p.High == "" {
			q.word += " towards"
		}
		q.word += " " + target
	}
	if size := math.Abs(s.Level); size >= strong {
		q.degree = "very"
	} else if size < plain {
		q.degree = "a little"
	}
	return q
}
