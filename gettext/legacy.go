//go:build !townsfolk_small

package gettext

import (
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
)

func charsetNamed(name string) encoding.Encoding {
	if usual, is := map[string]string{"CP932": "Shift_JIS", "CP936": "GBK", "CP949": "EUC-KR", "CP950": "Big5", "CP874": "windows-874"}[name]; is {
		name = usual
	}
	if charset, err := htmlindex.Get(name); err == nil {
		return charset
	}
	charset, _ := ianaindex.IANA.Encoding(name) // nil if it is unknown
	return charset
}
