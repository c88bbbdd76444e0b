package wording

import "testing"

func TestFillLeavesAloneWhatItDoesNotKnowAndWhatItPutIn(t *testing.T) {
	value := Named("who", "{1}", "1", "Bob", "none", "")
	for text, want := range map[string]string{
		"{who} and {1}": "{1} and Bob", "{{1}}": "{Bob}", "}{1}{": "}Bob{", "{2} {} {1": "{2} {} {1", "{none}": "", "{ {1}": "{ Bob",
	} {
		if got := Fill(text, value); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestOnlyPlainNumbersFromOneAreArguments(t *testing.T) {
	for text, want := range map[string]int{"{2} {1}": 2, "{12}": 12, "{0} {01} {+1} {-1} {1x} {99999999999999999999}": 0} {
		if got := ArgumentsUsed(text); got != want {
			t.Errorf("%q uses %d, want %d", text, got, want)
		}
	}
}

type table map[[2]string]string

func (t table) Translate(context, text string) (string, bool) {
	translated, found := t[[2]string{context, text}]
	return translated, found
}

func TestATranslationAgreesWithItsSubject(t *testing.T) {
	spanish := table{{Propensity, "afraid"}: "asustad{o|she:a|many:os}", {"", "Hello"}: "Hola {a|b}"}
	for _, c := range [][4]string{
		{Propensity, "afraid", "she", "asustada"}, {Propensity, "afraid", "he", "asustado"}, {Propensity, "afraid", Many, "asustados"},
		{Propensity, "afraid", "", "asustado"}, {"", "afraid", "", "afraid"}, {Story, "Hello", "", "Hola {a|b}"}, {"", "{x|she:y}", "she", "{x|she:y}"},
	} {
		if got := Translate(spanish, c[0], c[1], c[2]); got != c[3] {
			t.Errorf("%q gives %q", c, got)
		}
	}
	if got := TranslateArgument(spanish, "Hello"); got != "Hello" {
		t.Errorf("a name became %q", got)
	}
}
