package gettext_test

import (
	"bytes"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"

	"github.com/townsfolk/townsfolk/gettext"
)

func headerFor(charset string) string {
	return "# charset=KOI8-R is no header\n#, fuzzy\nmsgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; char\"\n\"set=" + charset + "\\n\"\n\n"
}

// asEdited has all that a translator's tools put in a file.
const asEdited = `#. A note
#: a.lua:1 b.lua:2
#, python-brace-format
msgid "Morning, {1}."
msgstr ""
"¡Buenos "
"días, {1}!"

#, fuzzy
#~| msgid "Older"
#~ msgid "Obsolete"
#~ msgstr "Obsoleto"

msgid ""
"A \"long\" "
"line\n"
msgstr "Una línea\t«larga»…\\\101\x42\n"

#, c-format, fuzzy
#| msgid "Guess"
msgctxt "story"
msgid "Guessed"
msgstr "Adivinado"

msgid "Empty"
msgstr ""
  msgctxt "propensity"
  msgid"calm"
  msgstr "en " "calma" # a remark

msgid "egg"
msgid_plural "eggs"
msgstr[0] "huevo"
msgstr[1] "huevos"`

func encoded(t *testing.T, charset encoding.Encoding, text string) string {
	t.Helper()
	data, err := charset.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func read(t *testing.T, data string) *gettext.Catalogue {
	t.Helper()
	c, err := gettext.Read("es.po", strings.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func wantTranslation(t *testing.T, c *gettext.Catalogue, context, text, want string) {
	t.Helper()
	if got, found := c.Translate(context, text); got != want || found != (want != "") {
		t.Errorf("%q gives %q and %v, want %q", text, got, found, want)
	}
}

func TestAFileIsReadHoweverItWasSaved(t *testing.T) {
	usual := headerFor("UTF-8") + asEdited
	for name, data := range map[string]string{
		"UTF-8":                    usual,
		"no header":                asEdited,
		"a template's header":      headerFor("CHARSET") + asEdited,
		"a mark and CRLF":          "\ufeff" + strings.ReplaceAll(usual, "\n", "\r\n") + "\r\n",
		"a mark and an old header": "\ufeff" + headerFor("ISO-8859-1") + asEdited,
		"UTF-16":                   encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), headerFor("CP1252")+asEdited),
		"UTF-16 without a mark":    encoded(t, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), usual),
		"Windows-1252":             encoded(t, charmap.Windows1252, headerFor("CP1252")+asEdited),
		"the same, called Latin-1": encoded(t, charmap.Windows1252, headerFor("iso-8859-1")+asEdited),
		"an old Mac's":             encoded(t, charmap.Macintosh, strings.ReplaceAll(headerFor("macintosh")+asEdited, "\n", "\r")),
	} {
		t.Run(name, func(t *testing.T) {
			c := read(t, data)
			for _, want := range [][3]string{
				{"", "Morning, {1}.", "¡Buenos días, {1}!"}, {"", "A \"long\" line\n", "Una línea\t«larga»…\\AB\n"}, {"propensity", "calm", "en calma"}, {"", "egg", "huevo"},
				{"", "calm"}, {"", "Obsolete"}, {"story", "Guessed"}, {"", "Empty"}, {},
			} {
				wantTranslation(t, c, want[0], want[1], want[2])
			}
			if len(c.Warnings()) > 0 {
				t.Error(c.Warnings())
			}
		})
	}
}

func TestOtherAlphabetsAreReadInTheirCharsets(t *testing.T) {
	for name, c := range map[string]struct {
		charset encoding.Encoding
		text    string
	}{
		"KOI8-R": {charmap.KOI8R, "Привет"}, "windows-1251": {charmap.Windows1251, "Привет"}, "CP850": {charmap.CodePage850, "Señor"},
		"CP932": {japanese.ShiftJIS, "代表"}, // whose last byte is that of a backslash
	} {
		wantTranslation(t, read(t, encoded(t, c.charset, headerFor(name)+`msgid "Hi"`+"\nmsgstr \""+c.text+`"`)), "", "Hi", c.text)
	}
}

