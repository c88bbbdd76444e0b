package plaintext

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// ForTerminal spells out control characters other than newline and tab, as a
// Lua string would, so that a script's text cannot steer a terminal.
func ForTerminal(text string) string {
	var safe strings.Builder
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if r == utf8.RuneError && size == 1 || unicode.IsControl(r) && r != '\n' && r != '\t' {
			for _, b := range []byte(text[:size]) {
				fmt.Fprintf(&safe, `\%03d`, b)
			}
		} else {
			safe.WriteString(text[:size])
		}
		text = text[size:]
	}
	return safe.String()
}

// Quote gives a name as a string literal that stays on its line.
func Quote(name string) string { return strconv.Quote(ForTerminal(name)) }
