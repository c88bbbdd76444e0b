package inspector

import (
	"cmp"
	"fmt"
	"image"
	"slices"
	"strings"
	"time"

	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/story"
)

type decisionKey struct {
	time  time.Duration
	event string
}

// featured finds the decision most worth telling: one with a story, if possible
// behind what the NPC is doing, and then with a reason. The latest wins a tie.
func (g *page) featured() int {
	var doing []npc.Frame
	for _, in := range g.mind.Intentions {
		if in.HasBody {
			doing = in.Stack
		}
	}
	best, most := 0, 0
	for i, d := range g.mind.Decisions {
		if d.Chosen < 0 || d.Options[d.Chosen].Story == "" {
			continue
		}
		worth := 0
		if slices.ContainsFunc(doing, func(f npc.Frame) bool { return f.Plan == d.Options[d.Chosen].Plan }) {
			worth = 2
		}
		if story.Reason(&d, story.They()) != "" {
			worth++
		}
		if worth > most {
			best, most = i, worth
		}
	}
	return best
}

func (g *page) summary() {
	if len(g.mind.Decisions) == 0 {
		return
	}
	var pronouns story.Pronouns
	if g.options.Pronouns != nil {
		pronouns = g.options.Pronouns(g.who)
	}
	d := g.mind.Decisions[g.featured()]
	if d.Chosen < 0 {
		d.Fact = npc.NewFact(g.options.describe(d.Fact)) // the sentence then names the event
	}
	row := g.kit.Paragraph(g.clock(d.Time)+"  "+story.In(g.who.World().Translation()).Sentence(g.mind.Name, &d, pronouns), ui.Strong(ui.Paper), 0, g.width)
	row.Height = max(row.Height, 2*ui.Body(0).Height()+2) + 6 // so that the rest seldom jumps
	g.rows = append(g.rows, row)
}

func (g *page) clock(at time.Duration) string {
	if g.options.Clock != nil {
		return g.options.Clock(at)
	}
	return at.Round(time.Second / 10).String()
}

// decisions lists the featured one first and open; a click opens or closes any.
func (g *page) decisions() {
	if len(g.mind.Decisions) == 0 {
		g.text("No decision between several plans yet.", ui.Body(ui.Faint), 0)
		return
	}
	featured := g.featured()
	g.decision(g.mind.Decisions[featured], true)
	for i, d := range g.mind.Decisions {
		if i != featured {
			g.decision(d, false)
		}
	}
}

func (g *page) decision(d npc.Decision, open bool) {
	key := decisionKey{d.Time, d.Fact.String()}
	open = open != g.toggled[key]
	marker, outcome, style := "+", "no plan fitted", ui.Body(ui.Faint)
	if open {
		marker = "−"
	}
	if slices.ContainsFunc(d.Options, func(o npc.Option) bool { return strings.HasSuffix(o.Obstacle, "has the focus") }) {
		outcome = "too busy"
	}
	if d.Chosen >= 0 {
		outcome, style = d.Options[d.Chosen].Plan, ui.Strong(ui.Accent)
	}
	heading := g.kit.Paragraph(fmt.Sprintf("%s %s  %s: %s", marker, g.clock(d.Time), g.options.describe(d.Fact), outcome), style, 0, g.width)
	heading.Click = func() { g.toggled[key], g.age = !g.toggled[key], 0 }
	g.rows = append(g.rows, heading)
	if !open {
		return
	}
	order := make([]int, len(d.Options))
	for i := range order {
		order[i] = i
	}
	rank := func(i int) float64 {
		if d.Options[i].Obstacle != "" {
			return -1
		}
		return d.Options[i].Score
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(rank(b), rank(a)) })
	if d.Chosen >= 0 {
		g.columnHeadings(remarkOn(d))
	}
	for _, i := range order[:min(len(order), mostRows)] {
		g.option(d, i)
	}
	g.gap()
}

// The columns of an option.
const indent, barWidth, figuresWidth = 12, 44, 66

// remarkOn explains a choice that the scores alone would not.
func remarkOn(d npc.Decision) string {
	chosen := d.Options[d.Chosen]
	switch {
	case d.Played:
		return "the player chose"
	case slices.ContainsFunc(d.Options, func(o npc.Option) bool { return o.Score > chosen.Score && o.Chance > chosen.Chance }):
		return "luck beat the favourite"
	case slices.ContainsFunc(d.Options, func(o npc.Option) bool { return o.Obstacle == "" && o.Score > chosen.Score }):
		return "weights made it likelier"
	}
	return ""
}

func (g *page) columnHeadings(remark string) {
	style := ui.Style{Size: 11, Colour: ui.Faint}
	g.rows = append(g.rows, ui.Row{Height: style.Height() + 2, Draw: func(c ui.Canvas, at image.Rectangle) {
		c.Text(remark, at.Min.X+indent, at.Min.Y, style)
		c.Text("how well it suits", at.Max.X-figuresWidth+26-c.Width("how well it suits", style), at.Min.Y, style)
		c.Text("odds", at.Max.X-c.Width("odds", style), at.Min.Y, style)
	}})
}

func (g *page) option(d npc.Decision, index int) {
	o := d.Options[index]
	name := o.Plan
	if len(o.Values) > 1 || len(o.Values) == 1 && (len(d.Fact.Args) == 0 || o.Target != d.Fact.Args[0]) {
		name = npc.NewFact(name+" ", o.Values...).String()
	}
	if o.Obstacle != "" {
		g.text("× "+name+"  ·  "+g.options.explain(o.Obstacle, d.Fact), ui.Body(ui.Faint), indent)
		return
	}
	style := ui.Body(ui.Paper)
	if index == d.Chosen {
		style, name = ui.Strong(ui.Good), "► "+name
	}
	row := g.kit.Paragraph(name, style, indent, g.width-barWidth-figuresWidth-6)
	drawName := row.Draw
	row.Draw = func(c ui.Canvas, at image.Rectangle) {
		drawName(c, at)
		left := at.Max.X - figuresWidth - barWidth - 4
		c.Fill(ui.Rect(left, at.Min.Y+5, barWidth, 8), ui.Raised)
		c.Fill(ui.Rect(left, at.Min.Y+5, int(o.Score*barWidth), 8), style.Colour)
		c.Text(fmt.Sprintf("%.2f", o.Score), at.Max.X-figuresWidth, at.Min.Y, ui.Body(style.Colour))
		chance := fmt.Sprintf("%.0f%%", 100*o.Chance)
		c.Text(chance, at.Max.X-c.Width(chance, ui.Body(0)), at.Min.Y, ui.Body(ui.Faint))
	}
	g.rows = append(g.rows, row)
	if workings := o.Workings(); workings != "" {
		g.text(workings, ui.Style{Size: 12, Colour: ui.Faint}, 2*indent)
	}
}

func (g *page) expectations() {
	if len(g.mind.Expectations) > 0 {
		g.gap()
		g.text("From experience", ui.Strong(ui.Accent), 0)
	}
	for _, e := range g.mind.Expectations[:min(len(g.mind.Expectations), mostRows)] {
		g.text(fmt.Sprintf("%s keeps %.0f%% of its score", e.Plan, 100*e.Value), ui.Body(ui.Paper), indent)
	}
}
