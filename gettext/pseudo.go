package gettext

import (
	"strings"

	"github.com/townsfolk/townsfolk/npc"
)

// Pseudo translates just these phrases, into accented letters between « and », so that any text which no template holds stands out.
func Pseudo(phrases []npc.Phrase) *Catalogue {
	c := &Catalogue{texts: map[key]string{}}
	for _, p := range phrases {
		c.texts[key{p.Context, p.Text}] = "«" + accent(p.Text) + "»"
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
