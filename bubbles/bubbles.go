// Package bubbles shows what NPCs say, in any Ebiten game and at any resolution. Bubbles never overlap:
// one that has no room waits a little, and is then dropped.
//
//	speech := bubbles.New(world, headOnScreen)
//	speech.Update(dt)   // in Update
//	speech.Draw(screen) // in Draw
package bubbles

import (
	"cmp"
	"image"
	"slices"
	"time"
	"unicode/utf8"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/npc"
)

// Layer is the bubbles of one world. Its fields may be changed at any time, and all positions are in screen pixels.
type Layer struct {
	// Scale is the screen pixels in a point. Zero suits the screen's size.
	Scale float64
	// View is where bubbles may be. If empty, that is the whole screen.
	View image.Rectangle
	// Avoid is what no bubble covers, such as a panel. Spare is what only an [Urgent] one covers, if it must.
	Avoid, Spare []image.Rectangle
	// Priority says who has room first: the higher, and among equals whoever is already shown.
	// Below 0 a bubble is not shown. If nil, all are 0.
	Priority func(said npc.Event) int
	// Most is how many are shown at once. Zero suits the size of the view.
	Most int

	head func(npc.NPC) (image.Point, bool)
	kit  *ui.Kit
	said []*bubble
}

// Urgent is the least priority of a bubble that may cover [Layer.Spare].
const Urgent = 100

// Bubble is one that is on the screen.
type Bubble struct {
	Said   npc.Event
	Bounds image.Rectangle
}

type bubble struct {
	Bubble
	priority     int
	shown        bool
	waited, left time.Duration
	layout
}

// New listens to a world. head says where the top of an NPC's head is on the screen, or false if they are not to be seen.
func New(world *npc.World, head func(npc.NPC) (image.Point, bool)) *Layer {
	l := &Layer{head: head, kit: ui.NewKit()}
	world.Listen(l.Add, npc.Said)
	return l
}

// Add replaces an NPC's bubble with the text of an event, or adds to one from the same tick that has yet to be drawn.
// What is said in the world is added unasked.
func (l *Layer) Add(said npc.Event) {
	const mostWaiting, longest = 400, 120
	for _, b := range l.said {
		if b.Said.NPC == said.NPC && b.Said.Time == said.Time && b.scale == 0 && said.Text != "" && len(b.Said.Text) < 4*longest {
			said.Text = b.Said.Text + " " + said.Text
		}
	}
	if l.Hush(said.NPC); said.Text != "" && (len(l.said) < mostWaiting || l.priorityOf(said) >= Urgent) {
		letters := time.Duration(min(utf8.RuneCountInString(said.Text), longest))
		l.said = append(l.said, &bubble{Bubble: Bubble{Said: said}, left: (55 + letters) * time.Second / 30})
	}
}

func (l *Layer) priorityOf(said npc.Event) int {
	if l.Priority == nil {
		return 0
	}
	return l.Priority(said)
}

// Hush takes away an NPC's bubble.
func (l *Layer) Hush(who npc.NPC) {
	l.said = slices.DeleteFunc(l.said, func(b *bubble) bool { return b.Said.NPC == who })
}

// Clear takes away all of them. Call it after a load.
func (l *Layer) Clear() { l.said = nil }

// Update runs the bubbles' clocks by the time that has passed in the game. However fast that is, each is shown for some frames.
func (l *Layer) Update(dt time.Duration) {
	const patience, mostInAFrame = 2500 * time.Millisecond, 50 * time.Millisecond
	l.said = slices.DeleteFunc(l.said, func(b *bubble) bool {
		if b.shown {
			b.left -= min(dt, mostInAFrame)
		} else {
			b.waited += dt
		}
		return b.left <= 0 || b.waited > patience || !b.Said.NPC.Alive()
	})
}

// Draw draws those that have room.
func (l *Layer) Draw(screen *ebiten.Image) {
	l.Arrange(screen.Bounds())
	for _, b := range l.said {
		if b.shown {
			b.draw(ui.Canvas{Kit: l.kit, Image: screen, Scale: b.scale})
		}
	}
}

// Arrange gives a place to as many as there is room for, and returns them. Draw calls it, so only a game that draws its own needs to.
func (l *Layer) Arrange(screen image.Rectangle) (shown []Bubble) {
	const areaForEach, fewest, most = 140_000, 3, 7 // in square points
	scale := cmp.Or(l.Scale, ui.ScaleFor(screen))
	l.kit.SetScale(scale)
	inPoints := func(all []image.Rectangle) (converted []image.Rectangle) {
		for _, r := range all {
			converted = append(converted, ui.InPoints(r, scale))
		}
		return converted
	}
	var taken []image.Rectangle
	view, panels, spared := ui.InPoints(cmp.Or(l.View, screen), scale), inPoints(l.Avoid), inPoints(l.Spare)
	room := cmp.Or(l.Most, min(max(view.Dx()*view.Dy()/areaForEach, fewest), most))
	l.rank()
	for _, b := range l.said {
		if b.shown = false; len(shown) >= room || b.priority < 0 {
			continue
		}
		head, visible := l.head(b.Said.NPC)
		if b.head = ui.PointOf(head, scale); !visible || !b.head.In(view) {
			continue
		}
		b.measure(l.kit, b.Said.Text, scale, view)
		if b.shown = b.findPlace(view, panels, slices.Concat(taken, spared)) || b.priority >= Urgent && b.findPlace(view, panels, taken); b.shown {
			b.Bounds = ui.Canvas{Scale: scale}.Pixels(b.box)
			taken, shown = append(taken, b.room()), append(shown, b.Bubble)
		}
	}
	return shown
}

// rank hides the bubble of anyone who has left.
func (l *Layer) rank() {
	for _, b := range l.said {
		if b.priority = -1; b.Said.NPC.Alive() {
			b.priority = l.priorityOf(b.Said)
		}
	}
	slices.SortStableFunc(l.said, func(a, b *bubble) int {
		if a.priority != b.priority || a.shown == b.shown {
			return cmp.Compare(b.priority, a.priority)
		} else if a.shown {
			return -1
		}
		return 1
	})
}
