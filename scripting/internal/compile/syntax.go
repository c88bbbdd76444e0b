package compile

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/gopher-lua/parse"
)

// explainSyntax rewords the parser's error, with a hint for the slips that
// habits from other languages cause.
func explainSyntax(err error, source string) *Error {
	var failure *parse.Error
	if !errors.As(err, &failure) {
		return &Error{Line: 1, Message: "syntax error: " + err.Error()}
	}
	lines := strings.Split(strings.TrimRight(source, "\n"), "\n")
	message := strings.ToLower(failure.Message)
	if failure.Pos.Line == parse.EOF {
		if !strings.Contains(message, "unterminated") && !strings.Contains(message, "comment") {
			message = "the file ends too soon; is an end, } or ) missing?"
		}
		return &Error{Line: len(lines), Message: "syntax error: " + message}
	}
	line, end := min(failure.Pos.Line, len(lines)), failure.Pos.Column
	if end == 0 { // the scanner has passed the end of the line at fault
		line = max(failure.Pos.Line-1, 1)
		return &Error{Line: min(line, len(lines)), Message: "syntax error: " + message}
	}
	text := lines[line-1]
	start := min(max(end-len(failure.Token), 0), len(text))
	near := failure.Token
	if r, _ := utf8.DecodeRuneInString(text[start:]); len(near) == 1 && r >= utf8.RuneSelf {
		near = string(r)
	}
	description := fmt.Sprintf("syntax error near '%.40s'", near)
	if hint := hintAt(text, start, near); hint != "" {
		description += ": " + hint
	} else if message != "syntax error" && message != "parse error" && message != "invalid token" {
		description += ": " + message
	}
	return &Error{Line: line, Column: utf8.RuneCountInString(text[:start]) + 1, Message: description}
}

func hintAt(text string, start int, near string) string {
	slips := [][2]string{
		{"!=", "write ~= for 'not equal'"},
		{"++", "write x = x + 1"},
		{"+=", "write x = x + 1"},
		{"-=", "write x = x - 1"},
		{"*=", "write x = x * 2"},
		{"/=", "write x = x / 2"},
		{"..=", "write s = s .. more"},
		{"//", "comments start with --, and math.floor(a / b) divides to a whole number"},
		{"/*", "comments start with --"},
		{"&&", "write and"},
		{"||", "write or"},
		{"!", "write not"},
	}
	for _, slip := range slips {
		if strings.HasPrefix(text[start:], slip[0]) || start > 0 && len(slip[0]) == 2 && strings.HasPrefix(text[start-1:], slip[0]) {
			return slip[1]
		}
	}
	before := strings.Fields(text[:start])
	r, _ := utf8.DecodeRuneInString(near)
	switch {
	case strings.ContainsRune("“”‘’„", r):
		return "use straight quotes"
	case r >= utf8.RuneSelf && (unicode.IsSpace(r) || !unicode.IsGraphic(r)):
		return fmt.Sprintf("this is the invisible character %U; type a plain space", r)
	case r >= utf8.RuneSelf:
		return "outside strings and comments, Lua takes ASCII only"
	case near == "=" && len(before) > 0 && (before[0] == "if" || before[0] == "elseif" || before[0] == "while"):
		return "write == to compare"
	case near == "}" && len(before) == 0:
		return "is an end missing above?"
	case len(before) == 0 && unicode.IsLetter(r) && strings.HasPrefix(strings.TrimSpace(strings.TrimPrefix(text[start:], near)), "="):
		return "is a comma missing at the end of the line above?"
	}
	return ""
}
