package gettext

import (
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/internal/wording"
	"github.com/townsfolk/townsfolk/npc"
)

// Pseudo translates just these phrases, into accented letters, so that any text which no template holds stands out.
// One that is not a mere part of a sentence also goes between « and ».
func Pseudo(phrases []npc.Phrase) *Catalogue {
	c := &Catalogue{texts: map[key]string{}}
	for _, p := range phrases {
		text := accent(p.Text)
		if isPart := slices.Contains([]string{wording.Argument, wording.Propensity, wording.PlanName}, p.Context) || strings.HasPrefix(p.Context, wording.Story); !isPart {
			text = "«" + text + "»"
		}
		c.texts[key{p.Context, p.Text}] = text
	}
	return c
}

func accent(text string) string {
	const plain = "aceinouyACEINOUY"
	accented, inBraces := []rune("àçéîñöüýÀÇÉÎÑÖÜÝ"), false
	return strings.Map(func(r rune) rune {
		inBraces = r == '{' || inBraces && r != '}'
		if i := strings.IndexRune(plain, r); i >= 0 && !inBraces {
			return accented[i]
		}
		return r
	}, text)
}