func TestABadFileIsRefusedByLineAndCause(t *testing.T) {
	const hello = "msgid \"Hi\"\nmsgstr \"Señor\"\n"
	for want, data := range map[string]string{
		"es.po: there is no msgid in it":                                     "",
		"es.po: this is a compiled .mo file":                                 "\xde\x12\x04\x95\x00",
		"es.po:9:11: byte 0xF1 is not UTF-8":                                 encoded(t, charmap.Windows1252, headerFor("UTF-8")+hello),
		"es.po: the header names the charset CP1252, but the text is UTF-8":  headerFor("CP1252") + hello,
		"es.po: the header names the charset KLINGON, which is not known":    headerFor("Klingon") + hello,
		"es.po:9: this line is not in EUC-JP":                                encoded(t, charmap.Windows1252, headerFor("EUC-JP")+hello),
		"es.po:2: the string has no closing quote":                           "msgid \"Hi\"\nmsgstr \"Ho\nla\"",
		`es.po:2: "“Hola”" stands outside the quotes`:                        "msgid \"Hi\"\nmsgstr “Hola”",
		`es.po:2: "hola\"\"" stands outside the quotes`:                      "msgid \"Hi\"\nmsgstr \"Di \"hola\"\"",
		`es.po:2: \ñ is no escape`:                                           "msgid \"Hi\"\nmsgstr \"\\ñ\"",
		`es.po:1: the escapes in this entry do not spell UTF-8`:              "msgid \"Hi\"\nmsgstr \"\\361\"",
		`es.po:3: "Bye" is not followed by msgstr`:                           hello + `msgid "Bye"`,
		`es.po:3: this entry has no msgid`:                                   hello + `msgstr "Adiós"`,
		`es.po:3: "Hi" is already at line 1`:                                 hello + hello,
		`this is "msgsrt \"Hola\"" (did you mean "msgstr"?)`:                 "msgid \"Hi\"\nmsgsrt \"Hola\"",
		`es.po:3: a line must begin with msgid, msgstr, msgctxt or #, or go`: hello + "<<<<<<< HEAD\n",
		`es.po:4: a line must begin`:                                         hello + "#~ msgid \"Old\"\n\"er\"",
	} {
		if c, err := gettext.Read("es.po", strings.NewReader(data)); c != nil || !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	if _, err := gettext.Load(filepath.Join(t.TempDir(), "none.po")); !strings.Contains(fmt.Sprint(err), "none.po: ") {
		t.Error(err)
	}
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestAnEndlessFileIsRefused(t *testing.T) {
	if _, err := gettext.Read("es.po", endless{}); !strings.Contains(fmt.Sprint(err), "larger than the limit") {
		t.Error(err)
	}
}

func TestAnEntryWithOtherPlaceholdersIsReportedAndLeftOut(t *testing.T) {
	for _, c := range [][3]string{
		{"Hi, {1}.", "Hola, {2}.", "it has {2}, which the original has not, and lacks {1}"},
		{"Hi, {1}.", "Hola, {1.", "it lacks {1}"},
		{"{who} ran", "{quién} corrió", "it has {quién}"},
		{"{who} ran", "{who} {corrió|muchos:corrieron}", "must begin with one of she:, he:, they:, many:"},
		{"{who} lost {their} {1} to {2}", "{2}, {2}: {who} {perdió|many:perdieron} su {1}", ""},
		{"{who} ran", "{who} {corrió|many:corrieron", "it has a brace without its partner"},
		{"Press {a|b}", "Pulsa {a|b}", ""},
	} {
		catalogue, want := read(t, fmt.Sprintf("msgid \"ok\"\nmsgstr \"vale\"\n\nmsgid %q\nmsgstr %q", c[0], c[1])), c[1]
		got := fmt.Sprint(catalogue.Warnings())
		if reported := strings.HasPrefix(got, "[es.po:5: warning: "); reported != (c[2] != "") || !strings.Contains(got, c[2]) {
			t.Errorf("%q: %s", c[1], got)
		}
		if c[2] != "" {
			want = ""
		}
		wantTranslation(t, catalogue, "", c[0], want)
		wantTranslation(t, catalogue, "", "ok", "vale")
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(headerFor("UTF-8") + asEdited))
	f.Add([]byte(headerFor("SHIFT_JIS") + "msgid \"a\"\nmsgstr \"\x95\x5c\""))
	f.Fuzz(func(t *testing.T, data []byte) {
		c, err := gettext.Read("a.po", io.LimitReader(bytes.NewReader(data), 1<<16))
		if (c == nil) == (err == nil) || err != nil && !strings.HasPrefix(err.Error(), "a.po") {
			t.Errorf("%v and %v", c, err)
		}
	})
}
