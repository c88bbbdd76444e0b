package game

import (
	"slices"
	"strings"
	"unicode"

	"github.com/hajimehoshi/ebiten/v2"
)

// keyboard pairs what is typed with the key that was pressed for it.
type keyboard struct {
	unused []ebiten.Key // pressed, and yet to type anything
	last   rune         // as typed
	meant  rune         // and as it was taken
}

func (k *keyboard) press(keys []ebiten.Key) {
	isModifier := func(key ebiten.Key) bool {
		name := key.String()
		return slices.ContainsFunc([]string{"Shift", "Control", "Alt", "Meta"}, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
	}
	if keys = slices.DeleteFunc(slices.Clone(keys), isModifier); len(keys) > 0 {
		k.unused = keys
	}
}

// interpret takes a letter as typed, wherever a layout puts it. One of another alphabet, or a sign that is no shortcut,
// counts as what the same key has on a US keyboard. It is a repeat if no key has gone down since it was last typed.
func (k *keyboard) interpret(typed rune, isShortcut bool) (meant rune, isRepeat bool) {
	if len(k.unused) == 0 && typed == k.last {
		return k.meant, true
	}
	k.last, k.meant = typed, typed
	if len(k.unused) > 0 {
		if isLatin := typed <= unicode.MaxASCII && unicode.IsLetter(typed); !isShortcut && !isLatin {
			k.meant = latinOf(k.unused[0])
		}
		k.unused = k.unused[1:]
	}
	return k.meant, false
}

// latinOf returns what a key types on a US keyboard, or 0 if that is no shortcut.
func latinOf(key ebiten.Key) rune {
	switch {
	case key >= ebiten.KeyA && key <= ebiten.KeyZ:
		return 'a' + rune(key-ebiten.KeyA)
	case key >= ebiten.KeyDigit0 && key <= ebiten.KeyDigit9:
		return '0' + rune(key-ebiten.KeyDigit0)
	}
	return map[ebiten.Key]rune{ebiten.KeyPeriod: '.', ebiten.KeyMinus: '-', ebiten.KeyEqual: '=', ebiten.KeySlash: '/', ebiten.KeySpace: ' '}[key]
}
