package game

import (
	"image"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"github.com/townsfolk/townsfolk/worldsim"
)

// shortcut is one line of the list of keys.
type shortcut struct {
	label, meaning string
	typed          string
	key            ebiten.Key // for one that types nothing; the zero Key means none
	do             func(typed rune)
	repeats        bool // while it is held
}

func (g *game) shortcuts() []shortcut {
	middle := g.view.View.Min.Add(g.view.View.Max).Div(2)
	return []shortcut{
		{label: "Click", meaning: "make someone ill; again, and they collapse"},
		{label: "Right-click", meaning: "see why they do what they do (or press and hold)"},
		{label: "Drag, arrows", meaning: "look around"},
		{label: "Wheel, + −", meaning: "zoom (or pinch)", typed: "+=-", repeats: true, do: func(typed rune) {
			if typed == '-' {
				g.view.zoomBy(1/zoomStep, middle)
			} else {
				g.view.zoomBy(zoomStep, middle)
			}
		}},
		{label: "H", meaning: "back to the stage", typed: "hH", do: func(rune) { g.view.home(g.town) }},
		{label: "T", meaning: "the whole town", typed: "tT", do: func(rune) { g.view.showAll(g.scene.Size(), g.feed.bounds) }},
		{label: "Space", meaning: "pause", typed: " ", do: func(rune) { g.pace.togglePause() }},
		{label: "Full stop", meaning: "step one second", typed: ".", repeats: true, do: func(rune) { g.pace.step() }},
		{label: "1 2 3 4", meaning: "speed", typed: "1234", do: func(typed rune) { g.pace.setSpeed(int(typed - '1')) }},
		{label: "B", meaning: "back ten minutes (or drag the timeline)", typed: "bB", do: func(rune) { g.rewind(g.town.Now() - 10*worldsim.Minute) }},
		{label: "W", meaning: "what if you had not clicked?", typed: "wW", do: func(rune) { g.toggleWhatIf() }},
		{label: "N", meaning: "on to the next morning, and its paper", typed: "nN", do: func(rune) { g.goToMorning() }},
		{label: "P", meaning: "challenges, temperaments and the paper", typed: "pP", do: func(rune) { g.toggleMenu() }},
		{label: "Y", meaning: "be whoever you are inspecting, or let them go", typed: "yY", do: func(rune) { g.shoesButton().press() }},
		{label: "S", meaning: "quick save", typed: "sS", do: func(rune) { g.quickSave() }},
		{label: "L", meaning: "quick load", typed: "lL", do: func(rune) { g.quickLoad() }},
		{label: "F", meaning: "the story feed", typed: "fF", do: func(rune) { g.feed.hidden = !g.feed.hidden }},
		{label: "M", meaning: "sound", typed: "mM", do: func(rune) { g.options.Mute = !g.options.Mute }},
		{label: "?", meaning: "this list", typed: "?/", key: ebiten.KeyF1, do: func(rune) { g.helping = !g.helping }},
		{label: "Esc", meaning: "close a panel", key: ebiten.KeyEscape, do: func(rune) { g.closePanel() }},
	}
}

const zoomStep = 1.25

func (g *game) readKeys() {
	const panSpeed = 10
	typed, pressed := ebiten.AppendInputChars(nil), inpututil.AppendJustPressedKeys(nil)
	if len(typed)+len(pressed) > 0 {
		g.runShortcuts(typed, pressed)
	}
	held := func(key ebiten.Key) int {
		if ebiten.IsKeyPressed(key) {
			return panSpeed
		}
		return 0
	}
	g.view.pan(image.Pt(held(ebiten.KeyArrowLeft)-held(ebiten.KeyArrowRight), held(ebiten.KeyArrowUp)-held(ebiten.KeyArrowDown)))
}

func (g *game) runShortcuts(typed []rune, pressed []ebiten.Key) {
	shortcuts := g.shortcuts()
	find := func(letter rune) int {
		return slices.IndexFunc(shortcuts, func(s shortcut) bool { return strings.ContainsRune(s.typed, letter) })
	}
	g.keyboard.press(pressed)
	for _, letter := range typed {
		stroke, isRepeat := g.keyboard.interpret(letter, find(letter) >= 0)
		if i := find(stroke); i >= 0 && (!isRepeat || shortcuts[i].repeats) {
			shortcuts[i].do(stroke)
		}
	}
	for _, s := range shortcuts {
		if s.key != 0 && slices.Contains(pressed, s.key) {
			s.do(0)
		}
	}
}
