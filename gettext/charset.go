package gettext

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/townsfolk/townsfolk/internal/plaintext"
	"github.com/townsfolk/townsfolk/npc"
)

var (
	comments   = regexp.MustCompile(`(?m)(^|\r)[ \t]*#[^\r\n]*`)
	wrapping   = regexp.MustCompile(`"\s*"`)
	declaredIn = regexp.MustCompile(`(?i)Content-Type:[^"\\]*charset\s*=\s*([\w.:-]+)`)
)

// decode trusts a byte-order mark before the header, because an editor that converts a file leaves its header as it was.
func decode(data []byte) (string, *npc.Error) {
	if bytes.HasPrefix(data, []byte("\xde\x12\x04\x95")) || bytes.HasPrefix(data, []byte("\x95\x04\x12\xde")) {
		return "", faultAt(0, "this is a compiled .mo file; give the .po file that it was made from")
	}
	name := declaredCharset(data)
	isUnicode := bytes.HasPrefix(data, []byte("\ufeff")) || slices.Contains([]string{"", "UTF-8", "UTF8", "CHARSET", "ASCII", "US-ASCII"}, name) || strings.HasPrefix(name, "UTF-")
	if isUnicode || !slices.ContainsFunc(data, func(b byte) bool { return b >= utf8.RuneSelf }) {
		return decodeUnicode(data)
	}
	charset := charsetNamed(name)
	switch {
	case charset == nil:
		return "", faultAt(0, "the header names the charset %.40s, which is not known; save the file as UTF-8", name)
	case utf8.Valid(data):
		return "", faultAt(0, "the header names the charset %s, but the text is UTF-8; write charset=UTF-8 there", name)
	}
	decoded, _ := charset.NewDecoder().Bytes(data) // what it cannot read becomes U+FFFD
	if at := bytes.IndexRune(decoded, utf8.RuneError); at >= 0 {
		return "", faultAt(1+bytes.Count(decoded[:at], []byte("\n")), "this line is not in %s, which the header names; save the file as UTF-8", name)
	}
	return decodeUnicode(decoded)
}

func decodeUnicode(data []byte) (string, *npc.Error) {
	text, fault := plaintext.Decode(data)
	if fault != nil {
		return "", &npc.Error{Position: npc.Position{Line: fault.Line, Column: fault.Column}, Message: fault.Message}
	}
	return text, nil
}

// declaredCharset finds none in UTF-16, whose zero bytes hide the header.
func declaredCharset(data []byte) string {
	const longestHeader = 64 << 10
	head := wrapping.ReplaceAll(comments.ReplaceAll(data[:min(len(data), longestHeader)], nil), nil)
	if match := declaredIn.FindSubmatch(head); match != nil {
		return strings.ToUpper(string(match[1]))
	}
	return ""
}

// charsetNamed asks first as a browser would, which reads ISO-8859-1 as the Windows-1252 that editors really write.
