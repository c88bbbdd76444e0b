package gettext_test

import (
	"bytes"
	"os/exec"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/gettext"
	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/npc"
)

func template(t *testing.T, phrases ...npc.Phrase) string {
	t.Helper()
	var text strings.Builder
	if err := gettext.WriteTemplate(&text, phrases); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestATemplateHasOneEntryForATextWithAllItsPlaces(t *testing.T) {
	got := template(t,
		npc.Phrase{Text: "Hi, {1}.", Note: "A line.", At: npc.Position{File: "a.lua", Line: 3}},
		npc.Phrase{Context: "story", Text: "Hi, {1}."},
		npc.Phrase{Text: "Hi, {1}.", Note: "A line.", At: npc.Position{File: "b.lua", Line: 9}},
	)
	const want = `

#. A line.
#: a.lua:3
#: b.lua:9
#, python-brace-format
msgid "Hi, {1}."
msgstr ""

#, python-brace-format
msgctxt "story"
msgid "Hi, {1}."
msgstr ""
`
	if !strings.HasSuffix(got, want) {
		t.Error(got)
	}
}

func TestAnyTextSurvivesGNUsTools(t *testing.T) {
	texts := []string{`"quoted" \ it's`, "two\nlines\n", "\x1b[2J\u009b\a\r\t", "日本語 {1} 100%s", "{ {1}", "#~ x", strings.Repeat("long ", 100), "\u2028\ufeff"}
	var phrases []npc.Phrase
	for _, text := range append(texts, "", "\xff", "a\x00b", "a\x04b") {
		phrases = append(phrases, npc.Phrase{Context: text, Text: text, Note: text + `\`, At: npc.Position{File: text + "\nmsgid", Line: 1}})
	}
	pot := template(t, phrases...)
	if strings.ContainsAny(pot, "\x1b\u009b\r") {
		t.Errorf("the template could steer a terminal: %q", pot)
	}
	pipe := func(input string, command ...string) string {
		tool := exec.CommandContext(t.Context(), testenv.Program(t, command[0]), command[1:]...)
		var complaints bytes.Buffer
		tool.Stdin, tool.Stderr = strings.NewReader(input), &complaints
		output, err := tool.Output()
		if err != nil {
			t.Fatalf("%v: %v\n%s", command, err, &complaints)
		}
		return string(output)
	}
	english := pipe(pot, "msgen", "-")
	pipe(english, "msgfmt", "--check-format", "-o", "-", "-")
	c := read(t, english)
	for _, text := range texts {
		wantTranslation(t, c, text, text, text)
	}
}

func TestPseudoMarksOnlyWhatATemplateWouldHold(t *testing.T) {
	c := gettext.Pseudo([]npc.Phrase{{Text: "Once {who} ran"}, {Context: "propensity", Text: "calm"}})
	wantTranslation(t, c, "", "Once {who} ran", "«Öñçé {who} ràñ»")
	wantTranslation(t, c, "propensity", "calm", "çàlm")
	wantTranslation(t, c, "", "Once Ada ran", "")
}
