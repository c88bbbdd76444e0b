package scripting_test

import (
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"
)

func inUTF16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestScriptsLoadAsEditorsSaveThem(t *testing.T) {
	source := "-- é\n" + inPlan("print('Zoë 日本 😀', #[[a\nb]]) error('here')")
	for name, saved := range map[string]string{
		"byte-order mark":         "\ufeff" + source,
		"CRLF":                    strings.ReplaceAll(source, "\n", "\r\n"),
		"CR":                      strings.ReplaceAll(source, "\n", "\r"),
		"UTF-16 LE":               inUTF16("\ufeff"+strings.ReplaceAll(source, "\n", "\r\n"), binary.LittleEndian),
		"UTF-16 BE":               inUTF16("\ufeff"+source, binary.BigEndian),
		"UTF-16 without its mark": inUTF16(source, binary.LittleEndian),
	} {
		t.Run(name, func(t *testing.T) {
			r := start(t, folder("Mon café.LUA", saved))
			if got := r.finish(); got != "Zoë 日本 😀\t3" {
				t.Errorf("printed %q", got)
			}
			wantAll(t, r.reports(), "Mon café.LUA:4: here")
		})
	}
}

func TestAFolderLoadsInNameOrderOnceEachAndWithoutItsLitter(t *testing.T) {
	const broken = "not Lua at all"
	r := start(t, folder(
		"b.lua", `print("b") return { answer = 42 }`,
		"a.lua", `print("a", require("b").answer, require("sub.c"), require("sub/c.lua"))`+inPlan(`me:feel("late", 1) print(me:level("late"))`),
		"sub/c.lua", `print("c") mood "late" return "sea"`,
		"a.lua~", broken, ".a.lua.swp", broken, ".#a.lua", broken, "#a.lua#", broken, "._a.lua", broken,
		"a.lua.bak", broken, ".git/hook.lua", broken, "__MACOSX/a.lua", broken, "notes.txt", broken,
	))
	if got := r.finish(); got != "b\nc\na\t42\tsea\tsea\n1" {
		t.Errorf("printed %q", got)
	}
}
