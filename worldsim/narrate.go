package worldsim

import (
	"fmt"
	"time"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/story"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

type narrator struct {
	teller *story.Teller
	tell   func(Time, story.Line)
}

// Narrate tells the town's story from now on. Call finish for the last lines.
func (t *Town) Narrate(tell func(Time, story.Line)) (finish func()) {
	n := &narrator{tell: tell}
	t.narrators = append(t.narrators, n)
	t.beginStory(n)
	t.Listen(func(e Event) {
		if text := t.describe(e); text != "" && e.Who != "" {
			n.teller.Announce(text, e.Who)
		} else if text != "" {
			n.teller.Announce(text)
		}
	})
	return func() { n.teller.Close() }
}

func (t *Town) beginStory(n *narrator) {
	n.teller = story.Listen(t.minds, &story.Options{
		Pronouns: func(name string) story.Pronouns { return t.Find(name).Pronouns() },
		Gather:   2 * time.Minute,
		Repeat:   12 * time.Hour,
		Include:  t.worthTelling,
	}, func(line story.Line) { n.tell(t.TimeOf(line.Time), line) })
}

// worthTelling keeps a big town's story to the band's district and to those whom illness touches.
func (t *Town) worthTelling(mind npc.NPC) bool {
	r := residentOf(mind)
	return r.home.District == t.layout.Districts[0] || r.health != Well || len(r.watching) > 0
}

func (t *Town) describe(e Event) string {
	switch r := t.Find(e.Who); {
	case e.Kind == FellIll && e.Critical:
		return fmt.Sprintf("%s collapsed %s.", t.introduce(r), t.whereabouts(r))
	case e.Kind == FellIll:
		return fmt.Sprintf("%s fell ill %s.", t.introduce(r), t.whereabouts(r))
	case e.Kind == Recovered && e.Critical && len(r.helpers) == 0:
		return r.name + " came round at last, with nobody there to help."
	case e.Kind == Recovered && e.Critical:
		var helpers []string
		for _, index := range r.helpers {
			helpers = append(helpers, t.residents[index].name)
		}
		return fmt.Sprintf("%s came round in the care of %s.", r.name, story.List(helpers))
	case e.Kind == Recovered:
		return r.name + " was well again."
	case e.Kind == Stuck:
		return r.name + " could not get through, and gave up."
	}
	return t.describeConcert(e.Kind)
}

func (t *Town) describeConcert(kind Kind) string {
	switch kind {
	case ConcertStarted:
		return "The concert began, with " + t.attendance() + "."
	case ConcertPaused:
		return "The music stopped."
	case ConcertResumed:
		return "The music began again, with " + t.attendance() + "."
	case ConcertCancelled:
		if t.concert.played < t.now-Minute {
			return "The concert was cancelled: there was nobody to play."
		}
		return "The concert was cancelled."
	case ConcertEnded:
		if t.now.OfDay() < ConcertEnd {
			return "The concert ended early."
		}
		return "The concert came to its end."
	}
	return ""
}

func (t *Town) attendance() string {
	var band []string
	listeners := 0
	for _, r := range t.residents {
		if r.pose == playing || r.role == Musician && r.health != Collapsed && t.layout.Stage.Holds(r.at, 0) {
			band = append(band, r.name)
		} else if t.AtConcert(r) {
			listeners++
		}
	}
	return fmt.Sprintf("%s on stage and %d in the square", story.List(band), listeners)
}

func (t *Town) introduce(r *Resident) string {
	switch r.role {
	case Doctor:
		return r.name + ", the doctor,"
	case "retired":
		return "Old " + r.name
	}
	return fmt.Sprintf("%s, a %s,", r.name, r.role)
}

func (t *Town) whereabouts(r *Resident) string {
	switch {
	case r.pose == away:
		return "out of town"
	case t.layout.Stage.Holds(r.at, 0):
		return "on the stage"
	case r.home.Kind == layout.Home && r.home.Holds(r.at, 0):
		return "at home"
	}
	for _, p := range t.layout.Places {
		if p.Holds(r.at, 0) && p.Kind == layout.Home {
			return "at a neighbour's"
		} else if p.Holds(r.at, 0) && p.Kind != layout.Gate {
			return "in the " + p.Kind
		}
	}
	return "in the street"
}
