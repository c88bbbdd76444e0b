package gettext

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
)

type entry struct {
	key
	translated       string // of several plural forms, the first
	at, translatedAt int
	fuzzy            bool
}

// statement is a keyword with its strings, which may go on over several lines.
type statement struct {
	keyword string
	value   []byte
	line    int
	fuzzy   bool // by the comments before it
}

// parse is strict, since a file that is cut short or mistyped would otherwise lose translations in silence.
func parse(text string) (entries []entry, fault *npc.Error) {
	statements, fault := scan(text)
	if fault != nil {
		return nil, fault
	}
	if len(statements) == 0 {
		return nil, faultAt(0, "there is no msgid in it, so it is not a .po file")
	}
	first := map[key]int{}
	for len(statements) > 0 {
		var e entry
		if e, statements, fault = nextEntry(statements); fault != nil {
			return nil, fault
		}
		if line := first[e.key]; line > 0 {
			return nil, faultAt(e.at, "%.60q is already at line %d; keep one of the two", e.text, line)
		}
		first[e.key], entries = e.at, append(entries, e)
	}
	return entries, nil
}

func nextEntry(rest []statement) (entry, []statement, *npc.Error) {
	e := entry{at: rest[0].line}
	take := func(keyword string, into *string) bool {
		if len(rest) == 0 || rest[0].keyword != keyword {
			return false
		}
		*into, rest = string(rest[0].value), rest[1:]
		return true
	}
	var unused string
	e.fuzzy = rest[0].fuzzy
	take("msgctxt", &e.context)
	if !take("msgid", &e.text) {
		return e, nil, faultAt(e.at, "this entry has no msgid")
	}
	isPlural := take("msgid_plural", &unused)
	if len(rest) > 0 {
		e.translatedAt = rest[0].line
	}
	if wanted := map[bool]string{false: "msgstr", true: "msgstr[0]"}[isPlural]; !take(wanted, &e.translated) {
		return e, nil, faultAt(e.at, "%.60q is not followed by %s", e.text, wanted)
	}
	for form := 1; isPlural && take("msgstr["+strconv.Itoa(form)+"]", &unused); {
		form++
	}
	if !utf8.ValidString(e.context + " " + e.text + " " + e.translated) {
		return e, nil, faultAt(e.at, "the escapes in this entry do not spell UTF-8; write the letters themselves")
	}
	return e, rest, nil
}

var (
	leadingWord = regexp.MustCompile(`^[A-Za-z_]*(\[\d+\])?`)
	keywords    = []string{"msgctxt", "msgid", "msgid_plural", "msgstr"}
)

func scan(text string) (all []statement, fault *npc.Error) {
	number, fuzzy, continues := 0, false, false
	for line := range strings.Lines(text) {
		number++
		switch line = strings.TrimSpace(line); {
		case line == "":
		case line[0] == '#':
			// The flags before an obsolete entry are its own.
			fuzzy, continues = fuzzy && !strings.HasPrefix(line, "#~") || marksFuzzy(line), false
		default:
			keyword := leadingWord.FindString(line)
			switch bare, _, _ := strings.Cut(keyword, "["); {
			case slices.Contains(keywords, bare):
				all, fuzzy, continues = append(all, statement{keyword: keyword, line: number, fuzzy: fuzzy}), false, true
			case line[0] != '"' || !continues:
				return nil, faultAt(number, "a line must begin with msgid, msgstr, msgctxt or #, or go on with the string before it; this is %.40q%s", line, suggest.Hint(bare, keywords))
			}
			last := &all[len(all)-1]
			if last.value, fault = appendStrings(last.value, line[len(keyword):], number); fault != nil {
				return nil, fault
			}
		}
	}
	return all, nil
}

func marksFuzzy(comment string) bool {
	flags, are := strings.CutPrefix(comment, "#,")
	return are && slices.ContainsFunc(strings.Split(flags, ","), func(flag string) bool { return strings.TrimSpace(flag) == "fuzzy" })
}

// appendStrings reads the rest of a line, which may hold several strings or, after a keyword, none.
func appendStrings(value []byte, rest string, line int) ([]byte, *npc.Error) {
	for rest = strings.TrimSpace(rest); rest != "" && rest[0] != '#'; rest = strings.TrimSpace(rest[1:]) {
		if rest[0] != '"' {
			return nil, faultAt(line, `%.40q stands outside the quotes; put the text between straight double quotes, and write one within it as \"`, rest)
		}
		for rest = rest[1:]; !strings.HasPrefix(rest, `"`); {
			b, length := nextByte(rest)
			switch {
			case rest == "" || rest == `\`:
				return nil, faultAt(line, "the string has no closing quote on its line")
			case length == 0:
				return nil, faultAt(line, `%.2s is no escape; write a backslash as \\`, rest)
			}
			value, rest = append(value, b), rest[length:]
		}
	}
	return value, nil
}

var numericEscape = regexp.MustCompile(`^\\(?:([0-3][0-7]{2}|[0-7]{1,2})|x([0-9A-Fa-f]{1,2}))`)

// The letters that may follow a backslash, and what each stands for.
const escapeLetters, escaped = `abfnrtv\"'`, "\a\b\f\n\r\t\v\\\"'"

// nextByte gives a length of 0 for what it cannot read.
func nextByte(text string) (b byte, length int) {
	switch {
	case text == "" || text == `\`:
		return 0, 0
	case text[0] != '\\':
		return text[0], 1
	}
	if i := strings.IndexByte(escapeLetters, text[1]); i >= 0 {
		return escaped[i], 2
	}
	match := numericEscape.FindStringSubmatch(text[:min(len(text), len(`\377`))])
	if match == nil {
		return 0, 0
	}
	base := 8
	if match[1] == "" {
		base = 16
	}
	n, _ := strconv.ParseUint(match[1]+match[2], base, 8) // the pattern allows no more than a byte
	return byte(n), len(match[0])
}
