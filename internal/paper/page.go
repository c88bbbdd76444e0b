package paper

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/townsfolk/townsfolk/internal/wording"
	"github.com/townsfolk/townsfolk/story"
	"github.com/townsfolk/townsfolk/worldsim"
)

// Page is a night's front page, in the town's language.
type Page struct {
	Masthead, Dateline, Headline, Lead string
	Ending, Hero, Villain, Friendship  Item
	// Crime and Correction have no Text if there is nothing to report.
	Crime, Correction Item
	ReplayLabel       string
}

// Item is a short piece under a label.
type Item struct {
	Label, Text string
	Who         string // whom it is about, if anyone
}

// Items returns those that have something to report, in the order of the page.
func (p Page) Items() (items []Item) {
	for _, item := range []Item{p.Ending, p.Hero, p.Villain, p.Friendship, p.Crime, p.Correction} {
		if item.Text != "" {
			items = append(items, item)
		}
	}
	return items
}

// Page sets the night.
func (n Night) Page() Page {
	plain := func(p phrase) string { return n.word(mention{phrase: p}, figures{}) }
	ending := n.Ending()
	item := func(label phrase, m mention) Item {
		if ending == Unfinished && m.who == "" && label != endingLabel {
			m.phrase = noneYet
		}
		return Item{plain(label), n.word(m, figures{}), m.who}
	}
	s := splashes[ending]
	who, facts := n.subjectOf(ending)
	p := Page{
		Masthead: plain(masthead), Dateline: n.word(mention{phrase: dateline}, figures{count: n.Day}),
		Headline: n.word(mention{phrase: s.headline, who: who}, facts),
		Lead:     strings.TrimSpace(n.opening() + " " + n.word(mention{phrase: s.lead, who: who}, facts)),
		Ending:   item(endingLabel, mention{phrase: s.name}), Hero: item(heroLabel, n.hero()), Villain: item(villainLabel, n.villain()),
		Friendship: item(friendshipLabel, n.brokenFriendship()), ReplayLabel: plain(replayLabel),
	}
	if m, happened := n.crime(); happened {
		p.Crime = item(theftLabel, m)
	}
	if m, happened := n.correction(); happened {
		p.Correction = item(rumourLabel, m)
	}
	return p
}

// figures fill {time} and {count}.
type figures struct {
	time  worldsim.Time
	count int
}

// subjectOf returns whom an ending's headline and lead name, and their figures.
func (n Night) subjectOf(ending Ending) (string, figures) {
	first := func(what worldsim.Kind) worldsim.Deed {
		d, _ := n.First(string(what))
		return d
	}
	fall, _ := n.collapse()
	switch ending {
	case Cancelled:
		return "", figures{time: first(worldsim.ConcertCancelled).Time}
	case Panic, Rumour, Walkout:
		return "", figures{count: n.people("leaves", reasonToLeave(ending))}
	case Neglect:
		unaided, _ := n.Unaided()
		return fall.Who, figures{count: int(unaided / worldsim.Minute)}
	case CalledOff:
		return "", figures{time: first(worldsim.ConcertEnded).Time}
	case Split:
		return first("walks_off").Who, figures{}
	case Triumph:
		return first("applauds").Whom, figures{count: n.people("applauds", "")}
	case Rescue:
		return fall.Who, figures{time: cmp.Or(first(worldsim.ConcertResumed).Time, first(worldsim.ConcertStarted).Time)}
	case ShortHanded:
		return n.absentee(), figures{}
	}
	return "", figures{count: cmp.Or(first(worldsim.ConcertStarted).Audience, n.audience())}
}

// opening tells of the illness with which it all began, if there was one.
func (n Night) opening() string {
	fall, fell := n.collapse()
	illness, _ := n.First(string(worldsim.FellIll))
	switch falls, ill := n.people("collapsed", ""), n.people(string(worldsim.FellIll), ""); {
	case falls > 1:
		return n.word(mention{phrase: severalFell, who: fall.Who}, figures{fall.Time, falls})
	case fall.Audience > 0:
		return n.word(mention{phrase: fellInTheSquare, who: fall.Who}, figures{fall.Time, fall.Audience})
	case fell:
		return n.word(mention{phrase: fellElsewhere, who: fall.Who}, figures{time: fall.Time})
	case ill > 1:
		return n.word(mention{phrase: severalIll, who: illness.Who}, figures{illness.Time, ill})
	case ill == 1:
		return n.word(mention{phrase: fellIll, who: illness.Who}, figures{time: illness.Time})
	}
	return ""
}

func (n Night) word(m mention, f figures) string {
	translation, pronouns := n.town.Minds().Translation(), story.They()
	if r := n.town.Find(m.who); r != nil {
		pronouns = r.Pronouns()
	}
	language := story.In(translation)
	name := func(who string) string {
		return cmp.Or(wording.TranslateArgument(translation, who), language.Fill(someone.text, pronouns))
	}
	return language.Fill(m.text, pronouns,
		"who", name(m.who), "whom", name(m.whom), "other", name(m.other), "time", f.time.String(), "count", strconv.Itoa(f.count))
}
