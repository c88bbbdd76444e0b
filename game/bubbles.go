package game

import (
	"cmp"
	"image"
	"slices"
	"unicode/utf8"

	"github.com/townsfolk/townsfolk/game/internal/scene"
	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim"
)

// bubbles is what people have lately said. One that has no room waits a little, and is then dropped.
type bubbles struct {
	said []*bubble
	// notable holds each resident's latest plan with a story, whose words come first.
	notable map[string]string
}

type bubble struct {
	who     *worldsim.Resident
	text    string
	lines   []string
	width   int
	notable bool
	shown   bool
	head    image.Point
	box     image.Rectangle
	place   int     // which of the places round the speaker it last took
	waited  float64 // frames
	left    float64
}

func (b *bubbles) listen(town *worldsim.Town) {
	const mostWaiting, longest = 400, 120
	b.said, b.notable = nil, map[string]string{}
	town.Minds().Listen(func(e npc.Event) {
		if e.Kind == npc.PlanChosen {
			if e.Story != "" {
				b.notable[e.Name] = e.Plan
			}
			return
		}
		r := town.Find(e.Name)
		b.hush(r)
		if (len(b.said) < mostWaiting || r.Health() != worldsim.Well) && e.Text != "" {
			b.said = append(b.said, &bubble{
				who: r, text: e.Text, notable: b.notable[e.Name] == e.Plan || r.Health() != worldsim.Well,
				left: float64(110 + 2*min(utf8.RuneCountInString(e.Text), longest)),
			})
		}
	}, npc.Said, npc.PlanChosen)
}

func (b *bubbles) hush(r *worldsim.Resident) {
	b.said = slices.DeleteFunc(b.said, func(old *bubble) bool { return old.who == r })
}

// age runs the bubbles' clocks. At speed they last long enough to be seen, though not to be read.
func (b *bubbles) age(ticks float64) {
	const patience = 150
	b.said = slices.DeleteFunc(b.said, func(s *bubble) bool {
		if s.shown {
			s.left -= min(ticks, 3)
		} else {
			s.waited += ticks
		}
		return s.left <= 0 || s.waited > patience
	})
}

// audience is what the bubbles must fit in with.
type audience struct {
	camera    *scene.Camera
	selected  *worldsim.Resident
	emergency bool // someone in view has collapsed
	// No bubble covers a panel. Only an urgent one covers a sight, such as a patient or the hint's arrow.
	panels, sights []image.Rectangle
}

// isUrgent holds for whoever is ill, and for those who tend someone who has collapsed.
func (a audience) isUrgent(s *bubble) bool {
	return s.who.Health() != worldsim.Well || a.emergency && (s.who.Pose() == "kneel" || s.notable && s.who.Role() == worldsim.Doctor)
}

// arrange gives a place to as many as there is room for, the most pressing first. Small talk has none in an emergency.
func (b *bubbles) arrange(kit *ui.Kit, a audience) {
	const areaForEach, signHeight = 140_000, 12
	rank := func(s *bubble) int {
		return slices.Index([]bool{s.who.Health() != worldsim.Well, a.isUrgent(s), s.who == a.selected, s.shown && s.notable, s.notable, s.shown, true}, true)
	}
	slices.SortStableFunc(b.said, func(x, y *bubble) int { return cmp.Compare(rank(x), rank(y)) })
	view, taken := a.camera.View, slices.Clone(a.panels)
	room := min(max(view.Dx()*view.Dy()/areaForEach, 3), 7)
	for _, s := range b.said {
		if s.head = a.camera.Above(s.who, scene.FigureHeight); s.who.Health() == worldsim.Ill {
			s.head = a.camera.Above(s.who, scene.FigureHeight+signHeight)
		}
		isSmallTalk := !s.notable && !a.isUrgent(s) && s.who != a.selected
		if s.shown = false; room == 0 || !s.head.In(view) || s.who.Pose() == "away" || a.emergency && isSmallTalk {
			continue
		}
		if s.box, s.shown = s.findPlace(kit, s.head, view, slices.Concat(taken, a.sights)); !s.shown && a.isUrgent(s) {
			s.box, s.shown = s.findPlace(kit, s.head, view, taken)
		}
		if s.shown {
			taken, room = append(taken, s.box.Inset(-3).Union(ui.Rect(s.head.X-4, s.head.Y, 8, 8))), room-1
		}
	}
}

func (b *bubbles) draw(c ui.Canvas, a audience) {
	b.arrange(c.Kit, a)
	for _, s := range b.said {
		if s.shown {
			s.drawAt(c, s.box, s.head)
		}
	}
}

func (s *bubble) findPlace(kit *ui.Kit, head image.Point, view image.Rectangle, taken []image.Rectangle) (image.Rectangle, bool) {
	const widest, mostLines, tail = 170, 5, 8
	style := ui.Body(ui.Ink)
	if s.lines == nil {
		s.lines = kit.Wrap(s.text, style, widest, mostLines)
		s.width = kit.Widest(s.lines, style) + 16
	}
	height := len(s.lines)*style.Height() + 10
	lefts := [...]int{head.X - s.width/2, head.X - 14, head.X - s.width + 14}
	for try := range lefts {
		place := (s.place + try) % len(lefts)
		box := ui.Rect(lefts[place], head.Y-tail-height, s.width, height)
		if box.In(view) && !slices.ContainsFunc(taken, box.Union(ui.Rect(head.X, head.Y-1, 1, 1)).Overlaps) {
			s.place = place
			return box, true
		}
	}
	return image.Rectangle{}, false
}

func (s *bubble) drawAt(c ui.Canvas, box image.Rectangle, head image.Point) {
	c.Box(box, ui.Ink)
	c.Box(box.Inset(2), ui.Paper)
	for row := range 4 {
		half := 6 - 2*row
		c.Fill(ui.Rect(head.X-half-1, box.Max.Y-2+2*row, 2*half+2, 2), ui.Ink)
		c.Fill(ui.Rect(head.X-half+1, box.Max.Y-2+2*row, 2*half-2, 2), ui.Paper)
	}
	c.Lines(s.lines, box.Min.X+8, box.Min.Y+4, ui.Body(ui.Ink))
}
