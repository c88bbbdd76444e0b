package ui

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestWrappedTextFitsAndLosesNothing(t *testing.T) {
	kit, style, random := NewKit(), Body(Paper), rand.New(rand.NewPCG(1, 1))
	words := []string{"a", "concert", "Zoë", "Привет", "日本語のテキスト", "한국어", "مرحبا", "שלום", strings.Repeat("W", 40), "i.i.i", "\x1b[2J"}
	squeeze := strings.NewReplacer(" ", "", "\x1b", "").Replace
	for range 200 {
		text, width := "", 30+random.IntN(300)
		for range 1 + random.IntN(12) {
			text += words[random.IntN(len(words))] + " "
		}
		lines := kit.Wrap(text, style, width, 1000)
		if kit.Widest(lines, style) > width || squeeze(strings.Join(lines, "")) != squeeze(text) {
			t.Fatalf("%q at %d gave %q", text, width, lines)
		}
		if short := kit.Wrap(text, style, width, 2); len(lines) > 2 && (len(short) != 2 || !strings.HasSuffix(short[1], "…") || kit.Widest(short, style) > width) {
			t.Fatalf("%q at %d was cut to %q", text, width, short)
		}
	}
}
