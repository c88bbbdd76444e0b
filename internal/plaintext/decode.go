// Package plaintext reads text as editors save it, and makes text safe to show.
package plaintext

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// EncodingError points at the first thing in a file that is not text.
type EncodingError struct {
	Line, Column int
	Message      string
}

func (e *EncodingError) Error() string { return e.Message }

// Decode returns data as UTF-8 with "\n" line ends. It reads UTF-8, UTF-16 and
// UTF-32. A legacy code page cannot be told from another, so it is an error.
func Decode(data []byte) (string, *EncodingError) {
	text := strings.TrimLeft(transcode(data), "\ufeff")
	text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	text = strings.TrimRight(text, "\x1a") // the end-of-file mark of DOS
	line, column := 1, 0
	for i, r := range text {
		column++
		switch {
		case r == '\n':
			line, column = line+1, 0
		case r == 0:
			return "", &EncodingError{line, column, "this is not a text file: it holds a zero byte"}
		case r == utf8.RuneError && !strings.HasPrefix(text[i:], string(utf8.RuneError)):
			return "", &EncodingError{line, column, fmt.Sprintf(
				"byte 0x%02X is not UTF-8; the file seems to use a legacy code page such as Windows-1252, so save it as UTF-8", text[i])}
		}
	}
	return text, nil
}

func transcode(data []byte) string {
	has := func(prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }
	// Without a mark, the first character is ASCII, so its zero byte shows the order.
	unmarked := len(data) >= 2 && len(data)%2 == 0 && (data[0] == 0) != (data[1] == 0)
	switch {
	case has("\xff\xfe\x00\x00"):
		return fromUTF32(data, binary.LittleEndian)
	case has("\x00\x00\xfe\xff"):
		return fromUTF32(data, binary.BigEndian)
	case has("\xff\xfe"), unmarked && data[1] == 0:
		return fromUTF16(data, binary.LittleEndian)
	case has("\xfe\xff"), unmarked:
		return fromUTF16(data, binary.BigEndian)
	}
	return string(data)
}

func fromUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

func fromUTF32(data []byte, order binary.ByteOrder) string {
	runes := make([]rune, len(data)/4)
	for i := range runes {
		runes[i] = rune(order.Uint32(data[4*i:]))
	}
	return string(runes)
}
