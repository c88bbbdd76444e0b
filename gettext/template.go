package gettext

import (
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/townsfolk/townsfolk/internal/plaintext"
	"github.com/townsfolk/townsfolk/npc"
)

// header has no date, so that a template changes only when its texts do.
const header = `# Keep each word in braces, such as {1} or {who}, as it is; you may move it.
# You may leave out {they}, {them}, {their} and {are}.
# In a story, or a word for a propensity, {o|she:a|many:os} gives the form that agrees
# with its subject. The subjects are she, he, they and many; the first form is for the rest.
#
#, fuzzy
msgid ""
msgstr ""
"Project-Id-Version: PACKAGE VERSION\n"
"PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE\n"
"Last-Translator: FULL NAME <EMAIL@ADDRESS>\n"
"Language-Team: LANGUAGE\n"
"Language: \n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"
`

// WriteTemplate writes a .pot file, with one entry for all the phrases of the same context and text.
// It leaves out one that such a file cannot hold: one that is empty, is not UTF-8, or has a byte 0 or 4.
func WriteTemplate(to io.Writer, phrases []npc.Phrase) error {
	var order []key
	places := map[key][]npc.Phrase{}
	for _, p := range phrases {
		k := key{p.Context, p.Text}
		if both := p.Context + " " + p.Text; places[k] == nil && p.Text != "" && utf8.ValidString(both) && !strings.ContainsAny(both, "\x00\x04") {
			order = append(order, k)
		}
		places[k] = append(places[k], p)
	}
	var text strings.Builder
	text.WriteString(header)
	for _, k := range order {
		writeEntry(&text, k, places[k])
	}
	_, err := io.WriteString(to, text.String())
	return err
}

// numbered matches a text whose only braces are those of arguments, which translators' tools can then check.
var numbered = regexp.MustCompile(`^[^{}]*(\{[1-9]\d?\}[^{}]*)+$`)

func writeEntry(text *strings.Builder, k key, phrases []npc.Phrase) {
	var notes, references []string
	for _, p := range phrases {
		notes, references = append(notes, p.Note), append(references, filepath.ToSlash(p.At.String()))
	}
	text.WriteString("\n")
	writeComments(text, "#.", notes)
	writeComments(text, "#:", references)
	if numbered.MatchString(k.text) {
		text.WriteString("#, python-brace-format\n")
	}
	if k.context != "" {
		fmt.Fprintf(text, "msgctxt %s\n", quote(k.context))
	}
	fmt.Fprintf(text, "msgid %s\nmsgstr \"\"\n", quote(k.text))
}

func writeComments(text *strings.Builder, mark string, comments []string) {
	const most = 20
	var written []string
	for _, comment := range comments {
		if comment != "" && len(written) < most && !slices.Contains(written, comment) {
			written = append(written, comment)
			// To gettext, a backslash at the end would join the next line to the comment.
			fmt.Fprintf(text, "%s %s\n", mark, strings.TrimRight(strings.Join(strings.Fields(plaintext.ForTerminal(comment)), " "), `\`))
		}
	}
}

func quote(text string) string {
	var quoted strings.Builder
	for _, r := range text {
		switch i := strings.IndexRune(escaped, r); {
		case i >= 0 && r != '\'':
			quoted.WriteString(`\` + escapeLetters[i:i+1])
		case unicode.IsControl(r):
			for _, b := range []byte(string(r)) {
				fmt.Fprintf(&quoted, `\%03o`, b)
			}
		default:
			quoted.WriteRune(r)
		}
	}
	return `"` + quoted.String() + `"`
}
