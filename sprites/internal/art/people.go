package art

import (
	"strings"

	"github.com/townsfolk/townsfolk/sprites/internal/sheet"
)

// view is the side a figure is seen from. Left is right, mirrored.
type view int

const (
	front view = iota
	back
	side
)

// figure is one frame, as parts.
type figure struct {
	view                    view
	head, torso, legs, held string
	lean, nod, hop          int // the head goes right and down; the whole goes up
	mirrored, lying         bool
}

func standingFigure(v view) figure {
	return [...]figure{
		{view: front, head: headFront, torso: torsoFront, legs: legsFront},
		{view: back, head: headBack, torso: torsoFront, legs: legsFront},
		{view: side, head: headSide, torso: torsoSide, legs: legsSide},
	}[v]
}

func posed(pose string, v view, frame int) figure {
	f, beat := standingFigure(v), frame%2
	seated := [...]string{legsSeated, legsSeated, legsPerch}[v]
	busy := [...][2]string{{torsoHold, torsoFront}, {torsoHold, torsoSwing}, {torsoReach, torsoPress}}[v][beat]
	switch pose {
	case "stand":
	case "walk":
		f.stride(frame)
	case "sit":
		f.legs = seated
	case "work":
		f.torso, f.nod = busy, beat
	case "type":
		f.torso, f.legs = busy, seated
	case "eat":
		f.torso, f.legs = busy, seated
		if v == front {
			f.torso, f.held = torsoHold, [...]string{heldCup, heldCup, heldCup, heldSip}[frame]
		}
	case "dance":
		f = standingFigure(v % side)
		f.torso, f.legs = [...]string{torsoWave, torsoCheer}[beat], [...]string{legsStep, legsWide}[beat]
		f.hop, f.mirrored = 2*beat, frame == 2
	case "clap":
		f = standingFigure(v % side)
		f.torso, f.hop = [...]string{torsoHold, torsoApart}[beat], beat
	case "wave":
		f = standingFigure(v % side)
		f.torso = [...]string{torsoWave, torsoHail}[beat]
	case "stare":
		if v == front {
			f.head, f.torso = headGasp, torsoHold
		}
	case "kneel":
		f = standingFigure(side)
		f.torso, f.legs, f.lean, f.nod = torsoPress, legsKneel, 2, 1+beat
	default:
		return facingFront(pose, frame)
	}
	return f
}

func (f *figure) stride(frame int) {
	switch {
	case frame%2 == 0:
	case f.view == side:
		f.torso, f.legs, f.hop = [...]string{torsoAhead, torsoAback}[frame/2], legsStride, 1
	case frame == 1:
		f.torso, f.legs, f.hop = torsoSwing, legsStep, 1
	default:
		f.torso, f.legs, f.hop = mirror(torsoSwing), mirror(legsStep), 1
	}
}

// facingFront makes the poses that are only ever seen from the front.
func facingFront(pose string, frame int) figure {
	f, beat := standingFigure(front), frame%2
	switch pose {
	case "read":
		f.legs, f.held, f.nod = legsSeated, heldBook, 1
	case "phone":
		f.torso, f.held, f.nod = torsoSwing, heldPhone, frame/3
	case "cower":
		f.head, f.torso, f.legs, f.nod, f.lean = headShut, torsoEars, legsSeated, 1, beat
	case "ill":
		f.head, f.torso, f.nod, f.lean = headShut, torsoHold, 2, [...]int{-1, 0, 1, 0}[frame]
	case "lie":
		f.head, f.torso, f.lying = headShut, torsoHail, true
	case "sleep":
		f.head, f.torso, f.legs, f.hop = headShut, "", "", 4
	case "guitar":
		f.torso, f.held, f.nod = [...]string{torsoHold, torsoFront}[beat], heldGuitar, beat
	case "drum":
		f.torso, f.held, f.nod = [...]string{torsoWave, mirror(torsoWave)}[beat], heldDrum, beat
	case "flute":
		f.head, f.torso, f.held, f.hop = headShut, torsoHold, heldFlute, beat
	case "fiddle":
		f.torso, f.held, f.lean = [...]string{torsoHold, torsoApart}[beat], heldFiddle, beat
	}
	return f
}

