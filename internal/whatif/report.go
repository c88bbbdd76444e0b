package whatif

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/story"
	"github.com/townsfolk/townsfolk/worldsim"
)

// Report is how the two runs differ.
type Report struct {
	With, Without Course
	Changes       []string // the three, at most, that matter most
	People        []Person // by when the illness reached them; those it never did come last
}

// Course is one run in brief.
type Course struct {
	Concert string // "began at 20:00 and ended at 22:00"
	Digest  string
}

// Person is someone whose evening changed.
type Person struct {
	Name    string
	Deeds   []Deed // done only with the illness
	Instead []Deed // done only without it
	// Music is how long they were at the concert while it played, with the illness and without.
	Music, MusicWithout worldsim.Time
}

// Deed is something worth telling. Because and Chain are empty if no chain of causes is known.
type Deed struct {
	Time    worldsim.Time
	Text    string
	Because string
	Chain   []string
}

// Different reports whether anything differs at all.
func (r Report) Different() bool { return r.With.Digest != r.Without.Digest }

// Report is for when Run has returned 1.
func (c *Comparison) Report() Report {
	const noticeable = 10 * worldsim.Minute
	report := Report{With: c.with.course(), Without: c.without.course()}
	only := func(in, notIn []Deed) []Deed {
		return slices.DeleteFunc(slices.Clone(in), func(d Deed) bool { return did(notIn, d) })
	}
	for _, r := range c.with.town.Residents() {
		name := r.Name()
		with, without := c.with.deeds[name], c.without.deeds[name]
		p := Person{name, only(with, without), only(without, with), c.with.music[name], c.without.music[name]}
		if len(p.Deeds)+len(p.Instead) > 0 || max(p.Music-p.MusicWithout, p.MusicWithout-p.Music) >= noticeable {
			report.People = append(report.People, p)
		}
	}
	slices.SortStableFunc(report.People, func(a, b Person) int { return cmp.Compare(a.reached(), b.reached()) })
	report.Changes = c.changes(report.People)
	return report
}

const never = 1 << 62

func (p Person) reached() worldsim.Time {
	if i := slices.IndexFunc(p.Deeds, func(d Deed) bool { return len(d.Chain) > 0 }); i >= 0 {
		return p.Deeds[i].Time
	}
	return never
}

func (r *run) course() Course {
	var turns []string
	for _, e := range r.concert {
		verb := strings.NewReplacer("concert_started", "began", "concert_cancelled", "was cancelled", "concert_", "").Replace(string(e.Kind))
		turns = append(turns, fmt.Sprint(verb, " at ", e.Time))
	}
	return Course{cmp.Or(story.List(turns), "neither began nor ended"), r.town.Digest()}
}

// Paragraph is a piece of the report in prose.
type Paragraph struct {
	Text   string
	Who    string // whom it is about, if one person
	Detail bool   // it belongs under the paragraph before
}

// Prose tells the report.
func (r Report) Prose() []Paragraph {
	if !r.Different() {
		return []Paragraph{{Text: "No difference: the evening is the same either way."}}
	}
	var prose []Paragraph
	for i, change := range r.Changes {
		prose = append(prose, Paragraph{Text: fmt.Sprintf("%d. %s", i+1, change)})
	}
	concert := "With or without the illness, the concert " + r.With.Concert + "."
	if r.With.Concert != r.Without.Concert {
		concert = fmt.Sprintf("Without the illness, the concert %s. With it, the concert %s.", r.Without.Concert, r.With.Concert)
	}
	prose = append(prose, Paragraph{Text: "The concert"}, Paragraph{Text: concert, Detail: true})
	var others []string
	for _, p := range r.People {
		if p.reached() == never {
			others = append(others, p.Name)
		} else {
			prose = append(prose, p.prose()...)
		}
	}
	if len(others) > 0 {
		prose = append(prose, Paragraph{Text: "Others"},
			Paragraph{Text: "The evening also went differently, through lost music or chance meetings, for " + story.List(others) + ".", Detail: true})
	}
	return prose
}

func (p Person) prose() []Paragraph {
	prose := []Paragraph{{Text: p.Name, Who: p.Name}}
	given := ""
	for _, d := range p.Deeds {
		text := d.Text
		if d.Because != "" && d.Because != given {
			text, given = text+", because "+d.Because, d.Because
		}
		if len(d.Chain) > 0 {
			prose = append(prose, Paragraph{fmt.Sprintf("%v  %s.", d.Time, text), p.Name, true})
		}
	}
	if len(p.Instead) > 0 {
		prose = append(prose, Paragraph{fmt.Sprintf("Without the illness, at %v, %s.", p.Instead[0].Time, p.Instead[0].Text), p.Name, true})
	}
	return prose
}
