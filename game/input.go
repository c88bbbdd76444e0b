package game

import (
	"image"
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim"
)

// shortcut is one line of the list of keys. Letters and signs are matched as typed, on any keyboard layout.
type shortcut struct {
	label, meaning string
	typed          string
	key            ebiten.Key // for one that types nothing; the zero Key means none
	do             func(typed rune)
}

func (g *game) shortcuts() []shortcut {
	middle := g.view.View.Min.Add(g.view.View.Max).Div(2)
	return []shortcut{
		{label: "Click", meaning: "make someone ill; again, and they collapse"},
		{label: "Right-click", meaning: "see why they do what they do (or press and hold)"},
		{label: "Drag, arrows", meaning: "look around"},
		{label: "Wheel, + −", meaning: "zoom (or pinch)", typed: "+=-", do: func(typed rune) {
			if typed == '-' {
				g.view.zoomBy(1/zoomStep, middle)
			} else {
				g.view.zoomBy(zoomStep, middle)
			}
		}},
		{label: "H", meaning: "back to the stage", typed: "hH", do: func(rune) { g.view.home(g.town) }},
		{label: "T", meaning: "the whole town", typed: "tT", do: func(rune) { g.view.showAll(g.scene.Size(), g.feed.bounds) }},
		{label: "Space", meaning: "pause", typed: " ", do: func(rune) { g.pace.paused = !g.pace.paused }},
		{label: "Full stop", meaning: "step one second", typed: ".", do: func(rune) { g.pace.step() }},
		{label: "1 2 3 4", meaning: "speed", typed: "1234", do: func(typed rune) { g.pace.setSpeed(int(typed - '1')) }},
		{label: "B", meaning: "back ten minutes (or drag the timeline)", typed: "bB", do: func(rune) { g.rewind(g.town.Now() - 10*worldsim.Minute) }},
		{label: "W", meaning: "what if you had not clicked?", typed: "wW", do: func(rune) { g.toggleWhatIf() }},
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
	for _, letter := range typed {
		for _, s := range shortcuts {
			if slices.Contains([]rune(s.typed), letter) {
				s.do(letter)
			}
		}
	}
	for _, s := range shortcuts {
		if s.key != 0 && slices.Contains(pressed, s.key) {
			s.do(0)
		}
	}
}

func (g *game) closePanel() {
	if g.helping {
		g.helping = false
	} else if g.whatIf.open {
		g.toggleWhatIf()
	} else {
		g.notice = notice{}
		g.inspector.Show(npc.NPC{})
		g.view.following = nil
	}
}

// pointAtTown handles the pointer when no panel has it.
func (g *game) pointAtTown() {
	p := &g.pointer
	g.view.pan(p.Drag)
	g.view.zoomBy(p.Pinch*math.Pow(zoomStep, p.Wheel), p.At)
	slack := 6.0 // points
	if p.Touched {
		slack = 16
	}
	// People walk on while the button is down, so a press keeps whom it began on.
	if !p.Held && !p.Clicked || p.Pressed {
		g.scene.Hovered = g.scene.Pick(g.view.ToTown(p.At), slack/g.view.Zoom)
	}
	switch r := g.scene.Hovered; {
	case r == nil:
	case p.Clicked && !g.past.seeking:
		g.feed.branch(g.town.Now())
		g.hint.clicked(g.past.Click(r))
	case p.Asked:
		if g.inspect(r); !p.At.In(g.inspector.Bounds) {
			g.view.following = nil
		} else {
			g.view.following = r
		}
	}
	if p.Touched && !p.Held || p.Drag != (image.Point{}) {
		g.scene.Hovered = nil
	}
}