func mirror(rows string) string {
	lines := strings.Fields(rows)
	for i, line := range lines {
		reversed := make([]byte, len(line))
		for j := range line {
			reversed[len(line)-1-j] = line[j]
		}
		lines[i] = string(reversed)
	}
	return strings.Join(lines, " ")
}

// letters is a frame with one letter for each pixel; 0 is clear.
type letters [sheet.Cell][sheet.Cell]rune

func (l *letters) put(f figure, left, top int, rows string) {
	const last = sheet.Cell - 1
	for row, line := range strings.Fields(rows) {
		for column, letter := range line {
			x, y := 4+left+column, top+row
			if f.lying {
				x, y = y-1, last+7-x
			}
			if f.mirrored {
				x = last - x
			}
			if letter != '.' && x >= 0 && x <= last && y >= 0 && y <= last {
				l[y][x] = letter
			}
		}
	}
}

func (l *letters) paint(c canvas, inks map[rune]ink) {
	for y, row := range l {
		for x, letter := range row {
			if colour, inked := inks[letter]; inked {
				c.dot(x, y, colour)
			}
		}
	}
}

func (l *letters) has(x, y int) bool {
	return x >= 0 && y >= 0 && x < sheet.Cell && y < sheet.Cell && l[y][x] != 0
}

// edge rings what is drawn with letter, except where keep has something.
func (l *letters) edge(letter rune, keep *letters) {
	before := *l
	for y := range sheet.Cell {
		for x := range sheet.Cell {
			if !before.has(x, y) && !keep.has(x, y) && (before.has(x-1, y) || before.has(x+1, y) || before.has(x, y-1) || before.has(x, y+1)) {
				l[y][x] = letter
			}
		}
	}
}

func drawPeople(c canvas) {
	for row, pose := range sheet.Poses() {
		for facing := range sheet.Facings {
			for frame := range sheet.Frames {
				f := posed(pose, min(view(facing), side), frame)
				f.mirrored = f.mirrored != (facing == sheet.Facings-1)
				f.draw(func(layer int) canvas { return c.part(sheet.Figure(layer, row, facing, frame)) })
			}
		}
	}
}

func (f figure) draw(layer func(int) canvas) {
	const lit, shaded, dim ink = 0xffffff, 0xc8c0d4, 0xdcdcdc
	hips := sheet.Cell - 2 - f.hop - len(strings.Fields(f.legs))
	shoulders := hips - 5
	crown := shoulders - 8 + f.nod
	var body letters
	body.put(f, 0, hips, f.legs)
	body.put(f, 0, shoulders-3, f.torso)
	body.put(f, f.lean, crown, f.head)
	body.put(f, 0, shoulders-3, f.held)
	for style, views := range hairStyles() {
		var hair letters
		hair.put(f, f.lean, crown-3, views[f.view])
		hair.edge('#', &body)
		hair.paint(layer(sheet.Hair+style), map[rune]ink{'l': lit, 'h': dim, 'H': 0xa8a0b4, '#': 0x504858})
	}
	body.edge('#', &letters{})
	// The outline goes on the lowest layer, so that hair covers it.
	body.paint(layer(sheet.Skin), map[rune]ink{'s': lit, 'S': 0xe0c8c8, 'c': 0xffc8c0, '#': 0x3c3050})
	body.paint(layer(sheet.Trousers), map[rune]ink{'p': lit, 'P': shaded})
	body.paint(layer(sheet.Shirt), map[rune]ink{'t': lit, 'T': shaded})
	if f.view == back {
		body.paint(layer(sheet.Details), map[rune]ink{'b': timber})
		return
	}
	body.paint(layer(sheet.Details), map[rune]ink{
		'b': timber, 'e': outline, 'w': paper, 'm': 0x7c3040, 'r': red, 'y': gold, 'o': 0xd8843c, 'd': timber,
	})
}
