package inspector

import (
	"cmp"
	"fmt"
	"image"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/npc"
)

type tab int

const (
	whyTab tab = iota
	doingTab
	knowsTab
	levelsTab // only where the panel is too short to show the levels above the tabs
)

// page gathers the rows that show one mind.
type page struct {
	*Panel
	mind  npc.Mind
	width int
	rows  []ui.Row
}

func (p *Panel) page(width int) []ui.Row {
	g := &page{Panel: p, mind: p.who.Inspect(), width: width}
	if p.who.Played() {
		g.text("The player makes their choices.", ui.Body(ui.Faint), 0)
	}
	if g.who.Frozen() {
		g.text("Their plans are frozen.", ui.Body(ui.Faint), 0)
	}
	g.summary()
	wants := slices.DeleteFunc(g.levels(npc.Aspect), func(l npc.Level) bool { return l.Weight == 0 })
	left, right := append(g.levels(npc.Trait), wants...), g.levels(npc.Mood)
	labels := []string{"Decisions", "Intentions", "Beliefs"}
	if max(len(left), len(right))*barRow > p.list.Bounds.Dy()/3 {
		labels = append(labels, "Levels")
	} else {
		g.bars(left, right)
	}
	p.tab %= tab(len(labels))
	g.tabs(labels)
	switch p.tab {
	case levelsTab:
		g.bars(left, right)
	case whyTab:
		g.decisions()
		g.expectations()
	case doingTab:
		g.intentions()
	default:
		g.relations()
		g.beliefs()
		g.bars(g.levels(npc.Aspect), nil)
	}
	return g.rows
}

func (g *page) text(text string, style ui.Style, indent int) {
	g.rows = append(g.rows, g.kit.Paragraph(text, style, indent, g.width))
}

func (g *page) gap() { g.rows = append(g.rows, ui.Row{Height: 8}) }

func (g *page) levels(kind npc.PropensityKind) []npc.Level {
	return slices.DeleteFunc(slices.Clone(g.mind.Levels), func(l npc.Level) bool { return l.Propensity.Kind != kind })
}

const barRow, narrowestBar = 17, 16

// bars shows two columns of levels.
func (g *page) bars(left, right []npc.Level) {
	split := g.width * 3 / 5
	for i := range max(len(left), len(right)) {
		g.rows = append(g.rows, ui.Row{Height: barRow, Draw: func(c ui.Canvas, at image.Rectangle) {
			if i < len(left) {
				drawLevel(c, ui.Rect(at.Min.X, at.Min.Y, split-margin, barRow), left[i].Propensity.Name, left[i].Value)
			}
			if i < len(right) {
				drawLevel(c, ui.Rect(at.Min.X+split, at.Min.Y, g.width-split, barRow), right[i].Propensity.Name, right[i].Value)
			}
		}})
	}
}

// drawLevel draws a name, and a bar that grows left or right from its middle.
func drawLevel(c ui.Canvas, at image.Rectangle, name string, level float64) {
	half := min(34, at.Dx()/4)
	if c.Scale < 1 {
		half = narrowestBar // a pixel font needs the room
	}
	middle := at.Max.X - half
	c.Text(c.Fit(strings.ReplaceAll(name, "_", " "), ui.Body(ui.Paper), at.Dx()-2*half-4), at.Min.X, at.Min.Y, ui.Body(ui.Paper))
	c.Fill(ui.Rect(middle-half, at.Min.Y+5, 2*half, 8), ui.Raised)
	length := int(math.Round(math.Abs(level) * float64(half)))
	if level < 0 {
		c.Fill(ui.Rect(middle-length, at.Min.Y+5, length, 8), 0x7fb4f0ff)
	} else {
		c.Fill(ui.Rect(middle, at.Min.Y+5, length, 8), ui.Accent)
	}
	c.Fill(ui.Rect(middle, at.Min.Y+3, 1, 12), ui.Faint)
}

func (g *page) tabs(labels []string) {
	const height = 26
	width := g.width / len(labels)
	button := func(at image.Rectangle, t tab) image.Rectangle {
		return ui.Rect(at.Min.X+int(t)*width, at.Min.Y, width-3, height)
	}
	g.gap()
	g.rows = append(g.rows, ui.Row{
		Height: height,
		Draw: func(c ui.Canvas, at image.Rectangle) {
			for t, label := range labels {
				c.Centred(label, button(at, tab(t)), ui.Strong(c.Button(button(at, tab(t)), g.tab == tab(t), &g.pointer)))
			}
		},
		Click: func() {
			g.tab, g.age = min(tab((g.pointer.At.X-g.list.Bounds.Min.X)/max(width, 1)), tab(len(labels)-1)), 0
		},
	})
	g.gap()
}

func (g *page) intentions() {
	if len(g.mind.Intentions) == 0 {
		g.text("No intentions.", ui.Body(ui.Faint), 0)
	}
	slices.SortStableFunc(g.mind.Intentions, func(a, b npc.Intention) int { return cmp.Compare(b.Priority, a.Priority) })
	for _, in := range g.mind.Intentions[:min(len(g.mind.Intentions), mostRows)] {
		notes := []string{g.options.describe(in.Stack[0].Fact), fmt.Sprint("priority ", in.Priority)}
		if in.Sender != "" {
			notes = append(notes, "from "+in.Sender)
		}
		if in.HasFocus {
			notes = append(notes, "has the focus")
		}
		if in.HasBody {
			notes = append(notes, "in control")
		} else if in.Suspended {
			notes = append(notes, "put aside")
		}
		g.text(strings.Join(notes, " · "), ui.Strong(ui.Accent), 0)
		for depth, step := range in.Stack {
			if step.Plan != "" {
				g.text(strings.TrimSuffix(step.Plan+"  ·  "+step.At.String(), "  ·  "), ui.Body(ui.Paper), 10*min(depth+1, 8))
			}
		}
		if in.Waiting != "" {
			g.text("→ "+in.Waiting, ui.Body(ui.Good), 10*min(len(in.Stack)+1, 9))
		}
		if len(in.Claims) > 0 {
			g.text("holds "+listed(in.Claims, npc.Value.String), ui.Body(ui.Faint), 10)
		}
		if in.TimeLeft > 0 {
			g.text("times out in "+roughly(in.TimeLeft), ui.Body(ui.Faint), 10)
		}
		g.gap()
	}
	if len(g.mind.Postponed) > 0 {
		g.text("Waiting for the focus to end: "+listed(g.mind.Postponed, g.options.describe), ui.Body(ui.Faint), 0)
		g.gap()
	}
}

func listed[T any](items []T, word func(T) string) string {
	var words []string
	for _, item := range items[:min(len(items), mostRows)] {
		words = append(words, word(item))
	}
	return strings.Join(words, ", ")
}

func roughly(d time.Duration) string { return max(d.Round(time.Second), time.Second).String() }

// mostRows keeps a mind at its limits from stalling the frame.
const mostRows = 200

func (g *page) relations() {
	relations := slices.DeleteFunc(g.levels(npc.Relation), func(l npc.Level) bool { return math.Abs(l.Value) < 0.05 })
	slices.SortStableFunc(relations, func(a, b npc.Level) int { return cmp.Compare(math.Abs(b.Value), math.Abs(a.Value)) })
	for _, l := range relations[:min(len(relations), mostRows)] {
		g.rows = append(g.rows, ui.Row{Height: barRow, Draw: func(c ui.Canvas, at image.Rectangle) {
			drawLevel(c, at, l.Other+": "+l.Propensity.Name, l.Value)
		}})
	}
	g.gap()
}
